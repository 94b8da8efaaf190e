package org.headroom.core.speedtest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The users of one link, merged into a few kinds, and the chance that a test fails on it. */
final class LinkUsers {
  private static final int MANTISSA_BITS = 52;

  private final Map<Long, UserKind> kinds = new TreeMap<>();
  private final Map<Double, DemandAtSpeed> laws = new HashMap<>();
  private final int speedsEach;
  private double capacity;

  LinkUsers(double capacity, int speedsEach) {
    this.capacity = capacity;
    this.speedsEach = speedsEach;
  }

  void add(UserKind users) {
    if (users.traffic() > 0) {
      long rate = Double.doubleToLongBits(users.peak()) >> (MANTISSA_BITS - 2);
      kinds.merge(2 * rate + (users.activity() > 0.1 ? 1 : 0), users, UserKind::plus);
    }
  }

  /** Counts a constant rate. */
  void takeAway(double rate) {
    capacity -= rate;
  }

  /** The probability that an idle user of this kind gets less than a speed here. */
  double failure(double speed, UserKind tester) {
    boolean many = laws.size() > 1000L * speedsEach;
    double at = many ? (float) speed : speed;
    return laws.computeIfAbsent(at, x -> DemandAtSpeed.of(List.copyOf(kinds.values()), capacity, x))
        .failure(tester);
  }
}
