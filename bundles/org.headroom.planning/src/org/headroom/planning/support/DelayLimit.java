package org.headroom.planning.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.planning.Assessment;
import org.headroom.planning.Standing;

/**
 * A target, restated as the most delay that the links of a route may add. It is calibrated so that
 * it agrees with the analysis that it came from.
 *
 * @param delay the estimate per link
 * @param limit the most that the sum over the route may be
 * @param used the share of the limit that the analysed design takes; above 1 it misses the target
 */
public record DelayLimit(RouteDelay delay, double limit, double used) {
  /** Far from its target, a class's true delay is too small to calibrate on. */
  private static final double LEAST_CALIBRATION = 0.25;

  private static final double MOST_USED = 1000;

  /** A miss by a hair must still ask for a change. */
  private static final double BARELY_MISSED = 1 + 1e-9;

  private record Key(Route route, boolean relative) {}

  private record Need(int position, boolean relative, double allowed, double used) {}

  /** The tightest target on each route, tightest first, leaving out the waived classes. */
  public static List<DelayLimit> of(Assessment state, Predicate<TrafficClass> waived, int most) {
    Map<Key, Need> tightest = new LinkedHashMap<>();
    for (int c = 0; c < state.verdicts().size(); c++) {
      TrafficClass traffic = state.problem().classes().get(c);
      if (state.verdicts().get(c) != Verdict.NO_TARGET && !waived.test(traffic)) {
        for (Need need : needs(state, c)) {
          Key key = new Key(traffic.route(), need.relative());
          tightest.merge(key, need, (one, other) -> other.used() > one.used() ? other : one);
        }
      }
    }
    double[] variances = RouteDelay.variances(state);
    return tightest.values().stream()
        .sorted(Comparator.comparingDouble(Need::used).reversed())
        .limit(most)
        .map(need -> calibrate(state, variances, need))
        .toList();
  }

  /** The same allowance with a smaller limit. */
  public DelayLimit tightened(double factor) {
    return new DelayLimit(delay, limit / factor, used * factor);
  }

  private static List<Need> needs(Assessment state, int position) {
    Standing standing = state.standing(position);
    TrafficClass traffic = standing.traffic();
    List<Need> needs = new ArrayList<>();
    if (standing.requiredThroughput().orElse(0) > 0) {
      double peak = traffic.source().peakRate();
      boolean relative = Double.isInfinite(peak) && traffic.targets().minShareOfPeak().isPresent();
      double ideal = 1 / (relative ? standing.nominalPeak() : peak);
      double unit = relative ? ideal : 1;
      double allowed = (1 / standing.requiredThroughput().getAsDouble() - ideal) / unit;
      double actual = (1 / standing.safeThroughput() - ideal) / unit;
      Verdict verdict = Verdict.onThroughput(state.problem(), traffic, standing.result());
      needs.add(new Need(position, relative, allowed, used(actual, allowed, verdict)));
    }
    if (traffic.targets().maxCongestion().isPresent()) {
      double allowed = traffic.targets().maxCongestion().getAsDouble();
      Verdict verdict = Verdict.onCongestion(traffic, standing.result());
      needs.add(
          new Need(position, true, allowed, used(standing.safeCongestion(), allowed, verdict)));
    }
    return needs;
  }

  private static double used(double actual, double allowed, Verdict verdict) {
    double share = allowed > 0 ? Math.max(0, actual) / allowed : MOST_USED;
    return verdict.isSafe()
        ? Math.min(1, share)
        : Math.min(MOST_USED, Math.max(BARELY_MISSED, share));
  }

  private static DelayLimit calibrate(Assessment state, double[] variances, Need need) {
    RouteDelay delay = new RouteDelay(state, variances, need.position(), need.relative());
    double estimate = Double.MIN_NORMAL;
    for (int hop = 0; hop < delay.route().size(); hop++) {
      estimate += delay.at(hop, state.problem().links().get(delay.route().link(hop)).capacity());
    }
    double limit = estimate / need.used();
    if (Double.isInfinite(estimate)) {
      limit = Math.max(need.allowed(), Double.MIN_NORMAL);
    } else if (need.used() <= 1) {
      limit = Math.max(estimate, Math.min(limit, need.allowed() / LEAST_CALIBRATION));
    }
    return new DelayLimit(delay, limit, need.used());
  }
}
