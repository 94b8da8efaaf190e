package org.headroom.planning.curves;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.TestSpeed;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;
import org.headroom.core.speedtest.TestSpeedCurves;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;

/**
 * The estimated share of speed tests that reach each speed, pooled as regulators judge it: every
 * user counts once, in her slowest hour, and a group of flows counts as one user. Speeds are shares
 * of each user's full speed, so that plans can be pooled.
 *
 * @param shares the points of every curve, rising from 0 to 1
 * @param network all users
 * @param plans by full speed, slowest first; of more than 8, those with the most users
 * @param sampled whether the curves rest on a sample of the users; pass rates never do
 */
public record PooledTests(List<Double> shares, Pool network, List<Pool> plans, boolean sampled) {
  private static final int STEPS = 20;
  private static final int MOST_PLANS = 8;
  private static final int MOST_GROUPS_IN_A_CURVE = 200;

  /**
   * Some users together.
   *
   * @param plan their full speed in bit/s; empty for the whole network
   * @param users how many
   * @param reaching for each of {@link #shares}, the share of their tests that reach it
   * @param metrics the pass rate among those with a test speed, and that of simulated timed tests
   *     if every group had them. Intervals are the means of the groups' ends, and overloaded users
   *     fail
   * @param testShare their test speed as a share of the full speed, if they all have the same
   * @param promised their target for the pass rate, if they all have the same
   */
  public record Pool(
      OptionalDouble plan,
      long users,
      List<Double> reaching,
      Metrics metrics,
      OptionalDouble testShare,
      OptionalDouble promised) {
    /** Copies the list. */
    public Pool {
      reaching = List.copyOf(reaching);
    }
  }

  /** Copies the lists. */
  public PooledTests {
    shares = List.copyOf(shares);
    plans = List.copyOf(plans);
  }

  /** The problem with a test speed for every group that states none. */
  public static Problem withTestSpeed(Problem problem, TestSpeed speed) {
    Map<Traits, Traits> shared = new HashMap<>();
    return problem.withClasses(
        problem.classes().stream()
            .map(
                c ->
                    c.traits().testSpeed().isPresent()
                        ? c
                        : c.withTraits(
                            shared.computeIfAbsent(c.traits(), old -> old.withTestSpeed(speed))))
            .toList());
  }

  /** Pools the groups that have a test speed, or all if none has. */
  public static PooledTests of(Assessment today, Progress progress) {
    List<Double> shares =
        IntStream.rangeClosed(0, STEPS).mapToObj(k -> k / (double) STEPS).toList();
    return of(today, today.worstFirst().stream(), shares, progress);
  }

  /** The same without curves, which is quick for any number of groups. */
  public static PooledTests passRates(Assessment today) {
    return of(today, IntStream.range(0, today.groupCount()).boxed(), List.of(), Progress.NONE);
  }

  private static PooledTests of(
      Assessment today, Stream<Integer> groups, List<Double> shares, Progress progress) {
    List<TrafficClass> classes = today.problem().classes();
    boolean any = classes.stream().anyMatch(c -> c.traits().testSpeed().isPresent());
    List<Integer> tested =
        groups.filter(c -> !any || classes.get(c).traits().testSpeed().isPresent()).toList();
    Pooling pooling = new Pooling(today, shares, progress);
    List<Pool> plans =
        tested.stream()
            .collect(
                Collectors.groupingBy(
                    c -> today.problem().nominalPeak(classes.get(c)),
                    TreeMap::new,
                    Collectors.toList()))
            .entrySet()
            .stream()
            .sorted(Comparator.comparingLong(plan -> -pooling.users(plan.getValue())))
            .limit(MOST_PLANS)
            .sorted(Map.Entry.comparingByKey())
            .map(plan -> pooling.pool(OptionalDouble.of(plan.getKey()), plan.getValue()))
            .toList();
    return new PooledTests(
        shares,
        pooling.pool(OptionalDouble.empty(), tested),
        plans,
        !shares.isEmpty() && tested.size() > MOST_GROUPS_IN_A_CURVE);
  }

