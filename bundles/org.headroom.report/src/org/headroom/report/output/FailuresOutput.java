package org.headroom.report.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.FailuresAnswer;
import org.headroom.core.Problem;
import org.headroom.planning.failures.Failure;
import org.headroom.planning.failures.FailureReport;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;

/** Failures as the command {@code failures} writes them. */
public record FailuresOutput(FailureReport report) implements Output {
  @Override
  public Answer answer() {
    return FailuresAnswer.of(report);
  }

  @Override
  public List<String> warnings() {
    return report.warnings();
  }

  @Override
  public void json(Writer out) throws IOException {
    JsonReport.document(
        out,
        json -> {
          JsonReport.objects(json, "failures", report.cases(), one -> harm(json, one));
          JsonReport.objects(
              json,
              "links",
              report.links(),
              worst -> {
                JsonReport.link(json, worst.result());
                cause(json, worst.failure());
              });
          JsonReport.objects(
              json,
              "classes",
              report.classes(),
              worst -> {
                JsonReport.group(json, worst.outcome());
                cause(json, worst.failure());
                JsonReport.objects(json, "cutOffBy", worst.cutOffBy(), cut -> failure(json, cut));
              });
          JsonReport.strings(json, "warnings", report.warnings());
        });
  }

  private void harm(JsonGenerator json, FailureReport.Case one) throws IOException {
    failure(json, one.failure());
    JsonReport.strings(json, "links", linkIds(one.failure().links()));
    json.writeNumberField("highestLoad", one.highestLoad());
    json.writeNumberField("classesShort", one.unsafe());
    json.writeNumberField("classesUncertain", one.uncertain());
    json.writeStringField("basis", one.basis().name().toLowerCase(Locale.ROOT));
    JsonReport.strings(json, "overloaded", linkIds(one.overloaded()));
    JsonReport.strings(
        json, "cutOff", one.cutOff().stream().map(c -> problem().classes().get(c).id()).toList());
  }

  private static void cause(JsonGenerator json, Optional<Failure> failure) throws IOException {
    JsonReport.object(json, "failure", failure, one -> failure(json, one));
  }

  private static void failure(JsonGenerator json, Failure failure) throws IOException {
    json.writeStringField("kind", failure.kind().key());
    json.writeStringField("id", failure.id());
  }

  @Override
  public void csv(Appendable out) throws IOException {
    VerdictRows columns =
        VerdictRows.of(
            report.classes().stream().map(worst -> worst.outcome()),
            report.links().stream().map(FailureReport.WorstForLink::result));
    CsvWriter csv = new CsvWriter(out);
    columns.headings(csv.text("failure", "cutOffBy"));
    for (FailureReport.WorstForLink worst : report.links()) {
      columns.cells(csv.text(worst.failure().map(Failure::name).orElse(""), ""), worst.result());
    }
    for (FailureReport.WorstForClass worst : report.classes()) {
      String cuts = worst.cutOffBy().stream().map(Failure::name).collect(Collectors.joining("; "));
      csv.text(worst.failure().map(Failure::name).orElse(""), cuts);
      columns.cells(csv, worst.outcome());
    }
  }

  private List<String> linkIds(List<Integer> positions) {
    return positions.stream().map(link -> problem().links().get(link).id()).toList();
  }

  private Problem problem() {
    return report.intact().problem();
  }
}
