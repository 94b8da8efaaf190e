package org.headroom.simulation.sharing;

/** The line of a subscriber whose flows take different paths, and so are in different groups. */
public final class AccessLine extends MeshLink {
  private final double effectivePeak;
  private final ConditionClock congestion = new ConditionClock();

  /** A line of this rate, whose user is congested below her effective peak. */
  public AccessLine(double rate, double effectivePeak) {
    super(-1, rate, false);
    this.effectivePeak = effectivePeak;
  }

  /** A clock that runs while she is active and congested. */
  public double congestedTime(double now) {
    return congestion.read(now);
  }

  void ratesChanged(double now) {
    double total = 0;
    for (int slot = 0; slot < count; slot++) {
      total += groups[slot].rate;
    }
    congestion.set(count > 0 && MeshGroup.isBelow(total, effectivePeak), now);
  }
}
