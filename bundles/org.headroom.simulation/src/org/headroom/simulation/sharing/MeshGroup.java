package org.headroom.simulation.sharing;

/** A group of the {@link MeshScheduler}, with a rate of its own. */
final class MeshGroup extends UserGroup {
  /** Above the error of any allocator, so that a tie with the peak is not congestion. */
  private static final double ROUNDING = 1e-6;

  MeshLink[] path = new MeshLink[0];
  int[] slots = new int[0];
  int hops;

  /** The last link of its path if that is an access line, or null. */
  AccessLine line;

  /** Stands for its path, peak, weight and cost: equal for groups that are served alike. */
  long serviceKey;

  int flowsEach;
  double userPeak;
  double flowPeak;
  double logWeight;
  double cost;
  double logCost;
  double weight;

  /** The flows that its links know of. */
  int flows;

  /** Whether its members have changed since it last took up a share. */
  boolean stale;

  /** Of each flow, in bit/s. */
  double rate;

  /** Whether it is in the {@link Cluster} that is being shared. */
  boolean marked;

  /** The rate that an allocator gives each flow. */
  double share;

  // Working space for the allocators.
  int index;
  double scratch;

  private double served;
  private double since;

  static boolean isBelow(double rate, double peak) {
    return rate < peak * (1 - ROUNDING);
  }

  /** Scrambles bits, so that sums of results do not collide (the finaliser of SplitMix64). */
  static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /**
   * Stands for a service class's users with this many flows. A state's key is the sum over its
   * users.
   */
  static long userKey(long serviceKey, int flowsEach) {
    return mix(serviceKey + flowsEach * 0x9e3779b97f4a7c15L);
  }

  /** The capacity of a link that each bit/s takes. */
  double costOn(MeshLink link) {
    return link.sector ? cost : 1;
  }

  double logCostOn(MeshLink link) {
    return link.sector ? logCost : 0;
  }

  long userKey() {
    return userKey(serviceKey, flowsEach);
  }

  @Override
  public double flowRate() {
    return rate;
  }

  @Override
  public double served(double now) {
    return served + rate * (now - since);
  }

  /** Takes up its share, and returns when its first flow then completes. */
  double applyShare(double now) {
    served = served(now);
    since = now;
    rate = share;
    stale = false;
    congestion.set(isBelow(rate, flowPeak), now);
    if (line != null) {
      line.ratesChanged(now);
    }
    double left = members.firstKey() - served;
    return left > 0 ? now + left / rate : now;
  }
}
