package org.headroom.core;

import org.headroom.core.Sharing.Policy;
import org.headroom.core.reduction.SectorSolver;

/** Knows where a sharing policy provably gives the same rates as balanced fairness. */
final class PolicyAgreement {
  private PolicyAgreement() {}

  /** Whether balanced fairness is the policy of this connected problem, in name or in effect. */
  static boolean isBalanced(Problem problem) {
    Sharing sharing = problem.sharing();
    if (sharing.policy() == Policy.BALANCED) {
      return true;
    }
    if (problem.links().size() > 1 && SectorSolver.isNeededFor(problem)) {
      return false;
    }
    double weight = problem.classes().get(0).weight();
    for (TrafficClass traffic : problem.classes()) {
      boolean weighted = sharing.policy() == Policy.ALPHA_FAIR && traffic.weight() != weight;
      if (weighted || !traffic.route().isSinglePath() || !isUnlimitedFlows(problem, traffic)) {
        return false;
      }
    }
    int links = problem.links().size();
    return problem.classes().stream().allMatch(c -> c.route().size() == links)
        || (sharing.policy() == Policy.ALPHA_FAIR
            && sharing.alpha() == 1
            && isLineOfEqualLinks(problem));
  }

  /** A subscriber's line is a rate limit, and sharing per user is not sharing per flow. */
  private static boolean isUnlimitedFlows(Problem problem, TrafficClass traffic) {
    if (traffic.source().hasAccessLines()) {
      return false;
    }
    TrafficClass unlimited = traffic.withSource(new Source.Flows(0));
    return traffic.source().peakRate() >= problem.effectivePeak(unlimited);
  }

  private static boolean isLineOfEqualLinks(Problem problem) {
    int links = problem.links().size();
    double capacity = problem.links().get(0).capacity();
    return problem.links().stream().allMatch(link -> link.capacity() == capacity)
        && problem.classes().stream()
            .allMatch(c -> c.route().size() == 1 || c.route().size() == links);
  }
}
