package org.headroom.planning.dimension;

import java.util.List;
import org.headroom.core.support.IndexedList;
import org.headroom.core.support.Part;

/**
 * Links that can be sized without regard to the others.
 *
 * @param links their positions in the whole network
 * @param cases those in which they must hold, with the links numbered from 0
 */
record DesignRegion(List<Integer> links, List<DesignCase> cases) {
  /** The regions of a network. Rerouting can join any links, so failures leave one region. */
  static List<DesignRegion> of(List<DesignCase> cases) {
    DesignCase intact = cases.get(0);
    if (cases.size() > 1) {
      List<Integer> all = IndexedList.upTo(intact.problem().links().size());
      return List.of(new DesignRegion(all, cases));
    }
    return Part.of(intact.problem()).stream()
        .map(part -> new DesignRegion(part.links(), List.of(intact.replacedBy(part.problem()))))
        .toList();
  }

  /** This region's entries of an array with one per link of the whole. */
  double[] select(double[] whole) {
    return links.stream().mapToDouble(link -> whole[link]).toArray();
  }
}
