package org.headroom.planning.dimension;

import java.util.List;
import java.util.Optional;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.Sharing;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.planning.support.OwnLimits;

/**
 * The capacity that each link needs whatever the others have. These are necessary conditions, so
 * the lower bound on the cost and the proofs rest on them.
 *
 * <p>A link with traffic A needs C &gt; A. Under balanced fairness, a class that sends a share s of
 * its flows over it gets a throughput of at most (C − A) / s, and a subscriber with traffic a gets
 * at most (C − A) / s + a while she is active. Both follow from summing the capacity constraint on
 * the balance function over all states. A class that is congested for at most a share η of the time
 * has a throughput of at least 1 − η times its effective peak.
 */
final class CapacityFloors {
  private static final double ABOVE_FULL = 1 + 2e-13;

  /** Wider than the rounding that a verdict forgives. */
  private static final double ROUNDING = 1 - 1e-11;

  private final DesignSpace space;
  private final double[] floors;
  private boolean impossible;

  private CapacityFloors(DesignSpace space) {
    this.space = space;
    this.floors = new double[space.size()];
  }

  /** Finds the floors, and waives the classes that need more than any link on offer. */
  static CapacityFloors of(DesignSpace space, List<DesignCase> cases, Progress progress) {
    CapacityFloors result = new CapacityFloors(space);
    for (DesignCase designCase : cases) {
      progress.checkCancelled();
      result.add(designCase);
    }
    return result;
  }

  /** The lowest size of each link that is not ruled out. */
  double[] design() {
    return space.atLeast(floors);
  }

  /** Whether some class was shown to fail in every design. */
  boolean provedImpossible() {
    return impossible;
  }

  private void add(DesignCase designCase) {
    Problem problem = designCase.problem();
    double[] traffic = problem.openTraffic();
    double[] tops = space.tops();
    for (int link = 0; link < traffic.length; link++) {
      floors[link] = Math.max(floors[link], traffic[link] * ABOVE_FULL);
    }
    Problem narrowest = DesignCase.resized(problem, design());
    for (TrafficClass of : problem.classes()) {
      double[] needs = needs(narrowest, of, traffic);
      Optional<String> reason =
          OwnLimits.reason(of).or(() -> shortfall(problem, of, needs, traffic, tops));
      if (reason.isPresent()) {
        impossible = true;
        designCase.waive(of, reason.get());
        continue;
      }
      for (int hop = 0; hop < needs.length; hop++) {
        int link = of.route().link(hop);
        floors[link] = Math.max(floors[link], needs[hop]);
      }
    }
  }

  private static double[] needs(Problem narrowest, TrafficClass of, double[] traffic) {
    Route route = of.route();
    double speed = narrowest.requiredThroughput(of).orElse(0);
    if (route.isSinglePath() && of.targets().maxCongestion().isPresent()) {
      double uncongested = 1 - of.targets().maxCongestion().getAsDouble();
      speed = Math.max(speed, uncongested * narrowest.effectivePeak(of));
    }
    double own = of.source() instanceof Source.Subscribers users ? users.trafficEach() : 0;
    boolean balanced = narrowest.sharing().policy() == Sharing.Policy.BALANCED;
    double[] needs = new double[route.size()];
    for (int hop = 0; hop < needs.length; hop++) {
      double load = traffic[route.link(hop)];
      double share = route.share(hop);
      double need = balanced ? load + share * (speed - own) : share * speed;
      needs[hop] = Math.max(load * ABOVE_FULL, need * ROUNDING);
    }
    return needs;
  }

  private Optional<String> shortfall(
      Problem problem, TrafficClass of, double[] needs, double[] traffic, double[] tops) {
    for (int hop = 0; hop < needs.length; hop++) {
      int link = of.route().link(hop);
      if (needs[hop] > tops[link]) {
        String limit =
            (space.get(link).below(tops[link]) > 0
                    ? "the largest module is "
                    : "it cannot grow beyond ")
                + Units.rate(tops[link]);
        String need =
            traffic[link] * ABOVE_FULL > tops[link]
                ? "is offered " + Units.rate(traffic[link])
                : "would need at least " + Units.rate(needs[hop]);
        return Optional.of(
            "link '%s' %s, but %s".formatted(problem.links().get(link).id(), need, limit));
      }
    }
    return Optional.empty();
  }
}
