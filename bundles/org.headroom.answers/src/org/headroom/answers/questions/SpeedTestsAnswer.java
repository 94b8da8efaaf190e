package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.Estimate;
import org.headroom.answers.MetricWords;
import org.headroom.answers.Table;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Tone;
import org.headroom.answers.chart.Axis;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Mark;
import org.headroom.answers.chart.Point;
import org.headroom.answers.chart.Series;
import org.headroom.core.Accuracy;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.support.Units;
import org.headroom.planning.curves.PooledTests;

/** What share of all speed tests passes, by plan and in the whole network? */
public final class SpeedTestsAnswer {
  private static final String WEIGHTS =
      "Every user counts once, in the slowest hour; a group without a count is one user.";

  private SpeedTestsAnswer() {}

  /** The pooled pass rates, and the share of tests that reach each speed. */
  public static Answer of(PooledTests tests) {
    String headline = sentence(tests);
    return Answer.of(
            "Speed tests",
            Tone.PLAIN,
            headline.isEmpty()
                ? "The model states no test speed, so there is no pass rate."
                : headline)
        .show(chart(tests))
        .show(table(tests))
        .footnote(
            "Each group has its own verdict, so a pool can keep a promise that one of its groups misses.")
        .build();
  }

  /** A pool's pass rates with their ranges, as a group's would be. */
  public static Metrics metrics(PooledTests.Pool pool) {
    Metrics.Builder metrics = Metrics.builder();
    Map.of(Metric.PASS_RATE, pool.passRate(), Metric.TIMED_PASS_RATE, pool.timedPassRate())
        .forEach(
            (metric, rate) ->
                rate.ifPresent(
                    known ->
                        metrics
                            .set(metric, known.value())
                            .interval(metric, known.range().low(), known.range().high())));
    return metrics.build();
  }

  /** The whole network's pass rate; nothing without one. */
  static String sentence(PooledTests tests) {
    PooledTests.Pool all = tests.network();
    String speed =
        all.testShare().isPresent()
            ? Units.percent(all.testShare().getAsDouble()) + " of the full speed"
            : "their test speed";

    return all.passRate()
        .map(
            rate ->
                "In the whole network, %s of speed tests reach %s."
                    .formatted(estimate(all, Metric.PASS_RATE).text(), speed))
        .orElse("");
  }

  /** A row for each plan, and one for the whole network; none without pass rates. */
  static Table table(PooledTests tests) {
    return Table.of(
            "Speed tests by plan",
            pools(tests).stream().filter(pool -> pool.passRate().isPresent()).toList())
        .extent(Table.Extent.WHOLE)
        .text("Plan", "The users with this full speed", SpeedTestsAnswer::name)
        .count("Users", "How many users it pools", PooledTests.Pool::users)
        .result("Pass rate", TargetKind.PASS_RATE.help(), pool -> estimate(pool, Metric.PASS_RATE))
        .result(
            MetricWords.of(Metric.TIMED_PASS_RATE).title(),
            MetricWords.of(Metric.TIMED_PASS_RATE).help(),
            pool -> estimate(pool, Metric.TIMED_PASS_RATE))
        .number(
            "Promise",
            "The pass rate that each of its groups must have",
            pool -> pool.promised().orElse(Double.NaN),
            share -> "≥ " + Units.percent(share))
        .build();
  }

  private static Chart chart(PooledTests tests) {
    List<Mark> marks = new ArrayList<>();
    tests.network().testShare().ifPresent(share -> marks.add(Mark.atX("Test speed", share)));
    tests
        .network()
        .promised()
        .ifPresent(share -> marks.add(Mark.atY("Promise " + Units.percent(share), share)));
    return new Chart(
        "Tests that reach each speed",
        "Estimates"
            + (tests.sampled() ? ", from a sample of the users. " : ". ")
            + WEIGHTS
            + (marks.size() == 2
                ? " A curve keeps the promise if it is above it at the test speed."
                : ""),
        SpeedCharts.SPEED,
        new Axis("Tests, estimated", Axis.Unit.PERCENT),
        pools(tests).stream().map(pool -> curve(tests.shares(), pool)).toList(),
        marks);
  }

  private static Series curve(List<Double> shares, PooledTests.Pool pool) {
    return Series.line(
        name(pool),
        IntStream.range(0, shares.size())
            .mapToObj(k -> new Point(shares.get(k), pool.reaching().get(k)))
            .toList());
  }

  /** A lone plan would repeat the whole network. */
  private static List<PooledTests.Pool> pools(PooledTests tests) {
    return Stream.concat(
            Stream.of(tests.network()),
            tests.plans().stream().filter(plan -> tests.plans().size() > 1))
        .toList();
  }

  private static String name(PooledTests.Pool pool) {
    return pool.plan().isPresent() ? Units.rate(pool.plan().getAsDouble()) : "Whole network";
  }

  private static Estimate estimate(PooledTests.Pool pool, Metric metric) {
    return new Estimate(metrics(pool), metric, Accuracy.APPROXIMATE, false);
  }
}
