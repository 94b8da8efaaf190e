package org.headroom.ui.results;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.support.Units;
import org.headroom.report.LinkAccuracy;
import org.headroom.ui.results.ResultTableView.Simulated;
import org.headroom.ui.results.parts.Sheet;
import org.headroom.ui.results.parts.Tone;
import org.headroom.ui.results.parts.Words;
import org.headroom.workspace.Solved;

/** The columns of the Links view. The most loaded link comes first. */
final class LinkSheet {
  private final Solved solved;
  private final Problem problem;
  private final Sheet sheet;

  private final Accuracy[] accuracies;
  private final String[] methods;
  private final int[] classes;
  private final int[] troubled;

  /** Offered traffic is a plain sum, unless it includes a population's, which is a result. */
  private final boolean[] carriesPopulation;

  private LinkSheet(Solved solved) {
    this.solved = solved;
    problem = solved.model().problem();
    int links = problem.links().size();
    sheet = new Sheet(links);
    accuracies = LinkAccuracy.of(problem, solved.result());
    methods = new String[links];
    classes = new int[links];
    troubled = new int[links];
    carriesPopulation = new boolean[links];
    Arrays.fill(methods, "");
    for (int c = 0; c < problem.classes().size(); c++) {
      count(c);
    }
  }

  static Sheet of(Solved solved, Optional<Simulated> simulated) {
    return new LinkSheet(solved).build(simulated);
  }

  private void count(int position) {
    ClassResult result = solved.result().classes().get(position);
    Route route = problem.classes().get(position).route();
    boolean population = problem.classes().get(position).source() instanceof Source.Population;
    boolean safe = solved.verdict(position).isSafe();
    for (int hop = 0; hop < route.size(); hop++) {
      int link = route.link(hop);
      classes[link]++;
      troubled[link] += safe ? 0 : 1;
      carriesPopulation[link] |= population;
      if (result.accuracy() == accuracies[link]) {
        methods[link] = result.method();
      }
    }
  }

  private Sheet build(Optional<Simulated> simulated) {
    sheet
        .linkedTo(solved.model().links()::get)
        .toned(row -> link(row).overloaded() ? Tone.ERROR : Tone.PLAIN)
        .orderedBy(row -> -link(row).load())
        .text("Link", "Its label, or its id", row -> problem.links().get(row).label())
        .number("Capacity", "Its bit rate", row -> link(row).capacity(), Units::exactRate);
    offered("Traffic", "The bit rate offered to it", LinkResult::traffic, Units::rate);
    offered("Load", "Traffic over capacity", LinkResult::load, Units::percent);
    if (solved.result().links().stream().anyMatch(LinkResult::overloaded)) {
      sheet.text(
          "State",
          "An overloaded link has no steady state",
          row -> link(row).overloaded() ? "overloaded" : "");
    }
    metric(
        "Bottleneck",
        "The share of time when demand exceeds capacity here and nowhere nearer the root",
        Metric.BOTTLENECK,
        simulated);
    metric("Workload", "The mean unfinished work", Metric.MEAN_WORKLOAD, simulated);
    return sheet
        .number("Classes", "How many classes cross it", row -> classes[row], Units::number)
        .number(
            "Off target",
            "How many of them miss a target, or may",
            row -> troubled[row] == 0 ? Double.NaN : troubled[row],
            Units::number)
        .text("Method", "The method that gave this row", row -> methods[row])
        .text("Accuracy", Words.ACCURACY, row -> classes[row] == 0 ? "" : accuracies[row].key());
  }

  private void offered(
      String heading, String hint, ToDoubleFunction<LinkResult> of, DoubleFunction<String> format) {
    sheet.figure(
        heading,
        hint,
        row -> of.applyAsDouble(link(row)),
        row ->
            Words.rough(
                format.apply(of.applyAsDouble(link(row))),
                carriesPopulation[row] ? accuracies[row] : Accuracy.EXACT));
  }

  private void metric(String heading, String hint, Metric metric, Optional<Simulated> simulated) {
    sheet.result(heading, hint, row -> link(row).metrics(), row -> metric, row -> accuracies[row]);
    simulated.ifPresent(
        run ->
            sheet.result(
                run.heading(heading + ", simulated"),
                hint,
                row ->
                    run.solved()
                        .of(solved.model().links().get(row))
                        .map(LinkResult::metrics)
                        .orElse(Metrics.NONE),
                row -> metric,
                row -> Accuracy.SIMULATED));
  }

  private LinkResult link(int row) {
    return solved.result().links().get(row);
  }
}
