package org.headroom.simulation.traffic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/** Objects for reuse, so that events allocate nothing. */
final class ObjectPool<T> {
  /** Every object, in use or not. */
  final List<T> all = new ArrayList<>();

  private final Supplier<T> maker;
  private final Deque<T> spares = new ArrayDeque<>();

  ObjectPool(Supplier<T> maker) {
    this.maker = maker;
  }

  T take() {
    T taken = spares.pollLast();
    if (taken == null) {
      taken = maker.get();
      all.add(taken);
    }
    return taken;
  }

  void giveBack(T spare) {
    spares.addLast(spare);
  }
}
