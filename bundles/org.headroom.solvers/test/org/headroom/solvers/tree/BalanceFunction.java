package org.headroom.solvers.tree;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;

/**
 * Balanced fairness from its definition, state by state, with every subscriber a class of her own.
 * It shares nothing with the solvers.
 */
final class BalanceFunction {
  /** The metrics of a class; congestion is that of the user for subscribers. */
  record Values(double throughput, double congestion, double arrival, double userThroughput) {}

  private record User(
      int trafficClass, double traffic, double peak, boolean perFlow, Route route) {}

  private static final double ROUNDING = 1e-11;
  private static final double UNDERFLOW = 1e-280;

  private final double[] capacities;
  private final List<User> users = new ArrayList<>();
  private final int side;
  private final int[] strides;

  /** Φ(x) times the traffics to the power x. */
  private final double[] weights;

  /** Sums over the states with fewer than {@code side} flows per user. */
  BalanceFunction(Problem problem, int side) {
    capacities = problem.links().stream().mapToDouble(Link::capacity).toArray();
    this.side = side;
    for (int c = 0; c < problem.classes().size(); c++) {
      TrafficClass traffic = problem.classes().get(c);
      double peak = problem.effectivePeak(traffic);
      if (traffic.source() instanceof Source.Subscribers group) {
        for (int k = 0; k < group.count(); k++) {
          users.add(new User(c, group.trafficEach(), peak, false, traffic.route()));
        }
      } else {
        users.add(new User(c, traffic.source().offeredTraffic(), peak, true, traffic.route()));
      }
    }
    strides = new int[users.size() + 1];
    Arrays.setAll(strides, i -> (int) Math.pow(side, i));
    weights = new double[strides[users.size()]];
    weights[0] = 1;
    double[] onLink = new double[problem.links().size()];
    for (int state = 1; state < weights.length; state++) {
      Arrays.fill(onLink, 0);
      for (int i = 0; i < users.size(); i++) {
        if (flows(state, i) > 0) {
          User user = users.get(i);
          double inflow = user.traffic() * weights[state - strides[i]];
          weights[state] = Math.max(weights[state], inflow / limit(state, i));
          for (int hop = 0; hop < user.route().size(); hop++) {
            onLink[user.route().link(hop)] += inflow;
          }
        }
      }
      for (int link = 0; link < onLink.length; link++) {
        weights[state] = Math.max(weights[state], onLink[link] / capacities[link]);
      }
    }
  }

  Values of(int trafficClass) {
    int i = 0;
    while (users.get(i).trafficClass() != trafficClass) {
      i++;
    }
    User user = users.get(i);
    double total = 0;
    double flows = 0;
    double active = 0;
    double slowed = 0;
    double slowStarts = 0;
    for (int state = 0; state < weights.length; state++) {
      total += weights[state];
      int x = flows(state, i);
      if (x > 0 && weights[state] > UNDERFLOW) {
        flows += x * weights[state];
        active += weights[state];
        double before = weights[state - strides[i]];
        boolean visiblySlow =
            user.traffic() * before < limit(state, i) * weights[state] * (1 - ROUNDING);
        boolean slow = lacksRoom(state, i);
        assertTrue(slow || !visiblySlow, "a user with room gets her peak");
        if (slow) {
          slowed += (user.perFlow() ? x : 1) * weights[state];
          slowStarts += before;
        }
      }
    }
    return new Values(
        user.traffic() * total / flows,
        slowed / (user.perFlow() ? flows : active),
        slowStarts / total,
        user.traffic() * total / active);
  }

  /**
   * Whether a user would miss her limit if the others were served first. Her balanced rate is then
   * below it too, though in some states by less than a double can show.
   */
  private boolean lacksRoom(int state, int last) {
    double[] room = capacities.clone();
    double rate = 0;
    for (int turn = 1; turn <= users.size(); turn++) {
      int i = (last + turn) % users.size();
      Route route = users.get(i).route();
      rate = flows(state, i) == 0 ? 0 : limit(state, i);
      for (int hop = 0; hop < route.size(); hop++) {
        rate = Math.min(rate, room[route.link(hop)]);
      }
      for (int hop = 0; hop < route.size(); hop++) {
        room[route.link(hop)] -= rate;
      }
    }
    return rate < limit(state, last) * (1 - ROUNDING);
  }

  private int flows(int state, int user) {
    return state / strides[user] % side;
  }

  private double limit(int state, int user) {
    return users.get(user).peak() * (users.get(user).perFlow() ? flows(state, user) : 1);
  }
}
