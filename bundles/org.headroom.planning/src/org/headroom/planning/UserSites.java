package org.headroom.planning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Study;
import org.headroom.core.topology.Topology;
import org.headroom.core.topology.Topology.Ends;

/**
 * The site at which each group's users are, which a model does not state. Of a group's two ends it
 * is the one that deals with no other site. If both or neither do, it is the destination, but for
 * subscribers who have both directions the end that receives more.
 */
public final class UserSites {
  private static final int NONE = -1;

  private final int[] sites;

  private UserSites(int[] sites) {
    this.sites = sites;
  }

  /** Places every group of a study. */
  public static UserSites of(Study study) {
    List<TrafficClass> classes = study.problem().classes();
    Ends[] ends = new Ends[classes.size()];
    Map<Ends, Double> subscribed = new HashMap<>();
    for (int c = 0; c < ends.length; c++) {
      ends[c] = ends(study.topology(), c, classes.get(c).route()).orElse(null);
      if (ends[c] != null) {
        boolean counts = classes.get(c).source().hasAccessLines();
        subscribed.merge(
            ends[c], counts ? classes.get(c).source().offeredTraffic() : 0, Double::sum);
      }
    }
    int[] partners = new int[study.topology().sites().size()];
    for (Ends pair : subscribed.keySet()) {
      if (pair.from() < pair.to() || !subscribed.containsKey(reverse(pair))) {
        partners[pair.from()]++;
        partners[pair.to()]++;
      }
    }
    int[] sites = new int[ends.length];
    Arrays.fill(sites, NONE);
    for (int c = 0; c < ends.length; c++) {
      Ends pair = ends[c];
      if (pair != null) {
        boolean originAlone = partners[pair.from()] == 1;
        boolean atOrigin =
            originAlone != (partners[pair.to()] == 1)
                ? originAlone
                : classes.get(c).source().hasAccessLines()
                    && subscribed.getOrDefault(reverse(pair), 0.0) > subscribed.get(pair);
        sites[c] = atOrigin ? pair.from() : pair.to();
      }
    }
    return new UserSites(sites);
  }

  /** The position of a group's site; empty if its links name no sites. */
  public OptionalInt siteOf(int group) {
    return sites[group] == NONE ? OptionalInt.empty() : OptionalInt.of(sites[group]);
  }

  /** The sites between which a group's traffic runs, whether its route is fixed or found. */
  public static Optional<Ends> ends(Topology topology, int group, Route route) {
    Optional<Ends> stated = topology.demands().get(group);
    if (stated.isPresent()) {
      return stated;
    }
    Optional<Ends> last = topology.spans().get(route.link(route.size() - 1)).ends();
    return topology
        .spans()
        .get(route.link(0))
        .ends()
        .flatMap(first -> last.map(end -> new Ends(first.from(), end.to())));
  }

  private static Ends reverse(Ends pair) {
    return new Ends(pair.to(), pair.from());
  }
}
