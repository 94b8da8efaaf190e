package org.headroom.report.output;

import java.io.IOException;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.MethodsAnswer;
import org.headroom.core.ClassResult;
import org.headroom.core.Progress;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessor;
import org.headroom.planning.methods.Comparison;
import org.headroom.report.Csv;
import org.headroom.report.Json;
import org.headroom.report.TextRenderer;

/** A comparison of methods, as {@code analyze --compare} writes it. */
public record MethodsOutput(Study study, Comparison comparison) implements Output {
  /** Runs every method that applies. */
  public static MethodsOutput find(Study study, Assessor assessor, Progress progress) {
    return new MethodsOutput(study, Comparison.run(assessor.analysis(), study.problem(), progress));
  }

  @Override
  public Answer answer() {
    return MethodsAnswer.of(comparison);
  }

  @Override
  public void text(TextRenderer text) {
    text.write(study.name(), answer());
  }

  @Override
  public void json(Json json) throws IOException {
    json.put("reference", comparison.reference().name());
    json.objects("methods", comparison.entries(), entry -> entry(json, entry));
    json.objects(
        "refusals",
        comparison.refusals(),
        refusal -> json.put("name", refusal.name()).put("reason", refusal.reason()));
  }

  private void entry(Json json, Comparison.Entry entry) throws IOException {
    json.put("name", entry.name()).put("sourceModel", entry.isSourceModel());
    json.put("seconds", entry.seconds());
    json.object(
        "differences",
        comparison.problem().classes(),
        groups -> {
          for (int c = 0; c < groups.size(); c++) {
            json.put(groups.get(c).id(), comparison.difference(entry, c));
          }
        });
    AnalysisOutput.flows(json, entry.result());
    json.objects("links", entry.result().links(), json::link);
    json.objects("classes", entry.result().classes(), json::result);
    json.strings("warnings", entry.result().warnings());
  }

  /** Writes a row for each group and method. For subscribers the metrics are the user's. */
  @Override
  public void csv(Csv csv) throws IOException {
    csv.columns("id", "label", "method", "accuracy", "stable", "speed", "speedLow", "speedHigh");
    csv.columns("difference", "congestion", "seconds");
    for (int c = 0; c < comparison.problem().classes().size(); c++) {
      TrafficClass traffic = comparison.problem().classes().get(c);
      for (Comparison.Entry entry : comparison.entries()) {
        ClassResult got = entry.result().classes().get(c);
        csv.row().put("id", traffic.id()).put("label", traffic.label()).put("method", entry.name());
        csv.put("accuracy", got.accuracy().key()).put("stable", got.stable());
        csv.put("speed", got.metrics().find(traffic.throughputMetric()));
        csv.interval("speed", got.metrics().interval(traffic.throughputMetric()));
        csv.put("congestion", got.metrics().find(traffic.congestionMetric()));
        csv.put("difference", comparison.difference(entry, c)).put("seconds", entry.seconds());
      }
    }
  }
}
