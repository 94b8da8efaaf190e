package org.headroom.simulation.traffic;

/**
 * Whose flow comes next, among the open classes. Classes are drawn in batches and their data read
 * ahead: with 100,000 of them each is a cache miss, and only misses in one loop overlap.
 */
final class Arrivals {
  private static final int BATCH = 32;
  private static final int MANY_CLASSES = 1000;

  private final Emitter[] emitters;
  private final AliasTable table;
  private final RandomVariates variates;
  private final int[] coming = new int[BATCH];
  private int left;

  /** Stored only so that the compiler keeps the reads ahead. */
  long readAhead;

  Arrivals(Emitter[] emitters, AliasTable table, RandomVariates variates) {
    this.emitters = emitters;
    this.table = table;
    this.variates = variates;
  }

  Emitter next() {
    if (emitters.length < MANY_CLASSES) {
      return emitters[table.draw(variates)];
    }
    if (left == 0) {
      refill();
    }
    return emitters[coming[--left]];
  }

  private void refill() {
    for (int index = 0; index < BATCH; index++) {
      coming[index] = table.draw(variates);
    }
    for (int index : coming) {
      readAhead += emitters[index].readAhead();
    }
    left = BATCH;
  }
}
