package org.headroom.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Study;
import org.headroom.core.topology.Topology;

/**
 * The subscribers at one site. A model gives the same people a group for each direction, so they
 * are counted in the direction that has more. Without sites, those who share a route, or its
 * reverse over twins, stand for one.
 *
 * @param name the label of the site, or else the id of its one group, or of the link that is most
 *     its own
 * @param directions the positions of its groups, in one or two lists
 * @param subscribers how many people there are
 */
public record SubscriberSite(String name, List<List<Integer>> directions, long subscribers) {
  /** A site, or else a route in the direction that was met first. */
  private record SiteOrRoute(int site, Route route) {}

  /** Copies the lists. */
  public SubscriberSite {
    directions = directions.stream().map(List::copyOf).toList();
  }

  /** The sites of a study that have subscribers. */
  public static List<SubscriberSite> of(Study study) {
    UserSites sites = UserSites.of(study);
    List<TrafficClass> classes = study.problem().classes();
    Map<SiteOrRoute, List<List<Integer>>> members = new LinkedHashMap<>();
    for (int c = 0; c < classes.size(); c++) {
      if (!classes.get(c).source().hasAccessLines()) {
        continue;
      }
      Route route = classes.get(c).route();
      OptionalInt site = sites.siteOf(c);
      SiteOrRoute place = new SiteOrRoute(site.orElse(-1), site.isPresent() ? null : route);
      boolean back;
      if (site.isPresent()) {
        back = UserSites.ends(study.topology(), c, route).orElseThrow().from() == site.getAsInt();
      } else {
        SiteOrRoute reverse = members.containsKey(place) ? place : reverse(study.topology(), route);
        back = !reverse.equals(place) && members.containsKey(reverse);
        place = back ? reverse : place;
      }
      members
          .computeIfAbsent(place, key -> List.of(new ArrayList<>(), new ArrayList<>()))
          .get(back ? 1 : 0)
          .add(c);
    }
    int[] routesOnLink = new int[study.problem().links().size()];
    members.keySet().stream()
        .filter(place -> place.site() < 0)
        .flatMapToInt(place -> place.route().links())
        .forEach(link -> routesOnLink[link]++);
    List<SubscriberSite> all = new ArrayList<>();
    members.forEach(
        (place, both) -> {
          List<List<Integer>> directions = both.stream().filter(one -> !one.isEmpty()).toList();
          long people = directions.stream().mapToLong(one -> users(classes, one)).max().orElse(0);
          all.add(
              new SubscriberSite(
                  name(study, place, directions.get(0), routesOnLink), directions, people));
        });
    return all;
  }

  /** How many people subscribe in a study. */
  public static long count(Study study) {
    Topology topology = study.topology();
    if (topology.sites().isEmpty()
        && topology.spans().stream().allMatch(span -> span.twin().isEmpty())) {
      return study.problem().classes().stream()
          .map(TrafficClass::source)
          .filter(Source::hasAccessLines)
          .mapToLong(source -> source.users().orElseThrow())
          .sum();
    }
    return of(study).stream().mapToLong(SubscriberSite::subscribers).sum();
  }

  /** The positions of all its groups, rising. */
  public List<Integer> classes() {
    return directions.stream().flatMap(List::stream).sorted().toList();
  }

  private static long users(List<TrafficClass> classes, List<Integer> groups) {
    return groups.stream().mapToLong(c -> classes.get(c).source().users().orElseThrow()).sum();
  }

  private static SiteOrRoute reverse(Topology topology, Route route) {
    int[] twins =
        IntStream.range(0, route.size())
            .map(hop -> topology.spans().get(route.link(route.size() - 1 - hop)).twin().orElse(-1))
            .toArray();
    boolean complete = route.isSinglePath() && Arrays.stream(twins).allMatch(twin -> twin >= 0);
    return new SiteOrRoute(-1, complete ? Route.of(twins) : route);
  }

  private static String name(
      Study study, SiteOrRoute place, List<Integer> groups, int[] routesOnLink) {
    if (place.site() >= 0) {
      return study.topology().sites().get(place.site()).label();
    }
    if (groups.size() == 1) {
      return study.problem().classes().get(groups.get(0)).id();
    }
    int rarest =
        place
            .route()
            .links()
            .reduce((a, b) -> routesOnLink[b] <= routesOnLink[a] ? b : a)
            .orElseThrow();
    return study.problem().links().get(rarest).id();
  }
}
