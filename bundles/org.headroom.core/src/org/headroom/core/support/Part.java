package org.headroom.core.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;

/**
 * Links and classes that share nothing with the rest of a network.
 *
 * @param problem the part on its own
 * @param links the position of each of its links in the whole
 * @param classes the position of each of its classes in the whole
 */
public record Part(Problem problem, List<Integer> links, List<Integer> classes) {

  /** The independent parts. Links that no class crosses are in none. */
  public static List<Part> of(Problem whole) {
    int[] leader = ClassList.of(whole.classes()).linkGroups();
    if (leader.length == whole.links().size() && Arrays.stream(leader).distinct().count() == 1) {
      return List.of(
          new Part(
              whole, IndexedList.upTo(leader.length), IndexedList.upTo(whole.classes().size())));
    }
    Map<Integer, Part> members = new LinkedHashMap<>();
    for (int c = 0; c < whole.classes().size(); c++) {
      int group = leader[whole.classes().get(c).route().link(0)];
      members
          .computeIfAbsent(group, key -> new Part(whole, new ArrayList<>(), new ArrayList<>()))
          .classes
          .add(c);
    }
    int[] position = new int[leader.length];
    for (int link = 0; link < leader.length; link++) {
      Part part = members.get(leader[link]);
      if (part != null) {
        position[link] = part.links.size();
        part.links.add(link);
      }
    }
    return members.values().stream().map(part -> part.cutOut(position)).toList();
  }

  private Part cutOut(int[] position) {
    List<TrafficClass> moved =
        classes.stream()
            .map(problem.classes()::get)
            .map(c -> c.withRoute(c.route().renumbered(link -> position[link])))
            .toList();
    List<Link> own = links.stream().map(problem.links()::get).toList();
    return new Part(new Problem(own, moved, problem.sharing()), links, classes);
  }
}
