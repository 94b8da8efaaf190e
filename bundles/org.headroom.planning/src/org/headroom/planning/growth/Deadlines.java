package org.headroom.planning.growth;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.planning.Assessment;
import org.headroom.planning.dimension.Plan;
import org.headroom.planning.growth.EdgeSearch.Edge;
import org.headroom.planning.support.DelayLimit;
import org.headroom.planning.support.GrowthBottlenecks;
import org.headroom.planning.support.OwnLimits;
import org.headroom.planning.support.SearchProblem;

/** Follows a path of growth, and notes each link as it gives way and is upgraded. */
final class Deadlines {
  private static final double FINEST_PRECISION = 1e-3;

  /** With fewer analyses to spend, estimates lead from each to the next. */
  private static final double ANALYSES_FOR_BISECTION = 100;

  /** So many budgets of a search end the bisection, however far it has come. */
  private static final double MOST_SPENT = 2;

  private static final int ESTIMATED_STRETCHES = 7;
  private static final double ESTIMATED_STEP = 1.02;
  private static final long ESTIMATED_HOPS = 100_000;
  private static final long HOPS_PER_ROUND = 300_000;

  /** The upgrade that a link is assumed to get when it is due. */
  private static final int UPGRADE = 4;

  /** A group that so many upgrades in a row do not help is beyond help. */
  private static final int MOST_UPGRADES_AT_ONCE = 8;

  private final SearchProblem search;
  private final GrowthPath path;
  private final double end;
  private final Progress progress;
  private final double budget;
  private final double[] capacities;
  private final Set<String> beyondHelp = new HashSet<>();
  private final Map<Integer, Headroom.Deadline> found = new LinkedHashMap<>();
  private boolean startsUpgraded;
  private double spent;

  Deadlines(SearchProblem search, GrowthPath path, double end, Progress progress) {
    this.search = search;
    this.path = path;
    this.end = end;
    this.progress = progress;
    budget = search.isCoarse() ? 0 : search.assessor().affordableAnalyses(search.problem());
    capacities = search.problem().links().stream().mapToDouble(Link::capacity).toArray();
  }

  boolean areEstimates() {
    return budget < ANALYSES_FOR_BISECTION || spent > MOST_SPENT;
  }

  List<Headroom.Deadline> found() {
    return List.copyOf(found.values());
  }

  /** Notes what a plan buys today, for the worst group on each link and with the worst first. */
  void dueNow(Assessment today, List<Plan.Change> purchases) {
    startsUpgraded = true;
    Comparator<Integer> order = today.groupOrder();
    Map<Integer, Integer> worstOn = new HashMap<>();
    purchases.forEach(change -> worstOn.put(change.link(), -1));
    for (int c = 0; c < today.groupCount(); c++) {
      Integer group = c;
      Route route = today.traffic(c).route();
      for (int hop = 0; hop < route.size(); hop++) {
        worstOn.computeIfPresent(
            route.link(hop), (link, old) -> old < 0 || order.compare(group, old) < 0 ? group : old);
      }
    }
    purchases.forEach(
        change -> capacities[change.link()] = Math.max(change.after(), UPGRADE * change.before()));
    for (int link : today.linksWorstFirst()) {
      int worst = worstOn.getOrDefault(link, -2);
      if (worst >= -1) {
        String id = worst < 0 ? "" : today.traffic(worst).id();
        Verdict verdict = worst < 0 ? Verdict.UNSTABLE : today.verdicts().get(worst);
        // A link may be bought for a group that it does not carry, whose rival it speeds up.
        found.put(
            link,
            new Headroom.Deadline(
                link, 1, path.years(1), id, verdict.isSafe() ? today.verdict() : verdict, true));
      }
    }
  }

  /** Goes on to the end, from the first edge if that is known. */
  void follow(Optional<Edge> first) {
    if (first.isEmpty() && !startsUpgraded
        || first.filter(edge -> edge.safe() >= end).isPresent()) {
      return;
    }
    Optional<Edge> next = first.or(() -> Optional.of(new Edge(1, 1, at(1))));
    double precision = Math.max(FINEST_PRECISION, 2 / budget);
    EdgeSearch edges = new EdgeSearch(this::at, this::isSafe);
    while (next.isPresent() && !areEstimates()) {
      upgradeUntilSafe(next.get());
      next = edges.next(next.get().unsafe(), end, precision, precision);
    }
    next.ifPresent(this::followEstimates);
  }

  /** Analyses at a few points, and between them moves on estimates that the last one calibrated. */
  private void followEstimates(Edge first) {
    // The first edge may have been confirmed on the whole problem, whose groups are others.
    boolean own = first.beyond().groupCount() == search.problem().classes().size();
    if (!own) {
      upgrade(first.beyond(), first, 0);
    }
    Assessment state =
        upgradeUntilSafe(own ? first : new Edge(first.safe(), first.unsafe(), at(first.unsafe())));
    double ratio = Math.max(ESTIMATED_STEP, Math.pow(end, 1.0 / ESTIMATED_STRETCHES));
    for (double from = first.unsafe(); from < end; from *= ratio) {
      double to = Math.min(end, from * ratio);
      estimateStretch(state, from, to);
      state = upgradeUntilSafe(new Edge(Math.max(from, to / ESTIMATED_STEP), to, at(to)));
    }
  }

