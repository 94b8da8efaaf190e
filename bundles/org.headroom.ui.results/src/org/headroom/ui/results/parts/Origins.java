package org.headroom.ui.results.parts;

import java.util.stream.IntStream;

/** What something on show was made from. Results are too large to compare by value. */
public final class Origins {
  private Object[] last = {};

  /** Remembers these, and says whether any is not the very object of last time. */
  public boolean replace(Object... next) {
    Object[] before = last;
    last = next.clone();
    return before.length != next.length
        || IntStream.range(0, next.length).anyMatch(i -> before[i] != next[i]);
  }
}
