package org.headroom.planning.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.core.LinkResult;
import org.headroom.core.MethodException;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.check.CheckResult.BaselineState;

/**
 * Tests saved models for overload, targets and drift.
 *
 * @param assessor solves them
 * @param mode what to do about baselines
 * @param tolerance the relative drift that passes
 */
public record Checker(Assessor assessor, Mode mode, double tolerance) {
  /** The relative drift that passes unless another is asked for. */
  public static final double DEFAULT_TOLERANCE = 1e-3;

  /** What to do about baselines. */
  public enum Mode {
    /** Compare a model with its baseline if it has one. */
    COMPARE,
    /** Also fail a model that has none. */
    REQUIRE,
    /** Accept the present results as the baseline. */
    UPDATE
  }

  /** A model and its baseline, wherever they are kept. Methods may throw {@link InputException}. */
  public interface SavedModel {
    /** What to call it. */
    String name();

    /** Reads and compiles it. */
    Problem load();

    /** Its baseline, if it has one. */
    Optional<Baseline> readBaseline();

    /** Replaces its baseline. */
    void writeBaseline(Baseline baseline);
  }

  /** One result for each model. A bad file does not hide the results of the others. */
  public List<CheckResult> check(List<? extends SavedModel> models, Progress progress) {
    List<CheckResult> results = new ArrayList<>();
    for (SavedModel model : models) {
      progress.checkCancelled();
      double done = results.size();
      long start = System.nanoTime();
      try {
        results.add(check(model, progress.slice(done / models.size(), (done + 1) / models.size())));
      } catch (InputException | MethodException e) {
        results.add(CheckResult.unusable(model.name(), e.getMessage(), secondsSince(start)));
      }
    }
    return results;
  }

  private CheckResult check(SavedModel model, Progress progress) {
    long start = System.nanoTime();
    // Baselines hold the analysis, so that they do not depend on what was simulated.
    Assessment analysed = assessor.assessQuietly(model.load(), progress);
    Assessment now = assessor.confirm(analysed, progress);
    Optional<Baseline> old = Optional.empty();
    BaselineState state = BaselineState.UPDATED;
    if (mode == Mode.UPDATE) {
      model.writeBaseline(Baseline.of(analysed.result()));
    } else {
      old = model.readBaseline();
      BaselineState absent = mode == Mode.REQUIRE ? BaselineState.MISSING : BaselineState.NONE;
      state = old.isPresent() ? BaselineState.COMPARED : absent;
    }
    return new CheckResult(
        model.name(),
        Optional.empty(),
        now.linksWorstFirst().stream().map(now::linkResult).filter(LinkResult::overloaded).toList(),
        now.unsafeClasses().stream().sorted(now.groupOrder()).map(now::group).toList(),
        old.map(then -> then.driftTo(Baseline.of(analysed.result()), tolerance)).orElse(List.of()),
        state,
        now.result().warnings(),
        now.confirmation(),
        secondsSince(start));
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
