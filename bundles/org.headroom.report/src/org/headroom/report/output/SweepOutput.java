package org.headroom.report.output;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.headroom.answers.Answer;
import org.headroom.answers.Words;
import org.headroom.answers.questions.SweepAnswer;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.sweep.Sweep;
import org.headroom.report.Csv;
import org.headroom.report.Json;

/**
 * A sweep as the command {@code sweep} writes it.
 *
 * @param metric the one that the answer shows; JSON and CSV hold them all
 * @param logX whether its chart has a logarithmic horizontal axis
 * @param logY the same for the vertical one
 */
public record SweepOutput(Sweep.Curves curves, Optional<Metric> metric, boolean logX, boolean logY)
    implements Output {
  @Override
  public Answer answer() {
    return new SweepAnswer(curves, metric).answer(logX, logY);
  }

  @Override
  public List<String> warnings() {
    return curves.warnings();
  }

  @Override
  public List<String> remarks() {
    return curves.estimated() ? List.of(Words.COARSE) : List.of();
  }

  @Override
  public void json(Json json) throws IOException {
    json.put("parameter", curves.sweep().parameter().name()).put("estimated", curves.estimated());
    json.objects("points", curves.samples(), sample -> sample(json, sample));
    json.strings("warnings", curves.warnings());
  }

  private static void sample(Json json, Sweep.Sample sample) throws IOException {
    if (Double.isFinite(sample.value())) {
      json.put("value", sample.value());
    } else {
      json.put("unbounded", true);
    }
    json.put("method", sample.method());
    if (sample.refusal().isPresent()) {
      json.put("refusal", sample.refusal().get());
    } else {
      json.put("classesShort", sample.unsafe()).put("classesUncertain", sample.uncertain());
      json.objects("links", sample.links(), json::link);
      json.objects("classes", sample.classes(), json::group);
    }
  }

  @Override
  public void csv(Csv csv) throws IOException {
    VerdictRows.columns(
        csv.columns("value", "method"),
        curves.samples().stream().flatMap(sample -> sample.classes().stream()),
        curves.samples().stream().flatMap(sample -> sample.links().stream()));
    for (Sweep.Sample sample : curves.samples()) {
      for (LinkResult link : sample.links()) {
        VerdictRows.link(csv, link).put("value", sample.value()).put("method", sample.method());
      }
      for (GroupOutcome group : sample.classes()) {
        VerdictRows.group(csv, group).put("value", sample.value()).put("method", sample.method());
      }
    }
  }
}
