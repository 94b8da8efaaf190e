package org.headroom.report.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.CheckAnswer;
import org.headroom.answers.questions.CheckFinding;
import org.headroom.planning.check.CheckResult;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;

/** The checks of some models. */
public record CheckOutput(List<CheckResult> checks) implements Output {
  private static final int SHOWN_PER_TEST = 8;

  /** Copies the list. */
  public CheckOutput {
    checks = List.copyOf(checks);
  }

  @Override
  public Answer answer() {
    return CheckAnswer.of(checks, SHOWN_PER_TEST);
  }

  @Override
  public List<String> warnings() {
    return CheckAnswer.warnings(checks);
  }

  @Override
  public List<String> remarks() {
    return CheckAnswer.confirmations(checks);
  }

  @Override
  public void json(Writer out) throws IOException {
    JsonReport.document(
        out,
        json -> {
          json.writeBooleanField("passed", checks.stream().allMatch(CheckResult::passed));
          JsonReport.objects(json, "models", checks, check -> model(json, check));
        });
  }

  private static void model(JsonGenerator json, CheckResult check) throws IOException {
    json.writeStringField("file", check.name());
    json.writeBooleanField("passed", check.passed());
    json.writeStringField("baseline", check.baseline().key());
    JsonReport.confirmation(check.confirmation(), json);
    JsonReport.objects(
        json,
        "findings",
        CheckFinding.of(check).toList(),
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
    for (CheckResult check : checks) {
      if (check.passed()) {
        csv.text(check.name(), "true", check.baseline().key(), "", "", "").endRow();
      }
      for (CheckFinding finding : CheckFinding.of(check).toList()) {
        csv.text(check.name(), "false", check.baseline().key());
        csv.text(finding.test().key(), finding.id(), finding.message()).endRow();
      }
    }
  }
}
