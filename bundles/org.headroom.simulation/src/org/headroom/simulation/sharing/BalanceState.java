package org.headroom.simulation.sharing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A cluster's state, from which flows can be taken and put back. Users in one service class with
 * the same number of flows are one <em>kind</em>, and only their number matters.
 */
final class BalanceState {
  private static final double ROUNDING = 1e-9;

  /** Its users have {@code flows} flows each; with one less they are of the kind before it. */
  private record UsersAlike(
      long key, int flows, double peak, int[] links, double cost, double logAlone) {}

  private final UsersAlike[] kinds;
  private final int[] users;
  private final double[] capacities;
  private final boolean[] sectors;
  private final double[] sums;
  private long key;

  BalanceState(Cluster cluster) {
    // In an order that depends on the state alone, so that rounding does too.
    MeshGroup[] groups = Arrays.copyOf(cluster.groups, cluster.groupCount);
    Arrays.sort(
        groups,
        Comparator.<MeshGroup>comparingLong(g -> g.serviceKey).thenComparing(g -> g.flowsEach));
    capacities = new double[cluster.linkCount];
    sums = new double[cluster.linkCount];
    sectors = new boolean[cluster.linkCount];
    for (int index = 0; index < cluster.linkCount; index++) {
      capacities[index] = cluster.links[index].capacity;
      sectors[index] = cluster.links[index].sector;
      cluster.links[index].index = index;
    }
    List<UsersAlike> made = new ArrayList<>();
    int serviceStart = 0;
    for (int g = 0; g < groups.length; g++) {
      if (g > 0 && groups[g].serviceKey != groups[g - 1].serviceKey) {
        serviceStart = made.size();
      }
      addKinds(groups[g], made, serviceStart);
      groups[g].index = made.size() - 1;
    }
    kinds = made.toArray(UsersAlike[]::new);
    users = new int[kinds.length];
    for (MeshGroup group : groups) {
      count(group.index, group.size());
    }
  }

  long key() {
    return key;
  }

  int kinds() {
    return kinds.length;
  }

  boolean has(int kind) {
    return users[kind] > 0;
  }

  /** The key of the state with one flow less, from a user of this kind. */
  long keyWithout(int kind) {
    return key - kinds[kind].key + (kinds[kind].flows > 1 ? kinds[kind - 1].key : 0);
  }

  /** Takes a flow from a user of this kind (-1), or puts it back (1). */
  void change(int kind, int flows) {
    count(kind, flows);
    if (kinds[kind].flows > 1) {
      count(kind - 1, -flows);
    }
  }

  /** ln Φ if every user can have her peak, when it is a product over the users; otherwise NaN. */
  double logBalanceIfUncongested() {
    Arrays.fill(sums, 0);
    double sum = 0;
    for (int kind = 0; kind < kinds.length; kind++) {
      sum += users[kind] * kinds[kind].logAlone;
      for (int link : kinds[kind].links) {
        sums[link] += users[kind] * kinds[kind].peak * cost(kind, link);
        if (sums[link] > capacities[link] * (1 + ROUNDING)) {
          return Double.NaN;
        }
      }
    }
    return sum;
  }

  /** ln Φ: the least value that keeps every link and peak, given each state with a flow less. */
  double logBalance(BalanceTable table) {
    Arrays.fill(sums, 0);
    double scale = Double.NaN;
    double balance = 0;
    for (int kind = 0; kind < kinds.length; kind++) {
      if (has(kind)) {
        double without = table.get(keyWithout(kind));
        scale = Double.isNaN(scale) ? without : scale;
        double ofUser = kinds[kind].flows * Math.exp(without - scale);
        balance = Math.max(balance, ofUser / kinds[kind].peak);
        for (int link : kinds[kind].links) {
          sums[link] += users[kind] * ofUser * cost(kind, link);
          balance = Math.max(balance, sums[link] / capacities[link]);
        }
      }
    }
    return scale + Math.log(balance);
  }

  private double cost(int kind, int link) {
    return sectors[link] ? kinds[kind].cost : 1;
  }

  private void count(int kind, int extra) {
    users[kind] += extra;
    key += extra * kinds[kind].key;
  }

  private static void addKinds(MeshGroup group, List<UsersAlike> made, int serviceStart) {
    int[] links =
        Arrays.stream(group.path, 0, group.hops)
            .filter(link -> link.marked)
            .mapToInt(link -> link.index)
            .toArray();
    for (int flows = made.size() - serviceStart + 1; flows <= group.flowsEach; flows++) {
      double before = flows == 1 ? 0 : made.get(made.size() - 1).logAlone;
      double logAlone = before + Math.log(flows / group.userPeak);
      long userKey = MeshGroup.userKey(group.serviceKey, flows);
      made.add(new UsersAlike(userKey, flows, group.userPeak, links, group.cost, logAlone));
    }
  }
}
