package org.headroom.calibration.counters;

import java.util.List;
import java.util.Optional;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Place;

/** Takes the series of a file. */
@FunctionalInterface
public interface SeriesSink {
  /** Where the samples of a series go; empty if nobody needs them. */
  Optional<Recording> open(SeriesName name, Place place, Recording.Form form);

  /** The same for a series that a file calls by one title. */
  default Optional<Recording> open(
      String title, InputFile source, Recording.Form form, Optional<TrafficUnit> unit) {
    SeriesName name = new SeriesName(List.of(title), List.of(source.stem()));
    return open(name, source.place(), form).map(recording -> recording.in(unit));
  }
}
