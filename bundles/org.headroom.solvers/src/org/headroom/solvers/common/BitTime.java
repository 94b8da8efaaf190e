package org.headroom.solvers.common;

/**
 * The inverse of a throughput, in seconds per bit. Unlike throughputs, these add up along a route
 * and average over paths.
 *
 * @param flow of one flow
 * @param user of all the flows of an active subscriber together; otherwise the same as {@code flow}
 */
public record BitTime(double flow, double user) {
  /** The time of flows or of a population. */
  public static BitTime of(double secondsPerBit) {
    return new BitTime(secondsPerBit, secondsPerBit);
  }

  /**
   * The time of a subscriber with this traffic who is idle with probability exp(−traffic ·
   * activity). The activity is her flows' time averaged over own traffic from none up to hers.
   */
  public static BitTime ofSubscriber(double flow, double traffic, double activity) {
    double exponent = traffic * activity;
    return new BitTime(flow, exponent == 0 ? activity : -Math.expm1(-exponent) / traffic);
  }

  /** The mean of 1 / (spare + s) for s from 0 to {@code traffic}: one queue's part of activity. */
  public static double activity(double spare, double traffic) {
    return traffic == 0 ? 1 / spare : Math.log1p(traffic / spare) / traffic;
  }

  /**
   * The share of time below a peak, from the hazard −ln P(a new flow gets the peak). Reversibility
   * makes the share of time at the peak that probability times throughput / peak.
   */
  public double congestion(double peak, double hazard) {
    return -Math.expm1(-hazard - Math.max(0, Math.log(peak * user)));
  }

  /** The shorter of two times, in each part. */
  public BitTime min(BitTime other) {
    return new BitTime(Math.min(flow, other.flow), Math.min(user, other.user));
  }

  /** The longer of two times, in each part. */
  public BitTime max(BitTime other) {
    return new BitTime(Math.max(flow, other.flow), Math.max(user, other.user));
  }

  /** The nearest time between two others. */
  public BitTime within(BitTime shortest, BitTime longest) {
    return max(shortest).min(longest);
  }
}
