package org.headroom.core.topology;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Where a problem's links and classes lie, which rerouting and pictures need and solvers do not.
 *
 * @param sites the nodes; none in a model of bare links
 * @param spans one per link, in the problem's order
 * @param demands one per class, in the problem's order: its ends if it follows shortest paths,
 *     empty if its route is fixed
 */
public record Topology(List<Site> sites, List<Span> spans, List<Optional<Ends>> demands) {
  /** Copies the lists. */
  public Topology {
    sites = List.copyOf(sites);
    spans = List.copyOf(spans);
    demands = List.copyOf(demands);
  }

  /** A point; y grows downwards on a diagram, and is the latitude on the globe. */
  public record Place(double x, double y) {}

  /** A node, with its place on the diagram and on the globe where known. */
  public record Site(String id, String label, Optional<Place> diagram, Optional<Place> globe) {}

  /** Two positions in {@link Topology#sites()}. */
  public record Ends(int from, int to) {}

  /**
   * How a link is laid.
   *
   * @param ends the sites that it joins, if the model names them
   * @param metric its routing cost
   * @param twin the position of its reverse direction; twins name each other
   * @param riskGroups the groups of links that fail with it
   * @param fixed whether dimensioning must leave it alone
   */
  public record Span(
      Optional<Ends> ends,
      double metric,
      OptionalInt twin,
      List<String> riskGroups,
      boolean fixed) {
    /** A link that joins no named sites. */
    public static final Span BARE =
        new Span(Optional.empty(), 1, OptionalInt.empty(), List.of(), false);

    /** Copies the list. */
    public Span {
      riskGroups = List.copyOf(riskGroups);
    }
  }
}
