package org.headroom.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Sharing;
import org.headroom.core.SizeLaw;
import org.headroom.core.Source;
import org.headroom.core.TestSpeed;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;

/** Seeded networks of the sizes that planners meet, in which every class has a test speed. */
final class SeededNetworks {
  /** What a network is made of. */
  enum Family {
    /** Subscribers on a tree of up to three levels. */
    TREES,
    /** A few users, each of whom is active for up to 40 % of the time. */
    HEAVY_USERS,
    /** Flows and populations beside subscribers. */
    MIXED,
    /** Sectors with different radio rates behind a backhaul. */
    SECTORS,
    /** Routes that overlap without nesting, some of them over two paths. */
    MESHES
  }

  private static final double[] PLANS = {10, 25, 50, 100, 100, 200, 300, 500, 1000};
  private static final double MEGA = 1e6;
  private static final double SIZE = 40 * MEGA;

  private final Family family;
  private final Random random;
  private final List<Boolean> sectors = new ArrayList<>();
  private final List<TrafficClass> classes = new ArrayList<>();

  private SeededNetworks(Family family, long seed) {
    this.family = family;
    this.random = new Random(new SplittableRandom(seed * 8 + family.ordinal()).nextLong());
  }

  static Problem of(Family family, long seed) {
    return new SeededNetworks(family, seed).build();
  }

  private Problem build() {
    double[] plans = new double[1 + random.nextInt(4)];
    int slowest = random.nextInt(family == Family.SECTORS ? 2 : 6);
    boolean round = random.nextInt(4) > 0;
    Arrays.setAll(
        plans, p -> MEGA * PLANS[slowest + random.nextInt(4)] * (round ? 1 : between(0.7, 1.3)));
    for (Route route : family == Family.MESHES ? meshRoutes() : treeRoutes()) {
      boolean radio = sectors.get(route.link(route.size() - 1));
      for (int left = 1 + random.nextInt(radio ? 8 : 3); left > 0; left--) {
        double share = random.nextInt(3) > 0 ? 0.8 : 0.1 * (4 + random.nextInt(7));
        Traits traits =
            Traits.NONE
                .withTestSpeed(TestSpeed.ofShare(share))
                .withRadioShare(radio ? between(0.15, 1) : 1);
        Source source = source(plans[random.nextInt(plans.length)], radio);
        classes.add(
            TrafficClass.of("c" + classes.size(), source, route)
                .withSizes(SIZE, SizeLaw.EXPONENTIAL)
                .withTraits(traits));
      }
    }
    List<Link> links = IntStream.range(0, sectors.size()).mapToObj(this::link).toList();
    return new Problem(links, classes, Sharing.USER_MAX_MIN);
  }

  private List<Route> treeRoutes() {
    List<int[]> paths = new ArrayList<>(List.of(new int[] {0}));
    Set<Integer> inner = new HashSet<>();
    for (int link = 1, count = 1 + random.nextInt(7); link < count; link++) {
      int[] above = paths.get(random.nextInt(link));
      int[] path = Arrays.copyOf(above, Math.min(3, above.length + 1));
      path[path.length - 1] = link;
      inner.add(path[path.length - 2]);
      paths.add(path);
    }
    List<Route> routes = new ArrayList<>();
    for (int link = 0; link < paths.size(); link++) {
      sectors.add(family == Family.SECTORS && !inner.contains(link));
      if (!inner.contains(link) || random.nextBoolean()) {
        routes.add(Route.of(paths.get(link)));
      }
    }
    return routes;
  }

  private List<Route> meshRoutes() {
    int ring = 4 + random.nextInt(3);
    sectors.addAll(Collections.nCopies(ring, false));
    List<Route> routes = new ArrayList<>();
    for (int start = 0; start < ring; start++) {
      int[] path =
          IntStream.range(start, start + 1 + random.nextInt(3)).map(l -> l % ring).toArray();
      boolean splits = path.length == 3 && random.nextBoolean();
      routes.add(
          splits
              ? Route.split(
                  path, new double[] {1, 0.5, 0.5}, new int[] {0, 1, 1}, new int[] {1, 2, 2})
              : Route.of(path));
    }
    return routes;
  }

  private Source source(double rate, boolean radio) {
    boolean heavy = family == Family.HEAVY_USERS;
    int count = (int) (heavy || radio ? between(1, 7) : between(4, 150));
    double activity = heavy ? between(0.05, 0.4) : between(0.005, radio ? 0.15 : 0.08);
    return switch (family == Family.MIXED ? random.nextInt(3) : 0) {
      case 1 -> new Source.Flows(count * activity * rate, rate);
      case 2 -> new Source.Population(count / 4, SIZE, SIZE / rate * (0.25 / activity - 1), rate);
      default -> new Source.Subscribers(count, rate, activity * rate);
    };
  }

  /** Either at a load of 40 to 85 %, or with some standard deviations of its demand to spare. */
  private Link link(int link) {
    double traffic = 0;
    double variance = 0;
    double fastest = 0;
    for (TrafficClass users : classes) {
      double cost = sectors.get(link) ? 1 / users.traits().radioShare() : 1;
      for (int hop = 0; hop < users.route().size(); hop++) {
        if (users.route().link(hop) == link) {
          double own = users.source().offeredTraffic() * users.route().share(hop) * cost;
          traffic += own;
          variance += own * users.source().peakRate() * cost;
          fastest = Math.max(fastest, users.source().peakRate());
        }
      }
    }
    double capacity =
        random.nextBoolean()
            ? traffic / (0.4 + 0.45 * random.nextDouble())
            : traffic + 0.5 * fastest + (0.5 + 2 * random.nextDouble()) * Math.sqrt(variance);
    double step = MEGA * (capacity > 300 * MEGA ? 50 : 10);
    return new Link(
        "l" + link, "", step * Math.ceil(Math.max(fastest, capacity) / step), 0, sectors.get(link));
  }

  /** Uniform in logarithms. */
  private double between(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
