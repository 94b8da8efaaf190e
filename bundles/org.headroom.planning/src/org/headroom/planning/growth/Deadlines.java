package org.headroom.planning.growth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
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

  private static final int ESTIMATED_STRETCHES = 7;
  private static final double ESTIMATED_STEP = 1.02;
  private static final long ESTIMATED_HOPS = 100_000;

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

  Deadlines(SearchProblem search, GrowthPath path, double end, Progress progress) {
    this.search = search;
    this.path = path;
    this.end = end;
    this.progress = progress;
    budget = search.isCoarse() ? 0 : search.assessor().affordableAnalyses(search.problem());
    capacities = search.problem().links().stream().mapToDouble(Link::capacity).toArray();
  }

  boolean areEstimates() {
    return budget < ANALYSES_FOR_BISECTION;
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
    for (int c = 0; c < today.verdicts().size(); c++) {
      int group = c;
      Route route = today.problem().classes().get(c).route();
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
        String id = worst < 0 ? "" : today.problem().classes().get(worst).id();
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
    Edge edge = first.orElseGet(() -> new Edge(1, 1, at(1)));
    if (areEstimates()) {
      followEstimates(edge);
      return;
    }
    double precision = Math.max(FINEST_PRECISION, 2 / budget);
    EdgeSearch edges = new EdgeSearch(this::at, this::isSafe);
    for (Optional<Edge> next = Optional.of(edge); next.isPresent(); ) {
      upgradeUntilSafe(next.get());
      next = edges.next(next.get().unsafe(), end, precision, precision);
    }
  }

  /** Analyses at a few points, and between them moves on estimates that the last one calibrated. */
  private void followEstimates(Edge first) {
    // The first edge may have been confirmed on the whole problem, whose groups are others.
    boolean own = first.beyond().verdicts().size() == search.problem().classes().size();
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
    classes.forEach(c -> links(c.route()).forEach(link -> anyGroup[link] = c.id()));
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
          boolean bounded = state.result().classes().get(limit.group()).metrics().hasIntervals();
          GrowthBottlenecks.steepest(limit.delay(), link -> capacities[link], link -> factors[link])
              .ifPresent(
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

  /** Upgrades one link for each group that fails; false if there is none to upgrade. */
  private boolean upgrade(Assessment state, Edge edge, int round) {
    Set<Integer> upgraded = new HashSet<>();
    List<Integer> failing = new ArrayList<>(state.unsafeClasses());
    failing.sort(state.groupOrder());
    for (int c : failing) {
      TrafficClass traffic = state.problem().classes().get(c);
      if (round >= MOST_UPGRADES_AT_ONCE || OwnLimits.apply(traffic)) {
        beyondHelp.add(traffic.id());
      }
      OptionalInt link =
          beyondHelp.contains(traffic.id())
              ? overloadedLink(state, c)
              : edge.unsafe() > 1 ? GrowthBottlenecks.of(state, c) : state.linkToBlame(c);
      if (link.isPresent() && upgraded.add(link.getAsInt())) {
        due(link.getAsInt(), edge.safe(), traffic.id(), state.verdicts().get(c));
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
    Problem grown = path.at(search.problem(), point);
    List<Link> links =
        IntStream.range(0, capacities.length)
            .mapToObj(link -> grown.links().get(link).withCapacity(capacities[link]))
            .toList();
    return search
        .assessor()
        .assessQuietly(new Problem(links, grown.classes(), grown.sharing()), progress);
  }

  /** A group that is beyond help still shows when one of its links overflows. */
  private boolean isSafe(Assessment state) {
    return state.unsafeClasses().stream()
        .allMatch(
            c ->
                beyondHelp.contains(state.problem().classes().get(c).id())
                    && overloadedLink(state, c).isEmpty());
  }

  private static OptionalInt overloadedLink(Assessment state, int group) {
    return links(state.problem().classes().get(group).route())
        .filter(link -> state.result().links().get(link).overloaded())
        .findFirst();
  }

  private static IntStream links(Route route) {
    return IntStream.range(0, route.size()).map(route::link);
  }
}
