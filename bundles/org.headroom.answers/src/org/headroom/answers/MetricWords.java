package org.headroom.answers;

import java.util.EnumSet;
import java.util.Set;
import org.headroom.core.Metric;

/** What planners call a metric, and what it means. */
public record MetricWords(String title, String help) {
  private static final Set<Metric> ESTIMATED = EnumSet.range(Metric.PASS_RATE, Metric.TCP_DURATION);

  /** The words for a metric. */
  public static MetricWords of(Metric metric) {
    return switch (metric) {
      case USER_THROUGHPUT -> new MetricWords("Speed", "What a user gets on average while active");
      case THROUGHPUT ->
          new MetricWords(
              "Speed per transfer", "The mean size of a transfer over its mean duration");
      case USER_CONGESTION ->
          new MetricWords(
              "Congested",
              "The share of active time spent below the best speed that the route allows");
      case CONGESTION ->
          new MetricWords(
              "Transfers congested",
              "The share of a transfer's time spent below the best speed that the route allows");
      case ARRIVAL_CONGESTION ->
          new MetricWords(
              "Congested start",
              "The share of transfers that start below the best speed that the route allows");
      case TRAFFIC -> new MetricWords("Traffic", "The bit rate that the whole group carries");
      case MEAN_FLOWS -> new MetricWords("Transfers", "The mean number of transfers in progress");
      case MEAN_DURATION -> new MetricWords("Duration", "The mean time that a transfer takes");
      case DURATION_P50 ->
          new MetricWords("Median duration", "Half of the transfers end within this time");
      case DURATION_P95 -> new MetricWords("95 % within", "95 % of transfers end within this time");
      case DURATION_P99 -> new MetricWords("99 % within", "99 % of transfers end within this time");
      case ESTIMATED_ERROR ->
          new MetricWords("Estimated error", "The method's own estimate of its error in the speed");
      case BOTTLENECK ->
          new MetricWords("Bottleneck", "The share of time in which this link holds traffic back");
      case MEAN_WORKLOAD ->
          new MetricWords("Workload", "The mean of the data that is waiting to cross it");
      case PASS_RATE ->
          new MetricWords("Pass rate", "The share of speed tests that get the test speed at once");
      case TIMED_PASS_RATE ->
          new MetricWords(
              "Timed pass rate", "The share of timed tests whose mean reaches the test speed");
      case TEST_SPEED_50 -> new MetricWords("50 % reach", "The speed that half of the tests reach");
      case TEST_SPEED_80 -> new MetricWords("80 % reach", "The speed that 80 % of tests reach");
      case TEST_SPEED_95 -> new MetricWords("95 % reach", "The speed that 95 % of tests reach");
      case TCP_THROUGHPUT ->
          new MetricWords(
              "Speed with TCP",
              "The mean size of a download over its time on a new TCP connection");
      case TCP_DURATION ->
          new MetricWords(
              "Duration with TCP",
              "The time of a download on a new TCP connection, its start included");
    };
  }

  /** Whether links have it, not groups. */
  public static boolean isOfLinks(Metric metric) {
    return metric == Metric.BOTTLENECK || metric == Metric.MEAN_WORKLOAD;
  }

  /** Whether it is an estimate even beside exact speeds: those of speed tests and of TCP are. */
  static boolean isAlwaysEstimated(Metric metric) {
    return ESTIMATED.contains(metric);
  }
}
