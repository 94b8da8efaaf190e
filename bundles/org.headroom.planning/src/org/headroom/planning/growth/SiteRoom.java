package org.headroom.planning.growth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.SubscriberSite;
import org.headroom.planning.support.Parallel;
import org.headroom.planning.support.RoomEstimator;
import org.headroom.planning.support.SearchProblem;

/** How many more subscribers each site can take. */
final class SiteRoom {
  private static final int LEAST_VERIFIED = 3;
  private static final int ANALYSES_PER_SITE = 2;

  /** Multiples of the golden ratio spread evenly, however many are taken. */
  private static final double GOLDEN = 0.6180339887498949;

  private record RoomAtSite(SubscriberSite site, long more, boolean verified) {}

  private final Assessment today;
  private final SearchProblem search;
  private final List<TrafficClass> classes;

  SiteRoom(Assessment today, SearchProblem search) {
    this.today = today;
    this.search = search;
    this.classes = today.problem().classes();
  }

  /** Estimates every site, then verifies the tightest ones, as many as the budget allows. */
  List<Headroom.Site> find(Study study, boolean verifiable, Progress progress) {
    List<SubscriberSite> sites = SubscriberSite.of(study);
    RoomEstimator estimator = new RoomEstimator(today, sites.size());
    List<RoomAtSite> rooms = new ArrayList<>();
    for (SubscriberSite site : sites) {
      progress.checkCancelled();
      boolean full =
          site.classes().stream()
              .anyMatch(
                  c ->
                      !today.verdicts().get(c).isSafe()
                          || estimator.isClosed(classes.get(c).route()));
      rooms.add(new RoomAtSite(site, full ? 0 : estimator.estimate(shares(site), List.of()), full));
    }
    Comparator<RoomAtSite> leastFirst =
        Comparator.comparingLong(RoomAtSite::more).thenComparing(room -> room.site().name());
    rooms.sort(leastFirst);
    double budget =
        search.isCoarse()
            ? 0
            : Math.max(
                LEAST_VERIFIED,
                search.assessor().affordableAnalyses(today.problem()) / ANALYSES_PER_SITE);
    int[] chosen =
        IntStream.range(0, rooms.size())
            .filter(k -> !rooms.get(k).verified())
            .limit((long) budget)
            .toArray();
    List<RoomAtSite> verified =
        Parallel.map(
            chosen.length,
            progress,
            k -> verify(rooms.get(chosen[k]), estimator, verifiable, progress));
    IntStream.range(0, chosen.length).forEach(k -> rooms.set(chosen[k], verified.get(k)));
    return rooms.stream()
        .sorted(leastFirst)
        .map(
            room ->
                new Headroom.Site(
                    room.site().name(),
                    room.site().classes(),
                    room.site().subscribers(),
                    room.more(),
                    room.verified()))
        .toList();
  }

  private List<RoomEstimator.AddedUsers> shares(SubscriberSite site) {
    return site.classes().stream()
        .map(
            c ->
                new RoomEstimator.AddedUsers(
                    classes.get(c), users(c) / (double) site.subscribers()))
        .toList();
  }

  private RoomAtSite verify(
      RoomAtSite room, RoomEstimator estimator, boolean verifiable, Progress progress) {
    LongPredicate fits =
        more ->
            estimator.keepsTargets(
                search.assessor().assessQuietly(grown(room.site(), more), progress));
    return new RoomAtSite(room.site(), RoomEstimator.search(room.more(), fits), verifiable);
  }

  private Problem grown(SubscriberSite site, long more) {
    List<TrafficClass> grown = new ArrayList<>(classes);
    for (List<Integer> direction : site.directions()) {
      long present = direction.stream().mapToLong(this::users).sum();
      long added = (long) Math.ceil(more * (present / (double) site.subscribers()));
      counts(direction, present, added)
          .forEach(
              (c, count) -> {
                Source old = classes.get(c).source();
                int capped = (int) Math.min(Integer.MAX_VALUE, count);
                Source source = new Source.Subscribers(capped, old.peakRate(), trafficEach(c));
                grown.set(c, classes.get(c).withSource(source));
              });
    }
    return today.problem().withClasses(grown);
  }

  /** The newcomers copy the subscribers who are there, evenly from the lightest to the heaviest. */
  private Map<Integer, Long> counts(List<Integer> groups, long present, long added) {
    NavigableMap<Long, Integer> firstUser = new TreeMap<>();
    Map<Integer, Long> counts = new HashMap<>();
    long seen = 0;
    Comparator<Integer> byTraffic =
        Comparator.comparingDouble(this::trafficEach).thenComparing(c -> classes.get(c).id());
    for (int c : groups.stream().sorted(byTraffic).toList()) {
      firstUser.put(seen, c);
      seen += users(c);
      counts.put(c, users(c) * (1 + added / present));
    }
    // Each group gets its whole part of a large remainder at once.
    long rest = added % present;
    if (rest > 1000L * groups.size()) {
      for (int c : groups) {
        long part = (long) (added % present * (users(c) / (double) present));
        counts.merge(c, part, Long::sum);
        rest -= part;
      }
    }
    for (long k = 0; k < rest; k++) {
      long user = (long) ((0.5 + k * GOLDEN) % 1 * present);
      counts.merge(firstUser.floorEntry(user).getValue(), 1L, Long::sum);
    }
    return counts;
  }

  private long users(int group) {
    return classes.get(group).source().users().orElseThrow();
  }

  private double trafficEach(int group) {
    return classes.get(group).source().trafficEach();
  }
}
