package org.headroom.solvers.tree;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers the upward passes used last, so that an edit recomputes one path to the root. */
final class LawCache {
  /** Remembers nothing. */
  static final LawCache NONE = new LawCache(0);

  private final long mostPoints;
  private final Map<Upward.Key, Upward> recent = new LinkedHashMap<>(16, 0.75f, true);
  private long points;

  LawCache(long mostPoints) {
    this.mostPoints = mostPoints;
  }

  Upward get(Upward.Key key, Function<Upward.Key, Upward> compute) {
    if (mostPoints == 0) {
      return compute.apply(key);
    }
    Upward known = find(key);
    return known != null ? known : keep(key, compute.apply(key));
  }

  private synchronized Upward find(Upward.Key key) {
    return recent.get(key);
  }

  private synchronized Upward keep(Upward.Key key, Upward computed) {
    Upward earlier = recent.putIfAbsent(key, computed);
    if (earlier != null) {
      return earlier;
    }
    points += size(key, computed);
    for (Iterator<Map.Entry<Upward.Key, Upward>> oldest = recent.entrySet().iterator();
        points > mostPoints; ) {
      Map.Entry<Upward.Key, Upward> entry = oldest.next();
      points -= size(entry.getKey(), entry.getValue());
      oldest.remove();
    }
    return computed;
  }

  /** In doubles, with an allowance for the objects around them. */
  private static long size(Upward.Key key, Upward upward) {
    return upward.inputs.size() + 5L * key.demands().size() + 50;
  }
}
