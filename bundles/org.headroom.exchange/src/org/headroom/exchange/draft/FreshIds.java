package org.headroom.exchange.draft;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out ids that differ from each other; the same names in the same order get the same ids. */
public final class FreshIds {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /** Keeps an id from being handed out. */
  public void reserve(String id) {
    taken.add(id);
  }

  /** The id itself the first time, then with "_2", "_3" and so on. */
  public String next(String wanted) {
    String id = wanted;
    while (!taken.add(id)) {
      id = wanted + "_" + (repeats.merge(wanted, 1, Integer::sum) + 1);
    }
    return id;
  }
}
