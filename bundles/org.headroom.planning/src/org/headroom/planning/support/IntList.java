package org.headroom.planning.support;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** An unchangeable list that holds an int for each element, since there may be millions. */
public final class IntList<T> extends AbstractList<T> implements RandomAccess {
  private final int[] values;
  private final IntFunction<T> element;

  private IntList(int[] values, IntFunction<T> element) {
    this.values = values;
    this.element = element;
  }

  /** The numbers themselves. The array must not change afterwards. */
  public static List<Integer> of(int... values) {
    return new IntList<>(values, Integer::valueOf);
  }

  /** What the numbers stand for. The array must not change afterwards. */
  public static <T> List<T> mapped(int[] values, IntFunction<T> element) {
    return new IntList<>(values, element);
  }

  @Override
  public T get(int index) {
    return element.apply(values[index]);
  }

  @Override
  public int size() {
    return values.length;
  }
}
