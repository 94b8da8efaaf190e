package org.headroom.planning.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import org.headroom.core.LinkResult;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.planning.Assessment;

/** Estimates how many newcomers fit before a target is missed, with no further analysis. */
public final class RoomEstimator {
  /** Where a search for room gives up. */
  public static final int MOST_NEWCOMERS = 1_000_000_000;

  private static final long MOST_HOPS = 1_000_000;

  /** About a second's estimates for all questions together, with a bisection in each. */
  private static final double HOPS_IN_ALL_QUESTIONS = 2e6;

  private static final int MOST_LIMITS_PER_LINK = 16;

  /** This many users of a group for each newcomer. */
  public record Share(TrafficClass group, double users) {}

  private final Assessment state;
  private final double hopsPerQuestion;
  private final Map<Integer, List<DelayLimit>> tightestOn = new HashMap<>();

  /** For this many questions, which guard the targets of the chosen groups. */
  public RoomEstimator(Assessment state, IntPredicate chosen, int questions) {
    this.state = state;
    hopsPerQuestion = HOPS_IN_ALL_QUESTIONS / Math.max(1, questions);
    for (DelayLimit limit : DelayLimit.of(state, chosen, MOST_HOPS)) {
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

  /** How many newcomers fit who each add these shares, and have these targets of their own. */
  public long estimate(List<Share> shares, List<DelayLimit> own) {
    Problem problem = state.problem();
    // For each link, the mean and the variance that one newcomer adds in her busiest hour.
    Map<Integer, double[]> added = new HashMap<>();
    Set<DelayLimit> limits = new LinkedHashSet<>(own);
    for (Share share : shares) {
      TrafficClass group = share.group();
      double each = group.source().offeredTraffic() / group.source().users().orElse(1);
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
      LinkResult link = state.result().links().get(on.getKey());
      if (on.getValue()[0] > 0) {
        most = Math.min(most, Math.max(0, link.capacity() - link.used()) / on.getValue()[0]);
      }
    }
    choose(added.keySet(), limits);
    long room = (long) most;
    for (DelayLimit limit : limits) {
      LongPredicate fits = more -> fits(limit, added, more);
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
    for (int rank = 0; rank < MOST_LIMITS_PER_LINK; rank++) {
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
      double capacity = state.problem().links().get(route.link(hop)).capacity();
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
