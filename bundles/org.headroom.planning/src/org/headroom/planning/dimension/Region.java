package org.headroom.planning.dimension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;

/**
 * Links that can be sized without regard to the others.
 *
 * @param links their positions in the whole network
 * @param situations those in which they must hold, with the links numbered from 0
 */
record Region(int[] links, List<Situation> situations) {
  /** The regions of a network. Rerouting can join any links, so failures leave one region. */
  static List<Region> of(List<Situation> situations) {
    Problem whole = situations.get(0).problem();
    if (situations.size() > 1) {
      return List.of(new Region(IntStream.range(0, whole.links().size()).toArray(), situations));
    }
    List<List<TrafficClass>> users = new ArrayList<>();
    whole.links().forEach(link -> users.add(new ArrayList<>()));
    for (TrafficClass traffic : whole.classes()) {
      for (int hop = 0; hop < traffic.route().size(); hop++) {
        users.get(traffic.route().link(hop)).add(traffic);
      }
    }
    int[] regionOf = new int[users.size()];
    Arrays.fill(regionOf, -1);
    List<int[]> members = new ArrayList<>();
    List<List<TrafficClass>> classes = new ArrayList<>();
    for (TrafficClass traffic : whole.classes()) {
      int first = traffic.route().link(0);
      if (regionOf[first] < 0) {
        members.add(spread(first, members.size(), users, regionOf));
        classes.add(new ArrayList<>());
      }
      classes.get(regionOf[first]).add(traffic);
    }
    return IntStream.range(0, members.size())
        .mapToObj(k -> cut(situations.get(0), members.get(k), classes.get(k)))
        .toList();
  }

  /** This region's entries of an array with one per link of the whole. */
  double[] select(double[] whole) {
    return Arrays.stream(links).mapToDouble(link -> whole[link]).toArray();
  }

  private static int[] spread(
      int start, int region, List<List<TrafficClass>> users, int[] regionOf) {
    List<Integer> reached = new ArrayList<>(List.of(start));
    regionOf[start] = region;
    for (int next = 0; next < reached.size(); next++) {
      for (TrafficClass traffic : users.get(reached.get(next))) {
        for (int hop = 0; hop < traffic.route().size(); hop++) {
          int link = traffic.route().link(hop);
          if (regionOf[link] < 0) {
            regionOf[link] = region;
            reached.add(link);
          }
        }
      }
    }
    return reached.stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  private static Region cut(Situation situation, int[] links, List<TrafficClass> classes) {
    Problem whole = situation.problem();
    if (links.length == whole.links().size()) {
      return new Region(links, List.of(situation));
    }
    Problem part =
        new Problem(
            Arrays.stream(links).mapToObj(whole.links()::get).toList(),
            classes.stream()
                .map(c -> c.withRoute(c.route().renumbered(l -> Arrays.binarySearch(links, l))))
                .toList(),
            whole.sharing());
    return new Region(links, List.of(situation.restrictedTo(part)));
  }
}
