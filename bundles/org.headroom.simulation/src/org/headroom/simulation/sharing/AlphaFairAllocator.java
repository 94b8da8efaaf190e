package org.headroom.simulation.sharing;

/**
 * Weighted α-fairness on any topology. A flow of weight w gets (w / Σ p)^(1/α), up to its peak,
 * where p are the prices of its links. Each link in turn takes the price that just fills it, until
 * all agree. Prices are kept as levels, -ln(p) / α, which stay in range for every α.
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
    if (!AlphaFairLine.allocate(cluster, alpha)) {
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
      for (int index = 0; index < cluster.pipeCount; index++) {
        Pipe pipe = cluster.pipes[index];
        if (sweep % SWEEPS_PER_LEAP == SWEEPS_PER_LEAP - 2) {
          pipe.earlierLevel = pipe.logLevel;
        }
        residual = Math.max(residual, reprice(pipe));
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
    for (int index = 0; index < cluster.pipeCount; index++) {
      cluster.pipes[index].leapStart = cluster.pipes[index].logLevel;
      dearest = Math.min(dearest, cluster.pipes[index].logLevel);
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
    for (int index = 0; index < cluster.pipeCount; index++) {
      Pipe pipe = cluster.pipes[index];
      double factor = length == 0 ? 1 : 1 + length * priceTrend(pipe);
      pipe.logLevel = factor > 0 ? pipe.leapStart - Math.log(factor) / alpha : FREE;
    }
  }

  /** The last steps' change of a price, as a share of it. */
  private double priceTrend(Pipe pipe) {
    return Double.isInfinite(pipe.leapStart)
        ? 0
        : -Math.expm1(alpha * (pipe.leapStart - pipe.earlierLevel));
  }

  private double dualSlope(Cluster cluster, double dearest) {
    double sum = 0;
    for (int index = 0; index < cluster.pipeCount; index++) {
      Pipe pipe = cluster.pipes[index];
      if (Double.isFinite(pipe.logLevel)) {
        lookAround(pipe);
        double change = Math.exp(alpha * (dearest - pipe.leapStart)) * priceTrend(pipe);
        sum += change * pipe.capacity * (1 - load(pipe, pipe.logLevel));
      }
    }
    return sum;
  }

  /** Notes what the other pipes charge each of this one's groups, and counts its flows. */
  private double lookAround(Pipe pipe) {
    double flows = 0;
    for (int slot = 0; slot < pipe.count; slot++) {
      MeshGroup group = pipe.groups[slot];
      group.scratch = levelWithout(group, pipe);
      flows += group.flows;
    }
    return flows;
  }

  /** Gives a pipe its price, and returns how far its load was from what its old price implies. */
  private double reprice(Pipe pipe) {
    double flows = lookAround(pipe);
    double excess = load(pipe, pipe.logLevel) - 1;
    double residual = Double.isInfinite(pipe.logLevel) ? Math.max(0, excess) : Math.abs(excess);
    if (residual > TOLERANCE / 10) {
      // No weight is above 1, so at an equal split the pipe is not overfull.
      double floor = Math.log(pipe.capacity / flows);
      pipe.logLevel = excess < 0 && load(pipe, FREE) <= 1 ? FREE : fillingLevel(pipe, floor);
    }
    return residual;
  }

  /** Newton's method, held inside a bracket. */
  private double fillingLevel(Pipe pipe, double floor) {
    double low = floor;
    double high = FREE;
    double reach = 1;
    double level = Double.isInfinite(pipe.logLevel) ? floor : Math.max(floor, pipe.logLevel);
    for (int step = 0; step < MOST_STEPS; step++) {
      double load = load(pipe, level);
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

  /** The share of a pipe that is used at a level. Leaves its derivative in {@link #slope}. */
  private double load(Pipe pipe, double level) {
    double sum = 0;
    slope = 0;
    for (int slot = 0; slot < pipe.count; slot++) {
      MeshGroup group = pipe.groups[slot];
      double both = combine(group.scratch, level);
      double rate = Math.exp(group.logWeight + both);
      if (rate < group.flowPeak && Double.isFinite(level)) {
        slope += group.flows * rate * Math.exp(alpha * (both - level)) / pipe.capacity;
      }
      sum += group.flows * Math.min(rate, group.flowPeak);
    }
    terms += pipe.count;
    return sum / pipe.capacity;
  }

  private double levelWithout(MeshGroup group, Pipe leftOut) {
    double level = FREE;
    for (int hop = 0; hop < group.hops; hop++) {
      Pipe pipe = group.path[hop];
      if (pipe.marked && pipe != leftOut) {
        level = combine(level, pipe.logLevel);
      }
    }
    terms++;
    return level;
  }

  /** The level of the sum of two prices. */
  private double combine(double one, double other) {
    return -Logs.add(-one, -other, alpha);
  }
}
