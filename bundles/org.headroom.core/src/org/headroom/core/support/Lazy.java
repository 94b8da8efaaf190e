package org.headroom.core.support;

import java.util.function.Supplier;

/** A value that is computed when it is first asked for. Thread-safe. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private T value;

  /** The source must not return null. */
  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
