package org.headroom.planning;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.IndexedList;
import org.headroom.core.support.Lazy;

/** {@link GroupOutcome#RANKING} on positions, with one number for each group. */
final class GroupRanking {
  private static final int USUALLY_READ = 64;

  private final List<TrafficClass> classes;
  private final long[] keys;
  private final Supplier<List<Integer>> all = new Lazy<>(this::sort);
  private final Supplier<List<Integer>> start = new Lazy<>(() -> first(USUALLY_READ));

  private GroupRanking(List<TrafficClass> classes, long[] keys) {
    this.classes = classes;
    this.keys = keys;
  }

  static GroupRanking of(Assessment assessment) {
    long[] keys = new long[assessment.groupCount()];
    Arrays.setAll(keys, c -> assessment.group(c).rankKey());
    return new GroupRanking(assessment.problem().classes(), keys);
  }

  int compare(int one, int other) {
    int order = Long.compare(keys[one], keys[other]);
    return order != 0 ? order : classes.get(one).id().compareTo(classes.get(other).id());
  }

  /** Most readers want only the worst, so the rest is sorted when it is first read. */
  List<Integer> all() {
    List<Integer> worst = start.get();
    return new IndexedList<>(keys.length, k -> (k < worst.size() ? worst : all.get()).get(k));
  }

  List<Integer> first(int most) {
    if (most >= keys.length) {
      return all.get();
    }
    PriorityQueue<Integer> kept = new PriorityQueue<>(Collections.reverseOrder(this::compare));
    for (int c = 0; c < keys.length && most > 0; c++) {
      if (kept.size() < most) {
        kept.add(c);
      } else if (compare(c, kept.element()) < 0) {
        kept.remove();
        kept.add(c);
      }
    }
    return kept.stream().sorted(this::compare).toList();
  }

  private List<Integer> sort() {
    return IntStream.range(0, keys.length).boxed().sorted(this::compare).toList();
  }
}