  /** Keeps the curves of the groups that several pools share. */
  private static final class Pooling {
    private final Assessment today;
    private final List<Double> shares;
    private final Progress progress;
    private final TestSpeedCurves curves;
    private final Map<Integer, double[]> known = new HashMap<>();

    Pooling(Assessment today, List<Double> shares, Progress progress) {
      this.today = today;
      this.shares = shares;
      this.progress = progress;
      curves = new TestSpeedCurves(today.problem(), today.result());
    }

    Pool pool(OptionalDouble plan, List<Integer> groups) {
      List<ClassResult> stable =
          groups.stream().map(today::groupResult).filter(ClassResult::stable).toList();
      boolean timed =
          !stable.isEmpty()
              && stable.stream().allMatch(result -> result.metrics().has(Metric.TIMED_PASS_RATE));
      double[] reaching = new double[shares.size()];
      weights(shares.isEmpty() ? List.of() : groups)
          .forEach(
              (c, weight) -> {
                double[] curve = known.computeIfAbsent(c, this::curve);
                Arrays.setAll(reaching, k -> reaching[k] + weight * curve[k]);
              });
      Metrics.Builder rates = Metrics.builder();
      addPassRate(groups, Metric.PASS_RATE, rates);
      addPassRate(timed ? groups : List.of(), Metric.TIMED_PASS_RATE, rates);
      return new Pool(
          plan,
          users(groups),
          Arrays.stream(reaching).map(share -> Math.min(1, share)).boxed().toList(),
          rates.build(),
          common(groups, group -> group.testSpeed().orElse(Double.NaN) / group.nominalPeak()),
          common(groups, group -> group.traffic().targets().minPassRate().orElse(Double.NaN)));
    }

    long users(List<Integer> groups) {
      return groups.stream().mapToLong(this::users).sum();
    }

    private long users(int group) {
      return today.traffic(group).source().users().orElse(1);
    }

    /** Of many groups, users at even steps from the worst served to the best. */
    private Map<Integer, Double> weights(List<Integer> groups) {
      Map<Integer, Double> weights = new LinkedHashMap<>();
      double all = users(groups);
      double seen = 0;
      for (int c : groups) {
        double from = seen / all;
        seen += users(c);
        int most = MOST_GROUPS_IN_A_CURVE;
        double weight =
            groups.size() <= most
                ? users(c) / all
                : (Math.round(seen / all * most) - Math.round(from * most)) / (double) most;
        if (weight > 0) {
          weights.put(c, weight);
        }
      }
      return weights;
    }

    private double[] curve(int group) {
      progress.checkCancelled();
      double peak = today.group(group).nominalPeak();
      return curves.sharesReaching(
          group, shares.stream().mapToDouble(share -> Math.max(share, 1e-3) * peak).toArray());
    }

    private void addPassRate(List<Integer> groups, Metric metric, Metrics.Builder rates) {
      double users = 0;
      double value = 0;
      double low = 0;
      double high = 0;
      for (int c : groups) {
        ClassResult result = today.groupResult(c);
        boolean fails = !result.stable() && today.group(c).testSpeed().isPresent();
        if (fails || result.metrics().has(metric)) {
          Interval range = result.range(metric).orElse(new Interval(0, 0));
          users += users(c);
          value += users(c) * result.metrics().find(metric).orElse(0);
          low += users(c) * range.low();
          high += users(c) * range.high();
        }
      }
      if (users > 0) {
        rates.set(metric, value / users).interval(metric, low / users, high / users);
      }
    }

    private OptionalDouble common(List<Integer> groups, ToDoubleFunction<GroupOutcome> value) {
      DoubleSummaryStatistics all =
          groups.stream().map(today::group).mapToDouble(value).summaryStatistics();
      boolean same = all.getCount() > 0 && all.getMax() - all.getMin() < 1e-9;
      return same ? OptionalDouble.of(all.getMax()) : OptionalDouble.empty();
    }
  }
}
