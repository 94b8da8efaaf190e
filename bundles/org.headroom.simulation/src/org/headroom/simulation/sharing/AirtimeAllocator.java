package org.headroom.simulation.sharing;

/**
 * Max-min fairness where some links are sectors. Each full link gives equal shares to those whom it
 * holds back: of bits on a wire, of airtime on a sector. No one order of the users suits all links,
 * so each link in turn takes the level that just fills it, until all agree.
 */
final class AirtimeAllocator implements Allocator {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final double TOLERANCE = 1e-10;
  private static final int MOST_SWEEPS = 2000;
  private static final int EFFORT_PER_STEP = 4;

  private final Allocator wired = new MaxMinAllocator();
  private double worstResidual;
  private long steps;

  @Override
  public long allocate(Cluster cluster) {
    if (!cluster.hasSectors) {
      return wired.allocate(cluster);
    }
    steps = cluster.hops;
    for (int index = 0; index < cluster.linkCount; index++) {
      cluster.links[index].level = FREE;
    }
    double residual = 1;
    for (int sweep = 0; sweep < MOST_SWEEPS && residual > TOLERANCE; sweep++) {
      residual = 0;
      for (int index = 0; index < cluster.linkCount; index++) {
        MeshLink link = cluster.links[index];
        double level = fillingLevel(link);
        if (level != link.level && cluster.linkCount > 1) {
          residual = Math.max(residual, 1 - Math.min(level / link.level, link.level / level));
        }
        link.level = level;
      }
    }
    worstResidual = Math.max(worstResidual, residual);
    for (int index = 0; index < cluster.groupCount; index++) {
      cluster.groups[index].share = limitWithout(cluster.groups[index], null);
    }
    return EFFORT_PER_STEP * steps;
  }

  @Override
  public double worstResidual() {
    return worstResidual;
  }

  /** Raises the level from an equal split, as users who cannot take their share leave it over. */
  private double fillingLevel(MeshLink link) {
    for (int slot = 0; slot < link.count; slot++) {
      MeshGroup group = link.groups[slot];
      group.scratch = limitWithout(group, link) * group.costOn(link);
    }
    double level = 0;
    while (true) {
      double spare = link.capacity;
      double weight = 0;
      for (int slot = 0; slot < link.count; slot++) {
        MeshGroup group = link.groups[slot];
        if (group.scratch <= level * group.weight) {
          spare -= group.flows * group.scratch;
        } else {
          weight += group.flows * group.weight;
        }
      }
      steps += link.count;
      if (weight == 0 || spare / weight <= level) {
        return weight == 0 ? FREE : level;
      }
      level = spare / weight;
    }
  }

  /** The most that one of a group's flows may have, by its peak and all its links but one. */
  private double limitWithout(MeshGroup group, MeshLink leftOut) {
    double rate = group.flowPeak;
    for (int hop = 0; hop < group.hops; hop++) {
      MeshLink link = group.path[hop];
      if (link.marked && link != leftOut) {
        rate = Math.min(rate, link.level * group.weight / group.costOn(link));
      }
    }
    steps += group.hops;
    return rate;
  }
}
