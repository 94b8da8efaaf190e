package org.headroom.solvers.common;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;

/** Remembers the results that were used last, up to a limit on their memory. Thread-safe. */
public final class RecentResults<K, V> {
  private static final double MOST_BYTES = 512e6;

  private final long mostBytes;
  private final ToLongBiFunction<K, V> size;
  private final Map<K, V> recent = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;

  private RecentResults(long mostBytes, ToLongBiFunction<K, V> size) {
    this.mostBytes = mostBytes;
    this.size = size;
  }

  /** Remembers nothing. */
  public static <K, V> RecentResults<K, V> none() {
    return new RecentResults<>(0, (key, value) -> 0);
  }

  /** Takes at most a share of the heap, given the bytes that each entry holds. */
  public static <K, V> RecentResults<K, V> inShareOfHeap(
      double share, ToLongBiFunction<K, V> bytes) {
    return new RecentResults<>(
        (long) Math.min(MOST_BYTES, share * Runtime.getRuntime().maxMemory()), bytes);
  }

  /** Whether it remembers anything. */
  public boolean remembers() {
    return mostBytes > 0;
  }

  /** The result for a key, which is computed outside the lock if it is not known. */
  public V get(K key, Function<K, V> compute) {
    if (!remembers()) {
      return compute.apply(key);
    }
    V known = find(key);
    return known != null ? known : keep(key, compute.apply(key));
  }

  private synchronized V find(K key) {
    return recent.get(key);
  }

  private synchronized V keep(K key, V computed) {
    V earlier = recent.putIfAbsent(key, computed);
    if (earlier != null) {
      return earlier;
    }
    bytes += size.applyAsLong(key, computed);
    for (Iterator<Map.Entry<K, V>> oldest = recent.entrySet().iterator(); bytes > mostBytes; ) {
      Map.Entry<K, V> entry = oldest.next();
      bytes -= size.applyAsLong(entry.getKey(), entry.getValue());
      oldest.remove();
    }
    return computed;
  }
}
