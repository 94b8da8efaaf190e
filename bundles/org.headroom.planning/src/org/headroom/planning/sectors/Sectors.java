package org.headroom.planning.sectors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.support.LinkDemand;
import org.headroom.planning.support.OwnLimits;
import org.headroom.planning.support.Parallel;
import org.headroom.planning.support.SearchProblem;

/** Answers the questions about every radio sector of a network. */
public final class Sectors {
  private final Assessment today;
  private final Problem problem;
  private final Assessor assessor;

  /** For each sector with customers, the positions of their groups. */
  private final Map<Integer, List<Integer>> groups = new TreeMap<>();

  private Sectors(Assessment today, Assessor assessor) {
    this.today = today;
    this.problem = today.problem();
    this.assessor = assessor;
    for (int c = 0; c < problem.classes().size(); c++) {
      Route route = problem.classes().get(c).route();
      for (int hop = 0; hop < route.size(); hop++) {
        if (problem.links().get(route.link(hop)).sector()) {
          groups.computeIfAbsent(route.link(hop), link -> new ArrayList<>()).add(c);
        }
      }
    }
  }

  /**
   * A report for each sector that has customers, in the one ranking of links. A large network takes
   * one more analysis, and its room is estimated.
   *
   * @throws org.headroom.core.MethodException if the method does not apply
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static List<SectorReport> of(Assessment today, Assessor assessor, Progress progress) {
    Sectors sectors = new Sectors(today, assessor.remembering());
    return sectors.groups.isEmpty() ? List.of() : sectors.report(progress);
  }

  /** For each link, the bit/s that it carries when full: of a sector, with today's customers. */
  public static double[] capacitiesToday(Assessment today) {
    List<Link> links = today.problem().links();
    double[] capacities = new double[links.size()];
    for (int position = 0; position < capacities.length; position++) {
      Link link = links.get(position);
      LinkResult result = today.linkResult(position);
      double airtime = result.used() - link.reserved();
      capacities[position] =
          link.sector() && airtime > 0 && link.reserved() < link.capacity()
              ? link.reserved() + link.available() * result.traffic() / airtime
              : link.capacity();
    }
    return capacities;
  }

  private List<SectorReport> report(Progress progress) {
    List<Integer> sectors = today.linksWorstFirst().stream().filter(groups::containsKey).toList();
    SearchProblem search = SearchProblem.of(problem, assessor);
    double budget = search.isCoarse() ? 0 : assessor.affordableAnalyses(problem);
    Map<Integer, List<SectorReport.PlanRoom>> room =
        new SectorRoom(today, search.assessor(), groups)
            .find(sectors, budget, progress.slice(0, 0.7));
    Map<Integer, SectorReport.Gain> gains = gains(sectors, budget, progress.slice(0.7, 1));
    double[] capacities = capacitiesToday(today);
    List<SectorReport> reports = new ArrayList<>();
    for (int link : sectors) {
      double best = problem.links().get(link).capacity();
      int top = heaviest(link);
      SectorReport.AirtimeUser user =
          new SectorReport.AirtimeUser(
              top,
              best * radioShare(top),
              airtimeEach(top, link),
              Optional.ofNullable(gains.get(link)));
      reports.add(
          new SectorReport(
              link,
              customers(link, c -> true),
              capacities[link],
              best * medianShare(link),
              customers(link, c -> OwnLimits.isBeyondHelp(problem, today.group(c))),
              room.get(link),
              Optional.of(user).filter(any -> user.airtimeEach() > 0)));
    }
    return reports;
  }

  /** A better radio changes no traffic, so sectors hardly affect one another. */
  private Map<Integer, SectorReport.Gain> gains(
      List<Integer> sectors, double budget, Progress progress) {
    List<Integer> improvable =
        sectors.stream()
            .filter(
                link ->
                    groups.get(link).size() > 1 && radioShare(heaviest(link)) < medianShare(link))
            .toList();
    List<List<Integer>> batches =
        improvable.size() <= budget
            ? improvable.stream().map(List::of).toList()
            : List.of(improvable);
    Map<Integer, SectorReport.Gain> gains = new HashMap<>();
    Parallel.map(batches.size(), progress, k -> gains(batches.get(k), progress))
        .forEach(gains::putAll);
    return gains;
  }

  private Map<Integer, SectorReport.Gain> gains(List<Integer> sectors, Progress progress) {
    List<TrafficClass> classes = new ArrayList<>(problem.classes());
    for (int link : sectors) {
      int top = heaviest(link);
      classes.set(
          top,
          classes.get(top).withTraits(classes.get(top).traits().withRadioShare(medianShare(link))));
    }
    Assessment then = assessor.assessQuietly(problem.withClasses(classes), progress);
    Map<Integer, SectorReport.Gain> gains = new HashMap<>();
    for (int link : sectors) {
      double airtime = then.linkResult(link).load();
      gains.put(
          link,
          new SectorReport.Gain(
              speedOfOthers(today, link), speedOfOthers(then, link), airtime, sectors.size() == 1));
    }
    return gains;
  }

  private double speedOfOthers(Assessment state, int link) {
    int top = heaviest(link);
    return groups.get(link).stream()
            .filter(c -> c != top)
            .mapToDouble(c -> users(c) * state.group(c).speed().orElse(0))
            .sum()
        / customers(link, c -> c != top);
  }

  private int heaviest(int link) {
    return Collections.min(
        groups.get(link),
        Comparator.<Integer>comparingDouble(c -> -airtimeEach(c, link))
            .thenComparing(c -> problem.classes().get(c).id()));
  }

  private double airtimeEach(int group, int link) {
    TrafficClass traffic = problem.classes().get(group);
    Route route = traffic.route();
    double share =
        IntStream.range(0, route.size())
            .filter(hop -> route.link(hop) == link)
            .mapToDouble(route::share)
            .sum();
    OptionalInt hour = today.linkResult(link).hour();
    double carried = LinkDemand.carried(traffic, today.groupResult(group), hour);
    return share
        * carried
        / users(group)
        * problem.cost(traffic, link)
        / problem.links().get(link).capacity();
  }

  /** Of an even number of customers, the mean of the middle two. */
  private double medianShare(int link) {
    List<Integer> rising =
        groups.get(link).stream().sorted(Comparator.comparingDouble(this::radioShare)).toList();
    long all = customers(link, c -> true);
    long seen = 0;
    for (int k = 0; ; k++) {
      seen += users(rising.get(k));
      if (2 * seen >= all) {
        return (radioShare(rising.get(k)) + radioShare(rising.get(2 * seen == all ? k + 1 : k)))
            / 2;
      }
    }
  }

  private long customers(int link, Predicate<Integer> which) {
    return groups.get(link).stream().filter(which).mapToLong(this::users).sum();
  }

  private long users(int group) {
    return problem.classes().get(group).source().users().orElse(1);
  }

  private double radioShare(int group) {
    return problem.classes().get(group).traits().radioShare();
  }
}
