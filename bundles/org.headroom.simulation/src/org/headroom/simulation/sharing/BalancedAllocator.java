package org.headroom.simulation.sharing;

import java.util.Arrays;
import org.headroom.core.MethodException;

/**
 * Balanced fairness from its definition: a flow gets Φ(the state without it) / Φ(the state). Φ
 * needs every congested state below the present one, so all replications share one table of them.
 */
final class BalancedAllocator implements Allocator {
  private static final int MOST_STATES = 3_000_000;
  private static final long MOST_TERMS = 40_000_000;
  private static final int EFFORT_PER_KIND = 300;

  private final BalanceTable table = new BalanceTable();
  private final String name;
  private long terms;
  private int[] taken = new int[64];

  /** Takes the name of a link of the network, for its refusal. */
  BalancedAllocator(String name) {
    this.name = name;
  }

  @Override
  public long allocate(Cluster cluster) {
    MeshGroup first = cluster.groups[0];
    if (cluster.groupCount == 1) {
      // Symmetry leaves only one way to share.
      for (int index = 0; index < cluster.linkCount; index++) {
        MeshLink link = cluster.links[index];
        first.share = Math.min(first.share, link.capacity / (first.flows * first.costOn(link)));
      }
      return 1;
    }
    BalanceState state = new BalanceState(cluster);
    synchronized (table) {
      double whole = logBalance(state);
      for (int index = 0; index < cluster.groupCount; index++) {
        MeshGroup group = cluster.groups[index];
        group.share = Math.exp(table.get(state.keyWithout(group.index)) - whole);
      }
    }
    return (long) EFFORT_PER_KIND * state.kinds();
  }

  /** A depth-first search with its own stack, since it is as deep as there are flows. */
  private double logBalance(BalanceState state) {
    int depth = 0;
    int kind = Double.isNaN(table.get(state.key())) ? 0 : -1;
    while (kind >= 0) {
      if (kind == state.kinds()) {
        store(state, state.logBalance(table));
        kind = depth == 0 ? -1 : taken[--depth];
        if (kind >= 0) {
          state.change(kind++, 1);
        }
      } else if (state.has(kind) && !isKnownWithout(state, kind)) {
        if (depth == taken.length) {
          taken = Arrays.copyOf(taken, 2 * depth);
        }
        taken[depth++] = kind;
        state.change(kind, -1);
        kind = 0;
      } else {
        kind++;
      }
    }
    return table.get(state.key());
  }

  private boolean isKnownWithout(BalanceState state, int kind) {
    if (!Double.isNaN(table.get(state.keyWithout(kind)))) {
      return true;
    }
    state.change(kind, -1);
    double closedForm = state.logBalanceIfUncongested();
    if (!Double.isNaN(closedForm)) {
      store(state, closedForm);
    }
    state.change(kind, 1);
    return !Double.isNaN(closedForm);
  }

  private void store(BalanceState state, double logBalance) {
    if (table.size() >= MOST_STATES || terms >= MOST_TERMS) {
      throw new MethodException(
          "Balanced fairness cannot be simulated around the link '%s': its balance function has too many states. %s"
              .formatted(name, Schedulers.TRY_MAX_MIN));
    }
    table.put(state.key(), logBalance);
    for (int kind = 0; kind < state.kinds(); kind++) {
      terms += state.has(kind) ? 1 : 0;
    }
  }
}
