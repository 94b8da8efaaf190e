package org.headroom.simulation.sharing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Sharing;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;

/** Each policy's rates against its definition, on random meshes and lines. */
class AllocationTest {
  private static final int LINKS = 4;
  private static final int USERS = 5;

  @Property(seed = "1", tries = 1000)
  void maxMinGivesEveryUserABottleneck(
      @ForAll long seed, @ForAll boolean perUser, @ForAll boolean sectors) {
    State state = new State(seed, perUser ? Sharing.USER_MAX_MIN : Sharing.MAX_MIN, sectors);
    state.assertFeasible();
    double[] levels = new double[USERS];
    Arrays.setAll(levels, user -> state.rates[user] / (perUser ? 1 : state.flows[user]));
    for (int user = 0; user < USERS; user++) {
      boolean limited = false;
      for (int limit = 0; limit < state.limits.length; limit++) {
        double[] row = state.rows[limit];
        double own = row[user] * levels[user];
        limited |=
            row[user] > 0
                && dot(row, state.rates) > state.limits[limit] * (1 - 1e-9)
                && IntStream.range(0, USERS).allMatch(u -> row[u] * levels[u] < own * (1 + 1e-8));
      }
      assertTrue(limited, "user " + user);
    }
  }

  @Property(seed = "2", tries = 600)
  void noFeasibleDirectionImprovesTheAlphaFairUtility(@ForAll long seed) {
    double alpha = new double[] {0.02, 0.2, 0.5, 1, 2, 5}[Math.floorMod(seed, 6)];
    // Equal airtime is the best use of a sector only for α = 1.
    State state = new State(seed, Sharing.alphaFair(alpha), alpha == 1);
    state.assertFeasible();
    double[] gradient = new double[USERS];
    Arrays.setAll(
        gradient, u -> state.weight(u) * Math.pow(state.rates[u] / state.flows[u], -alpha));
    double here = dot(gradient, state.rates);
    Arrays.setAll(gradient, u -> gradient[u] / here);
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int limit = 0; limit < state.limits.length; limit++) {
      constraints.add(
          new LinearConstraint(state.rows[limit], Relationship.LEQ, state.limits[limit]));
    }
    double best =
        new SimplexSolver(1e-12, 10, 1e-14)
            .optimize(
                new LinearObjectiveFunction(gradient, 0),
                new LinearConstraintSet(constraints),
                GoalType.MAXIMIZE,
                new NonNegativeConstraint(true))
            .getValue();
    assertEquals(1, best, 1e-5);
  }

  @Property(seed = "3", tries = 50)
  void aHugeAlphaIsMaxMin(@ForAll long seed, @ForAll boolean sectors) {
    double[] limit = new State(seed, Sharing.MAX_MIN, sectors).rates;
    double[] rates = new State(seed, Sharing.alphaFair(5000), sectors).rates;
    for (int user = 0; user < USERS; user++) {
      assertEquals(limit[user], rates[user], 0.01 * limit[user]);
    }
  }

  @Property(seed = "4", tries = 50)
  void aTinyAlphaStaysFeasible(@ForAll long seed, @ForAll boolean sectors) {
    new State(seed, Sharing.alphaFair(0.02), sectors).assertFeasible();
  }

  @Property(seed = "5", tries = 100)
  void balancedRatesFollowTheBalanceFunction(@ForAll long seed, @ForAll boolean sectors) {
    State state = new State(seed, Sharing.BALANCED, sectors);
    Map<String, Double> known = new HashMap<>();
    double whole = balance(state, known);
    for (int user = 0; user < USERS; user++) {
      state.flows[user]--;
      assertEquals(balance(state, known) / whole, state.rates[user], 1e-9);
      state.flows[user]++;
    }
  }

  private static double balance(State state, Map<String, Double> known) {
    String key = Arrays.toString(state.flows);
    if (!known.containsKey(key)) {
      double[] below = new double[USERS];
      for (int user = 0; user < USERS; user++) {
        if (state.flows[user] > 0) {
          state.flows[user]--;
          below[user] = balance(state, known);
          state.flows[user]++;
        }
      }
      double most = Arrays.stream(state.flows).sum() == 0 ? 1 : 0;
      for (int limit = 0; limit < state.limits.length; limit++) {
        most = Math.max(most, dot(state.rows[limit], below) / state.limits[limit]);
      }
      known.put(key, most);
    }
    return known.get(key);
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> one[i] * other[i]).sum();
  }

  /** Users with a few flows each, and the constraints on them: the links, then their own lines. */
  private static final class State {
    final int[] flows = new int[USERS];
    final double[] rates = new double[USERS];
    final double[][] rows = new double[LINKS + USERS][USERS];
    final double[] limits = new double[LINKS + USERS];
    private final int sectorCount;
    private final List<TrafficClass> classes = new ArrayList<>();

    State(long seed, Sharing sharing, boolean sectors) {
      sectorCount = sectors ? 2 : 0;
      Random random = new Random(seed);
      boolean line = random.nextInt(4) == 0;
      List<Link> links = new ArrayList<>();
      for (int link = 0; link < LINKS; link++) {
        limits[link] = line ? 4 : 2 + random.nextInt(6);
        links.add(new Link("l" + link, "", limits[link], 0, link < sectorCount));
      }
      for (int user = 0; user < USERS; user++) {
        int lineMask = user == 0 ? (1 << LINKS) - 1 : 1 << random.nextInt(LINKS);
        addUser(user, line ? lineMask : 1 + random.nextInt((1 << LINKS) - 1), random);
      }
      Problem problem = new Problem(links, classes, sharing);
      measure(Schedulers.of(problem, problem::effectivePeak, false));
    }

    double weight(int user) {
      return classes.get(user).weight();
    }

    void assertFeasible() {
      for (int limit = 0; limit < limits.length; limit++) {
        assertTrue(dot(rows[limit], rates) <= limits[limit] * (1 + 1e-5), "limit " + limit);
      }
    }

    private void addUser(int user, int mask, Random random) {
      int[] route = IntStream.range(0, LINKS).filter(link -> (mask >> link & 1) == 1).toArray();
      double cost = sectorCount > 0 ? 1 + random.nextInt(3) : 1;
      Arrays.stream(route).forEach(link -> rows[link][user] = link < sectorCount ? cost : 1);
      rows[LINKS + user][user] = 1;
      limits[LINKS + user] = random.nextBoolean() ? 10 : 1 + random.nextInt(3);
      flows[user] = 1 + random.nextInt(3);
      Source source = new Source.Subscribers(1, limits[LINKS + user], 0.1);
      classes.add(
          TrafficClass.of("u" + user, source, Route.of(route))
              .withWeight(1 + random.nextInt(3))
              .withTraits(Traits.NONE.withRadioShare(1 / cost)));
    }

    private void measure(Schedulers schedulers) {
      Scheduler scheduler = schedulers.createForMesh();
      UserGroup[] groups = new UserGroup[USERS];
      for (int user = 0; user < USERS; user++) {
        groups[user] = scheduler.groupsOf(schedulers.services().get(user)).group(flows[user]);
        groups[user].add(new Waiting(), 1);
        scheduler.update(groups[user], 0);
      }
      Arrays.setAll(rates, user -> groups[user].served(1) * flows[user]);
    }
  }

  private static final class Waiting extends GroupMember {
    @Override
    public void complete(double now) {
      throw new AssertionError("time does not pass here");
    }
  }
}
