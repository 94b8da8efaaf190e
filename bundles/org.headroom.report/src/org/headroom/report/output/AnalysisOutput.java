package org.headroom.report.output;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.AnalysisAnswer;
import org.headroom.answers.questions.ConfirmationNote;
import org.headroom.answers.questions.LinkTable;
import org.headroom.answers.questions.SimulatedValues;
import org.headroom.core.Accuracy;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Result;
import org.headroom.core.Sharing;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Confirmation;
import org.headroom.planning.curves.PooledTests;
import org.headroom.planning.sectors.Sectors;
import org.headroom.report.Csv;
import org.headroom.report.DataWriter;
import org.headroom.report.Json;
import org.headroom.report.TextRenderer;

/** The results of an analysis or a simulation of a study. */
public record AnalysisOutput(Study study, Assessment state) implements Output {
  @Override
  public Answer answer() {
    return AnalysisAnswer.of(study, state, SimulatedValues.NONE);
  }

  @Override
  public void text(TextRenderer text) {
    text.write(study.name(), answer());
  }

  @Override
  public List<String> warnings() {
    return state.result().warnings();
  }

  @Override
  public List<String> remarks() {
    return List.of(ConfirmationNote.of(state.confirmation()));
  }

  @Override
  public void json(Json json) throws IOException {
    json(json, state);
  }

  /** Adds a result with its verdicts, and what else its model asks for. */
  static void json(Json json, Assessment state) throws IOException {
    flows(json, state.result());
    double[] carried = Sectors.capacitiesToday(state);
    json.rows("links", carried.length, (row, link) -> link(row, state, link, carried));
    json.rows(
        "classes",
        state.groupCount(),
        (row, c) -> {
          row.result(state.groupResult(c));
          if (state.verdicts().get(c) != Verdict.NO_TARGET) {
            row.put("verdict", state.verdicts().get(c));
          }
        });
    List<PooledTests.Pool> pools = pools(state);
    if (!pools.isEmpty()) {
      json.objects(
          "speedTests",
          pools,
          pool -> json.put("plan", pool.plan()).put("users", pool.users()).metrics(pool.metrics()));
    }
    confirmation(json, state.confirmation());
    json.strings("warnings", state.result().warnings());
  }

  /** Adds how many transfers were simulated, if any were. */
  static void flows(Json json, Result result) throws IOException {
    if (result.completedFlows().isPresent()) {
      json.put("flows", result.completedFlows().getAsLong());
    }
  }

  /** Adds what simulation made of doubtful verdicts, if it was asked. */
  static void confirmation(Json json, Optional<Confirmation> asked) throws IOException {
    json.optional(
        "confirmation",
        asked,
        done -> {
          json.strings("policies", done.policies().stream().map(AnalysisOutput::key).toList());
          json.put("flows", done.flows()).put("reachedLimit", done.reachedLimit());
          json.put("testSeconds", done.options().testSeconds());
          json.strings("met", done.met()).strings("missed", done.missed());
          json.strings("uncertain", done.undecided()).strings("warnings", done.warnings());
        });
  }

  /**
   * A row per group, per link, and per pool of speed tests. Columns that not every model needs come
   * last, so that the others keep their places.
   */
  @Override
  public void csv(Csv csv) throws IOException {
    csv.columns("kind", "id", "label", "method", "accuracy", "stable", "overloaded");
    csv.columns("capacity", "load");
    // The first release had a column for each of these, whether empty or not.
    EnumSet.range(Metric.THROUGHPUT, Metric.MEAN_WORKLOAD).forEach(m -> csv.columns(m.key()));
    csv.columnsFor(state.result().classes().stream(), state.result().links().stream());
    if (state.problem().classes().stream().anyMatch(group -> !group.targets().isEmpty())) {
      csv.columns("verdict");
    }
    if (state.problem().links().stream().anyMatch(Link::sector)) {
      csv.columns("capacityToday");
    }
    for (int c = 0; c < state.groupCount(); c++) {
      csv.row("class").put("label", state.traffic(c).label());
      csv.result(state.groupResult(c)).put("verdict", state.verdicts().get(c));
    }
    Accuracy[] accuracies = LinkTable.accuracies(state);
    double[] carried = Sectors.capacitiesToday(state);
    for (int link = 0; link < carried.length; link++) {
      csv.row("link").put("label", state.link(link).label());
      link(csv.put("accuracy", accuracies[link].key()), state, link, carried);
    }
    for (PooledTests.Pool pool : pools(state)) {
      if (pool.plan().isPresent()) {
        csv.row("plan").put("id", Units.exactRate(pool.plan().getAsDouble()));
      } else {
        csv.row("network");
      }
      csv.put("accuracy", Accuracy.APPROXIMATE.key()).metrics(pool.metrics());
    }
  }

  private static void link(DataWriter row, Assessment state, int link, double[] carried)
      throws IOException {
    row.link(state.linkResult(link));
    if (state.link(link).sector()) {
      row.put("capacityToday", carried[link]);
    }
  }

  /** The whole network's tests, then each plan's; none without pass rates. */
  private static List<PooledTests.Pool> pools(Assessment state) {
    if (state.result().classes().stream().noneMatch(c -> c.metrics().has(Metric.PASS_RATE))) {
      return List.of();
    }
    PooledTests tests = PooledTests.passRates(state);
    return Stream.concat(Stream.of(tests.network()), tests.plans().stream()).toList();
  }

  private static String key(Sharing sharing) {
    return switch (sharing.policy()) {
      case BALANCED -> "balanced";
      case MAX_MIN -> "maxMin";
      case USER_MAX_MIN -> "userMaxMin";
      case ALPHA_FAIR -> "alphaFair";
    };
  }
}
