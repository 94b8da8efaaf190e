package org.headroom.calibration.counters;

import java.util.Optional;
import org.headroom.exchange.input.Place;

/** Takes the series of a file. */
@FunctionalInterface
public interface SeriesSink {
  /** Where the samples of a series go; empty if nobody needs them. */
  Optional<Recording> open(SeriesName name, Place place, Recording.Form form);
}
