package org.headroom.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.headroom.core.LinkResult;

/**
 * The results that colour a picture.
 *
 * @param colouring what colours stand for
 * @param results what there is to show
 * @param stale whether the model has changed since
 */
public record Shading(Colouring colouring, DiagramResults results, boolean stale) {
  /** The band of a link that has a result. */
  public Band band(LinkResult link) {
    return colouring == Colouring.SPEED ? results.blame(link.id()) : colouring.band(link);
  }

  /** The result of a cable's worse direction. */
  public Optional<LinkResult> worse(List<String> linkIds) {
    List<LinkResult> known = linkIds.stream().flatMap(id -> results.link(id).stream()).toList();
    // An idle direction must not make a cable look healthy when the busy one is not known.
    boolean comparable = known.stream().allMatch(link -> colouring.value(link).isPresent());
    Comparator<LinkResult> pressure =
        Comparator.<LinkResult, Band>comparing(this::band)
            .thenComparingDouble(link -> colouring.value(link).orElse(0));
    Comparator<LinkResult> load = Comparator.comparingDouble(LinkResult::load);
    return known.stream().max(comparable ? pressure.thenComparing(load) : load);
  }

  int colour(Band band) {
    return faded(band.rgb());
  }

  int faded(int rgb) {
    return stale ? Palette.faded(rgb, 0.6) : rgb;
  }
}
