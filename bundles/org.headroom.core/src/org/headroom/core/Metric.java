package org.headroom.core;

/** The quantities that solvers report. Later releases may add more. */
public enum Metric {
  /** Mean flow size over mean flow duration. */
  THROUGHPUT("throughput", Unit.BITS_PER_SECOND),
  /** Flows in progress in the whole class. */
  MEAN_FLOWS("meanFlows", Unit.COUNT),
  /** The bit rate that the whole class carries. */
  TRAFFIC("traffic", Unit.BITS_PER_SECOND),
  /** The mean duration of a flow. */
  MEAN_DURATION("meanDuration", Unit.SECONDS),
  /** The share of a flow's time spent below its effective peak. */
  CONGESTION("congestion", Unit.PROBABILITY),
  /** The probability that a flow starts below its effective peak. */
  ARRIVAL_CONGESTION("arrivalCongestion", Unit.PROBABILITY),
  /** A subscriber's total rate while she is active. */
  USER_THROUGHPUT("userThroughput", Unit.BITS_PER_SECOND),
  /** The probability that an active subscriber is below her effective peak. */
  USER_CONGESTION("userCongestion", Unit.PROBABILITY),
  /** The median flow completion time. */
  DURATION_P50("durationP50", Unit.SECONDS),
  /** The 95th percentile of flow completion time. */
  DURATION_P95("durationP95", Unit.SECONDS),
  /** The 99th percentile of flow completion time. */
  DURATION_P99("durationP99", Unit.SECONDS),
  /** The method's own estimate of its relative error in this class's throughput. */
  ESTIMATED_ERROR("estimatedError", Unit.RATIO),
  /** Of a link: the probability that demand exceeds capacity here and nowhere nearer the root. */
  BOTTLENECK("bottleneck", Unit.PROBABILITY),
  /** Of a link: the unfinished work. */
  MEAN_WORKLOAD("meanWorkload", Unit.BITS),
  /** The probability that an idle user who starts a transfer gets the test speed at once. */
  PASS_RATE("passRate", Unit.PROBABILITY),
  /** The share of simulated tests of a given length whose mean reaches the test speed. */
  TIMED_PASS_RATE("timedPassRate", Unit.PROBABILITY),
  /** The speed that half of the tests reach. */
  TEST_SPEED_50("testSpeed50", Unit.BITS_PER_SECOND),
  /** The speed that 80 % of tests reach. */
  TEST_SPEED_80("testSpeed80", Unit.BITS_PER_SECOND),
  /** The speed that 95 % of tests reach. */
  TEST_SPEED_95("testSpeed95", Unit.BITS_PER_SECOND),
  /** The mean size over {@link #TCP_DURATION}. */
  TCP_THROUGHPUT("tcpThroughput", Unit.BITS_PER_SECOND),
  /** The mean duration of a transfer on a new TCP connection, its start included. */
  TCP_DURATION("tcpDuration", Unit.SECONDS);

  /** What a metric is measured in. */
  public enum Unit {
    BITS_PER_SECOND,
    BITS,
    SECONDS,
    COUNT,
    PROBABILITY,
    RATIO
  }

  private final String key;
  private final Unit unit;

  Metric(String key, Unit unit) {
    this.key = key;
    this.unit = unit;
  }

  /** Its name in JSON and CSV. */
  public String key() {
    return key;
  }

  /** Its unit. */
  public Unit unit() {
    return unit;
  }
}
