package org.headroom.core.speedtest;

import java.util.ArrayList;
import java.util.List;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;

/** The pass rates of one hour: each link alone, and then the links of a route together. */
final class PassRateEstimator {
  private static final double ROUNDING = 1e-9;

  private final Problem problem;
  private final UserKind[] users;
  private final List<LinkUsers> links = new ArrayList<>();

  PassRateEstimator(Problem problem, Result result, int speedsEach) {
    this.problem = problem;
    this.users = new UserKind[problem.classes().size()];
    problem.links().forEach(link -> links.add(new LinkUsers(link.available(), speedsEach)));
    double[] offered = problem.openDemand();
    for (int c = 0; c < users.length; c++) {
      TrafficClass traffic = problem.classes().get(c);
      users[c] = UserKind.of(traffic.source(), problem.effectivePeak(traffic));
      double constant = result.classes().get(c).stable() ? 0 : carried(traffic, result, offered);
      Route route = traffic.route();
      for (int hop = 0; hop < route.size(); hop++) {
        double cost = problem.cost(traffic, route.link(hop));
        if (constant > 0) {
          links.get(route.link(hop)).takeAway(constant * route.share(hop) * cost);
        } else {
          links.get(route.link(hop)).add(users[c].onLink(route.share(hop), cost));
        }
      }
    }
  }

  /** Whether a class gets a speed on an idle network. */
  boolean isInReach(int trafficClass, double speed) {
    return speed <= users[trafficClass].peak() * (1 + ROUNDING);
  }

  double passRate(int trafficClass, double speed) {
    if (speed <= 0 || !isInReach(trafficClass, speed)) {
      return speed <= 0 ? 1 : 0;
    }
    TrafficClass traffic = problem.classes().get(trafficClass);
    Route route = traffic.route();
    double[] reaching = new double[route.destination() + 1];
    double[] passing = new double[reaching.length];
    reaching[0] = 1;
    passing[0] = 1;
    for (int hop = 0; hop < route.size(); hop++) {
      double cost = problem.cost(traffic, route.link(hop));
      UserKind tester = users[trafficClass].onLink(route.share(hop), cost);
      double failure = links.get(route.link(hop)).failure(speed * cost, tester);
      int from = route.tail(hop);
      reaching[route.head(hop)] += route.share(hop);
      passing[route.head(hop)] += route.share(hop) * passing[from] / reaching[from] * (1 - failure);
    }
    return Math.min(1, passing[route.destination()]);
  }

  /** The constant rate of a class that is overloaded in this hour; otherwise 0. */
  private double carried(TrafficClass traffic, Result result, double[] offered) {
    boolean overloaded = traffic.source().fillsOwnLine();
    double share = 1;
    for (int hop = 0; hop < traffic.route().size(); hop++) {
      int link = traffic.route().link(hop);
      double capacity = problem.links().get(link).available();
      if (result.links().get(link).overloaded() && offered[link] >= capacity * (1 - ROUNDING)) {
        overloaded = true;
        share = Math.min(share, capacity / offered[link]);
      }
    }
    double lines = traffic.source().users().orElse(Integer.MAX_VALUE) * traffic.source().peakRate();
    return overloaded ? Math.min(lines, share * traffic.source().offeredTraffic()) : 0;
  }
}
