package org.headroom.diagram;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.core.LinkResult;

/**
 * The results that colour a picture.
 *
 * @param colouring what colours stand for
 * @param links by id, so that they outlast an edit that adds or removes links
 * @param stale whether the model has changed since
 */
public record Shading(Colouring colouring, Map<String, LinkResult> links, boolean stale) {
  /** Copies the map. */
  public Shading {
    links = Map.copyOf(links);
  }

  /** Indexes the results. */
  public static Shading of(Colouring colouring, List<LinkResult> results, boolean stale) {
    Map<String, LinkResult> links = new HashMap<>();
    results.forEach(link -> links.put(link.id(), link));
    return new Shading(colouring, links, stale);
  }

  /** The result of a cable's worse direction. */
  Optional<LinkResult> worse(Graph graph, Graph.Cable cable) {
    LinkResult forth = links.get(graph.wires().get(cable.link()).id());
    LinkResult back =
        cable.twin() == Sketch.NONE ? null : links.get(graph.wires().get(cable.twin()).id());
    if (forth == null || back == null) {
      return Optional.ofNullable(forth == null ? back : forth);
    }
    Comparator<LinkResult> pressure =
        Comparator.comparing(LinkResult::overloaded)
            .thenComparingDouble(link -> colouring.value(link).orElse(-1))
            .thenComparingDouble(LinkResult::load);
    // An idle direction must not make a cable look healthy when the busy one is not known.
    if (colouring.value(forth).isEmpty() != colouring.value(back).isEmpty()) {
      pressure = Comparator.comparingDouble(LinkResult::load);
    }
    return Optional.of(pressure.compare(forth, back) >= 0 ? forth : back);
  }

  Band band(Graph graph, Graph.Cable cable) {
    return worse(graph, cable).map(colouring::band).orElse(Band.UNKNOWN);
  }

  int colour(Band band) {
    return stale ? Palette.faded(band.rgb(), 0.6) : band.rgb();
  }
}
