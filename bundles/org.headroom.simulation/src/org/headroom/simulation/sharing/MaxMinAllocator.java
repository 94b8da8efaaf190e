package org.headroom.simulation.sharing;

/** Weighted max-min fairness by progressive filling: all rates rise until a limit stops them. */
final class MaxMinAllocator implements Allocator {
  private static final double UNSET = -1;
  private static final int EFFORT_PER_STEP = 4;

  /**
   * Less weight than any flow has: what rounding leaves on a pipe whose groups have all stopped.
   */
  private static final double NO_WEIGHT = 1e-8;

  @Override
  public long allocate(Cluster cluster) {
    long steps = 3L * cluster.hops;
    for (int index = 0; index < cluster.pipeCount; index++) {
      open(cluster.pipes[index]);
    }
    // Open pipes are kept in front, so that each round scans fewer.
    int open = cluster.pipeCount;
    while (open > 0) {
      int narrowest = 0;
      double level = Double.POSITIVE_INFINITY;
      for (int index = 0; index < open; index++) {
        Pipe pipe = cluster.pipes[index];
        if (pipe.weight > NO_WEIGHT && pipe.spare < level * pipe.weight) {
          level = pipe.spare / pipe.weight;
          narrowest = index;
        }
      }
      if (Double.isInfinite(level)) {
        break;
      }
      Pipe pipe = cluster.pipes[narrowest];
      steps += open + 2L * pipe.count;
      if (!stopAtPeaks(pipe, level)) {
        stopAtLevel(pipe, level);
        cluster.pipes[narrowest] = cluster.pipes[--open];
        cluster.pipes[open] = pipe;
      }
    }
    return EFFORT_PER_STEP * steps;
  }

  private static void open(Pipe pipe) {
    pipe.spare = pipe.capacity;
    pipe.weight = 0;
    for (int slot = 0; slot < pipe.count; slot++) {
      MeshGroup group = pipe.groups[slot];
      pipe.weight += group.flows * group.weight;
      group.share = UNSET;
    }
  }

  /** No pipe fills below this level, so the groups whose peak is no higher get it. */
  private static boolean stopAtPeaks(Pipe pipe, double level) {
    boolean any = false;
    for (int slot = 0; slot < pipe.count; slot++) {
      MeshGroup group = pipe.groups[slot];
      if (group.share == UNSET && group.flowPeak <= level * group.weight) {
        stop(group, group.flowPeak);
        any = true;
      }
    }
    return any;
  }

  private static void stopAtLevel(Pipe pipe, double level) {
    for (int slot = 0; slot < pipe.count; slot++) {
      MeshGroup group = pipe.groups[slot];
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
