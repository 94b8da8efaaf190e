package org.headroom.report.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.MethodsAnswer;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.TrafficClass;
import org.headroom.planning.methods.Comparison;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;

/** A comparison for programs and spreadsheets, with every class, in bit/s and seconds. */
public record MethodsOutput(Comparison comparison) implements Output {
  @Override
  public Answer answer() {
    return MethodsAnswer.of(comparison);
  }

  @Override
  public List<String> warnings() {
    return MethodsAnswer.warnings(comparison);
  }

  @Override
  public void json(Writer out) throws IOException {
    JsonReport.document(
        out,
        json -> {
          json.writeStringField("reference", comparison.reference().name());
          JsonReport.objects(json, "methods", comparison.entries(), entry -> entry(json, entry));
          JsonReport.objects(
              json,
              "refusals",
              comparison.refusals(),
              refusal -> {
                json.writeStringField("name", refusal.name());
                json.writeStringField("reason", refusal.reason());
              });
        });
  }

  /** Writes a row for each class and answer. For subscribers the metrics are the user's. */
  @Override
  public void csv(Appendable out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.text("id", "label", "method", "accuracy", "stable", "speed", "speedLow", "speedHigh");
    csv.text("difference", "congestion", "seconds").endRow();
    for (int c = 0; c < comparison.problem().classes().size(); c++) {
      TrafficClass traffic = comparison.problem().classes().get(c);
      for (Comparison.Entry entry : comparison.entries()) {
        ClassResult got = entry.result().classes().get(c);
        csv.text(traffic.id(), traffic.label(), entry.name(), got.accuracy().key());
        csv.text(Boolean.toString(got.stable()));
        csv.number(got.metrics().find(traffic.throughputMetric()));
        Optional<Interval> range = got.metrics().interval(traffic.throughputMetric());
        if (range.isPresent()) {
          csv.number(range.get().low()).number(range.get().high());
        } else {
          csv.text("", "");
        }
        csv.number(comparison.difference(entry, c));
        csv.number(got.metrics().find(traffic.congestionMetric()));
        csv.number(entry.seconds()).endRow();
      }
    }
  }

  private void entry(JsonGenerator json, Comparison.Entry entry) throws IOException {
    json.writeStringField("name", entry.name());
    json.writeBooleanField("sourceModel", entry.isSourceModel());
    json.writeNumberField("seconds", entry.seconds());
    json.writeObjectFieldStart("differences");
    for (int c = 0; c < comparison.problem().classes().size(); c++) {
      OptionalDouble difference = comparison.difference(entry, c);
      if (difference.isPresent()) {
        json.writeNumberField(comparison.problem().classes().get(c).id(), difference.getAsDouble());
      }
    }
    json.writeEndObject();
    JsonReport.result(entry.result(), json);
  }
}
