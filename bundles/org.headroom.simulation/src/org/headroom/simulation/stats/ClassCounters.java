package org.headroom.simulation.stats;

/** What one replication has measured of one class. Its size does not depend on the flows. */
public final class ClassCounters {
  private final Histogram durations;
  private long flows;
  private long congestedArrivals;
  private double bits;
  private double flowTime;
  private double activeTime;
  private double congestedTime;

  /** Starts empty. */
  public ClassCounters(Histogram durations) {
    this.durations = durations;
  }

  /** Counts a completed flow. */
  public void addFlow(double size, double duration, boolean startedCongested) {
    flows++;
    congestedArrivals += startedCongested ? 1 : 0;
    bits += size;
    flowTime += duration;
    durations.add(duration);
  }

  /** Counts a time for which a user was active, and the part of it below her effective peak. */
  public void addActivity(double seconds, double congested) {
    activeTime += seconds;
    congestedTime += congested;
  }

  /** Forgets the warm-up. */
  public void clear() {
    flows = 0;
    congestedArrivals = 0;
    bits = 0;
    flowTime = 0;
    activeTime = 0;
    congestedTime = 0;
    durations.clear();
  }

  /** The flows completed. */
  public long flows() {
    return flows;
  }

  /** Those that started below their peak. */
  public long congestedArrivals() {
    return congestedArrivals;
  }

  /** The sum of their sizes. */
  public double bits() {
    return bits;
  }

  /** The sum of their durations. */
  public double flowTime() {
    return flowTime;
  }

  /** The time that users were active. Each flow is a user, except among subscribers. */
  public double activeTime() {
    return activeTime;
  }

  /** The part of it below the effective peak. */
  public double congestedTime() {
    return congestedTime;
  }

  /** The durations. */
  public Histogram durations() {
    return durations;
  }
}
