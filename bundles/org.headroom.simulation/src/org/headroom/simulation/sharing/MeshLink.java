package org.headroom.simulation.sharing;

import java.util.Arrays;

/** A link of the {@link MeshScheduler}, with the busy groups that cross it. */
class MeshLink {
  private static final double ROUNDING = 1e-9;

  final double capacity;
  final boolean sector;

  /** Its position in the problem; -1 for an access line. */
  final int position;

  MeshGroup[] groups = new MeshGroup[2];
  int count;

  /** The capacity that its users would take at their peaks. */
  double demand;

  /** Whether it is in the {@link Cluster} that is being shared. */
  boolean marked;

  // Working space for the allocators.
  int index;
  double spare;
  double level;
  double weight;
  double logLevel = Double.POSITIVE_INFINITY;
  double earlierLevel;
  double leapStart;

  private int[] hops = new int[2];

  MeshLink(int position, double capacity, boolean sector) {
    this.position = position;
    this.sector = sector;
    this.capacity = capacity;
  }

  /** Whether it can hold any flow back. Links that cannot take no part in sharing. */
  final boolean isContended() {
    return demand > capacity * (1 + ROUNDING);
  }

  final void attach(MeshGroup group, int hop) {
    if (count == groups.length) {
      groups = Arrays.copyOf(groups, 2 * count);
      hops = Arrays.copyOf(hops, 2 * count);
    }
    place(group, hop, count++);
  }

  final void detach(int slot) {
    count--;
    place(groups[count], hops[count], slot);
    if (count == 0) {
      demand = 0;
    }
  }

  private void place(MeshGroup group, int hop, int slot) {
    groups[slot] = group;
    hops[slot] = hop;
    group.slots[hop] = slot;
  }
}
