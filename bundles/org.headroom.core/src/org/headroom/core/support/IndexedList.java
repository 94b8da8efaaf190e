package org.headroom.core.support;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** An unchangeable list whose elements are made when they are read, since there may be millions. */
public final class IndexedList<T> extends AbstractList<T> implements RandomAccess {
  private final int size;
  private final IntFunction<T> element;

  /** The list of what a function gives for each position. */
  public IndexedList(int size, IntFunction<T> element) {
    this.size = size;
    this.element = element;
  }

  /** The numbers from 0, without the end. */
  public static List<Integer> upTo(int end) {
    return new IndexedList<>(end, Integer::valueOf);
  }

  /** The numbers of an array that must not change afterwards. */
  public static List<Integer> of(int... values) {
    return new IndexedList<>(values.length, k -> values[k]);
  }

  @Override
  public T get(int index) {
    return element.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
