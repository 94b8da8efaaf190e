package org.headroom.simulation.traffic;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Draws an index in proportion to its weight in constant time, by Walker's alias method. */
record AliasTable(double[] kept, int[] aliases) {
  static AliasTable of(double[] weights) {
    int count = weights.length;
    double mean = Arrays.stream(weights).sum() / count;
    double[] kept = Arrays.stream(weights).map(weight -> weight / mean).toArray();
    int[] aliases = IntStream.range(0, count).toArray();
    // The light indexes stack up from the front of one array, and the heavy from its back.
    int[] waiting = new int[count];
    int light = 0;
    int heavy = count;
    for (int index = 0; index < count; index++) {
      waiting[kept[index] < 1 ? light++ : --heavy] = index;
    }
    while (light > 0 && heavy < count) {
      int small = waiting[--light];
      int large = waiting[heavy];
      aliases[small] = large;
      kept[large] -= 1 - kept[small];
      if (kept[large] < 1) {
        heavy++;
        waiting[light++] = large;
      }
    }
    return new AliasTable(kept, aliases);
  }

  int draw(RandomVariates variates) {
    if (kept.length == 1) {
      return 0;
    }
    double spot = variates.uniform() * kept.length;
    int index = (int) spot;
    // Read before the test, so that no branch waits for memory.
    int alias = aliases[index];
    return spot - index < kept[index] ? index : alias;
  }
}
