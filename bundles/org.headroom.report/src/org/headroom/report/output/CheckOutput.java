package org.headroom.report.output;

import java.io.IOException;
import java.util.List;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.CheckAnswer;
import org.headroom.answers.questions.CheckFinding;
import org.headroom.planning.check.CheckResult;
import org.headroom.report.Csv;
import org.headroom.report.DataWriter;
import org.headroom.report.Json;

/**
 * The checks of some models.
 *
 * @param mostPerTest how many findings of each test the answer lists; JSON and CSV have them all
 */
public record CheckOutput(List<CheckResult> checks, int mostPerTest) implements Output {
  /** Copies the list. */
  public CheckOutput {
    checks = List.copyOf(checks);
  }

  @Override
  public Answer answer() {
    return CheckAnswer.of(checks, mostPerTest);
  }

  @Override
  public List<String> remarks() {
    return CheckAnswer.confirmations(checks);
  }

  @Override
  public void json(Json json) throws IOException {
    json.put("passed", checks.stream().allMatch(CheckResult::passed));
    json.objects(
        "models",
        checks,
        check -> {
          model(json, check);
          AnalysisOutput.confirmation(json, check.confirmation());
          json.objects("findings", CheckFinding.of(check).toList(), one -> finding(json, one));
        });
  }

  @Override
  public void csv(Csv csv) throws IOException {
    csv.columns("file", "passed", "baseline", "test", "id", "message");
    for (CheckResult check : checks) {
      if (check.passed()) {
        model(csv.row(), check);
      }
      for (CheckFinding finding : CheckFinding.of(check).toList()) {
        model(csv.row(), check);
        finding(csv, finding);
      }
    }
  }

  private static void model(DataWriter out, CheckResult check) throws IOException {
    out.put("file", check.name()).put("passed", check.passed());
    out.put("baseline", check.baseline().key());
  }

  private static void finding(DataWriter out, CheckFinding finding) throws IOException {
    out.put("test", finding.test()).putIfAny("id", finding.id()).put("message", finding.message());
  }
}
