package org.headroom.core.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.reduction.SectorStandIns.Member;
import org.headroom.core.reduction.SectorStandIns.Sector;
import org.headroom.core.support.Overload;

/**
 * Turns the result of a network with stand-ins into that of its sectors: each {@link Slowdown} is
 * that of the sector alone, plus a share of what the other links add to the stand-in alone. All of
 * it gives the low end of the speed; the share for the estimate is fitted to the sum over states.
 */
record SectorCorrection(Problem problem, SectorStandIns standIns, Solving oneLink) {
  private static final List<Metric> CORRECTED =
      List.of(
          Metric.THROUGHPUT,
          Metric.USER_THROUGHPUT,
          Metric.CONGESTION,
          Metric.ARRIVAL_CONGESTION,
          Metric.USER_CONGESTION);

  /** The least of their part that the other links were seen to cost. */
  private static final double LEAST_SHARE = 0.25;

  /** Their full part bounds the speed in every case checked, but not the congestion. */
  private static final double MOST_CONGESTION = 2;

  /** Airtime rates share no grid, so they are rounded to this many steps of their sector. */
  private static final int MOST_STEPS = 4096;

  private static final int FEWEST_STEPS = 256;
  private static final int STEPS_OF_ALL_SECTORS = 200_000;

  /** What one link alone costs a class, by {@link #CORRECTED}; null where the class is unstable. */
  private record Alone(Slowdown[] sector, Slowdown[] standIn) {}

  Result applyTo(Result network, Progress progress) {
    List<Alone[]> solved =
        standIns.sectors().parallelStream().map(sector -> solveAlone(sector, progress)).toList();
    List<List<Crossing>> crossings = new ArrayList<>();
    problem.classes().forEach(traffic -> crossings.add(new ArrayList<>(1)));
    for (int s = 0; s < solved.size(); s++) {
      List<Member> members = standIns.sectors().get(s).members();
      for (int m = 0; m < members.size(); m++) {
        crossings
            .get(members.get(m).position())
            .add(new Crossing(solved.get(s)[m], members.get(m).share()));
      }
    }
    List<ClassResult> classes = new ArrayList<>();
    for (int c = 0; c < crossings.size(); c++) {
      classes.add(corrected(c, network.classes().get(c), crossings.get(c)));
    }
    List<String> warnings = new ArrayList<>(network.warnings());
    if (problem.classes().stream().anyMatch(c -> SectorStandIns.outrunsBestPath(problem, c))) {
      warnings.add(
          "Subscribers who send more than any one of their paths takes get no estimate here. Simulate to see their speed.");
    }
    return new Result(links(network, classes), classes, warnings, network.completedFlows());
  }

  private record Crossing(Alone alone, double share) {}

  private Alone[] solveAlone(Sector sector, Progress progress) {
    progress.checkCancelled();
    Problem real = sector.cutFrom(problem);
    int steps =
        Math.max(
            FEWEST_STEPS, Math.min(MOST_STEPS, STEPS_OF_ALL_SECTORS / standIns.sectors().size()));
    double step = real.links().get(0).capacity() / steps;
    Problem exact = LoneSector.inAirtime(real);
    Problem airtime =
        exact.withClasses(
            exact.classes().stream()
                .map(c -> c.withSource(SectorStandIns.rounded(c.source(), step)))
                .toList());
    Problem wired = sector.cutFrom(standIns.wired());
    Result inAirtime = oneLink.solve(airtime, Progress.NONE);
    Result inBits = oneLink.solve(wired, Progress.NONE);
    Alone[] members = new Alone[sector.members().size()];
    for (int m = 0; m < members.length; m++) {
      double cost = real.cost(real.classes().get(m), 0);
      members[m] =
          new Alone(slowdowns(airtime, inAirtime, m, cost), slowdowns(wired, inBits, m, 1));
    }
    return members;
  }

  private static Slowdown[] slowdowns(Problem link, Result result, int position, double cost) {
    ClassResult got = result.classes().get(position);
    if (!got.stable()) {
      return null;
    }
    Slowdown[] slowdowns = new Slowdown[CORRECTED.size()];
    for (int k = 0; k < slowdowns.length; k++) {
      Metric metric = CORRECTED.get(k);
      Slowdown slowdown = Slowdown.of(atEffectivePeak(link, position), got, metric);
      slowdowns[k] =
          slowdown == null || metric.unit() == Metric.Unit.PROBABILITY
              ? slowdown
              : Slowdown.NONE.plus(slowdown, cost);
    }
    return slowdowns;
  }

