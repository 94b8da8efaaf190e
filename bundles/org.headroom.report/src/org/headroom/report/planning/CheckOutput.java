package org.headroom.report.planning;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.headroom.core.support.Units;
import org.headroom.planning.check.ModelCheck;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;
import org.headroom.report.TextTable;

/** Checks as the command {@code check} writes them. */
public record CheckOutput(List<ModelCheck> checks) implements Output {
  private static final int SHOWN_PER_TEST = 8;

  /** Copies the list. */
  public CheckOutput {
    checks = List.copyOf(checks);
  }

  @Override
  public void text(PrintWriter out) {
    long failed = checks.stream().filter(check -> !check.passed()).count();
    String models = Units.count(checks.size(), "model", "models");
    out.println(failed == 0 ? models + " passed." : failed + " of " + models + " failed.");
    out.println();
    for (ModelCheck check : checks) {
      String note =
          switch (check.baseline()) {
            case NONE -> check.isUnusable() ? "" : " (no baseline)";
            case UPDATED -> " (baseline written)";
            case COMPARED -> "";
          };
      String status = check.isUnusable() ? "ERROR " : check.passed() ? "ok    " : "FAIL  ";
      out.println(status + TextTable.printable(check.name()) + note);
      for (ModelCheck.Test test : ModelCheck.Test.values()) {
        for (String line : lines(check.findings(test), SHOWN_PER_TEST)) {
          out.println("      " + test.key() + ": " + line);
        }
      }
    }
  }

  /** The first findings, a line each, and a count of the rest. */
  static List<String> lines(List<ModelCheck.Finding> findings, int most) {
    List<String> lines = new ArrayList<>();
    findings.stream()
        .limit(most)
        .flatMap(finding -> finding.message().lines())
        .forEach(line -> lines.add(TextTable.printable(line)));
    if (findings.size() > most) {
      lines.add("and " + Units.count(findings.size() - most) + " more");
    }
    return lines;
  }

  @Override
  public void json(Writer out) throws IOException {
    JsonReport.document(
        out,
        json -> {
          json.writeBooleanField("passed", checks.stream().allMatch(ModelCheck::passed));
          Layout.objects(json, "models", checks, check -> model(json, check));
        });
  }

  private static void model(JsonGenerator json, ModelCheck check) throws IOException {
    json.writeStringField("file", check.name());
    json.writeBooleanField("passed", check.passed());
    json.writeStringField("baseline", check.baseline().key());
    Layout.objects(
        json,
        "findings",
        check.findings(),
        finding -> {
          json.writeStringField("test", finding.test().key());
          if (!finding.id().isEmpty()) {
            json.writeStringField("id", finding.id());
          }
          json.writeStringField("message", finding.message());
        });
  }

  @Override
  public void csv(Appendable out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.text("file", "passed", "baseline", "test", "id", "message").endRow();
    for (ModelCheck check : checks) {
      if (check.passed()) {
        csv.text(check.name(), "true", check.baseline().key(), "", "", "").endRow();
      }
      for (ModelCheck.Finding finding : check.findings()) {
        csv.text(check.name(), "false", check.baseline().key());
        csv.text(finding.test().key(), finding.id(), finding.message()).endRow();
      }
    }
  }
}
