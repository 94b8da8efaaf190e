package org.headroom.solvers.bounds;

import java.util.Arrays;

/** Numbers pairs of non-negative ints from 0, without the boxing that millions of hops forbid. */
final class PairIndex {
  static final int ABSENT = -1;

  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private long[] pairs = new long[16];
  private int[] table = emptyTable(32);
  private int size;

  int size() {
    return size;
  }

  /** The pair's number; the next one if the pair is new. */
  int add(int first, int second) {
    long pair = (long) first << Integer.SIZE | second;
    int slot = slotOf(pair);
    if (table[slot] != ABSENT) {
      return table[slot];
    }
    pairs[size] = pair;
    table[slot] = size++;
    if (size == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * size);
      table = emptyTable(4 * size);
      for (int number = 0; number < size; number++) {
        table[slotOf(pairs[number])] = number;
      }
    }
    return size - 1;
  }

  /** The pair's number, or {@link #ABSENT}. */
  int find(int first, int second) {
    return table[slotOf((long) first << Integer.SIZE | second)];
  }

  private int slotOf(long pair) {
    int mask = table.length - 1;
    int slot = (int) (pair * GOLDEN >>> Long.numberOfLeadingZeros(mask));
    while (table[slot] != ABSENT && pairs[table[slot]] != pair) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static int[] emptyTable(int length) {
    int[] empty = new int[length];
    Arrays.fill(empty, ABSENT);
    return empty;
  }
}
