package org.headroom.simulation.sharing;

import java.util.Arrays;

/** The groups whose rates an event can change, and the contended links that tie them together. */
final class Cluster {
  MeshGroup[] groups = new MeshGroup[8];
  int groupCount;
  MeshLink[] links = new MeshLink[8];
  int linkCount;

  /** The hops of all its groups. */
  int hops;

  boolean hasAccessLines;
  boolean hasSectors;

  void add(MeshGroup group) {
    if (!group.marked) {
      if (groupCount == groups.length) {
        groups = Arrays.copyOf(groups, 2 * groupCount);
      }
      group.marked = true;
      groups[groupCount++] = group;
    }
  }

  void addGroupsOf(MeshLink link) {
    for (int slot = 0; slot < link.count; slot++) {
      add(link.groups[slot]);
    }
  }

  /** Adds all that contended links connect with the groups so far, and starts them at the peak. */
  void close() {
    for (int index = 0; index < groupCount; index++) {
      MeshGroup group = groups[index];
      group.share = group.flowPeak;
      hops += group.hops;
      hasAccessLines |= group.line != null;
      for (int hop = 0; hop < group.hops; hop++) {
        MeshLink link = group.path[hop];
        if (!link.marked && link.isContended()) {
          if (linkCount == links.length) {
            links = Arrays.copyOf(links, 2 * linkCount);
          }
          link.marked = true;
          hasSectors |= link.sector;
          links[linkCount++] = link;
          addGroupsOf(link);
        }
      }
    }
  }

  void clear() {
    for (int index = 0; index < groupCount; index++) {
      groups[index].marked = false;
    }
    for (int index = 0; index < linkCount; index++) {
      links[index].marked = false;
    }
    groupCount = 0;
    linkCount = 0;
    hops = 0;
    hasAccessLines = false;
    hasSectors = false;
  }
}
