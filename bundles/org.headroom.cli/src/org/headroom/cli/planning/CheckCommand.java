package org.headroom.cli.planning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.cli.Context;
import org.headroom.cli.ExitCode;
import org.headroom.cli.FormatOption;
import org.headroom.cli.ModelInput;
import org.headroom.cli.ProgressBar;
import org.headroom.cli.Subcommand;
import org.headroom.core.MethodException;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.InputException;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.check.Baseline;
import org.headroom.planning.check.ModelCheck;
import org.headroom.report.planning.BaselineFile;
import org.headroom.report.planning.CheckOutput;
import org.headroom.report.planning.JunitReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tests models for overload, missed targets and drift. */
@Command(
    name = "check",
    description = "Test targets, overload and drift from baselines.",
    footer = {"", "Exits with 1 if a model fails, and with 2 if one cannot be checked."})
public final class CheckCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL-OR-FOLDER",
      description = ".headroom files, or folders to search for them.")
  private List<Path> places = new ArrayList<>();

  @Option(
      names = "--update-baseline",
      description = "Accept the present results: write NAME.baseline.json beside each model.")
  private boolean update;

  @Option(names = "--require-baseline", description = "Fail a model that has no baseline.")
  private boolean required;

  @Option(
      names = "--tolerance",
      paramLabel = "PERCENT",
      description = "The relative drift that passes (default: 0.1%%).")
  private Optional<String> toleranceText = Optional.empty();

  @Option(
      names = "--exclude",
      paramLabel = "NAME",
      description = "Skip files and folders of this name while searching. May be repeated.")
  private List<String> excluded = new ArrayList<>();

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write JUnit XML.")
  private Optional<Path> junit = Optional.empty();

  @Mixin private FormatOption format = new FormatOption();

  @Override
  protected int run(Context context) throws IOException {
    double tolerance =
        toleranceText
            .map(text -> Arguments.percentage("--tolerance", text))
            .orElse(ModelCheck.DEFAULT_TOLERANCE);
    List<Path> models = ModelSearch.in(places, excluded);
    if (junit.isPresent()) {
      AtomicFiles.requireDistinct(junit.get(), models);
      AtomicFiles.requireDistinct(junit.get(), models.stream().map(BaselineFile::beside).toList());
    }
    List<ModelCheck> checks = new ArrayList<>();
    try (ProgressBar progress = context.progress("Checking")) {
      for (Path model : models) {
        double done = checks.size();
        Progress slice = progress.slice(done / models.size(), (done + 1) / models.size());
        checks.add(check(model, tolerance, context, slice));
      }
    }
    Outputs.write(new CheckOutput(checks), format.value(), context);
    junit.ifPresent(file -> AtomicFiles.write(file, JunitReport.of(checks)));
    if (checks.stream().anyMatch(ModelCheck::isUnusable)) {
      return ExitCode.BAD_INPUT;
    }
    return checks.stream().allMatch(ModelCheck::passed) ? ExitCode.DONE : ExitCode.FAILED;
  }

  /** One bad file must not hide the results of the others. */
  private ModelCheck check(Path model, double tolerance, Context context, Progress progress) {
    String name = model.toString();
    try {
      Problem problem = ModelInput.load(model, context).study().problem();
      Assessment now = new Assessor(context.analysis()).assess(problem, progress);
      context.warn(now.result().warnings().stream().map(text -> name + ": " + text).toList());
      Path file = BaselineFile.beside(model);
      if (update) {
        BaselineFile.write(Baseline.of(now.result()), file);
        return ModelCheck.of(name, now, Optional.empty(), tolerance).withBaselineUpdated();
      }
      Optional<Baseline> baseline =
          Optional.of(file)
              .filter(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS))
              .map(BaselineFile::read);
      ModelCheck check = ModelCheck.of(name, now, baseline, tolerance);
      return required ? check.requiringBaseline() : check;
    } catch (InputException | MethodException e) {
      context.err().println(e.getMessage());
      return ModelCheck.unusable(name, e.getMessage());
    }
  }
}
