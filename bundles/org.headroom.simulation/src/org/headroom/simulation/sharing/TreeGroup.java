package org.headroom.simulation.sharing;

/** A leaf of the {@link TreeScheduler}: at its peak, or at its weight times the level above it. */
final class TreeGroup extends UserGroup {
  final TreeNode parent;

  /** The level at which its users reach their peak. */
  final double peakLevel;

  /** Its place among its parent's busy groups, or -1. */
  int slot = -1;

  boolean atPeak = true;

  /** At its peak, its total rate; otherwise its total weight. */
  double load;

  /** When its first flow completes: at its peak in real time, otherwise on its parent's clock. */
  double next;

  // The virtual time is offset + gain × that same time or clock.
  private double offset;
  private double gain;
  private double inverseGain;
  private final int flowsEach;
  private final double flowPeak;
  private final double flowWeight;

  TreeGroup(TreeNode parent, int flowsEach, double flowPeak, double flowWeight) {
    this.parent = parent;
    this.flowsEach = flowsEach;
    this.flowPeak = flowPeak;
    this.flowWeight = flowWeight;
    this.peakLevel = flowPeak / flowWeight;
    this.gain = flowPeak;
    this.inverseGain = 1 / flowPeak;
  }

  @Override
  public double flowRate() {
    return atPeak ? flowPeak : flowWeight * parent.levelInForce();
  }

  @Override
  public double served(double now) {
    return offset + gain * (atPeak ? now : parent.clock(now));
  }

  void setAtPeak(boolean reached, double now) {
    double served = served(now);
    atPeak = reached;
    gain = reached ? flowPeak : flowWeight;
    inverseGain = 1 / gain;
    offset = served - gain * (reached ? now : parent.clock(now));
    congestion.set(!reached, now);
    refresh();
  }

  void refresh() {
    load = gain * flowsEach * members.size();
    next = (members.firstKey() - offset) * inverseGain;
  }
}
