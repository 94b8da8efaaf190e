package org.headroom.report.compare;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.headroom.core.Analysis;
import org.headroom.core.ClassResult;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.planning.methods.Comparison;
import org.headroom.report.Standing;
import org.headroom.report.TextTable;

/**
 * A comparison for people: the methods, then the worst classes by each, then what did not apply.
 */
public final class ComparisonText {
  private static final int MOST_CLASSES = 5;
  private static final int NAMES_PER_LINE = 4;

  private ComparisonText() {}

  /** Writes the report for the model with this name. */
  public static void write(String name, Comparison comparison, PrintWriter out) {
    Comparison.Entry reference = comparison.reference();
    String title = name.isBlank() ? "" : TextTable.printable(name) + ": ";
    if (comparison.problem().classes().isEmpty()) {
      out.println(title + "there is no traffic on which to compare methods.");
      return;
    }
    out.println(title + "differences in speed are from auto, which chose " + used(reference) + ".");
    out.println();
    methods(comparison).writeTo(out);
    List<Standing> worst = Standing.worstFirst(comparison.problem(), reference.result());
    for (Standing standing : worst.subList(0, Math.min(MOST_CLASSES, worst.size()))) {
      out.println();
      out.println(TextTable.printable(standing.traffic().label()));
      oneClass(comparison, comparison.problem().classes().indexOf(standing.traffic())).writeTo(out);
    }
    if (worst.size() > MOST_CLASSES) {
      String rest = Units.count(worst.size() - MOST_CLASSES, "class fares", "classes fare");
      out.println();
      out.println("... and " + rest + " better; --format csv lists them all.");
    }
    refusals(comparison, out);
    out.println();
    out.println(
        "~ marks an estimate; ranges are bounds or, if simulated, 95 % confidence intervals.");
    if (comparison.entries().stream().anyMatch(Comparison.Entry::isSourceModel)) {
      out.println("The source models give each subscriber one flow at a time, at the same load.");
    }
  }

  /** A relative difference with its sign, to a hundredth of a percent: "+1.25 %". */
  public static String difference(OptionalDouble fraction) {
    if (fraction.isEmpty()) {
      return "";
    }
    double value = fraction.getAsDouble();
    if (Math.abs(value) < 1e-9) {
      return "0 %";
    }
    return Math.abs(value) < 1e-4
        ? "< 0.01 %"
        : (value > 0 ? "+" : "-") + Units.number(Math.round(1e4 * Math.abs(value)) / 100.0) + " %";
  }

  /** Every warning, each after the names of the methods that gave it. */
  public static List<String> warnings(Comparison comparison) {
    Map<String, List<String>> givers = new LinkedHashMap<>();
    for (Comparison.Entry entry : comparison.entries()) {
      for (String warning : entry.result().warnings()) {
        givers.computeIfAbsent(warning, key -> new ArrayList<>()).add(entry.name());
      }
    }
    return givers.entrySet().stream()
        .map(each -> String.join(", ", each.getValue()) + ": " + each.getKey())
        .toList();
  }

  private static String used(Comparison.Entry entry) {
    return entry.result().classes().stream()
        .map(ClassResult::method)
        .distinct()
        .collect(Collectors.joining(" and "));
  }

  private static TextTable methods(Comparison comparison) {
    TextTable table =
        new TextTable().left("Method").left("Accuracy").right("Largest difference").right("Time");
    for (Comparison.Entry entry : comparison.entries()) {
      table.row(
          entry.name(),
          entry.isSourceModel() ? "another model" : entry.accuracy().key(),
          entry.name().equals(Analysis.AUTO) ? "" : difference(comparison.largestDifference(entry)),
          Units.time(entry.seconds()));
    }
    return table;
  }

  private static TextTable oneClass(Comparison comparison, int c) {
    TrafficClass traffic = comparison.problem().classes().get(c);
    TextTable table =
        new TextTable().left("Method").right("Speed").right("Difference").right("Congested");
    for (Comparison.Entry entry : comparison.entries()) {
      ClassResult got = entry.result().classes().get(c);
      table.row(
          entry.name(),
          got.stable()
              ? Units.result(got.metrics(), traffic.throughputMetric(), got.accuracy())
              : "unstable",
          entry.name().equals(Analysis.AUTO) ? "" : difference(comparison.difference(entry, c)),
          Units.result(got.metrics(), traffic.congestionMetric(), got.accuracy()));
    }
    return table;
  }

  private static void refusals(Comparison comparison, PrintWriter out) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (Comparison.Refusal refusal : comparison.refusals()) {
      byReason.computeIfAbsent(refusal.reason(), key -> new ArrayList<>()).add(refusal.name());
    }
    if (!byReason.isEmpty()) {
      out.println();
      out.println("Left out");
    }
    byReason.forEach(
        (reason, names) -> {
          for (int first = 0; first < names.size(); first += NAMES_PER_LINE) {
            int end = Math.min(names.size(), first + NAMES_PER_LINE);
            String line = String.join(", ", names.subList(first, end));
            out.println("  " + line + (end < names.size() ? "," : ":"));
          }
          out.println("    " + TextTable.printable(reason) + ".");
        });
  }
}
