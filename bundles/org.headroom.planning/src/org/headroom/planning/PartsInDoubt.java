package org.headroom.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.IndexedList;
import org.headroom.core.support.Part;
import org.headroom.planning.support.LinkDemand;

/**
 * The least that must be simulated for the verdicts that are not certain. Groups that meet only on
 * links with ample room do not affect one another, so a quiet core does not join its access links.
 */
final class PartsInDoubt {
  /** A link is ample if this many standard deviations of its demand leave room for any flow. */
  private static final double DEVIATIONS = 7;

  /** What leaving the other groups out may change: of a speed relative, else absolute. */
  private static final double NEGLIGIBLE = 2e-4;

  private final Assessment analysed;
  private final Problem whole;

  private PartsInDoubt(Assessment analysed) {
    this.analysed = analysed;
    whole = analysed.problem();
  }

  /** The parts that hold a doubt. */
  static List<Part> of(Assessment analysed, Assessor assessor, Progress progress) {
    if (analysed.count(Verdict.UNCERTAIN) == 0) {
      return List.of();
    }
    PartsInDoubt parts = new PartsInDoubt(analysed);
    List<Part> near = parts.inDoubt(parts.withoutAmpleLinks());
    List<Part> joined = parts.inDoubt(analysed.problem());
    return near.equals(joined)
            || near.stream().allMatch(part -> parts.standsAlone(part, assessor, progress))
        ? near
        : joined;
  }

  private List<Part> inDoubt(Problem routed) {
    return Part.of(routed).stream()
        .map(Part::classes)
        .filter(groups -> groups.stream().anyMatch(this::isInDoubt))
        .map(this::cutOut)
        .toList();
  }

  private boolean isInDoubt(int group) {
    return analysed.verdicts().get(group) == Verdict.UNCERTAIN;
  }

  /** Only to tell who shares a link with whom. Every group keeps a link. */
  private Problem withoutAmpleLinks() {
    double[] fastest = new double[whole.links().size()];
    for (TrafficClass traffic : whole.classes()) {
      double peak = whole.effectivePeak(traffic);
      traffic
          .route()
          .links()
          .forEach(
              link -> fastest[link] = Math.max(fastest[link], peak * whole.cost(traffic, link)));
    }
    LinkDemand demand = LinkDemand.of(whole, analysed.result(), OptionalInt.empty());
    List<TrafficClass> classes = new ArrayList<>();
    for (TrafficClass traffic : whole.classes()) {
      int[] busy =
          traffic
              .route()
              .links()
              .filter(
                  link ->
                      demand.mean(link)
                              + DEVIATIONS * Math.sqrt(demand.variance(link))
                              + fastest[link]
                          > whole.links().get(link).available())
              .toArray();
      classes.add(
          traffic.withRoute(busy.length > 0 ? Route.of(busy) : Route.of(traffic.route().link(0))));
    }
    return whole.withClasses(classes);
  }

  /** Whether an analysis of a part alone finds what that of the whole did. */
  private boolean standsAlone(Part part, Assessor assessor, Progress progress) {
    Assessment alone = assessor.assessQuietly(part.problem(), progress);
    List<Integer> groups = part.classes();
    return IntStream.range(0, groups.size())
        .allMatch(
            k -> !isInDoubt(groups.get(k)) || agree(analysed.group(groups.get(k)), alone.group(k)));
  }

  /** Some groups, with only the links that they cross. */
  private Part cutOut(List<Integer> groups) {
    List<TrafficClass> own = groups.stream().map(whole.classes()::get).toList();
    int[] crossed = own.stream().flatMapToInt(c -> c.route().links()).distinct().sorted().toArray();
    Problem problem =
        new Problem(
            Arrays.stream(crossed).mapToObj(whole.links()::get).toList(),
            own.stream()
                .map(
                    c ->
                        c.withRoute(
                            c.route().renumbered(link -> Arrays.binarySearch(crossed, link))))
                .toList(),
            whole.sharing());
    return new Part(problem, IndexedList.of(crossed), groups);
  }

  private static boolean agree(GroupOutcome inWhole, GroupOutcome alone) {
    Metrics one = inWhole.result().metrics();
    Metrics other = alone.result().metrics();
    for (Metric metric : GroupOutcome.judgedMetrics(inWhole.traffic())) {
      // The interval of a pass rate is the estimate's margin, which any small change lies within.
      double value = one.find(metric).orElse(0);
      Interval range =
          one.interval(metric)
              .filter(any -> metric != Metric.PASS_RATE)
              .orElse(new Interval(value, value));
      double slack = NEGLIGIBLE * (metric == inWhole.traffic().throughputMetric() ? value : 1);
      double found = other.find(metric).orElse(value);
      if (found < range.low() - slack || found > range.high() + slack) {
        return false;
      }
    }
    return true;
  }
}
