package org.headroom.report.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.DifferenceAnswer;
import org.headroom.core.LinkResult;
import org.headroom.planning.Assessment;
import org.headroom.planning.compare.ModelEdit;
import org.headroom.planning.compare.StudyDifference;
import org.headroom.planning.compare.StudyDifference.GroupPair;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;

/** Two models side by side, as the command {@code compare} writes them. */
public record DifferenceOutput(StudyDifference difference) implements Output {
  @Override
  public Answer answer() {
    return DifferenceAnswer.of(difference);
  }

  @Override
  public List<String> warnings() {
    return DifferenceAnswer.warnings(difference);
  }

  @Override
  public void json(Writer out) throws IOException {
    JsonReport.document(
        out,
        json -> {
          JsonReport.objects(
              json,
              "edits",
              difference.edits(),
              edit -> {
                json.writeStringField(
                    "kind",
                    edit.subject() == ModelEdit.Subject.GROUP ? "class" : key(edit.subject()));
                json.writeStringField("id", edit.id());
                json.writeStringField("field", edit.field().key());
                JsonReport.number(json, "before", edit.before());
                JsonReport.number(json, "after", edit.after());
              });
          JsonReport.objects(
              json,
              "links",
              difference.links(),
              pair -> {
                json.writeStringField("id", pair.id());
                JsonReport.object(
                    json,
                    "before",
                    link(difference.before(), pair.before()),
                    link -> JsonReport.link(json, link));
                JsonReport.object(
                    json,
                    "after",
                    link(difference.after(), pair.after()),
                    link -> JsonReport.link(json, link));
              });
          JsonReport.objects(
              json,
              "classes",
              difference.groups(),
              pair -> {
                json.writeStringField("id", pair.id());
                json.writeStringField("effect", key(pair.effect()));
                json.writeBooleanField("certain", pair.isCertain());
                JsonReport.number(json, "speedChange", pair.speedChange());
                JsonReport.object(
                    json, "before", pair.before(), group -> JsonReport.group(json, group));
                JsonReport.object(
                    json, "after", pair.after(), group -> JsonReport.group(json, group));
              });
          JsonReport.strings(json, "warnings", warnings());
        });
  }

  /** Writes a row for each group and link in each model that has it. */
  @Override
  public void csv(Appendable out) throws IOException {
    VerdictRows columns =
        VerdictRows.of(
            difference.groups().stream()
                .flatMap(pair -> Stream.concat(pair.before().stream(), pair.after().stream())),
            Stream.of(difference.before(), difference.after())
                .flatMap(state -> state.result().links().stream()));
    CsvWriter csv = new CsvWriter(out);
    columns.headings(csv.text("model", "effect", "speedChange"));
    for (GroupPair pair : difference.groups()) {
      if (pair.before().isPresent()) {
        columns.cells(csv.text("before", key(pair.effect()), ""), pair.before().get());
      }
      if (pair.after().isPresent()) {
        columns.cells(
            csv.text("after", key(pair.effect())).number(pair.speedChange()), pair.after().get());
      }
    }
    for (LinkResult link : difference.before().result().links()) {
      columns.cells(csv.text("before", "", ""), link);
    }
    for (LinkResult link : difference.after().result().links()) {
      columns.cells(csv.text("after", "", ""), link);
    }
  }

  private static Optional<LinkResult> link(Assessment state, OptionalInt position) {
    return position.stream().mapToObj(state.result().links()::get).findAny();
  }

  private static String key(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
