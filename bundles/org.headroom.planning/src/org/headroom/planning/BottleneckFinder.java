package org.headroom.planning;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.planning.support.LinkDemand;
import org.headroom.planning.support.OwnLimits;

/**
 * Finds the link that holds a group back most, cheaply enough for a million groups. Links are
 * ranked by the delay that they add in the group's slowest hour, P(no room for its peak) / (C − A),
 * with a normal law for the demand. {@link LinkCosts} gives the exact figures for one group.
 */
final class BottleneckFinder {
  /** Above the logarithm of any finite delay. */
  private static final double OVERLOADED = 1e3;

  private final Problem problem;
  private final Result result;
  private final Map<OptionalInt, LinkDemand> byHour = new ConcurrentHashMap<>();

  BottleneckFinder(Problem problem, Result result) {
    this.problem = problem;
    this.result = result;
  }

  LinkDemand demand(OptionalInt hour) {
    return byHour.computeIfAbsent(hour, key -> LinkDemand.of(problem, result, key));
  }

  Optional<Bottleneck> of(GroupOutcome group) {
    TrafficClass traffic = group.traffic();
    if (OwnLimits.fillsOwnLine(traffic)) {
      return Optional.of(new Bottleneck(Bottleneck.Kind.OWN_LINE, OptionalInt.empty()));
    }
    if (group.result().stable() && OwnLimits.asksTooMuch(traffic)) {
      return Optional.of(new Bottleneck(Bottleneck.Kind.OWN_RATE, OptionalInt.empty()));
    }
    if (group.verdict().isSafe() && (group.isAtFullSpeed() || group.speed().isEmpty())) {
      return Optional.empty();
    }
    int link = busiest(traffic, group.result().hour());
    if (!group.result().stable()) {
      return blame(Bottleneck.Kind.OVERLOADED_LINK, link);
    }
    OptionalInt slow = belowOwnRate(traffic);
    if (slow.isPresent()) {
      double alone = 1 / problem.effectivePeak(traffic);
      double lostToSharing = 1 / group.speed().orElse(0) - alone;
      if (slow.getAsInt() == link || alone - 1 / group.nominalPeak() >= lostToSharing) {
        return blame(Bottleneck.Kind.SLOW_LINK, slow.getAsInt());
      }
    }
    return blame(Bottleneck.Kind.BUSY_LINK, link);
  }

  OptionalInt belowOwnRate(TrafficClass traffic) {
    double own = traffic.source().peakRate();
    if (Double.isInfinite(own) || problem.effectivePeak(traffic) >= GroupOutcome.FULL_SPEED * own) {
      return OptionalInt.empty();
    }
    Route route = traffic.route();
    return OptionalInt.of(
        highest(
            route,
            hop -> {
              int link = route.link(hop);
              return problem.cost(traffic, link) / problem.links().get(link).available();
            }));
  }

  private int busiest(TrafficClass traffic, OptionalInt hour) {
    LinkDemand demand = demand(hour);
    double peak = problem.effectivePeak(traffic);
    return highest(traffic.route(), hop -> score(traffic, peak, hop, demand));
  }

  private static Optional<Bottleneck> blame(Bottleneck.Kind kind, int link) {
    return Optional.of(new Bottleneck(kind, OptionalInt.of(link)));
  }

  /** Scores that differ by rounding alone are tied, and the lesser id wins. */
  private int highest(Route route, IntToDoubleFunction score) {
    int best = route.link(0);
    float most = (float) score.applyAsDouble(0);
    for (int hop = 1; hop < route.size(); hop++) {
      int order = Float.compare((float) score.applyAsDouble(hop), most);
      if (order > 0 || order == 0 && id(route.link(hop)).compareTo(id(best)) < 0) {
        best = route.link(hop);
        most = (float) score.applyAsDouble(hop);
      }
    }
    return best;
  }

  private String id(int link) {
    return problem.links().get(link).id();
  }

  /** The logarithm of the delay per bit. */
  private double score(TrafficClass traffic, double peak, int hop, LinkDemand demand) {
    int index = traffic.route().link(hop);
    Link link = problem.links().get(index);
    double mean = demand.mean(index);
    if (result.links().get(index).overloaded() && link.isOverloadedBy(mean)) {
      return OVERLOADED + (mean + link.reserved()) / link.capacity();
    }
    // Offered traffic can exceed the capacity where an overloaded link holds some of it back.
    double slack = Math.max(link.available() - mean, 1e-6 * link.capacity());
    double cost = problem.cost(traffic, index);
    double room = Math.max(0, slack - peak * cost);
    double rarity = room * room / (2 * demand.variance(index) + Double.MIN_NORMAL);
    return Math.log(traffic.route().share(hop) * cost / slack) - rarity;
  }
}
