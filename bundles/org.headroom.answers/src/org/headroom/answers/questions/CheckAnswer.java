package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.List;
import org.headroom.answers.Answer;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.Tone;
import org.headroom.core.support.Units;
import org.headroom.planning.check.CheckResult;

/** Do the saved models still meet their targets, and agree with their baselines? */
public final class CheckAnswer {
  private record Row(CheckResult check, String test, String finding) {}

  private CheckAnswer() {}

  /** A row for each finding, up to this many for each test of a model, and for each that passes. */
  public static Answer of(List<CheckResult> checks, int mostPerTest) {
    long failed = checks.stream().filter(check -> !check.passed()).count();
    long doubted = checks.stream().filter(check -> tone(check) == Tone.DOUBTFUL).count();
    String models = Units.count(checks.size(), "model", "models");
    String headline = failed == 0 ? models + " passed." : failed + " of " + models + " failed.";
    String fail = Units.count(doubted, "model fails", "models fail");
    List<String> warnings = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (CheckResult check : checks) {
      check.warnings().forEach(text -> warnings.add(check.name() + ": " + text));
      for (CheckFinding.Test test : CheckFinding.Test.values()) {
        CheckFinding.lines(check, test, mostPerTest)
            .forEach(line -> rows.add(new Row(check, test.key(), line)));
      }
    }
    checks.stream().filter(CheckResult::passed).forEach(check -> rows.add(new Row(check, "", "")));
    return Answer.of("Check", Tone.worst(checks.stream().map(CheckAnswer::tone)), headline)
        .noteIf(doubted > 0, Tone.DOUBTFUL, fail + " only because a target is not certain.")
        .notes(confirmations(checks))
        .show(table(rows))
        .warnings(warnings);
  }

  private static TableBuilder<Row> table(List<Row> rows) {
    return Table.of("Models", rows)
        .extent(Table.Extent.WHOLE)
        .toned(row -> tone(row.check))
        .column("Outcome", "Whether the model passes every test")
        .status(
            row -> row.check.passed() ? "ok" : row.check.error().isPresent() ? "ERROR" : "FAIL",
            row -> tone(row.check))
        .text("Model", "Its file", row -> row.check.name())
        .column("Baseline", "What became of the results that are kept beside the model")
        .text(row -> row.check.error().isPresent() ? "" : row.check.baseline().key())
        .text("Test", "The test that it fails", Row::test)
        .text("Finding", "What is wrong, or what moved", Row::finding);
  }

  /** What was simulated for each model, after its name. */
  public static List<String> confirmations(List<CheckResult> checks) {
    return checks.stream()
        .filter(check -> check.confirmation().filter(done -> done.flows() > 0).isPresent())
        .map(check -> check.name() + ": " + ConfirmationNote.of(check.confirmation()))
        .toList();
  }

  private static Tone tone(CheckResult check) {
    if (check.passed()) {
      return Tone.GOOD;
    }
    return CheckFinding.of(check).anyMatch(CheckFinding::certain) ? Tone.BAD : Tone.DOUBTFUL;
  }
}
