package org.headroom.planning.sectors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.support.DelayLimit;
import org.headroom.planning.support.OwnLimits;
import org.headroom.planning.support.Parallel;
import org.headroom.planning.support.RoomEstimator;

/** How many more customers of each plan fit on each sector, near and far. */
final class SectorRoom {
  /** A search for room takes about this many analyses. */
  private static final int ANALYSES_PER_ANSWER = 4;

  /** One more customer, who is like a present group but for her traffic and her radio. */
  private record Newcomer(int sector, int like, TrafficClass traffic, long onPlan) {}

  private final Assessment today;
  private final Problem problem;
  private final Assessor assessor;
  private final Map<Integer, List<Integer>> groups;

  SectorRoom(Assessment today, Assessor assessor, Map<Integer, List<Integer>> groups) {
    this.today = today;
    this.problem = today.problem();
    this.assessor = assessor;
    this.groups = groups;
  }

  /** Estimates all, and verifies for the first sectors as many as the budget allows. */
  Map<Integer, List<SectorReport.PlanRoom>> find(
      List<Integer> sectors, double budget, Progress progress) {
    List<Newcomer> newcomers = sectors.stream().flatMap(link -> newcomers(link).stream()).toList();
    RoomEstimator estimator = new RoomEstimator(today, newcomers.size());
    List<SectorReport.Room> rooms =
        Parallel.map(
            newcomers.size(),
            progress,
            k ->
                room(
                    newcomers.get(k),
                    estimator,
                    (k + 1.0) * ANALYSES_PER_ANSWER <= budget,
                    progress));
    Map<Integer, List<SectorReport.PlanRoom>> bySector = new HashMap<>();
    sectors.forEach(link -> bySector.put(link, new ArrayList<>()));
    for (int k = 0; k < rooms.size(); k += 2) {
      Newcomer near = newcomers.get(k);
      bySector
          .get(near.sector())
          .add(
              new SectorReport.PlanRoom(
                  near.traffic().source().peakRate(),
                  near.onPlan(),
                  rooms.get(k),
                  rooms.get(k + 1)));
    }
    return bySector;
  }

  /** For each plan, one near and then one far. */
  private List<Newcomer> newcomers(int sector) {
    DoubleSummaryStatistics radios =
        groups.get(sector).stream()
            .mapToDouble(c -> traffic(c).traits().radioShare())
            .summaryStatistics();
    Map<Double, List<Integer>> plans =
        groups.get(sector).stream()
            .filter(c -> traffic(c).source().hasAccessLines())
            .collect(
                Collectors.groupingBy(
                    c -> traffic(c).source().peakRate(), TreeMap::new, Collectors.toList()));
    List<Newcomer> newcomers = new ArrayList<>();
    plans.forEach(
        (rate, members) -> {
          long count =
              members.stream().mapToLong(c -> traffic(c).source().users().orElseThrow()).sum();
          double each =
              members.stream().mapToDouble(c -> traffic(c).source().offeredTraffic()).sum() / count;
          for (double radio : List.of(radios.getMax(), radios.getMin())) {
            int like =
                Collections.min(
                    members,
                    Comparator.<Integer>comparingDouble(
                            c -> Math.abs(traffic(c).traits().radioShare() - radio))
                        .thenComparing(c -> traffic(c).id()));
            TrafficClass one =
                traffic(like)
                    .withSource(new Source.Subscribers(1, rate, each))
                    .withTraits(traffic(like).traits().withRadioShare(radio));
            newcomers.add(new Newcomer(sector, like, one, count));
          }
        });
    return newcomers;
  }

  private SectorReport.Room room(
      Newcomer newcomer, RoomEstimator estimator, boolean verify, Progress progress) {
    TrafficClass one = newcomer.traffic();
    double radioRate =
        one.traits().radioShare() * problem.links().get(newcomer.sector()).capacity();
    GroupOutcome asks = GroupOutcome.of(problem, one, today.groupResult(newcomer.like()));
    if (OwnLimits.isBeyondHelp(problem, asks) || estimator.isClosed(one.route())) {
      return new SectorReport.Room(radioRate, 0, true);
    }
    long guess =
        estimator.estimate(
            List.of(new RoomEstimator.AddedUsers(one, 1)),
            DelayLimit.ofNewcomer(today, newcomer.like(), one));
    return new SectorReport.Room(
        radioRate,
        verify
            ? RoomEstimator.search(
                guess, more -> estimator.keepsTargets(with(one, (int) more, progress)))
            : guess,
        verify);
  }

  private Assessment with(TrafficClass one, int more, Progress progress) {
    List<TrafficClass> classes = new ArrayList<>(problem.classes());
    classes.add(
        one.withSource(
            new Source.Subscribers(more, one.source().peakRate(), one.source().offeredTraffic())));
    return assessor.assessQuietly(problem.withClasses(classes), progress);
  }

  private TrafficClass traffic(int group) {
    return problem.classes().get(group);
  }
}