  private void estimateStretch(Assessment state, double from, double to) {
    List<TrafficClass> classes = state.problem().classes();
    List<DelayLimit> limits =
        DelayLimit.of(state, c -> !beyondHelp.contains(classes.get(c).id()), ESTIMATED_HOPS);
    double[] before = state.problem().openDemand();
    double[] after = path.at(search.problem(), to).openDemand();
    String[] anyGroup = new String[capacities.length];
    classes.forEach(c -> c.route().links().forEach(link -> anyGroup[link] = c.id()));
    int steps = (int) Math.ceil(Math.log(to / from) / Math.log(ESTIMATED_STEP));
    double[] factors = new double[capacities.length];
    for (int step = 1; step <= steps; step++) {
      progress.checkCancelled();
      double safe = from * Math.pow(to / from, (step - 1.0) / steps);
      for (int link = 0; link < factors.length; link++) {
        factors[link] =
            Math.pow(
                before[link] > 0 ? after[link] / before[link] : to / from, step / (double) steps);
      }
      for (DelayLimit limit : limits) {
        if (isExceeded(limit, factors)) {
          TrafficClass traffic = classes.get(limit.group());
          boolean bounded = state.groupResult(limit.group()).metrics().hasIntervals();
          GrowthBottlenecks.steepest(limit.delay(), link -> capacities[link], link -> factors[link])
              .forEach(
                  link ->
                      due(link, safe, traffic.id(), bounded ? Verdict.UNCERTAIN : Verdict.MISSED));
        }
      }
      for (int link = 0; link < factors.length; link++) {
        double reserved = search.problem().links().get(link).reserved();
        if (before[link] > 0 && before[link] * factors[link] + reserved >= capacities[link]) {
          due(link, safe, anyGroup[link], Verdict.UNSTABLE);
        }
      }
    }
  }

  private boolean isExceeded(DelayLimit limit, double[] factors) {
    Route route = limit.delay().route();
    double delay = 0;
    for (int hop = 0; hop < route.size(); hop++) {
      delay += limit.delay().grown(hop, capacities[route.link(hop)], factors[route.link(hop)]);
    }
    return delay > limit.limit();
  }

  private Assessment upgradeUntilSafe(Edge edge) {
    Assessment state = edge.beyond();
    int mostRounds = areEstimates() ? 2 : 4 * MOST_UPGRADES_AT_ONCE;
    for (int round = 0; round < mostRounds && !isSafe(state); round++) {
      state = upgrade(state, edge, round) ? at(edge.unsafe()) : state;
    }
    progress.report(Math.log(edge.unsafe()) / Math.log(end));
    return state;
  }

  /** Upgrades for the worst group that fails on each route; false if there is nothing to do. */
  private boolean upgrade(Assessment state, Edge edge, int round) {
    Set<Integer> upgraded = new HashSet<>();
    Set<Route> served = new HashSet<>();
    long hops = 0;
    for (int c : state.unsafeClasses().stream().sorted(state.groupOrder()).toList()) {
      TrafficClass traffic = state.traffic(c);
      if (round >= MOST_UPGRADES_AT_ONCE || OwnLimits.apply(traffic)) {
        beyondHelp.add(traffic.id());
      }
      if (hops > HOPS_PER_ROUND || served.contains(traffic.route())) {
        continue;
      }
      hops += traffic.route().size();
      List<Integer> links =
          beyondHelp.contains(traffic.id())
              ? overloadedLinks(state, c)
              : edge.unsafe() > 1
                  ? GrowthBottlenecks.of(state, c)
                  : state.linkToBlame(c).stream().boxed().toList();
      for (int link : links) {
        served.add(traffic.route());
        if (upgraded.add(link)) {
          due(link, edge.safe(), traffic.id(), state.verdicts().get(c));
        }
      }
    }
    return !upgraded.isEmpty();
  }

  private void due(int link, double point, String group, Verdict verdict) {
    capacities[link] *= UPGRADE;
    found.putIfAbsent(
        link,
        new Headroom.Deadline(link, path.factor(point), path.years(point), group, verdict, false));
  }

  private Assessment at(double point) {
    Problem grown = SearchProblem.resized(path.at(search.problem(), point), capacities);
    spent += areEstimates() ? 0 : 1 / search.assessor().affordableAnalyses(grown);
    return search.assessor().assessQuietly(grown, progress);
  }

  /** A group that is beyond help still shows when one of its links overflows. */
  private boolean isSafe(Assessment state) {
    return state.unsafeClasses().stream()
        .allMatch(
            c -> beyondHelp.contains(state.traffic(c).id()) && overloadedLinks(state, c).isEmpty());
  }

  private static List<Integer> overloadedLinks(Assessment state, int group) {
    return state
        .traffic(group)
        .route()
        .links()
        .filter(link -> state.linkResult(link).overloaded())
        .boxed()
        .toList();
  }
}
