package org.headroom.planning.growth;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.headroom.core.LinkResult;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Study;
import org.headroom.core.topology.Topology;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.support.DelayLimit;
import org.headroom.planning.support.Parallel;

/** How many more subscribers each site can take. A site is the subscribers who share a route. */
final class SiteRoom {
  private static final int MOST_NEWCOMERS = 1_000_000_000;
  private static final int MOST_ALLOWANCES = 2000;
  private static final int LEAST_VERIFIED = 3;
  private static final int ANALYSES_PER_SITE = 2;

  /** Multiples of the golden ratio spread evenly, however many are taken. */
  private static final double GOLDEN = 0.6180339887498949;

  private final Study study;
  private final Assessment today;
  private final Assessor assessor;
  private final List<TrafficClass> classes;
  private final int[] routesOnLink;
  private final int[] routesAtNode;

  SiteRoom(Study study, Assessment today, Assessor assessor) {
    this.study = study;
    this.today = today;
    this.assessor = assessor;
    this.classes = study.problem().classes();
    this.routesOnLink = new int[study.problem().links().size()];
    classes.stream()
        .map(TrafficClass::route)
        .distinct()
        .flatMapToInt(SiteRoom::links)
        .forEach(link -> routesOnLink[link]++);
    this.routesAtNode = new int[study.topology().sites().size()];
    study.topology().demands().stream()
        .flatMap(Optional::stream)
        .distinct()
        .flatMapToInt(ends -> IntStream.of(ends.from(), ends.to()))
        .forEach(node -> routesAtNode[node]++);
  }

  /** Estimates every site, then verifies the tightest ones, as many as the budget allows. */
  List<Headroom.Site> find(double budget, Progress progress) {
    Map<Route, List<Integer>> members = new LinkedHashMap<>();
    for (int c = 0; c < classes.size(); c++) {
      if (classes.get(c).source() instanceof Source.Subscribers) {
        members.computeIfAbsent(classes.get(c).route(), route -> new ArrayList<>()).add(c);
      }
    }
    List<DelayLimit> allowances = DelayLimit.of(today, traffic -> false, MOST_ALLOWANCES);
    BitSet failingLinks = new BitSet();
    today.unsafeClasses().forEach(c -> links(classes.get(c).route()).forEach(failingLinks::set));
    List<Headroom.Site> sites = new ArrayList<>();
    members.forEach(
        (route, own) -> {
          progress.checkCancelled();
          boolean full = links(route).anyMatch(failingLinks::get);
          long count = own.stream().mapToLong(c -> users(c).count()).sum();
          long more = full ? 0 : estimate(route, own, count, allowances);
          sites.add(new Headroom.Site(name(route, own), own, count, more, full));
        });
    sites.sort(Comparator.comparingLong(Headroom.Site::more));
    List<Headroom.Site> chosen =
        sites.stream()
            .filter(site -> !site.verified())
            .limit((long) Math.max(LEAST_VERIFIED, budget / ANALYSES_PER_SITE))
            .toList();
    sites.removeAll(new HashSet<>(chosen));
    sites.addAll(Parallel.map(chosen.size(), progress, k -> verify(chosen.get(k), progress)));
    sites.sort(Comparator.comparingLong(Headroom.Site::more));
    return sites;
  }

  /** Its node, which is the end that fewer routes share; or else its class; or else its link. */
  private String name(Route route, List<Integer> own) {
    Optional<Topology.Ends> ends = study.topology().demands().get(own.get(0));
    if (ends.isPresent()) {
      int from = ends.get().from();
      int to = ends.get().to();
      return study
          .topology()
          .sites()
          .get(routesAtNode[from] < routesAtNode[to] ? from : to)
          .label();
    }
    if (own.size() == 1) {
      return classes.get(own.get(0)).id();
    }
    int rarest =
        links(route).reduce((a, b) -> routesOnLink[b] <= routesOnLink[a] ? b : a).orElseThrow();
    return study.problem().links().get(rarest).id();
  }

