package org.headroom.core.speedtest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The users of one link, merged into a few kinds, and the chance that a test fails on it. */
final class LinkUsers {
  /** Leaves the exponent and two bits of a double: four buckets to the octave. */
  private static final int BUCKET_SHIFT = 50;

  /** A user with less than this share of the spare capacity has a linear effect on her own test. */
  private static final double LIGHT = 0.03;

  /** A link whose chance to be full is under e^-this fails no test. */
  private static final double NEVER_FULL = 14;

  private static final double USUAL_SHARE_OF_PEAK = 0.8;
  private static final int COARSE_CELLS = 40;
  private static final int FINE_CELLS = 160;

  /**
   * The failures at one speed.
   *
   * @param ofFurtherUser the probability for a tester who is none of the link's users
   * @param slope what each bit/s of a light tester's own traffic changes of it
   * @param law for heavy testers; null if there are none
   */
  private record Failures(double ofFurtherUser, double slope, DemandAtSpeed law) {
    static final Failures NONE = new Failures(0, 0, null);
  }

  private final Map<Long, UserKind> kinds = new TreeMap<>();
  private final Map<Double, Failures> bySpeed = new HashMap<>();
  private final LinkLoad load;
  private double heaviest;
  private boolean coarse;

  LinkUsers(LinkLoad load) {
    this.load = load;
  }

  void add(UserKind users) {
    if (users.traffic() > 0) {
      heaviest = Math.max(heaviest, users.trafficEach());
      load.add(users);
      kinds.merge(2 * bucket(users.peak()) + (users.isHeavy() ? 1 : 0), users, UserKind::plus);
    }
  }

  /** Makes it cheaper for many different speeds: it interpolates between a few, on wider cells. */
  void coarsen() {
    coarse = true;
  }

  /** The probability that an idle user of a kind gets less than a speed here. */
  double failure(double speed, UserKind tester) {
    return coarse ? interpolated(speed, tester) : direct(speed, tester);
  }

  private double direct(double speed, UserKind tester) {
    Failures failures = bySpeed.computeIfAbsent(speed, this::failures);
    if (failures.law() != null && !isLight(tester.trafficEach())) {
      return failures.law().failure(tester);
    }
    return Math.max(0, failures.ofFurtherUser() + failures.slope() * tester.trafficEach());
  }

  private double interpolated(double speed, UserKind tester) {
    double below = Double.longBitsToDouble(bucket(speed) << BUCKET_SHIFT);
    double above =
        Math.min(load.capacity(), Double.longBitsToDouble((bucket(speed) + 1) << BUCKET_SHIFT));
    if (speed >= above) {
      return direct(speed, tester);
    }
    double part = (speed - below) / (above - below);
    double root =
        (1 - part) * Math.sqrt(direct(below, tester)) + part * Math.sqrt(direct(above, tester));
    return root * root;
  }

  private Failures failures(double speed) {
    if (load.logChanceOfLessSpare(speed) < -NEVER_FULL) {
      return Failures.NONE;
    }
    DemandAtSpeed law =
        DemandAtSpeed.of(
            DemandGrid.of(
                List.copyOf(kinds.values()),
                load.capacity(),
                speed,
                coarse ? COARSE_CELLS : FINE_CELLS));
    double peak = speed / USUAL_SHARE_OF_PEAK;
    double each = Math.min(LIGHT / 2 * load.spare(), LIGHT * peak);
    double slope =
        each > 0
            ? (law.failure(new UserKind(each, peak, each / peak, 1)) - law.failure()) / each
            : 0;
    return new Failures(law.failure(), slope, isLight(heaviest) ? null : law);
  }

  private boolean isLight(double traffic) {
    return traffic <= LIGHT * load.spare();
  }

  private static long bucket(double rate) {
    return Double.doubleToLongBits(rate) >> BUCKET_SHIFT;
  }
}
