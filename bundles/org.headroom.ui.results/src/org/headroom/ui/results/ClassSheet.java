package org.headroom.ui.results;

import java.util.Optional;
import java.util.function.IntFunction;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.core.support.VerdictWords;
import org.headroom.report.Standing;
import org.headroom.report.Summary;
import org.headroom.ui.results.ResultTableView.Simulated;
import org.headroom.ui.results.parts.Sheet;
import org.headroom.ui.results.parts.Tone;
import org.headroom.ui.results.parts.Words;
import org.headroom.workspace.Solved;

/** The columns of the Classes view. The worst served class comes first. */
final class ClassSheet {
  private final Solved solved;
  private final Optional<Simulated> simulated;
  private final Problem problem;
  private final Sheet sheet;
  private final Summary summary;

  private ClassSheet(Solved solved, Optional<Simulated> simulated) {
    this.solved = solved;
    this.simulated = simulated;
    this.problem = solved.model().problem();
    this.summary = new Summary(problem, solved.result());
    this.sheet = new Sheet(problem.classes().size());
  }

  static Sheet of(Solved solved, Optional<Simulated> simulated) {
    ClassSheet columns = new ClassSheet(solved, simulated);
    columns.addHeadlines();
    columns.addDetails();
    return columns.sheet;
  }

  private void addHeadlines() {
    sheet
        .linkedTo(solved.model().classes()::get)
        .toned(row -> Tone.of(solved.verdict(row)))
        .orderedBy(row -> urgency(solved, row))
        .text("Class", "Its label, or its id", row -> traffic(row).label())
        .ranked(
            "Verdict",
            "Whether it meets its targets; uncertain if a target lies inside the result's interval",
            row -> urgency(solved, row),
            row -> VerdictWords.of(solved.verdict(row)));
    analysed("Throughput", Words.THROUGHPUT, row -> traffic(row).throughputMetric());
    simulated("Simulated", Words.THROUGHPUT, row -> traffic(row).throughputMetric());
    sheet.number(
        "Target",
        "The least throughput that it must get",
        row -> problem.requiredThroughput(traffic(row)).orElse(Double.NaN),
        Units::rate);
    analysed("Congestion", Words.CONGESTION, row -> traffic(row).congestionMetric());
    simulated("Simulated congestion", Words.CONGESTION, row -> traffic(row).congestionMetric());
    sheet
        .number(
            "Limit",
            "The most congestion that it may see",
            row -> traffic(row).targets().maxCongestion().orElse(Double.NaN),
            Units::percent)
        .text("Held back by", "The link that costs it most, by a quick estimate", this::culprit)
        .text("Method", "The method that gave this row", row -> result(row).method())
        .text("Accuracy", Words.ACCURACY, row -> result(row).accuracy().key());
  }

  private void addDetails() {
    sheet.number(
        "Peak rate",
        "Its peak or access rate; without one, the least capacity on its route",
        row -> problem.nominalPeak(traffic(row)),
        Units::rate);
    if (problem.classes().stream().anyMatch(c -> c.source() instanceof Source.Subscribers)) {
      analysed("Per flow", "Mean flow size over mean flow duration", row -> Metric.THROUGHPUT);
    }
    analysed("Traffic", "The bit rate that the whole class carries", row -> Metric.TRAFFIC);
    analysed("Flows", "The mean number of flows in progress", row -> Metric.MEAN_FLOWS);
    analysed(
        "Congested start",
        "The share of flows that start below their peak rate",
        row -> Metric.ARRIVAL_CONGESTION);
    analysed("Duration", "The mean time that a flow takes", row -> Metric.MEAN_DURATION);
    simulated("Simulated duration", "The mean time of a flow", row -> Metric.MEAN_DURATION);
    percentile("Median duration", "Half", Metric.DURATION_P50);
    percentile("95th percentile", "95 %", Metric.DURATION_P95);
    percentile("99th percentile", "99 %", Metric.DURATION_P99);
    analysed(
        "Estimated error",
        "The method's own estimate of its error in the throughput",
        row -> Metric.ESTIMATED_ERROR);
  }

  private void percentile(String heading, String share, Metric metric) {
    String hint = share + " of simulated flows finish within this time";
    if (simulated.isPresent()) {
      simulated(heading, hint, row -> metric);
    } else {
      analysed(heading, hint, row -> metric);
    }
  }

  private void analysed(String heading, String hint, IntFunction<Metric> metric) {
    sheet.result(
        heading, hint, row -> result(row).metrics(), metric, row -> result(row).accuracy());
  }

  private void simulated(String heading, String hint, IntFunction<Metric> metric) {
    simulated.ifPresent(
        run ->
            sheet.result(
                run.heading(heading),
                hint,
                row ->
                    run.solved()
                        .of(solved.model().classes().get(row))
                        .map(ClassResult::metrics)
                        .orElse(Metrics.NONE),
                metric,
                row -> Accuracy.SIMULATED));
  }

  /** By verdict, then by the share of its peak rate that the class gets. */
  static double urgency(Solved solved, int row) {
    Problem problem = solved.model().problem();
    TrafficClass traffic = problem.classes().get(row);
    double speed =
        solved.result().classes().get(row).metrics().find(traffic.throughputMetric()).orElse(0);
    int trouble = solved.verdict(row).isSafe() ? 0 : solved.verdict(row).ordinal();
    return speed / problem.nominalPeak(traffic) - 2 * trouble;
  }

  private String culprit(int row) {
    return summary.culprit(
        new Standing(
            traffic(row), result(row), solved.verdict(row), problem.nominalPeak(traffic(row))));
  }

  private TrafficClass traffic(int row) {
    return problem.classes().get(row);
  }

  private ClassResult result(int row) {
    return solved.result().classes().get(row);
  }
}
