package org.headroom.simulation.sharing;

/** Adds up the simulated time during which a condition holds. */
final class ConditionClock {
  private double total;
  // 0 or 1: reading multiplies, because a branch here would be unpredictable.
  private double running;

  void set(boolean holds, double now) {
    double before = read(now);
    running = holds ? 1 : 0;
    total = before - running * now;
  }

  boolean isRunning() {
    return running != 0;
  }

  double read(double now) {
    return total + running * now;
  }
}
