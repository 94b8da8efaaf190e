package org.headroom.report.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.headroom.answers.Answer;
import org.headroom.answers.Words;
import org.headroom.answers.questions.SweepAnswer;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.sweep.Sweep;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;

/**
 * A sweep as the command {@code sweep} writes it.
 *
 * @param metric the one that the text shows; JSON and CSV hold them all
 */
public record SweepOutput(Sweep.Curves curves, Optional<Metric> metric) implements Output {
  @Override
  public Answer answer() {
    return SweepAnswer.of(curves, metric).answer(false, false);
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
  public void json(Writer out) throws IOException {
    JsonReport.document(
        out,
        json -> {
          json.writeStringField("parameter", curves.sweep().parameter().name());
          json.writeBooleanField("estimated", curves.estimated());
          JsonReport.objects(json, "points", curves.samples(), sample -> sample(json, sample));
          JsonReport.strings(json, "warnings", curves.warnings());
        });
  }

  private static void sample(JsonGenerator json, Sweep.Sample sample) throws IOException {
    if (Double.isFinite(sample.value())) {
      json.writeNumberField("value", sample.value());
    } else {
      json.writeBooleanField("unbounded", true);
    }
    json.writeStringField("method", sample.method());
    if (sample.refusal().isPresent()) {
      json.writeStringField("refusal", sample.refusal().get());
      return;
    }
    json.writeNumberField("classesShort", sample.unsafe());
    json.writeNumberField("classesUncertain", sample.uncertain());
    JsonReport.objects(json, "links", sample.links(), link -> JsonReport.link(json, link));
    JsonReport.objects(json, "classes", sample.classes(), group -> JsonReport.group(json, group));
  }

  @Override
  public void csv(Appendable out) throws IOException {
    VerdictRows columns =
        VerdictRows.of(
            curves.samples().stream().flatMap(sample -> sample.classes().stream()),
            curves.samples().stream().flatMap(sample -> sample.links().stream()));
    CsvWriter csv = new CsvWriter(out);
    columns.headings(csv.text("value", "method"));
    for (Sweep.Sample sample : curves.samples()) {
      for (LinkResult link : sample.links()) {
        columns.cells(csv.number(sample.value()).text(sample.method()), link);
      }
      for (GroupOutcome group : sample.classes()) {
        columns.cells(csv.number(sample.value()).text(sample.method()), group);
      }
    }
  }
}
