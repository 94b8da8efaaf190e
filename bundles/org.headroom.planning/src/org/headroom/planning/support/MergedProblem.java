package org.headroom.planning.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;

/**
 * A smaller problem that behaves almost as a large one does, for searches. Subscribers who share a
 * route, a plan and their targets become two groups: the one that misses a target first, and the
 * rest at their mean traffic. Where there are many access rates, those within a factor of √2 count
 * as one plan and are rounded to two digits. Every link keeps its traffic.
 */
public final class MergedProblem {
  private static final int FEW_RATES = 32;
  private static final MathContext TWO_DIGITS = new MathContext(2);

  private record Kind(Route route, double plan, Targets targets, Traits traits) {}

  private final Problem whole;
  private final boolean rounds;
  private final int[] mergedInto;
  private final List<TrafficClass> classes = new ArrayList<>();

  private MergedProblem(Problem whole) {
    this.whole = whole;
    mergedInto = new int[whole.classes().size()];
    rounds =
        whole.classes().stream()
                .filter(MergedProblem::canMerge)
                .mapToDouble(c -> c.source().peakRate())
                .distinct()
                .limit(FEW_RATES + 1)
                .count()
            > FEW_RATES;
  }

  /** The merged problem, if it has at most half as many groups. */
  public static Optional<MergedProblem> of(Problem whole) {
    MergedProblem merged = new MergedProblem(whole);
    Map<Kind, List<Integer>> kinds = new LinkedHashMap<>();
    for (int c = 0; c < whole.classes().size(); c++) {
      TrafficClass traffic = whole.classes().get(c);
      if (canMerge(traffic)) {
        kinds.computeIfAbsent(merged.kind(traffic), kind -> new ArrayList<>()).add(c);
      } else {
        merged.add(traffic, List.of(c));
      }
    }
    kinds.values().forEach(merged::merge);
    boolean pays = 2 * merged.classes.size() <= whole.classes().size();
    return pays ? Optional.of(merged) : Optional.empty();
  }

  /** The same links with fewer groups, each under the id of one of its members. */
  public Problem problem() {
    return whole.withClasses(classes);
  }

  /** An approximate result for the whole problem from that of the merged one. */
  public Result expand(Result merged) {
    List<ClassResult> all =
        IntStream.range(0, mergedInto.length)
            .mapToObj(c -> expand(whole.classes().get(c), mergedInto[c], merged))
            .toList();
    return new Result(merged.links(), all, merged.warnings());
  }

  /** A member is delayed per bit as its group is. */
  private ClassResult expand(TrafficClass member, int position, Result merged) {
    TrafficClass group = classes.get(position);
    ClassResult found = merged.classes().get(position);
    Metrics.Builder own = Metrics.builder();
    double offset =
        group.source().hasAccessLines()
            ? 1 / whole.effectivePeak(member) - 1 / whole.effectivePeak(group)
            : 0;
    Metrics metrics = found.metrics();
    for (Metric metric :
        List.of(member.throughputMetric(), member.congestionMetric(), Metric.PASS_RATE)) {
      double shift = metric == member.throughputMetric() ? offset : 0;
      metrics.find(metric).ifPresent(value -> own.set(metric, delayed(value, shift)));
      metrics
          .interval(metric)
          .ifPresent(r -> own.interval(metric, delayed(r.low(), shift), delayed(r.high(), shift)));
    }
    return new ClassResult(
        member.id(),
        found.stable(),
        found.method(),
        Accuracy.APPROXIMATE,
        own.build(),
        found.hour());
  }

  private static double delayed(double speed, double secondsPerBit) {
    return speed / (1 + speed * secondsPerBit);
  }

  private static boolean canMerge(TrafficClass traffic) {
    return traffic.source().hasAccessLines() && !OwnLimits.apply(traffic);
  }

  private Kind kind(TrafficClass traffic) {
    double rate = traffic.source().peakRate();
    return new Kind(
        traffic.route(), rounds ? band(rate) : rate, traffic.targets(), traffic.traits());
  }

  private static double band(double rate) {
    return Math.floor(2 * Math.log(rate) / Math.log(2));
  }

  /** A share of the plan is hardest on the fastest plan, a fixed speed on the slowest. */
  private void merge(List<Integer> members) {
    boolean fixedSpeed = member(members.get(0)).targets().minThroughput().isPresent();
    Comparator<Integer> hardestFirst =
        Comparator.<Integer>comparingDouble(c -> (fixedSpeed ? 1 : -1) * source(c).peakRate())
            .thenComparingDouble(c -> source(c).offeredTraffic() / users(c))
            .thenComparing(c -> member(c).id());
    int hardest = members.stream().min(hardestFirst).orElseThrow();
    List<Integer> rest = members.stream().filter(c -> c != hardest).toList();
    addAsOne(List.of(hardest));
    if (!rest.isEmpty()) {
      addAsOne(rest);
    }
  }

  private void addAsOne(List<Integer> members) {
    double count = 0;
    double traffic = 0;
    double moment = 0;
    for (int c : members) {
      count += users(c);
      traffic += source(c).offeredTraffic();
      moment += source(c).offeredTraffic() * source(c).peakRate();
    }
    TrafficClass first = member(members.get(0));
    double rate = first.source().peakRate();
    if (rounds && traffic > 0) {
      double rounded = BigDecimal.valueOf(moment / traffic).round(TWO_DIGITS).doubleValue();
      OptionalDouble needed = first.targets().minThroughput();
      rate = rounded > Math.max(traffic / count, needed.orElse(0)) ? rounded : moment / traffic;
    }
    int users = (int) Math.min(Integer.MAX_VALUE, count);
    add(first.withSource(new Source.Subscribers(users, rate, traffic / users)), members);
  }

  private void add(TrafficClass group, List<Integer> members) {
    members.forEach(c -> mergedInto[c] = classes.size());
    classes.add(group);
  }

  private TrafficClass member(int position) {
    return whole.classes().get(position);
  }

  private Source source(int position) {
    return member(position).source();
  }

  private int users(int position) {
    return source(position).users().orElseThrow();
  }
}
