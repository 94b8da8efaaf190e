package org.headroom.planning.growth;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.Standing;
import org.headroom.planning.support.OwnLimits;
import org.headroom.planning.support.GrowthBottlenecks;

/** Finds by what factor traffic can grow, and the order in which links give way. */
public final class Growth {
  private static final double HORIZON = 10;
  private static final double LEAST_FACTOR = 1e-6;
  private static final double MOST_FACTOR = 1e9;
  private static final double LIMIT_PRECISION = 1e-6;
  private static final double COARSEST_LIMIT_PRECISION = 1e-3;
  private static final double FINEST_DEADLINE_PRECISION = 1e-3;
  private static final double COARSEST_DEADLINE_PRECISION = 0.05;

  /** The upgrade that a link is assumed to get when it is due. */
  private static final int UPGRADE = 4;

  /** A class that so many upgrades in a row do not help is beyond help. */
  private static final int MOST_UPGRADES_AT_ONCE = 8;

  /** The greatest factor known to be safe, and the state at a slightly greater one. */
  private record Edge(double safe, double unsafe, Assessment beyond) {}

  private final Assessor assessor;
  private final Progress progress;
  private final BitSet ignored = new BitSet();
  private Problem network;

  private Growth(Problem network, Assessor assessor, Progress progress) {
    this.network = network;
    this.assessor = assessor;
    this.progress = progress;
  }

  /**
   * The headroom of a study.
   *
   * @throws org.headroom.core.MethodException if the method does not apply
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static Headroom headroom(Study study, Assessor assessor, Progress progress) {
    Assessor reusing = assessor.remembering();
    Assessment today = reusing.assess(study.problem(), progress.slice(0, 0.05));
    double budget = assessor.affordableAnalyses(study.problem());
    Growth growth = new Growth(study.problem(), reusing, progress.slice(0.2, 0.6));
    Optional<Edge> edge =
        growth.firstEdge(today, budget > 50 ? LIMIT_PRECISION : COARSEST_LIMIT_PRECISION);
    progress.report(0.2);
    double precision =
        Math.min(COARSEST_DEADLINE_PRECISION, Math.max(FINEST_DEADLINE_PRECISION, 2 / budget));
    Optional<Headroom.Limit> limit = edge.map(first -> limit(first, today.isSafe()));
    List<Headroom.Deadline> deadlines =
        edge.map(first -> today.isSafe() ? first : new Edge(1, 1, today))
            .map(first -> growth.deadlines(first, precision))
            .orElse(List.of());
    List<Headroom.Site> sites =
        new SiteRoom(study, today, reusing).find(budget, progress.slice(0.6, 1));
    return new Headroom(today, limit, deadlines, HORIZON, sites);
  }

  private Optional<Edge> firstEdge(Assessment today, double precision) {
    if (today.isSafe()) {
      return nextEdge(1, MOST_FACTOR, 0.5, precision);
    }
    Edge edge = new Edge(0, 1, today);
    for (double factor = 0.5; factor >= LEAST_FACTOR; factor *= factor) {
      Assessment state = at(factor);
      if (isSafe(state)) {
        return Optional.of(narrow(new Edge(factor, edge.unsafe(), edge.beyond()), precision));
      }
      edge = new Edge(0, factor, state);
    }
    return Optional.of(edge);
  }

  /** Gallops upwards from a safe factor, then bisects. */
  private Optional<Edge> nextEdge(double from, double to, double firstStep, double precision) {
    double safe = from;
    for (double step = firstStep; safe < to; step *= 2) {
      double factor = Math.min(to, safe * (1 + step));
      Assessment state = at(factor);
      if (!isSafe(state)) {
        return Optional.of(narrow(new Edge(safe, factor, state), precision));
      }
      safe = factor;
    }
    return Optional.empty();
  }

  private Edge narrow(Edge wide, double precision) {
    Edge edge = wide;
    while (edge.unsafe() > edge.safe() * (1 + 1.001 * precision)) {
      double middle = Math.sqrt(edge.safe() * edge.unsafe());
      Assessment state = at(middle);
      edge =
          isSafe(state)
              ? new Edge(middle, edge.unsafe(), edge.beyond())
              : new Edge(edge.safe(), middle, state);
    }
    return edge;
  }

  private static Headroom.Limit limit(Edge edge, boolean throughGrowth) {
    Assessment state = edge.beyond();
    int position =
        Collections.min(
            state.unsafeClasses(), Comparator.comparing(state::standing, Standing.WORST_FIRST));
    Standing first = state.standing(position);
    GrowthBottlenecks strain = new GrowthBottlenecks(state);
    OptionalInt link =
        OwnLimits.reason(first.traffic()).isPresent()
            ? OptionalInt.empty()
            : OptionalInt.of(throughGrowth ? strain.steepest(position) : strain.heaviest(position));
    return new Headroom.Limit(edge.safe(), first, link);
  }

  private List<Headroom.Deadline> deadlines(Edge first, double precision) {
    Map<Integer, Headroom.Deadline> deadlines = new LinkedHashMap<>();
    Optional<Edge> edge = Optional.of(first);
    while (edge.isPresent() && edge.get().safe() < HORIZON) {
      upgradeUntilSafe(edge.get(), deadlines);
      progress.report(Math.log(edge.get().safe()) / Math.log(HORIZON));
      edge = nextEdge(edge.get().unsafe(), HORIZON, precision, precision);
    }
    return List.copyOf(deadlines.values());
  }

  private void upgradeUntilSafe(Edge edge, Map<Integer, Headroom.Deadline> deadlines) {
    Assessment state = edge.beyond();
    for (int round = 0; !isSafe(state); round++) {
      GrowthBottlenecks strain = new GrowthBottlenecks(state);
      boolean throughGrowth = edge.unsafe() > 1;
      Set<Integer> due = new LinkedHashSet<>();
      for (int c : state.unsafeClasses()) {
        TrafficClass traffic = state.problem().classes().get(c);
        if (round == MOST_UPGRADES_AT_ONCE || OwnLimits.reason(traffic).isPresent()) {
          ignored.set(c);
        }
        if (counts(state, c)) {
          int link = throughGrowth ? strain.steepest(c) : strain.heaviest(c);
          due.add(link);
          deadlines.putIfAbsent(link, new Headroom.Deadline(link, edge.safe(), traffic.id()));
        }
      }
      List<Link> links = new ArrayList<>(network.links());
      for (int link : due) {
        links.set(link, links.get(link).withCapacity(UPGRADE * links.get(link).capacity()));
      }
      network = new Problem(links, network.classes(), network.sharing());
      state = due.isEmpty() ? state : at(edge.unsafe());
    }
  }

  private Assessment at(double factor) {
    return assessor.assessQuietly(network.scaled(factor), progress);
  }

  private boolean isSafe(Assessment state) {
    return state.unsafeClasses().stream().noneMatch(c -> counts(state, c));
  }

  /** A class that is beyond help still shows when one of its links overflows. */
  private boolean counts(Assessment state, int position) {
    Route route = state.problem().classes().get(position).route();
    return !ignored.get(position)
        || IntStream.range(0, route.size())
            .anyMatch(hop -> state.result().links().get(route.link(hop)).overloaded());
  }
}
