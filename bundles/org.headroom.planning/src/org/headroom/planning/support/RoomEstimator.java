package org.headroom.planning.support;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import org.headroom.core.LinkResult;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.planning.Assessment;

/**
 * Estimates how many newcomers fit before a target is at risk, with no further analysis. A target
 * that is at risk today closes the link to blame to newcomers, and limits nobody else.
 */
public final class RoomEstimator {
  /** Where a search for room gives up. */
  public static final int MOST_NEWCOMERS = 1_000_000_000;

  private static final long MOST_HOPS = 1_000_000;

  /** About a second's estimates for all questions together, with a bisection in each. */
  private static final double HOPS_IN_ALL_QUESTIONS = 2e6;

  private static final int MOST_LIMITS_PER_LINK = 16;

  /** This many users of a group for each newcomer. */
  public record AddedUsers(TrafficClass group, double users) {}

  private final Assessment state;
  private final double hopsPerQuestion;
  private final BitSet closedLinks = new BitSet();
  private final Map<Integer, List<DelayLimit>> tightestOn = new HashMap<>();

  /** For this many questions. */
  public RoomEstimator(Assessment state, int questions) {
    this.state = state;
    hopsPerQuestion = HOPS_IN_ALL_QUESTIONS / Math.max(1, questions);
    state.overloadedLinks().forEach(closedLinks::set);
    state.unsafeClasses().stream()
        .filter(c -> !OwnLimits.isBeyondHelp(state.problem(), state.group(c)))
        .forEach(c -> state.linkToBlame(c).ifPresent(closedLinks::set));
    for (DelayLimit limit :
        DelayLimit.of(state, c -> state.verdicts().get(c).isSafe(), MOST_HOPS)) {
      Route route = limit.delay().route();
      for (int hop = 0; hop < route.size(); hop++) {
        List<DelayLimit> on =
            tightestOn.computeIfAbsent(route.link(hop), link -> new ArrayList<>());
        if (on.size() < MOST_LIMITS_PER_LINK) {
          on.add(limit);
        }
      }
    }
  }

  /** Whether a route crosses a link that takes no newcomers. */
  public boolean isClosed(Route route) {
    return route.links().anyMatch(closedLinks::get);
  }

  /** Whether a network with newcomers fails neither them nor any group that is safe today. */
  public boolean keepsTargets(Assessment grown) {
    List<Verdict> today = state.verdicts();
    return grown.unsafeClasses().stream()
        .noneMatch(c -> c >= today.size() || today.get(c).isSafe());
  }

  /** How many newcomers fit who each add these shares, and have these targets of their own. */
  public long estimate(List<AddedUsers> shares, List<DelayLimit> own) {
    Problem problem = state.problem();
    // For each link, the mean and the variance that one newcomer adds in her busiest hour.
    Map<Integer, double[]> added = new HashMap<>();
    Set<DelayLimit> limits = new LinkedHashSet<>(own);
    for (AddedUsers share : shares) {
      TrafficClass group = share.group();
      double each = group.source().trafficEach();
      double traffic = share.users() * each * group.traits().profile().highest();
      double peak = problem.effectivePeak(group);
      for (int hop = 0; hop < group.route().size(); hop++) {
        int link = group.route().link(hop);
        double cost = problem.cost(group, link);
        double[] sums = added.computeIfAbsent(link, key -> new double[2]);
        sums[0] += traffic * group.route().share(hop) * cost;
        sums[1] += traffic * group.route().share(hop) * cost * cost * Math.max(0, peak - each);
      }
    }
    double most = MOST_NEWCOMERS;
    for (Map.Entry<Integer, double[]> on : added.entrySet()) {
      LinkResult link = state.linkResult(on.getKey());
      if (on.getValue()[0] > 0) {
        most = Math.min(most, Math.max(0, link.capacity() - link.used()) / on.getValue()[0]);
      }
    }
    choose(added.keySet(), limits);
    long room = (long) most;
    for (DelayLimit limit : limits) {
      // A newcomer does not compete with herself.
      int self = own.contains(limit) ? 1 : 0;
      LongPredicate fits = more -> more < self || fits(limit, added, more - self);
      room = fits.test(room) ? room : bisect(0, room, fits);
    }
    return room;
  }

  /** The most that fit, by galloping away from a guess until the answer is bracketed. */
  public static long search(long guess, LongPredicate fits) {
    long safe = 0;
    long unsafe = MOST_NEWCOMERS + 1L;
    long probe = Math.max(1, guess);
    for (long step = Math.max(1, probe / 16); safe < probe && probe < unsafe; step *= 2) {
      if (fits.test(probe)) {
        safe = probe;
        probe += step;
      } else {
        unsafe = probe;
        probe -= step;
      }
    }
    return bisect(safe, unsafe, fits);
  }

  /** The tightest target on every link, then the next tightest, for as long as the work allows. */
  private void choose(Set<Integer> links, Set<DelayLimit> limits) {
    double hops = 0;
    for (int rank = 0; rank < MOST_LIMITS_PER_LINK && hops < hopsPerQuestion; rank++) {
      for (int link : links) {
        List<DelayLimit> on = tightestOn.getOrDefault(link, List.of());
        if (rank < on.size() && hops < hopsPerQuestion && limits.add(on.get(rank))) {
          hops += on.get(rank).delay().route().size();
        }
      }
    }
  }

  private boolean fits(DelayLimit limit, Map<Integer, double[]> added, long more) {
    Route route = limit.delay().route();
    double delay = 0;
    for (int hop = 0; hop < route.size(); hop++) {
      double capacity = state.link(route.link(hop)).capacity();
      double[] sums = added.get(route.link(hop));
      delay +=
          sums == null
              ? limit.delay().at(hop, capacity)
              : limit.delay().at(hop, capacity, more * sums[0], more * sums[1]);
    }
    return delay <= limit.limit();
  }

  private static long bisect(long safe, long unsafe, LongPredicate fits) {
    long low = safe;
    long high = unsafe;
    while (high - low > 1) {
      long middle = (low + high) / 2;
      if (fits.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
