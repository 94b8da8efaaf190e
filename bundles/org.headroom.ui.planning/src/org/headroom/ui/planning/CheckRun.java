package org.headroom.ui.planning;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.core.MethodException;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.model.compile.ModelCompiler;
import org.headroom.model.io.ModelFiles;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.check.Baseline;
import org.headroom.planning.check.ModelCheck;
import org.headroom.report.planning.BaselineFile;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.Notice;
import org.headroom.ui.results.parts.Sheet;
import org.headroom.ui.results.parts.Tone;
import org.headroom.workspace.Solvers;

/** The regression check of some saved models, one check for each. */
record CheckRun(List<Model> models, List<ModelCheck> checks) {
  /** A model's file, and what to call it. */
  record Model(String name, Path file) {}

  private record Row(ModelCheck check, Optional<ModelCheck.Finding> finding) {}

  /** With {@code accept}, the present results become the baselines. */
  static CheckRun of(List<Model> models, double tolerance, boolean accept, Progress progress) {
    List<ModelCheck> checks = new ArrayList<>();
    for (Model model : models) {
      progress.checkCancelled();
      double done = checks.size();
      Progress slice = progress.slice(done / models.size(), (done + 1) / models.size());
      try {
        checks.add(check(model, tolerance, accept, slice));
      } catch (InputException | MethodException e) {
        checks.add(ModelCheck.unusable(model.name(), e.getMessage()));
      }
    }
    return new CheckRun(models, checks);
  }

  /** Whether it would come out differently after this file changed. */
  boolean dependsOn(Path file) {
    return models.stream().anyMatch(model -> model.file().equals(file));
  }

  Notice summary() {
    long failed = checks.stream().filter(check -> !check.passed()).count();
    String all = Units.count(checks.size(), "model", "models");
    if (failed == 0) {
      return Notice.plain(checks.size() == 1 ? "The model passes." : "All " + all + " pass.");
    }
    return Notice.error(
        checks.size() == 1
            ? "The model fails."
            : "Of " + all + ", " + Units.count(failed, "fails.", "fail."));
  }

  Sheet sheet() {
    List<Row> rows = new ArrayList<>();
    for (ModelCheck check : checks) {
      if (check.passed()) {
        rows.add(new Row(check, Optional.empty()));
      }
      check.findings().forEach(finding -> rows.add(new Row(check, Optional.of(finding))));
    }
    return new Sheet(rows.size())
        .toned(row -> rows.get(row).check().passed() ? Tone.PLAIN : Tone.ERROR)
        .orderedBy(row -> rows.get(row).check().passed() ? 1 : 0)
        .text("Model", "Its file", row -> rows.get(row).check().name())
        .text(
            "Baseline", "The file beside the model", row -> rows.get(row).check().baseline().key())
        .text(
            "Test",
            "The test that it fails",
            row -> rows.get(row).finding().map(finding -> finding.test().key()).orElse(""))
        .text(
            "Outcome",
            "What is wrong, or what moved",
            row -> rows.get(row).finding().map(ModelCheck.Finding::message).orElse("passes"));
  }

  private static ModelCheck check(
      Model model, double tolerance, boolean accept, Progress progress) {
    Assessment now =
        new Assessor(Solvers.analysis())
            .assess(ModelCompiler.compile(ModelFiles.load(model.file())).problem(), progress);
    Path baseline = BaselineFile.beside(model.file());
    if (accept) {
      BaselineFile.write(Baseline.of(now.result()), baseline);
      Exports.reveal(baseline);
    }
    boolean compare = !accept && Files.exists(baseline, LinkOption.NOFOLLOW_LINKS);
    Optional<Baseline> old = compare ? Optional.of(BaselineFile.read(baseline)) : Optional.empty();
    ModelCheck check = ModelCheck.of(model.name(), now, old, tolerance);
    return accept ? check.withBaselineUpdated() : check;
  }
}
