package org.headroom.planning.dimension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.Targets;
import org.headroom.core.TestSpeed;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Offer;
import org.headroom.core.topology.Study;
import org.headroom.core.topology.Topology;
import org.headroom.planning.Studies;

/** Seeded small networks with every kind of class and target, and prices in no particular order. */
final class RandomStudies {
  private RandomStudies() {}

  /** A tree or, where {@code mesh} is set, routes that overlap in any way. */
  static Study of(Random random, int links, boolean mesh, boolean modules) {
    int[] parent = new int[links];
    Arrays.setAll(parent, link -> link == 0 ? -1 : random.nextInt(link));
    List<TrafficClass> classes = new ArrayList<>();
    for (int c = 0; c < links; c++) {
      int[] route =
          mesh
              ? IntStream.of(c, random.nextInt(links)).distinct().toArray()
              : IntStream.iterate(c, link -> link >= 0, link -> parent[link]).toArray();
      TrafficClass traffic = TrafficClass.of("c" + c, source(random, mesh), Route.of(route));
      classes.add(traffic.withTargets(targets(random, mesh)));
    }
    List<Offer> offers = new ArrayList<>();
    for (double capacity : modules ? new double[] {10, 16, 26, 60} : new double[0]) {
      offers.add(
          new Offer(capacity, Math.rint(Math.sqrt(capacity) * (2 + 2 * random.nextDouble()))));
    }
    double[] capacities = random.ints(links, 2, 12).mapToDouble(half -> 2 * half).toArray();
    Study bare = Study.of("random", new Problem(Studies.links(capacities), classes), offers);
    List<Topology.Span> spans = new ArrayList<>(bare.topology().spans());
    if (modules && random.nextInt(4) == 0) {
      spans.set(
          links - 1, new Topology.Span(Optional.empty(), 1, OptionalInt.empty(), List.of(), true));
    }
    Topology topology = new Topology(List.of(), spans, bare.topology().demands());
    return new Study(bare.name(), bare.problem(), topology, offers);
  }

  /** The same tree with a sector, reserved traffic, two kinds of day and some speed tests. */
  static Study withEverything(Random random, int links) {
    Study plain = of(random, links, false, true);
    List<Link> changed = new ArrayList<>(plain.problem().links());
    changed.set(0, changed.get(0).withReserved(random.nextInt(4)));
    changed.set(links - 1, changed.get(links - 1).asSector());
    List<TrafficClass> classes = new ArrayList<>();
    for (TrafficClass old : plain.problem().classes()) {
      TrafficClass traffic =
          Studies.withRadio(
              1.0 / (1 + random.nextInt(2)),
              Studies.peakingAt(random.nextBoolean() ? 11 : 21, 0.3, old));
      if (random.nextInt(3) == 0) {
        traffic =
            traffic
                .withTraits(traffic.traits().withTestSpeed(TestSpeed.ofShare(0.5)))
                .withTargets(traffic.targets().withMinPassRate(0.8));
      }
      classes.add(traffic);
    }
    return plain.withProblem(new Problem(changed, classes));
  }

  private static Source source(Random random, boolean mesh) {
    double peak = 2 * (1 + random.nextInt(6));
    return switch (random.nextInt(mesh ? 2 : 3)) {
      case 0 -> new Source.Flows(0.5 + 4 * random.nextDouble(), peak);
      case 1 -> new Source.Subscribers(1 + random.nextInt(8), peak, 0.1 + random.nextDouble());
      default -> new Source.Flows(0.5 + 4 * random.nextDouble());
    };
  }

  private static Targets targets(Random random, boolean mesh) {
    return switch (random.nextInt(mesh ? 3 : 4)) {
      case 0 -> Targets.NONE.withMinShareOfPeak(0.4 + 0.5 * random.nextDouble());
      case 1 -> Targets.NONE.withMinThroughput(0.5 + 1.4 * random.nextDouble());
      case 2 -> Targets.NONE;
      default -> Targets.NONE.withMaxCongestion(0.1 + 0.6 * random.nextDouble());
    };
  }
}