  private ClassResult corrected(int position, ClassResult inNetwork, List<Crossing> crossings) {
    TrafficClass traffic = problem.classes().get(position);
    Source source = atEffectivePeak(problem, position);
    boolean unknown = SectorStandIns.outrunsBestPath(problem, traffic);
    if (!inNetwork.stable()
        || source.fillsOwnLine() && !unknown
        || crossings.stream().anyMatch(c -> c.alone.sector == null || c.alone.standIn == null)) {
      return ClassResult.unstable(traffic.id(), inNetwork.method(), Accuracy.APPROXIMATE);
    }
    if (unknown) {
      return new ClassResult(
          traffic.id(), true, inNetwork.method(), Accuracy.APPROXIMATE, Metrics.NONE);
    }
    Source wired = atEffectivePeak(standIns.wired(), position);
    double exposure = exposure(source, crossings);
    Metrics.Builder metrics = Metrics.builder();
    for (int k = 0; k < CORRECTED.size(); k++) {
      Metric metric = CORRECTED.get(k);
      Slowdown slowdown = combined(Slowdown.of(wired, inNetwork, metric), crossings, k, exposure);
      if (slowdown != null) {
        double value = Slowdown.toValue(source, metric, slowdown.value());
        double one = Slowdown.toValue(source, metric, slowdown.least());
        double other = Slowdown.toValue(source, metric, slowdown.most());
        metrics.set(metric, value).interval(metric, Math.min(one, other), Math.max(one, other));
        if (metric == Metric.THROUGHPUT) {
          metrics.throughput(
              traffic,
              source.withPeakRate(source.isOpen() ? source.peakRate() : value).offeredTraffic(),
              value);
        }
      }
    }
    return new ClassResult(
        traffic.id(), true, inNetwork.method(), Accuracy.APPROXIMATE, metrics.build());
  }

  /**
   * A class's speed on its sectors as a share of that on their stand-ins. One that its sector holds
   * back feels the other links less.
   */
  private static double exposure(Source source, List<Crossing> crossings) {
    int speed = CORRECTED.indexOf(Metric.THROUGHPUT);
    double onSectors = 1 / source.peakRate();
    double onStandIns = onSectors;
    for (Crossing crossing : crossings) {
      onSectors += crossing.share * crossing.alone.sector[speed].value();
      onStandIns += crossing.share * crossing.alone.standIn[speed].value();
    }
    return Math.min(1, onStandIns / onSectors);
  }

  /** Null unless the network and every link alone give the metric. */
  private static Slowdown combined(
      Slowdown network, List<Crossing> crossings, int metric, double exposure) {
    Slowdown sectors = Slowdown.NONE;
    double standIns = 0;
    for (Crossing crossing : crossings) {
      if (crossing.alone.sector[metric] == null || crossing.alone.standIn[metric] == null) {
        return null;
      }
      sectors = sectors.plus(crossing.alone.sector[metric], crossing.share);
      standIns += crossing.share * crossing.alone.standIn[metric].value();
    }
    if (network == null) {
      return null;
    }
    Slowdown others =
        new Slowdown(
            Math.sqrt(exposure) * Math.max(0, network.value() - standIns),
            LEAST_SHARE * Math.pow(exposure, 3) * Math.max(0, network.least() - standIns),
            (CORRECTED.get(metric).unit() == Metric.Unit.PROBABILITY ? MOST_CONGESTION : 1)
                * Math.max(0, network.most() - standIns));
    return sectors.plus(others, 1);
  }

  private List<LinkResult> links(Result network, List<ClassResult> classes) {
    Overload open = Overload.of(problem);
    Overload.Carried closed =
        open.byPopulations(
            c -> LoneSector.offered(problem.classes().get(c), classes.get(c).metrics()));
    List<LinkResult> links = new ArrayList<>();
    for (LinkResult got : network.links()) {
      int l = links.size();
      Link link = problem.links().get(l);
      boolean overloaded =
          got.overloaded() && (!link.sector() || link.isOverloadedBy(open.demand(l)));
      Metrics metrics = link.sector() ? Metrics.NONE : got.metrics();
      links.add(
          new LinkResult(
              link.id(),
              link.capacity(),
              open.offered(l) + closed.bits()[l],
              overloaded,
              metrics,
              open.demand(l) + closed.used()[l],
              OptionalInt.empty()));
    }
    return links;
  }

  private static Source atEffectivePeak(Problem problem, int position) {
    TrafficClass traffic = problem.classes().get(position);
    return traffic.source().withPeakRate(problem.effectivePeak(traffic));
  }
}
