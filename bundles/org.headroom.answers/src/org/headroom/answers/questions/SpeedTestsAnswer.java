package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.Estimate;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.Tone;
import org.headroom.answers.chart.Axis;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Mark;
import org.headroom.answers.chart.Point;
import org.headroom.answers.chart.Series;
import org.headroom.core.Accuracy;
import org.headroom.core.Metric;
import org.headroom.core.support.IndexedList;
import org.headroom.core.support.Units;
import org.headroom.planning.curves.PooledTests;
import org.headroom.planning.curves.PooledTests.Pool;

/** What share of all speed tests passes, by plan and in the whole network? */
public final class SpeedTestsAnswer {
  private SpeedTestsAnswer() {}

  /** The pooled pass rates, and the share of tests that reach each speed. */
  public static Answer of(PooledTests tests) {
    String found = sentence(tests);
    String none = "The model states no test speed, so there is no pass rate.";
    return Answer.of("Speed tests", Tone.PLAIN, found.isEmpty() ? none : found)
        .show(chart(tests))
        .show(table(tests))
        .footnote(
            "Each group has its own verdict, so a pool can keep a promise that one of its groups misses.");
  }

  /** The whole network's pass rate; nothing without one. */
  static String sentence(PooledTests tests) {
    Pool all = tests.network();
    String speed =
        all.testShare().isPresent()
            ? Units.percent(all.testShare().getAsDouble()) + " of the full speed"
            : "their test speed";
    String rate = estimate(all, Metric.PASS_RATE).text();
    return rate.isEmpty()
        ? ""
        : "In the whole network, " + rate + " of speed tests reach " + speed + ".";
  }

  /** A row for each plan, and one for the whole network; none without pass rates. */
  static TableBuilder<Pool> table(PooledTests tests) {
    List<Pool> rows = pools(tests).filter(pool -> pool.metrics().has(Metric.PASS_RATE)).toList();
    return Table.of("Speed tests by plan", rows)
        .extent(Table.Extent.WHOLE)
        .text("Plan", "The users with this full speed", SpeedTestsAnswer::name)
        .column("Users", "How many users it pools")
        .count(Pool::users)
        .column(Metric.PASS_RATE)
        .result(pool -> estimate(pool, Metric.PASS_RATE))
        .column(Metric.TIMED_PASS_RATE)
        .result(pool -> estimate(pool, Metric.TIMED_PASS_RATE))
        .column("Promise", "The pass rate that each of its groups must have")
        .optional(Pool::promised, share -> "≥ " + Units.percent(share));
  }

  private static Chart chart(PooledTests tests) {
    Pool all = tests.network();
    List<Mark> marks = new ArrayList<>();
    all.testShare().ifPresent(share -> marks.add(Mark.atX("Test speed", share)));
    all.promised().ifPresent(rate -> marks.add(Mark.atY("Promise " + Units.percent(rate), rate)));
    String caption = tests.sampled() ? "Estimates, from a sample of the users." : "Estimates.";
    caption += " Every user counts once, in the slowest hour; a group without a count is one user.";
    if (marks.size() == 2) {
      caption += " A curve keeps the promise if it is above it at the test speed.";
    }
    Axis share = new Axis("Tests, estimated", Axis.Unit.PERCENT);
    List<Series> curves = pools(tests).map(pool -> curve(tests.shares(), pool)).toList();
    return new Chart(
        "Tests that reach each speed", caption, SpeedCharts.SPEED, share, curves, marks);
  }

  private static Series curve(List<Double> shares, Pool pool) {
    IntFunction<Point> point = k -> new Point(shares.get(k), pool.reaching().get(k));
    return Series.line(name(pool), new IndexedList<>(shares.size(), point));
  }

  /** A lone plan would repeat the whole network. */
  private static Stream<Pool> pools(PooledTests tests) {
    Stream<Pool> plans = tests.plans().size() > 1 ? tests.plans().stream() : Stream.empty();
    return Stream.concat(Stream.of(tests.network()), plans);
  }

  private static String name(Pool pool) {
    return pool.plan().isPresent() ? Units.rate(pool.plan().getAsDouble()) : "Whole network";
  }

  private static Estimate estimate(Pool pool, Metric metric) {
    return new Estimate(pool.metrics(), metric, Accuracy.APPROXIMATE, false);
  }
}
