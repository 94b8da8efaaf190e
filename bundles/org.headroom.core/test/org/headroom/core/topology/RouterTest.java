package org.headroom.core.topology;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Route;
import org.headroom.core.topology.Topology.Ends;
import org.headroom.core.topology.Topology.Site;
import org.headroom.core.topology.Topology.Span;
import org.junit.jupiter.api.Test;

class RouterTest {
  @Test
  void splitsPerHopAndNotPerPath() {
    // Three paths, two of them over parallel links behind one hop: 1/2, 1/4, 1/4.
    Router router =
        new Router(
            topology(
                3, List.of(span(0, 2, 0.3), span(0, 1, 0.1), span(1, 2, 0.2), span(1, 2, 0.2))));
    assertArrayEquals(new double[] {0.5, 0.5, 0.25, 0.25}, shares(router.route(new Ends(0, 2)), 4));
    BitSet second = BitSet.valueOf(new long[] {2});
    assertEquals(
        Optional.of(Route.of(0)), router.without(new BitSet(), second).route(new Ends(0, 2)));
    assertEquals(Optional.empty(), router.route(new Ends(2, 0)));
  }

  @Test
  void countlessPathsAreNotEnumerated() {
    List<Span> spans =
        IntStream.range(0, 3 * 200).mapToObj(k -> span(k / 3, k / 3 + 1, 1)).toList();
    Route route = new Router(topology(201, spans)).route(new Ends(0, 200)).orElseThrow();
    assertEquals(600, route.size());
    assertEquals(1.0 / 3, route.share(599));
  }

  @Property(seed = "7", tries = 150)
  void agreesWithFollowingEveryPath(@ForAll long seed) {
    Random random = new Random(seed);
    int sites = 2 + random.nextInt(6);
    List<Span> spans =
        Stream.generate(
                () -> span(random.nextInt(sites), random.nextInt(sites), 1 + random.nextInt(2)))
            .limit(20)
            .toList();
    BitSet failed = BitSet.valueOf(new long[] {random.nextInt() & random.nextInt() & 0xfffff});
    Router router = new Router(topology(sites, spans)).without(failed, new BitSet());
    int origin = random.nextInt(sites);
    List<Ends> demands = IntStream.range(0, sites).mapToObj(to -> new Ends(origin, to)).toList();
    List<Optional<Route>> routes = router.routes(demands);
    for (int to = 0; to < sites; to++) {
      double[] expected = new double[spans.size()];
      follow(origin, 1, spans, failed, distancesTo(to, sites, spans, failed), expected);
      assertArrayEquals(expected, shares(routes.get(to), spans.size()), 1e-15);
      // Alone, a demand is searched from its other end.
      assertEquals(routes.get(to), router.route(demands.get(to)));
    }
  }

  /** Bellman and Ford. */
  private static double[] distancesTo(int to, int sites, List<Span> spans, BitSet failed) {
    double[] distance = new double[sites];
    Arrays.setAll(distance, site -> site == to ? 0 : Double.POSITIVE_INFINITY);
    for (int step = 0; step < sites * spans.size(); step++) {
      Span span = spans.get(step % spans.size());
      Ends ends = span.ends().orElseThrow();
      if (!failed.get(step % spans.size())) {
        distance[ends.from()] =
            Math.min(distance[ends.from()], span.metric() + distance[ends.to()]);
      }
    }
    return distance;
  }

  private static void follow(
      int site, double share, List<Span> spans, BitSet failed, double[] distance, double[] sum) {
    int[] next =
        IntStream.range(0, spans.size())
            .filter(
                link -> !failed.get(link) && spans.get(link).ends().orElseThrow().from() == site)
            .filter(
                link -> distance[site] - distance[head(spans, link)] == spans.get(link).metric())
            .toArray();
    for (int link : next) {
      sum[link] += share / next.length;
      follow(head(spans, link), share / next.length, spans, failed, distance, sum);
    }
  }

  private static int head(List<Span> spans, int link) {
    return spans.get(link).ends().orElseThrow().to();
  }

  private static double[] shares(Optional<Route> found, int links) {
    double[] shares = new double[links];
    found.ifPresent(
        route ->
            IntStream.range(0, route.size())
                .forEach(hop -> shares[route.link(hop)] = route.share(hop)));
    return shares;
  }

  private static Span span(int from, int to, double metric) {
    return new Span(Optional.of(new Ends(from, to)), metric, OptionalInt.empty(), List.of(), false);
  }

  private static Topology topology(int sites, List<Span> spans) {
    Site site = new Site("s", "s", Optional.empty(), Optional.empty());
    return new Topology(Collections.nCopies(sites, site), spans, List.of());
  }
}
