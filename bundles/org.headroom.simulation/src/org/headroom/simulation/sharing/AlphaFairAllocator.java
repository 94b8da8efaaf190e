package org.headroom.simulation.sharing;

/**
 * Weighted α-fairness on any topology. A flow of weight w gets (w / Σ p)^(1/α), up to its peak,
 * where p are the prices of its links. Each link in turn takes the price that just fills it, until
 * all agree. Prices are kept as levels, -ln(p) / α, which stay in range for every α. A sector's
 * level is one of airtime, so that users of equal weight whom it holds back get equal airtime.
 */
final class AlphaFairAllocator implements Allocator {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final double TOLERANCE = 1e-7;
  private static final int MOST_SWEEPS = 2000;
  private static final int SWEEPS_PER_LEAP = 4;
  private static final double LONGEST_LEAP = 1e9;
  private static final int MOST_STEPS = 100;
  private static final int EFFORT_PER_TERM = 40;

  private final double alpha;
  private double worstResidual;
  private long terms;
  private double slope;

  AlphaFairAllocator(double alpha) {
    this.alpha = alpha;
  }

  @Override
  public long allocate(Cluster cluster) {
    terms = cluster.hops;
    if (cluster.hasSectors || !AlphaFairLine.allocate(cluster, alpha)) {
      iterate(cluster);
    }
    return EFFORT_PER_TERM * terms;
  }

  @Override
  public double worstResidual() {
    return worstResidual;
  }

  private void iterate(Cluster cluster) {
    double residual = 1;
    for (int sweep = 0; sweep < MOST_SWEEPS && residual > TOLERANCE; sweep++) {
      if (sweep % SWEEPS_PER_LEAP == 0 && sweep > SWEEPS_PER_LEAP) {
        leap(cluster);
      }
      residual = 0;
      for (int index = 0; index < cluster.linkCount; index++) {
        MeshLink link = cluster.links[index];
        if (sweep % SWEEPS_PER_LEAP == SWEEPS_PER_LEAP - 2) {
          link.earlierLevel = link.logLevel;
        }
        residual = Math.max(residual, reprice(link));
      }
    }
    worstResidual = Math.max(worstResidual, residual);
    for (int index = 0; index < cluster.groupCount; index++) {
      MeshGroup group = cluster.groups[index];
      group.share = Math.min(group.flowPeak, Math.exp(group.logWeight + levelWithout(group, null)));
    }
  }

  /**
   * Links with nearly the same flows hand a price from one to the other in tiny steps. This follows
   * the last steps on in a straight line, for as long as the dual objective falls.
   */
  private void leap(Cluster cluster) {
    double dearest = FREE;
    for (int index = 0; index < cluster.linkCount; index++) {
      cluster.links[index].leapStart = cluster.links[index].logLevel;
      dearest = Math.min(dearest, cluster.links[index].logLevel);
    }
    double good = 0;
    for (double length = 0.5; length < LONGEST_LEAP; length *= 2) {
      moveAlong(cluster, length);
      if (!(dualSlope(cluster, dearest) < 0)) {
        break;
      }
      good = length;
    }
    moveAlong(cluster, good);
  }

  private void moveAlong(Cluster cluster, double length) {
    for (int index = 0; index < cluster.linkCount; index++) {
      MeshLink link = cluster.links[index];
      double factor = length == 0 ? 1 : 1 + length * priceTrend(link);
      link.logLevel = factor > 0 ? link.leapStart - Math.log(factor) / alpha : FREE;
    }
  }

  /** The last steps' change of a price, as a share of it. */
  private double priceTrend(MeshLink link) {
    return Double.isInfinite(link.leapStart)
        ? 0
        : -Math.expm1(alpha * (link.leapStart - link.earlierLevel));
  }

  private double dualSlope(Cluster cluster, double dearest) {
    double sum = 0;
    for (int index = 0; index < cluster.linkCount; index++) {
      MeshLink link = cluster.links[index];
      if (Double.isFinite(link.logLevel)) {
        lookAround(link);
        double change = Math.exp(alpha * (dearest - link.leapStart)) * priceTrend(link);
        sum += change * link.capacity * (1 - load(link, link.logLevel));
      }
    }
    return sum;
  }

  /** Notes what the other links charge each of this one's groups, and counts its flows. */
  private double lookAround(MeshLink link) {
    double flows = 0;
    for (int slot = 0; slot < link.count; slot++) {
      MeshGroup group = link.groups[slot];
      group.scratch = levelWithout(group, link);
      flows += group.flows;
    }
    return flows;
  }

  /** Gives a link its price, and returns how far its load was from what its old price implies. */
  private double reprice(MeshLink link) {
    double flows = lookAround(link);
    double excess = load(link, link.logLevel) - 1;
    double residual = Double.isInfinite(link.logLevel) ? Math.max(0, excess) : Math.abs(excess);
    if (residual > TOLERANCE / 10) {
      // No weight is above 1, so at an equal split the link is not overfull.
      double floor = Math.log(link.capacity / flows);
      link.logLevel = excess < 0 && load(link, FREE) <= 1 ? FREE : fillingLevel(link, floor);
    }
    return residual;
  }

  /** Newton's method, held inside a bracket. */
  private double fillingLevel(MeshLink link, double floor) {
    double low = floor;
    double high = FREE;
    double reach = 1;
    double level = Double.isInfinite(link.logLevel) ? floor : Math.max(floor, link.logLevel);
    for (int step = 0; step < MOST_STEPS; step++) {
      double load = load(link, level);
      if (Math.abs(load - 1) < TOLERANCE / 100) {
        break;
      }
      if (load < 1) {
        low = level;
      } else {
        high = level;
      }
      level -= Math.log(load) * load / slope;
      if (Double.isInfinite(high) && !(level <= low + reach)) {
        level = low + reach;
        reach *= 2;
      } else if (!(level > low && level < high)) {
        level = (low + high) / 2;
      }
    }
    return level;
  }

  /** The share of a link that is used at a level. Leaves its derivative in {@link #slope}. */
  private double load(MeshLink link, double level) {
    double sum = 0;
    slope = 0;
    for (int slot = 0; slot < link.count; slot++) {
      MeshGroup group = link.groups[slot];
      double own = level - group.logCostOn(link);
      double both = combine(group.scratch, own);
      double airtime = group.flows * group.costOn(link);
      double rate = Math.exp(group.logWeight + both);
      if (rate < group.flowPeak && Double.isFinite(level)) {
        slope += airtime * rate * Math.exp(alpha * (both - own)) / link.capacity;
      }
      sum += airtime * Math.min(rate, group.flowPeak);
    }
    terms += link.count;
    return sum / link.capacity;
  }

  private double levelWithout(MeshGroup group, MeshLink leftOut) {
    double level = FREE;
    for (int hop = 0; hop < group.hops; hop++) {
      MeshLink link = group.path[hop];
      if (link.marked && link != leftOut) {
        level = combine(level, link.logLevel - group.logCostOn(link));
      }
    }
    terms++;
    return level;
  }

  /** The level of the sum of two prices. */
  private double combine(double one, double other) {
    return -LogSums.add(-one, -other, alpha);
  }
}
