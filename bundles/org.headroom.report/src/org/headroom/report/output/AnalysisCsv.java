package org.headroom.report.output;

import java.io.IOException;
import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.headroom.answers.questions.LinkTable;
import org.headroom.answers.questions.SpeedTestsAnswer;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.curves.PooledTests;
import org.headroom.planning.sectors.Sectors;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;

/**
 * An analysis as one table in bit/s, bits and seconds: a row per group, per link, and per pool of
 * speed tests. Columns that not every model needs come last, so that the others keep their places.
 */
final class AnalysisCsv {
  /** The first release had a column for each of these, whether empty or not. */
  private static final Set<Metric> ALWAYS = EnumSet.range(Metric.THROUGHPUT, Metric.MEAN_WORKLOAD);

  private final Assessment state;
  private final CsvWriter csv;
  private final MetricColumns columns;
  private final boolean verdicts;
  private final boolean radios;

  AnalysisCsv(Assessment state, CsvWriter csv) {
    this.state = state;
    this.csv = csv;
    columns =
        MetricColumns.of(
            ALWAYS, state.result().classes().stream(), state.result().links().stream());
    verdicts = state.problem().classes().stream().anyMatch(group -> !group.targets().isEmpty());
    radios = state.problem().links().stream().anyMatch(Link::sector);
  }

  void write() throws IOException {
    columns.headings(
        csv.text(
            "kind",
            "id",
            "label",
            "method",
            "accuracy",
            "stable",
            "overloaded",
            "capacity",
            "load"));
    if (verdicts) {
      csv.text("verdict");
    }
    (radios ? csv.text("capacityToday") : csv).endRow();
    for (int c = 0; c < state.verdicts().size(); c++) {
      ClassResult group = state.result().classes().get(c);
      csv.text(
          "class",
          group.id(),
          state.problem().classes().get(c).label(),
          group.method(),
          group.accuracy().key());
      columns.cells(
          csv.text(Boolean.toString(group.stable()), "", "", ""), group.metrics(), group.hour());
      endRow(JsonReport.key(state.verdicts().get(c)), OptionalDouble.empty());
    }
    Accuracy[] accuracies = LinkTable.accuracies(state.problem(), state.result());
    double[] carried = Sectors.capacitiesToday(state);
    for (int position = 0; position < carried.length; position++) {
      Link link = state.problem().links().get(position);
      LinkResult result = state.result().links().get(position);
      csv.text("link", link.id(), link.label(), "", accuracies[position].key(), "");
      csv.text(Boolean.toString(result.overloaded()))
          .number(result.capacity())
          .number(result.load());
      columns.cells(
          csv,
          result.metrics().toBuilder().set(Metric.TRAFFIC, result.traffic()).build(),
          result.hour());
      endRow("", link.sector() ? OptionalDouble.of(carried[position]) : OptionalDouble.empty());
    }
    if (state.result().classes().stream()
        .anyMatch(group -> group.metrics().has(Metric.PASS_RATE))) {
      PooledTests tests = PooledTests.passRates(state);
      pool("network", "", tests.network());
      for (PooledTests.Pool plan : tests.plans()) {
        pool("plan", Units.exactRate(plan.plan().orElseThrow()), plan);
      }
    }
  }

  private void pool(String kind, String id, PooledTests.Pool pool) throws IOException {
    columns.cells(
        csv.text(kind, id, "", "", Accuracy.APPROXIMATE.key(), "", "", "", ""),
        SpeedTestsAnswer.metrics(pool),
        OptionalInt.empty());
    endRow("", OptionalDouble.empty());
  }

  private void endRow(String verdict, OptionalDouble capacityToday) throws IOException {
    if (verdicts) {
      csv.text(verdict);
    }
    if (radios) {
      csv.number(capacityToday);
    }
    csv.endRow();
  }
}
