package org.headroom.simulation.sharing;

/** Weighted max-min fairness by progressive filling: all rates rise until a limit stops them. */
final class MaxMinAllocator implements Allocator {
  private static final double UNSET = -1;
  private static final int EFFORT_PER_STEP = 4;

  /**
   * Less weight than any flow has: what rounding leaves on a link whose groups have all stopped.
   */
  private static final double NO_WEIGHT = 1e-8;

  @Override
  public long allocate(Cluster cluster) {
    long steps = 3L * cluster.hops;
    for (int index = 0; index < cluster.linkCount; index++) {
      open(cluster.links[index]);
    }
    // Open links are kept in front, so that each round scans fewer.
    int open = cluster.linkCount;
    while (open > 0) {
      int narrowest = 0;
      double level = Double.POSITIVE_INFINITY;
      for (int index = 0; index < open; index++) {
        MeshLink link = cluster.links[index];
        if (link.weight > NO_WEIGHT && link.spare < level * link.weight) {
          level = link.spare / link.weight;
          narrowest = index;
        }
      }
      if (Double.isInfinite(level)) {
        break;
      }
      MeshLink link = cluster.links[narrowest];
      steps += open + 2L * link.count;
      if (!stopAtPeaks(link, level)) {
        stopAtLevel(link, level);
        cluster.links[narrowest] = cluster.links[--open];
        cluster.links[open] = link;
      }
    }
    return EFFORT_PER_STEP * steps;
  }

  private static void open(MeshLink link) {
    link.spare = link.capacity;
    link.weight = 0;
    for (int slot = 0; slot < link.count; slot++) {
      MeshGroup group = link.groups[slot];
      link.weight += group.flows * group.weight;
      group.share = UNSET;
    }
  }

  /** No link fills below this level, so the groups whose peak is no higher get it. */
  private static boolean stopAtPeaks(MeshLink link, double level) {
    boolean any = false;
    for (int slot = 0; slot < link.count; slot++) {
      MeshGroup group = link.groups[slot];
      if (group.share == UNSET && group.flowPeak <= level * group.weight) {
        stop(group, group.flowPeak);
        any = true;
      }
    }
    return any;
  }

  private static void stopAtLevel(MeshLink link, double level) {
    for (int slot = 0; slot < link.count; slot++) {
      MeshGroup group = link.groups[slot];
      if (group.share == UNSET) {
        stop(group, level * group.weight);
      }
    }
  }

  private static void stop(MeshGroup group, double share) {
    group.share = share;
    for (int hop = 0; hop < group.hops; hop++) {
      group.path[hop].spare -= group.flows * share;
      group.path[hop].weight -= group.flows * group.weight;
    }
  }
}