  private long estimate(Route route, List<Integer> own, long count, List<DelayLimit> allowances) {
    double traffic = own.stream().mapToDouble(c -> users(c).offeredTraffic()).sum();
    if (traffic == 0) {
      return MOST_NEWCOMERS;
    }
    double peak =
        own.stream()
                .mapToDouble(
                    c -> users(c).offeredTraffic() * study.problem().effectivePeak(classes.get(c)))
                .sum()
            / traffic;
    Map<Integer, Double> each = new HashMap<>();
    double most = MOST_NEWCOMERS;
    for (int hop = 0; hop < route.size(); hop++) {
      LinkResult link = today.result().links().get(route.link(hop));
      double added = route.share(hop) * traffic / count;
      each.put(route.link(hop), added);
      most = Math.min(most, Math.max(0, link.capacity() - link.traffic()) / added);
    }
    long room = (long) most;
    for (DelayLimit allowance : allowances) {
      LongPredicate fits = more -> fits(allowance, each, more, peak);
      if (links(allowance.delay().route()).anyMatch(each::containsKey) && !fits.test(room)) {
        room = bisect(0, room, fits);
      }
    }
    return room;
  }

  private boolean fits(DelayLimit allowance, Map<Integer, Double> each, long more, double peak) {
    Route route = allowance.delay().route();
    double delay = 0;
    for (int hop = 0; hop < route.size(); hop++) {
      double capacity = study.problem().links().get(route.link(hop)).capacity();
      double added = more * each.getOrDefault(route.link(hop), 0.0);
      delay += allowance.delay().at(hop, capacity, added, peak);
    }
    return delay <= allowance.limit();
  }

  /** Gallops away from the estimate until the answer is bracketed. */
  private Headroom.Site verify(Headroom.Site site, Progress progress) {
    LongPredicate fits =
        more ->
            assessor.assessQuietly(grown(site, more), progress).unsafeClasses().stream()
                .noneMatch(c -> today.verdicts().get(c).isSafe());
    long safe = 0;
    long unsafe = MOST_NEWCOMERS + 1L;
    long probe = Math.max(1, site.more());
    for (long step = Math.max(1, probe / 16); probe > safe && probe < unsafe; step *= 2) {
      if (fits.test(probe)) {
        safe = probe;
        probe += step;
      } else {
        unsafe = probe;
        probe -= step;
      }
    }
    long more = bisect(safe, unsafe, fits);
    return new Headroom.Site(site.name(), site.classes(), site.subscribers(), more, true);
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

  /** The newcomers copy the site's subscribers, evenly from the lightest to the heaviest. */
  private Problem grown(Headroom.Site site, long more) {
    NavigableMap<Long, Integer> firstUser = new TreeMap<>();
    Map<Integer, Long> counts = new HashMap<>();
    long seen = 0;
    Comparator<Integer> byTraffic = Comparator.comparingDouble(c -> users(c).trafficEach());
    for (int c : site.classes().stream().sorted(byTraffic).toList()) {
      firstUser.put(seen, c);
      seen += users(c).count();
      counts.put(c, users(c).count() * (1 + more / site.subscribers()));
    }
    for (long k = 0; k < more % site.subscribers(); k++) {
      long user = (long) ((0.5 + k * GOLDEN) % 1 * site.subscribers());
      counts.merge(firstUser.floorEntry(user).getValue(), 1L, Long::sum);
    }
    List<TrafficClass> grown = new ArrayList<>(classes);
    counts.forEach(
        (c, count) -> {
          Source.Subscribers old = users(c);
          int capped = (int) Math.min(Integer.MAX_VALUE, count);
          Source source = new Source.Subscribers(capped, old.accessRate(), old.trafficEach());
          grown.set(c, classes.get(c).withSource(source));
        });
    return study.problem().withClasses(grown);
  }

  private Source.Subscribers users(int position) {
    return (Source.Subscribers) classes.get(position).source();
  }

  private static IntStream links(Route route) {
    return IntStream.range(0, route.size()).map(route::link);
  }
}
