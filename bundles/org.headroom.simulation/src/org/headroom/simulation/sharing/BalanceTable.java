package org.headroom.simulation.sharing;

import java.util.Arrays;

/** A map from the key of a state to the logarithm of its balance function, without boxing. */
final class BalanceTable {
  private long[] keys = new long[0];
  private double[] values = new double[0];
  private int size;

  BalanceTable() {
    resize(1 << 8);
  }

  int size() {
    return size;
  }

  /** NaN if the state is unknown. */
  double get(long key) {
    return values[slot(key)];
  }

  /** Adds a state that is unknown. */
  void put(long key, double value) {
    int slot = slot(key);
    keys[slot] = key;
    values[slot] = value;
    if (++size > keys.length / 4 * 3) {
      resize(2 * keys.length);
    }
  }

  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = (int) MeshGroup.mix(key) & mask;
    while (keys[slot] != key && !Double.isNaN(values[slot])) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void resize(int length) {
    long[] oldKeys = keys;
    double[] oldValues = values;
    keys = new long[length];
    values = new double[length];
    Arrays.fill(values, Double.NaN);
    size = 0;
    for (int slot = 0; slot < oldKeys.length; slot++) {
      if (!Double.isNaN(oldValues[slot])) {
        put(oldKeys[slot], oldValues[slot]);
      }
    }
  }
}
