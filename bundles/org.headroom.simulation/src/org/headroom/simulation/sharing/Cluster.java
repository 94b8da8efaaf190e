package org.headroom.simulation.sharing;

import java.util.Arrays;

/** The groups whose rates an event can change, and the contended pipes that tie them together. */
final class Cluster {
  MeshGroup[] groups = new MeshGroup[8];
  int groupCount;
  Pipe[] pipes = new Pipe[8];
  int pipeCount;

  /** The hops of all its groups. */
  int hops;

  boolean hasAccessLines;

  void add(MeshGroup group) {
    if (!group.marked) {
      if (groupCount == groups.length) {
        groups = Arrays.copyOf(groups, 2 * groupCount);
      }
      group.marked = true;
      groups[groupCount++] = group;
    }
  }

  void addGroupsOf(Pipe pipe) {
    for (int slot = 0; slot < pipe.count; slot++) {
      add(pipe.groups[slot]);
    }
  }

  /** Adds all that contended pipes connect with the groups so far, and starts them at the peak. */
  void close() {
    for (int index = 0; index < groupCount; index++) {
      MeshGroup group = groups[index];
      group.share = group.flowPeak;
      hops += group.hops;
      hasAccessLines |= group.line != null;
      for (int hop = 0; hop < group.hops; hop++) {
        Pipe pipe = group.path[hop];
        if (!pipe.marked && pipe.isContended()) {
          if (pipeCount == pipes.length) {
            pipes = Arrays.copyOf(pipes, 2 * pipeCount);
          }
          pipe.marked = true;
          pipes[pipeCount++] = pipe;
          addGroupsOf(pipe);
        }
      }
    }
  }

  void clear() {
    for (int index = 0; index < groupCount; index++) {
      groups[index].marked = false;
    }
    for (int index = 0; index < pipeCount; index++) {
      pipes[index].marked = false;
    }
    groupCount = 0;
    pipeCount = 0;
    hops = 0;
    hasAccessLines = false;
  }
}
