package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.headroom.answers.Answer;
import org.headroom.answers.Table;
import org.headroom.answers.Tone;
import org.headroom.core.support.Units;
import org.headroom.planning.check.CheckResult;

/** Do the saved models still meet their targets, and agree with their baselines? */
public final class CheckAnswer {
  private record Row(CheckResult check, String test, String finding) {}

  private CheckAnswer() {}

  /** A row for each finding, up to this many for each test of a model, and for each that passes. */
  public static Answer of(List<CheckResult> checks, int mostPerTest) {
    List<Row> rows = new ArrayList<>();
    for (CheckResult check : checks) {
      for (CheckFinding.Test test : CheckFinding.Test.values()) {
        CheckFinding.lines(check, test, mostPerTest)
            .forEach(line -> rows.add(new Row(check, test.key(), line)));
      }
    }
    checks.stream().filter(CheckResult::passed).forEach(check -> rows.add(new Row(check, "", "")));
    long failed = checks.stream().filter(check -> !check.passed()).count();
    long doubted = checks.stream().filter(check -> tone(check) == Tone.DOUBTFUL).count();
    String models = Units.count(checks.size(), "model", "models");
    Tone tone =
        checks.stream().map(CheckAnswer::tone).max(Comparator.naturalOrder()).orElse(Tone.PLAIN);
    Answer.Builder answer =
        Answer.of(
                "Check",
                tone,
                failed == 0 ? models + " passed." : failed + " of " + models + " failed.")
            .note(
                Tone.DOUBTFUL,
                doubted == 0
                    ? ""
                    : Units.count(doubted, "model fails", "models fail")
                        + " only because a target is not certain.");
    confirmations(checks).forEach(answer::note);
    return answer
        .show(
            Table.of("Models", rows)
                .extent(Table.Extent.WHOLE)
                .toned(row -> tone(row.check))
                .status(
                    "Outcome",
                    "Whether the model passes every test",
                    row ->
                        row.check.error().isPresent()
                            ? "ERROR"
                            : row.check.passed() ? "ok" : "FAIL",
                    row -> tone(row.check))
                .text("Model", "Its file", row -> row.check.name())
                .text(
                    "Baseline",
                    "What became of the results that are kept beside the model",
                    row -> row.check.error().isPresent() ? "" : row.check.baseline().key())
                .text("Test", "The test that it fails", Row::test)
                .text("Finding", "What is wrong, or what moved", Row::finding)
                .build())
        .warnings(warnings(checks))
        .build();
  }

  /** What was simulated for each model, after its name. */
  public static List<String> confirmations(List<CheckResult> checks) {
    return checks.stream()
        .filter(check -> check.confirmation().filter(done -> done.flows() > 0).isPresent())
        .map(check -> check.name() + ": " + ConfirmationNote.of(check.confirmation()))
        .toList();
  }

  /** Every warning, after the name of its model. */
  public static List<String> warnings(List<CheckResult> checks) {
    return checks.stream()
        .flatMap(check -> check.warnings().stream().map(text -> check.name() + ": " + text))
        .toList();
  }

  private static Tone tone(CheckResult check) {
    if (check.passed()) {
      return Tone.GOOD;
    }
    return CheckFinding.of(check).anyMatch(CheckFinding::certain) ? Tone.BAD : Tone.DOUBTFUL;
  }
}
