package org.headroom.diagram;

import java.util.Map;
import java.util.Set;
import org.headroom.answers.Tone;

/**
 * What stands out in a picture, by position.
 *
 * @param vertices those selected
 * @param links those selected
 * @param route the links of the selected traffic; all others fade
 * @param vertexMarks findings on sites and their traffic
 * @param linkMarks findings on links
 */
public record Emphasis(
    Set<Integer> vertices,
    Set<Integer> links,
    Set<Integer> route,
    Map<Integer, Tone> vertexMarks,
    Map<Integer, Tone> linkMarks) {
  /** Nothing stands out. */
  public static final Emphasis NONE =
      new Emphasis(Set.of(), Set.of(), Set.of(), Map.of(), Map.of());

  /** Copies the collections. */
  public Emphasis {
    vertices = Set.copyOf(vertices);
    links = Set.copyOf(links);
    route = Set.copyOf(route);
    vertexMarks = Map.copyOf(vertexMarks);
    linkMarks = Map.copyOf(linkMarks);
  }

  boolean selects(DiagramGraph.Cable cable) {
    return links.contains(cable.link()) || links.contains(cable.twin());
  }

  boolean lights(DiagramGraph.Cable cable) {
    return route.contains(cable.link()) || route.contains(cable.twin());
  }
}
