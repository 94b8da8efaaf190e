package org.headroom.planning.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;

/**
 * A smaller problem that behaves almost as a large one does, for searches. Subscribers who share a
 * route, a plan and their targets become two groups: the one that misses a target first, and the
 * rest at their mean traffic. Where there are many access rates, those within a factor of √2 count
 * as one plan and are rounded to two digits. Every link keeps its traffic.
 */
public final class MergedProblem {
  private static final int FEW_RATES = 32;

  private record Likeness(Route route, double plan, Targets targets, Traits traits) {}

  private final Problem whole;
  private final Problem merged;
  private final int[] mergedInto;

  private MergedProblem(Problem whole, Problem merged, int[] mergedInto) {
    this.whole = whole;
    this.merged = merged;
    this.mergedInto = mergedInto;
  }

  /** The problem as it is. */
  public static MergedProblem none(Problem whole) {
    return new MergedProblem(whole, whole, IntStream.range(0, whole.classes().size()).toArray());
  }

  /** Merges all but the kept groups, unless that leaves more than half as many. */
  public static MergedProblem of(Problem whole, List<Integer> kept) {
    List<TrafficClass> all = whole.classes();
    BitSet apart = new BitSet();
    kept.forEach(apart::set);
    boolean rounds = hasManyRates(all);
    Map<Likeness, Members> alike = new LinkedHashMap<>();
    Members[] membersOf = new Members[all.size()];
    List<TrafficClass> classes = new ArrayList<>();
    int[] mergedInto = new int[all.size()];
    for (int c = 0; c < mergedInto.length; c++) {
      TrafficClass traffic = all.get(c);
      if (traffic.source().hasAccessLines() && !apart.get(c) && !OwnLimits.apply(traffic)) {
        double rate = traffic.source().peakRate();
        double plan = rounds ? Math.floor(2 * Math.log(rate) / Math.log(2)) : rate;
        Likeness likeness =
            new Likeness(traffic.route(), plan, traffic.targets(), traffic.traits());
        membersOf[c] = alike.computeIfAbsent(likeness, key -> new Members(traffic));
        membersOf[c].add(traffic);
      } else {
        mergedInto[c] = classes.size();
        classes.add(traffic);
      }
    }
    alike.values().forEach(members -> members.appendTo(classes, rounds));
    if (2 * classes.size() > all.size()) {
      return none(whole);
    }
    for (int c = 0; c < mergedInto.length; c++) {
      mergedInto[c] = membersOf[c] == null ? mergedInto[c] : membersOf[c].positionOf(all.get(c));
    }
    return new MergedProblem(whole, whole.withClasses(classes), mergedInto);
  }

  private static boolean hasManyRates(List<TrafficClass> classes) {
    return classes.stream()
            .filter(c -> c.source().hasAccessLines())
            .mapToDouble(c -> c.source().peakRate())
            .distinct()
            .limit(FEW_RATES + 1)
            .count()
        > FEW_RATES;
  }

  /** The same links with fewer groups, each under the id of one of its members. */
  public Problem problem() {
    return merged;
  }

  /** The position in the merged problem of a group of the whole. */
  public int mergedInto(int position) {
    return mergedInto[position];
  }

  /** How many groups of the whole have a verdict, given those of the merged problem. */
  public int count(List<Verdict> verdicts, Predicate<Verdict> which) {
    return (int) Arrays.stream(mergedInto).filter(c -> which.test(verdicts.get(c))).count();
  }

  /** What a kept group gets in a variant of the merged problem; an estimate, if any were merged. */
  public GroupOutcome outcome(Assessment variant, int kept) {
    GroupOutcome found = variant.group(mergedInto[kept]);
    return merged == whole
        ? found
        : GroupOutcome.of(
            variant.problem(), found.traffic(), found.result().withAccuracy(Accuracy.APPROXIMATE));
  }

  /** An approximate result for the whole problem from that of the merged one. */
  public Result expand(Result result) {
    if (merged == whole) {
      return result;
    }
    List<ClassResult> all =
        IntStream.range(0, mergedInto.length)
            .mapToObj(c -> expand(whole.classes().get(c), mergedInto[c], result))
            .toList();
    return new Result(result.links(), all, result.warnings());
  }

  /** A member is delayed per bit as its group is. */
  private ClassResult expand(TrafficClass member, int position, Result result) {
    TrafficClass group = merged.classes().get(position);
    ClassResult found = result.classes().get(position);
    Metrics.Builder own = Metrics.builder();
    double offset = 1 / whole.effectivePeak(member) - 1 / whole.effectivePeak(group);
    Metrics metrics = found.metrics();
    for (Metric metric : GroupOutcome.judgedMetrics(member)) {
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

  /** Like subscribers, gathered in one pass: the group that fails first, and sums of the rest. */
  private static final class Members {
    private TrafficClass hardest;
    private TrafficClass another;
    private double users;
    private double traffic;
    private double trafficTimesRate;
    private int position;

    Members(TrafficClass first) {
      hardest = first;
    }

    void add(TrafficClass member) {
      if (member == hardest) {
        return;
      }
      boolean harder = isHarder(member, hardest);
      TrafficClass easier = harder ? hardest : member;
      hardest = harder ? member : hardest;
      another = another == null || easier.id().compareTo(another.id()) < 0 ? easier : another;
      users += easier.source().users().orElseThrow();
      traffic += easier.source().offeredTraffic();
      trafficTimesRate += easier.source().offeredTraffic() * easier.source().peakRate();
    }

    void appendTo(List<TrafficClass> classes, boolean rounds) {
      position = classes.size();
      Source own = hardest.source();
      classes.add(
          group(hardest, own.users().orElseThrow(), own.offeredTraffic(), own.peakRate(), rounds));
      if (another != null) {
        double rate =
            rounds && traffic > 0 ? trafficTimesRate / traffic : another.source().peakRate();
        classes.add(group(another, users, traffic, rate, rounds));
      }
    }

    int positionOf(TrafficClass member) {
      return member == hardest ? position : position + 1;
    }

    /** A share of the plan is hardest on the fastest plan, a fixed speed on the slowest. */
    private static boolean isHarder(TrafficClass one, TrafficClass other) {
      int order = Double.compare(one.source().peakRate(), other.source().peakRate());
      if (order != 0) {
        return one.targets().minThroughput().isPresent() == order < 0;
      }
      order = Double.compare(one.source().trafficEach(), other.source().trafficEach());
      return (order != 0 ? order : one.id().compareTo(other.id())) < 0;
    }

    private static TrafficClass group(
        TrafficClass like, double users, double traffic, double rate, boolean rounds) {
      int count = (int) Math.min(Integer.MAX_VALUE, users);
      double rounded = rounds ? Units.round(rate, 2) : rate;
      boolean usable =
          rounded > Math.max(traffic / count, like.targets().minThroughput().orElse(0));
      return like.withSource(
          new Source.Subscribers(count, usable ? rounded : rate, traffic / count));
    }
  }
}
