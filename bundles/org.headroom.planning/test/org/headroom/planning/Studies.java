package org.headroom.planning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.core.Analysis;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Offer;
import org.headroom.core.topology.Study;
import org.headroom.core.topology.Topology;

/** Small networks for tests. Rates are plain numbers. */
public final class Studies {
  /** The real solvers. */
  public static final Assessor AUTO = new Assessor(Analysis.fromClassPath());

  private Studies() {}

  /** Links named l0, l1 and so on. */
  public static List<Link> links(double... capacities) {
    return IntStream.range(0, capacities.length)
        .mapToObj(link -> new Link("l" + link, capacities[link]))
        .toList();
  }

  /** Flows that only the links limit, with a throughput target. */
  public static TrafficClass flows(String id, double traffic, double target, int... route) {
    return TrafficClass.of(id, new Source.Flows(traffic), Route.of(route))
        .withTargets(Targets.NONE.withMinThroughput(target));
  }

  /** A study of bare links. */
  public static Study study(List<Link> links, List<Offer> offers, TrafficClass... classes) {
    return Study.of("test", new Problem(links, List.of(classes)), offers);
  }

  /**
   * Sites a, b and c, with links l0 (a to b), l1 (a to c), l2 (c to b) and l3, the twin of l0. The
   * first two share a duct. The class "routed" goes from a to b; "pinned" is tied to l1.
   */
  public static Study triangle(List<Offer> offers) {
    List<Topology.Site> sites =
        Stream.of("a", "b", "c")
            .map(id -> new Topology.Site(id, id, Optional.empty(), Optional.empty()))
            .toList();
    List<Topology.Span> spans =
        List.of(
            span(0, 1, OptionalInt.of(3), List.of("duct")),
            span(0, 2, OptionalInt.empty(), List.of("duct")),
            span(2, 1, OptionalInt.empty(), List.of()),
            span(1, 0, OptionalInt.of(0), List.of()));
    Problem problem =
        new Problem(
            links(10, 10, 1000, 10), List.of(flows("routed", 4, 3, 0), flows("pinned", 5, 3, 1)));
    List<Optional<Topology.Ends>> demands =
        List.of(Optional.of(new Topology.Ends(0, 1)), Optional.empty());
    return new Study("triangle", problem, new Topology(sites, spans, demands), offers);
  }

  /** A progress that asks to stop at once. */
  public static Progress cancelled() {
    return new Progress() {
      @Override
      public void report(double fraction) {
        // Only cancellation matters here.
      }

      @Override
      public boolean isCancelled() {
        return true;
      }
    };
  }

  private static Topology.Span span(int from, int to, OptionalInt twin, List<String> groups) {
    return new Topology.Span(Optional.of(new Topology.Ends(from, to)), 1, twin, groups, false);
  }
}
