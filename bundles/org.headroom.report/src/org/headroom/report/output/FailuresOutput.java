package org.headroom.report.output;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.FailuresAnswer;
import org.headroom.planning.failures.Failure;
import org.headroom.planning.failures.FailureReport;
import org.headroom.report.Csv;
import org.headroom.report.DataWriter;
import org.headroom.report.Json;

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
  public void json(Json json) throws IOException {
    DataWriter.Content<Failure> failure =
        one -> json.put("kind", one.kind().key()).put("id", one.id());
    json.objects(
        "failures",
        report.cases(),
        one -> {
          failure.write(one.failure());
          json.strings("links", linkIds(one.failure().links()));
          json.put("highestLoad", one.highestLoad()).put("classesShort", one.unsafe());
          json.put("classesUncertain", one.uncertain()).put("basis", one.basis());
          json.strings("overloaded", linkIds(one.overloaded()));
          json.strings("cutOff", groupIds(one.cutOff()));
        });
    json.objects(
        "links",
        report.links(),
        worst -> {
          json.link(worst.result());
          json.optional("failure", worst.failure(), failure);
        });
    json.objects(
        "classes",
        report.classes(),
        worst -> {
          json.group(worst.outcome());
          json.optional("failure", worst.failure(), failure);
          json.objects("cutOffBy", worst.cutOffBy(), failure);
        });
    json.strings("warnings", report.warnings());
  }

  @Override
  public void csv(Csv csv) throws IOException {
    VerdictRows.columns(
        csv.columns("failure", "cutOffBy"),
        report.classes().stream().map(FailureReport.WorstForClass::outcome),
        report.links().stream().map(FailureReport.WorstForLink::result));
    for (FailureReport.WorstForLink worst : report.links()) {
      VerdictRows.link(csv, worst.result()).put("failure", names(worst.failure().stream()));
    }
    for (FailureReport.WorstForClass worst : report.classes()) {
      VerdictRows.group(csv, worst.outcome()).put("failure", names(worst.failure().stream()));
      csv.put("cutOffBy", names(worst.cutOffBy().stream()));
    }
  }

  private static String names(Stream<Failure> failures) {
    return failures.map(Failure::name).collect(Collectors.joining("; "));
  }

  private List<String> linkIds(List<Integer> positions) {
    return positions.stream().map(link -> report.intact().link(link).id()).toList();
  }

  private List<String> groupIds(List<Integer> positions) {
    return positions.stream().map(c -> report.intact().traffic(c).id()).toList();
  }
}
