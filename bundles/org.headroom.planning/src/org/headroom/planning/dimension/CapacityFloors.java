package org.headroom.planning.dimension;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.Sharing;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.planning.support.LinkDemand;
import org.headroom.planning.support.OwnLimits;
import org.headroom.planning.support.SearchProblem;

/**
 * The capacity that each link needs whatever the others have. These are necessary conditions, so
 * the lower bound on the cost and the proofs rest on them.
 *
 * <p>Let C be what reserved traffic leaves of a link, A the demand on it in its busiest hour, and w
 * what a group's bit takes of it: the share of its flows that cross, times their cost on a sector.
 * Then C &gt; A. Under balanced fairness the group gets a throughput of at most (C − A) / w, and a
 * subscriber with traffic a at most (C − A) / w + a while she is active. Both follow from summing
 * the capacity constraint on the balance function over all states. A group that is congested for at
 * most a share η of the time has a throughput of at least 1 − η times its effective peak, and one
 * with a target on pass rates needs a mean of its test speed.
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
    double[] demand = problem.openDemand();
    double[] tops = space.tops();
    for (int link = 0; link < demand.length; link++) {
      double used = demand[link] + problem.links().get(link).reserved();
      floors[link] = Math.max(floors[link], used * ABOVE_FULL);
    }
    Problem narrowest = SearchProblem.resized(problem, design());
    for (TrafficClass of : problem.classes()) {
      double[] needs = needs(narrowest, of, demand);
      Optional<Cause> cause = ownCause(of).or(() -> shortfall(problem, of, needs, demand, tops));
      if (cause.isPresent()) {
        impossible = true;
        designCase.waive(of, cause.get());
        continue;
      }
      for (int hop = 0; hop < needs.length; hop++) {
        int link = of.route().link(hop);
        floors[link] = Math.max(floors[link], needs[hop]);
      }
    }
  }

  private static double[] needs(Problem narrowest, TrafficClass of, double[] demand) {
    Route route = of.route();
    double speed = narrowest.requiredThroughput(of).orElse(0);
    if (route.isSinglePath() && of.targets().maxCongestion().isPresent()) {
      double uncongested = 1 - of.targets().maxCongestion().getAsDouble();
      speed = Math.max(speed, uncongested * narrowest.effectivePeak(of));
    }
    if (of.targets().minPassRate().isPresent()) {
      speed = Math.max(speed, narrowest.testSpeed(of).orElse(0));
    }
    Source source = of.source();
    double each = source.hasAccessLines() ? source.trafficEach() : 0;
    double own = each * LinkDemand.share(of, OptionalInt.empty());
    boolean balanced = narrowest.sharing().policy() == Sharing.Policy.BALANCED;
    double[] needs = new double[route.size()];
    for (int hop = 0; hop < needs.length; hop++) {
      int link = route.link(hop);
      double reserved = narrowest.links().get(link).reserved();
      double weight = route.share(hop) * narrowest.cost(of, link);
      double need = balanced ? demand[link] + weight * (speed - own) : weight * speed;
      needs[hop] = Math.max((demand[link] + reserved) * ABOVE_FULL, (need + reserved) * ROUNDING);
    }
    return needs;
  }

  private static Optional<Cause> ownCause(TrafficClass of) {
    if (OwnLimits.fillsOwnLine(of)) {
      return Optional.of(Cause.of(Cause.Kind.OWN_LINE));
    }
    return OwnLimits.asksTooMuch(of)
        ? Optional.of(Cause.of(Cause.Kind.OWN_RATE))
        : Optional.empty();
  }

  private Optional<Cause> shortfall(
      Problem problem, TrafficClass of, double[] needs, double[] demand, double[] tops) {
    for (int hop = 0; hop < needs.length; hop++) {
      int link = of.route().link(hop);
      if (needs[hop] > tops[link]) {
        double used = demand[link] + problem.links().get(link).reserved();
        boolean overloaded = used * ABOVE_FULL > tops[link];
        Cause.LinkNeed need =
            new Cause.LinkNeed(
                link,
                problem.links().get(link).id(),
                overloaded ? used : needs[hop],
                tops[link],
                space.get(link).below(tops[link]) > 0);
        Cause.Kind kind = overloaded ? Cause.Kind.LINK_OVERLOADED : Cause.Kind.LINK_TOO_SMALL;
        return Optional.of(new Cause(kind, Optional.of(need)));
      }
    }
    return Optional.empty();
  }
}
