package org.headroom.simulation.sharing;

/** Remembers the shares in the states of small clusters, which come back again and again. */
final class CachingAllocator implements Allocator {
  private static final int SLOTS = 1 << 13;
  private static final int MOST_GROUPS = 12;

  private static final class Entry {
    long state;
    long[] users = new long[0];
    double[] shares = new double[0];
  }

  private final Allocator slow;
  private final Entry[] entries = new Entry[SLOTS];

  CachingAllocator(Allocator slow) {
    this.slow = slow;
  }

  @Override
  public long allocate(Cluster cluster) {
    if (cluster.groupCount > MOST_GROUPS || cluster.hasAccessLines) {
      return slow.allocate(cluster);
    }
    long state = 0;
    for (int index = 0; index < cluster.groupCount; index++) {
      state += cluster.groups[index].userKey() * cluster.groups[index].size();
    }
    int slot = (int) MeshGroup.mix(state) & (SLOTS - 1);
    if (entries[slot] == null) {
      entries[slot] = new Entry();
    } else if (entries[slot].state == state && recall(entries[slot], cluster)) {
      return cluster.groupCount;
    }
    long effort = slow.allocate(cluster);
    remember(entries[slot], state, cluster);
    return effort;
  }

  @Override
  public double worstResidual() {
    return slow.worstResidual();
  }

  private static boolean recall(Entry entry, Cluster cluster) {
    for (int index = 0; index < cluster.groupCount; index++) {
      long user = cluster.groups[index].userKey();
      int at = 0;
      while (at < entry.users.length && entry.users[at] != user) {
        at++;
      }
      if (at == entry.users.length) {
        return false;
      }
      cluster.groups[index].share = entry.shares[at];
    }
    return true;
  }

  private static void remember(Entry entry, long state, Cluster cluster) {
    if (entry.users.length < cluster.groupCount) {
      entry.users = new long[cluster.groupCount];
      entry.shares = new double[cluster.groupCount];
    }
    entry.state = state;
    for (int index = 0; index < cluster.groupCount; index++) {
      entry.users[index] = cluster.groups[index].userKey();
      entry.shares[index] = cluster.groups[index].share;
    }
  }
}
