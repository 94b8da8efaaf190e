package org.headroom.core.speedtest;

import java.util.List;

/** The law of y = Σ min(peak, x) over a link's active users. A test reaches x if y ≤ C − x. */
final class DemandAtSpeed {
  private static final int CELLS = 16;
  private static final double MOST_USERS = 2000;

  private final double failure;

  private DemandAtSpeed(double failure) {
    this.failure = failure;
  }

  static DemandAtSpeed of(List<UserKind> kinds, double capacity, double speed) {
    double traffic = kinds.stream().mapToDouble(UserKind::traffic).sum();
    if (traffic >= capacity || speed > capacity * (1 + 1e-9)) {
      return new DemandAtSpeed(1);
    }
    double scale = Math.min(1, MOST_USERS * speed / capacity);
    double[] weights = new double[CELLS + 1];
    double sum = 0;
    for (UserKind kind : kinds) {
      int size = (int) Math.max(1, Math.round(CELLS * Math.min(1, kind.peak() / speed)));
      double weight = scale * kind.traffic() * Math.min(1, speed / kind.peak()) * CELLS / speed;
      weights[size] += weight;
      sum += weight;
    }
    int last = (int) (CELLS * (scale * capacity / speed - 1) + 1e-9);
    double full = sum * capacity / Math.max(traffic, Double.MIN_NORMAL);
    double[] law = new double[last + 40 * CELLS];
    law[0] = 1e-300;
    double passing = law[0];
    double failing = 0;
    for (int y = 1; y < law.length; y++) {
      for (int size = 1; size <= Math.min(y, CELLS) && sum > 0; size++) {
        law[y] += weights[size] * law[y - size] / Math.min(y, full);
      }
      passing += y <= last ? law[y] : 0;
      failing += y <= last ? 0 : law[y];
      if (law[y] > 1e250) {
        for (int back = Math.max(0, y - CELLS); back <= y; back++) {
          law[back] *= 1e-250;
        }
        passing *= 1e-250;
        failing *= 1e-250;
      }
    }
    return new DemandAtSpeed(failing / (passing + failing));
  }

  double failure(UserKind tester) {
    return tester.peak() > 0 ? failure : 1;
  }
}
