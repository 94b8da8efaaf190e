package org.headroom.report.planning;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.core.Problem;
import org.headroom.core.support.Units;
import org.headroom.planning.Standing;
import org.headroom.planning.failures.Failure;
import org.headroom.planning.failures.FailureReport;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;
import org.headroom.report.TextTable;

/** Failures as the command {@code failures} writes them. */
public record FailuresOutput(FailureReport report) implements Output {
  private static final String INTACT = "none";

  @Override
  public void text(PrintWriter out) {
    Layout.paragraph(out, FailureWording.verdict(report));
    Layout.table(
        out,
        "Harmful failures, the worst first",
        new TextTable()
            .left("Failure")
            .right("Highest load")
            .right("Classes short")
            .left("Cut off"),
        report.cases().stream()
            .filter(one -> !one.isHarmless())
            .sorted(FailureReport.Case.WORST_FIRST)
            .toList(),
        this::harm);
    Layout.table(
        out,
        "The worst case of each class that keeps a path",
        new TextTable().left("Class").right("Target").right("At worst").left("").left("Failure"),
        report.classes().stream()
            .sorted(
                Comparator.comparing(FailureReport.WorstForClass::standing, Standing.WORST_FIRST))
            .toList(),
        worst ->
            new String[] {
              worst.standing().traffic().id(),
              Layout.target(worst.standing()),
              Layout.service(worst.standing()),
              Layout.verdict(worst.standing().verdict()),
              worst.failure().map(Failure::name).orElse(INTACT)
            });
    Layout.table(
        out,
        "The worst case of each link",
        new TextTable().left("Link").right("Load today").right("At worst").left("Failure"),
        IntStream.range(0, report.links().size())
            .boxed()
            .sorted(Comparator.comparingDouble(link -> -report.links().get(link).result().load()))
            .toList(),
        this::load);
  }

  private String[] harm(FailureReport.Case one) {
    return new String[] {
      one.failure().name(),
      Units.percent(one.highestLoad()),
      Units.count(one.unsafe()),
      Layout.names(Layout.classIds(problem(), one.cutOff()))
    };
  }

  private String[] load(int link) {
    FailureReport.WorstForLink worst = report.links().get(link);
    return new String[] {
      worst.result().id(),
      Units.percent(report.intact().result().links().get(link).load()),
      Units.percent(worst.result().load()),
      worst.failure().map(Failure::name).orElse(INTACT)
    };
  }

  @Override
  public void json(Writer out) throws IOException {
    JsonReport.document(
        out,
        json -> {
          Layout.objects(json, "failures", report.cases(), one -> harm(json, one));
          Layout.objects(
              json,
              "links",
              report.links(),
              worst -> {
                Layout.link(json, worst.result());
                cause(json, worst.failure());
              });
          Layout.objects(
              json,
              "classes",
              report.classes(),
              worst -> {
                Layout.standing(json, worst.standing());
                cause(json, worst.failure());
                Layout.objects(json, "cutOffBy", worst.cutOffBy(), cut -> failure(json, cut));
              });
          Layout.strings(json, "warnings", report.warnings());
        });
  }

  private void harm(JsonGenerator json, FailureReport.Case one) throws IOException {
    failure(json, one.failure());
    Layout.strings(json, "links", Layout.linkIds(problem(), one.failure().links()));
    json.writeNumberField("highestLoad", one.highestLoad());
    json.writeNumberField("classesShort", one.unsafe());
    Layout.strings(json, "overloaded", Layout.linkIds(problem(), one.overloaded()));
    Layout.strings(json, "cutOff", Layout.classIds(problem(), one.cutOff()));
  }

  private static void cause(JsonGenerator json, Optional<Failure> failure) throws IOException {
    if (failure.isPresent()) {
      json.writeObjectFieldStart("failure");
      failure(json, failure.get());
      json.writeEndObject();
    }
  }

  private static void failure(JsonGenerator json, Failure failure) throws IOException {
    json.writeStringField("kind", failure.kind().key());
    json.writeStringField("id", failure.id());
  }

  @Override
  public void csv(Appendable out) throws IOException {
    MetricColumns columns =
        MetricColumns.of(
            report.classes().stream().map(FailureReport.WorstForClass::standing),
            report.links().stream().map(FailureReport.WorstForLink::result));
    CsvWriter csv = new CsvWriter(out);
    columns.headings(csv.text("failure", "cutOffBy"));
    for (FailureReport.WorstForLink worst : report.links()) {
      columns.cells(csv.text(worst.failure().map(Failure::name).orElse(""), ""), worst.result());
    }
    for (FailureReport.WorstForClass worst : report.classes()) {
      String cuts = worst.cutOffBy().stream().map(Failure::name).collect(Collectors.joining("; "));
      csv.text(worst.failure().map(Failure::name).orElse(""), cuts);
      columns.cells(csv, worst.standing());
    }
  }

  private Problem problem() {
    return report.intact().problem();
  }
}
