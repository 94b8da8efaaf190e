package org.headroom.planning.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.headroom.core.Route;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.LimitKind;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;

/**
 * A target, restated as the most delay that the links of a route may add. It is calibrated so that
 * it agrees with the analysis that it came from.
 *
 * @param group the position of the group whose target it is
 * @param delay the estimate per link
 * @param limit the most that the sum over the route may be
 * @param allowed the same before calibration
 * @param used the share of the limit that the analysed design takes; above 1 it misses the target
 */
public record DelayLimit(int group, RouteDelay delay, double limit, double allowed, double used) {
  /** Far from its target, a group's true delay is too small to calibrate on. */
  private static final double LEAST_CALIBRATION = 0.25;

  private static final double MOST_USED = 1000;

  /** A miss by a hair must still ask for a change. */
  private static final double BARELY_MISSED = 1 + 1e-9;

  private record RouteInHour(Route route, OptionalInt hour, boolean relative) {}

  private record Need(int position, boolean relative, double allowed, double used) {}

  /**
   * The tightest target of the chosen groups on each route and in each hour, tightest first, until
   * their routes have this many hops together.
   */
  public static List<DelayLimit> of(Assessment state, IntPredicate chosen, long mostHops) {
    Map<RouteInHour, Need> tightest = new LinkedHashMap<>();
    for (int c = 0; c < state.groupCount(); c++) {
      if (state.verdicts().get(c) != Verdict.NO_TARGET && chosen.test(c)) {
        GroupOutcome group = state.group(c);
        for (Need need : needs(group, c)) {
          RouteInHour key =
              new RouteInHour(group.traffic().route(), group.result().hour(), need.relative());
          tightest.merge(key, need, (one, other) -> other.used() > one.used() ? other : one);
        }
      }
    }
    List<Need> needs = new ArrayList<>(tightest.values());
    needs.sort(Comparator.comparingDouble(Need::used).reversed());
    List<DelayLimit> limits = new ArrayList<>();
    long hops = 0;
    for (int k = 0; k < needs.size() && hops < mostHops; k++) {
      limits.add(calibrate(state, needs.get(k)));
      hops += limits.get(k).delay().route().size();
    }
    return limits;
  }

  /** The limits of a group that is not there yet, and has the plan and targets of one that is. */
  public static List<DelayLimit> ofNewcomer(Assessment state, int like, TrafficClass newcomer) {
    return needs(state.group(like), like).stream()
        .map(need -> calibrate(state, need))
        .map(
            old ->
                new DelayLimit(
                    like,
                    old.delay.of(newcomer),
                    Math.min(old.limit, old.allowed),
                    old.allowed,
                    old.used))
        .toList();
  }

  /** The same with a smaller limit. */
  public DelayLimit tightened(double factor) {
    return new DelayLimit(group, delay, limit / factor, allowed, used * factor);
  }

  private static List<Need> needs(GroupOutcome group, int position) {
    TrafficClass traffic = group.traffic();
    Targets targets = traffic.targets();
    List<Need> needs = new ArrayList<>();
    double speed = group.neededSpeed();
    if (speed > 0) {
      double peak = traffic.source().peakRate();
      boolean relative = Double.isInfinite(peak) && targets.minShareOfPeak().isPresent();
      double ideal = 1 / (relative ? group.nominalPeak() : peak);
      double unit = relative ? ideal : 1;
      double allowed = (1 / speed - ideal) / unit;
      needs.add(
          need(group, position, relative, allowed, (1 / group.safeThroughput() - ideal) / unit));
    }
    for (LimitKind kind : LimitKind.values()) {
      if (kind.limit(traffic).isPresent()) {
        double allowed = kind.harm(kind.limit(traffic).getAsDouble());
        needs.add(need(group, position, true, allowed, kind.mostHarm(traffic, group.result())));
      }
    }
    return needs;
  }

  private static Need need(
      GroupOutcome group, int position, boolean relative, double allowed, double actual) {
    double share = allowed > 0 ? Math.max(0, actual) / allowed : MOST_USED;
    double used =
        group.verdict().isSafe() || share <= 1
            ? Math.min(1, share)
            : Math.min(MOST_USED, Math.max(BARELY_MISSED, share));
    return new Need(position, relative, allowed, used);
  }

  private static DelayLimit calibrate(Assessment state, Need need) {
    int c = need.position();
    RouteDelay delay =
        new RouteDelay(state.problem(), state.demandOf(c), state.traffic(c), need.relative());
    double estimate = Double.MIN_NORMAL;
    for (int hop = 0; hop < delay.route().size(); hop++) {
      estimate += delay.at(hop, state.link(delay.route().link(hop)).capacity());
    }
    double limit = estimate / need.used();
    if (Double.isInfinite(estimate)) {
      limit = Math.max(need.allowed(), Double.MIN_NORMAL);
    } else if (need.used() <= 1) {
      limit = Math.min(limit, Math.max(estimate, need.allowed()) / LEAST_CALIBRATION);
    }
    return new DelayLimit(c, delay, limit, need.allowed(), need.used());
  }
}
