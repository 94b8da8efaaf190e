package org.headroom.simulation.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Objects for reuse, so that events allocate nothing. */
final class ObjectPool<T> {
  private final Supplier<T> maker;
  private final List<T> spares = new ArrayList<>();
  private final List<T> made = new ArrayList<>();
  private int count;

  ObjectPool(Supplier<T> maker) {
    this.maker = maker;
  }

  T take() {
    return count == 0 ? make() : spares.get(--count);
  }

  /** Every object, in use or not. */
  List<T> all() {
    return made;
  }

  private T make() {
    T fresh = maker.get();
    made.add(fresh);
    return fresh;
  }

  void giveBack(T spare) {
    if (count == spares.size()) {
      spares.add(spare);
    } else {
      spares.set(count, spare);
    }
    count++;
  }
}
