package org.headroom.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.LimitKind;

/**
 * What one group gets, beside what it needs.
 *
 * @param traffic the group
 * @param result what it gets
 * @param verdict whether that is enough
 * @param requiredThroughput its speed target in bit/s
 * @param nominalPeak its full speed, which its users expect, in bit/s
 * @param testSpeed the speed that its tests must reach, in bit/s
 */
public record GroupOutcome(
    TrafficClass traffic,
    ClassResult result,
    Verdict verdict,
    OptionalDouble requiredThroughput,
    double nominalPeak,
    OptionalDouble testSpeed) {
  /** A group with this share of its full speed is held back by nothing worth naming. */
  public static final double FULL_SPEED = 0.995;

  /**
   * The one ranking of groups, worst first: overloaded, missed, not certain, the rest; within each,
   * the slowest for its full speed; then by id.
   */
  public static final Comparator<GroupOutcome> RANKING =
      Comparator.comparingLong(GroupOutcome::rankKey).thenComparing(group -> group.traffic.id());

  /** Judges one group. */
  public static GroupOutcome of(Problem problem, TrafficClass traffic, ClassResult result) {
    return of(problem, traffic, result, Verdict.of(problem, traffic, result));
  }

  static GroupOutcome of(
      Problem problem, TrafficClass traffic, ClassResult result, Verdict verdict) {
    return new GroupOutcome(
        traffic,
        result,
        verdict,
        problem.requiredThroughput(traffic),
        problem.nominalPeak(traffic),
        problem.testSpeed(traffic));
  }

  /** The metrics that a group's targets can refer to. */
  public static List<Metric> judgedMetrics(TrafficClass traffic) {
    List<Metric> metrics = new ArrayList<>(List.of(traffic.throughputMetric()));
    for (LimitKind kind : LimitKind.values()) {
      metrics.add(kind.metric(traffic));
    }
    return metrics;
  }

  /** The mean speed that its targets ask for: one on pass rates asks for the test speed. */
  public double neededSpeed() {
    boolean tested = traffic.targets().minPassRate().isPresent();
    return Math.max(requiredThroughput.orElse(0), tested ? testSpeed.orElse(0) : 0);
  }

  /** The verdict on its target for speed alone. */
  public Verdict onSpeed() {
    return LimitKind.judgeSpeed(traffic, result, requiredThroughput);
  }

  /** The verdict on one other target alone. */
  public Verdict on(LimitKind kind) {
    return kind.judge(traffic, result, testSpeed);
  }

  /** The metric that stands for its speed: the user's for subscribers, if the method gives it. */
  public Metric speedMetric() {
    Metric preferred = traffic.throughputMetric();
    return result.metrics().has(preferred) ? preferred : Metric.THROUGHPUT;
  }

  /** Its speed in bit/s, as estimated; empty if it is overloaded or the method gives none. */
  public OptionalDouble speed() {
    return result.metrics().find(speedMetric());
  }

  /** Its speed as a share of its full speed; 0 if it has none. */
  public double shareOfFullSpeed() {
    return speed().orElse(0) / nominalPeak;
  }

  /** Whether it gets practically its full speed. */
  public boolean isAtFullSpeed() {
    return shareOfFullSpeed() >= FULL_SPEED;
  }

  /** The speed that it can count on: the low end of an interval, 0 if it has none. */
  public double safeThroughput() {
    return result.range(traffic.throughputMetric()).map(Interval::low).orElse(0.0);
  }

  /** How sure the verdict is. Congestion beside bounds, and any pass rate, is only estimated. */
  public Accuracy accuracy() {
    Accuracy ofSpeed = result.accuracy();
    boolean estimated =
        ofSpeed == Accuracy.BOUNDED && traffic.targets().maxCongestion().isPresent()
            || ofSpeed != Accuracy.SIMULATED && traffic.targets().minPassRate().isPresent();
    return result.stable() && estimated ? Accuracy.APPROXIMATE : ofSpeed;
  }

  /** 33 bits that rise from worst to best. A float makes ties of what differs by rounding. */
  long rankKey() {
    long calm = verdict.isSafe() ? 3 : Verdict.UNSTABLE.ordinal() - verdict.ordinal();
    boolean unknown = result.stable() && speed().isEmpty();
    float share = unknown ? Float.MAX_VALUE : (float) Math.max(0, shareOfFullSpeed());
    return calm << 31 | Float.floatToIntBits(share);
  }
}
