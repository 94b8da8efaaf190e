package org.headroom.planning.support;

import org.headroom.core.Problem;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.planning.GroupOutcome;

/** Finds the groups that no network can satisfy, because their own line is too slow. */
public final class OwnLimits {
  private OwnLimits() {}

  /** Whether no capacity can satisfy the group. */
  public static boolean apply(TrafficClass traffic) {
    return fillsOwnLine(traffic) || asksTooMuch(traffic);
  }

  /** Whether a group's line, its radio or an idle link is too slow for its target. */
  public static boolean isBeyondHelp(Problem problem, GroupOutcome group) {
    return apply(group.traffic())
        || problem.effectivePeak(group.traffic()) < group.neededSpeed() * (1 - 1e-12);
  }

  /** Whether each user overloads her own access line in some hour. */
  public static boolean fillsOwnLine(TrafficClass traffic) {
    return traffic.traits().profile().isFlat()
        ? traffic.source().fillsOwnLine()
        : traffic.source().hasAccessLines()
            && traffic.source().scaled(traffic.traits().profile().highest()).fillsOwnLine();
  }

  /** Whether a target lies above the group's own access or peak rate. */
  public static boolean asksTooMuch(TrafficClass traffic) {
    double peak = traffic.source().peakRate();
    Targets targets = traffic.targets();
    return targets.minThroughput().orElse(0) > peak
        || targets.minShareOfPeak().orElse(0) > 1
        || targets.minPassRate().isPresent()
            && traffic
                .traits()
                .testSpeed()
                .filter(speed -> speed.value() > (speed.isShareOfPeak() ? 1 : peak))
                .isPresent();
  }
}
