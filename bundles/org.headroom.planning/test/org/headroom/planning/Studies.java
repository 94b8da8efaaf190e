package org.headroom.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.core.Analysis;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Profile;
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

  /** Subscribers with no target. */
  public static TrafficClass users(String id, int count, double rate, double each, int... route) {
    return TrafficClass.of(id, new Source.Subscribers(count, rate, each), Route.of(route));
  }

  /** The same group with all its traffic in one hour, and a share of it in the others. */
  public static TrafficClass peakingAt(int hour, double otherwise, TrafficClass group) {
    double[] shares = new double[Profile.HOURS];
    Arrays.fill(shares, otherwise);
    shares[hour] = 1;
    return group.withTraits(group.traits().withProfile(Profile.of(shares)));
  }

  /** The same group with a radio that gets a share of its sector's capacity. */
  public static TrafficClass withRadio(double share, TrafficClass group) {
    return group.withTraits(group.traits().withRadioShare(share));
  }

  /** The analysis of these links and groups. */
  public static Assessment assess(List<Link> links, TrafficClass... classes) {
    return AUTO.assess(new Problem(links, List.of(classes)), Progress.NONE);
  }

  /** Ports of 250 different subscribers behind one core, all asking for a share of their plan. */
  public static Problem isp(int ports, double portLoad, double target) {
    Random random = new Random(ports);
    List<TrafficClass> classes = new ArrayList<>();
    double[] traffic = new double[ports + 1];
    for (int k = 0; k < 250 * ports; k++) {
      double rate = 50 << random.nextInt(3);
      double each = 0.5 + 4 * random.nextDouble();
      classes.add(
          users("u" + k, 1, rate, each, 0, 1 + k / 250)
              .withTargets(Targets.NONE.withMinShareOfPeak(target)));
      traffic[0] += each;
      traffic[1 + k / 250] += each;
    }
    Arrays.setAll(
        traffic,
        link -> 50 * Math.ceil(traffic[link] / portLoad / (0.5 + 0.5 * random.nextDouble()) / 50));
    return new Problem(links(traffic), classes);
  }

  /** A hub and two sites, with a link in each direction: l0 and l1 for n, l2 and l3 for s. */
  public static Study twoWay(List<Link> links, TrafficClass... classes) {
    List<Topology.Site> sites =
        Stream.of("hub", "n", "s")
            .map(id -> new Topology.Site(id, id, Optional.empty(), Optional.empty()))
            .toList();
    List<Topology.Span> spans =
        List.of(
            span(0, 1, OptionalInt.of(1), List.of()),
            span(1, 0, OptionalInt.of(0), List.of()),
            span(0, 2, OptionalInt.of(3), List.of()),
            span(2, 0, OptionalInt.of(2), List.of()));
    Topology topology =
        new Topology(sites, spans, Collections.nCopies(classes.length, Optional.empty()));
    return new Study("two-way", new Problem(links, List.of(classes)), topology, List.of());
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

  /** Three groups around a ring, and a fourth on a link of its own. */
  public static Study ring(double target) {
    return study(
        links(10, 10, 10, 10),
        List.of(new Offer(20, 1)),
        flows("a", 2.5, target, 0, 1),
        flows("b", 2.5, 1, 1, 2),
        flows("c", 2.5, 1, 2, 0),
        flows("apart", 1, 1, 3));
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
