package org.headroom.report;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Source;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.core.topology.Study;

/** A result for people: the verdict first, then the worst classes and links. */
public final class TextReport {
  /** The rows that a table shows unless asked for more. */
  public static final int DEFAULT_ROWS = 10;

  private final Problem problem;
  private final Result result;
  private final Summary summary;
  private final int rows;
  private final PrintWriter out;

  private TextReport(Problem problem, Result result, int rows, PrintWriter out) {
    this.problem = problem;
    this.result = result;
    this.summary = new Summary(problem, result);
    this.rows = rows;
    this.out = out;
  }

  /** Writes the report with tables of the usual length. */
  public static void write(Study study, Result result, PrintWriter out) {
    write(study, result, DEFAULT_ROWS, out);
  }

  /** Writes the report with at most this many rows in each table. */
  public static void write(Study study, Result result, int rows, PrintWriter out) {
    TextReport report = new TextReport(study.problem(), result, rows, out);
    report.writeSummary(study.name());
    if (!result.classes().isEmpty()) {
      report.writeClasses();
      report.writeDurations();
      report.writeLinks();
      report.writeKey();
    }
  }

  private void writeSummary(String name) {
    out.println(TextTable.printable((name.isBlank() ? "" : name + ": ") + summary.verdict()));
    summary.slowest().map(TextTable::printable).ifPresent(out::println);
    out.println(summary.basis());
  }

  private void writeClasses() {
    TextTable table =
        new TextTable()
            .left("Class")
            .right("Users")
            .right("Peak")
            .right("Speed")
            .right("Of peak")
            .right("Congested")
            .left("Target")
            .left("Held back by");
    for (Standing standing : worstClasses()) {
      ClassResult got = standing.result();
      table.row(
          standing.traffic().label(),
          users(standing.traffic().source()),
          Units.rate(standing.peak()),
          got.stable() ? cell(got, standing.speedMetric()) : "unstable",
          Summary.shareOfPeak(standing),
          cell(got, standing.traffic().congestionMetric()),
          target(standing),
          summary.culprit(standing));
    }
    section("Classes, worst first", table, result.classes().size());
  }

  private void writeDurations() {
    List<Standing> timed =
        worstClasses().stream().filter(s -> s.result().metrics().has(Metric.DURATION_P50)).toList();
    if (timed.isEmpty()) {
      return;
    }
    TextTable table = new TextTable().left("Class").right("Median").right("95 %").right("99 %");
    for (Standing standing : timed) {
      ClassResult got = standing.result();
      table.row(
          standing.traffic().label(),
          cell(got, Metric.DURATION_P50),
          cell(got, Metric.DURATION_P95),
          cell(got, Metric.DURATION_P99));
    }
    section("Flow completion times", table, 0);
  }

  private void writeLinks() {
    TextTable table =
        new TextTable()
            .left("Link")
            .right("Capacity")
            .right("Traffic")
            .right("Load")
            .right("Bottleneck")
            .right("Workload")
            .left("");
    Comparator<LinkResult> worstLast =
        Comparator.comparing(LinkResult::overloaded)
            .thenComparingLong(
                link -> Math.round(1e4 * link.metrics().find(Metric.BOTTLENECK).orElse(0)))
            .thenComparingDouble(LinkResult::load);
    List<Integer> worst =
        IntStream.range(0, result.links().size())
            .boxed()
            .sorted(Comparator.comparing(result.links()::get, worstLast.reversed()))
            .limit(rows)
            .toList();
    Accuracy[] accuracies = LinkAccuracy.of(problem, result);
    for (int index : worst) {
      LinkResult link = result.links().get(index);
      table.row(
          problem.links().get(index).label(),
          Units.rate(link.capacity()),
          Units.rate(link.traffic()),
          Units.percent(link.load()),
          Units.result(link.metrics(), Metric.BOTTLENECK, accuracies[index]),
          Units.result(link.metrics(), Metric.MEAN_WORKLOAD, accuracies[index]),
          link.overloaded() ? "OVERLOADED" : "");
    }
    section("Links, worst first", table, result.links().size());
  }

  private void writeKey() {
    out.println();
    out.println("Speed is the mean rate of a flow, or of a subscriber while she is active.");
    out.println(
        "Congested is the share of that time spent below the best rate that the route allows.");
    if (result.links().stream().anyMatch(link -> link.metrics().has(Metric.BOTTLENECK))) {
      out.println("Bottleneck is the share of time in which this link holds traffic back.");
    }
    if (result.classes().stream().anyMatch(c -> c.accuracy() != Accuracy.EXACT)) {
      String ranges = result.completedFlows().isPresent() ? "95 % confidence intervals" : "bounds";
      out.println("~ marks an estimate; ranges are " + ranges + ".");
    }
  }

  private void section(String title, TextTable table, int all) {
    out.println();
    out.println(title);
    table.writeTo(out);
    if (all > rows) {
      out.println("  ... and " + Units.count(all - rows) + " more; --format csv lists them all.");
    }
  }

  private List<Standing> worstClasses() {
    return summary.standings().subList(0, Math.min(rows, summary.standings().size()));
  }

  private String target(Standing standing) {
    OptionalDouble speed = problem.requiredThroughput(standing.traffic());
    OptionalDouble congestion = standing.traffic().targets().maxCongestion();
    if (standing.verdict() == Verdict.MET) {
      return "met";
    }
    if (standing.traffic().targets().isEmpty()) {
      return "";
    }
    boolean tooSlow =
        speed.isPresent()
            && Verdict.onThroughput(problem, standing.traffic(), standing.result())
                == standing.verdict();
    String wanted =
        tooSlow
            ? Units.rate(speed.getAsDouble())
            : Units.percent(congestion.orElseThrow()) + " congestion";
    return (standing.verdict() == Verdict.UNCERTAIN ? "may miss " : "MISSES ") + wanted;
  }

  private static String cell(ClassResult result, Metric metric) {
    return Units.result(result.metrics(), metric, result.accuracy());
  }

  private static String users(Source source) {
    if (source instanceof Source.Subscribers group) {
      return Units.count(group.count());
    }
    return source instanceof Source.Population group ? Units.count(group.count()) : "";
  }
}
