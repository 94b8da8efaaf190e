package org.headroom.cli.planning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.headroom.cli.Arguments;
import org.headroom.cli.ConfirmOption;
import org.headroom.cli.Context;
import org.headroom.cli.ExitCode;
import org.headroom.cli.ResultOutput;
import org.headroom.cli.StudyOptions;
import org.headroom.cli.Subcommand;
import org.headroom.core.Problem;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.FileKind;
import org.headroom.core.support.InputException;
import org.headroom.planning.Assessor;
import org.headroom.planning.check.CheckResult;
import org.headroom.planning.check.Checker;
import org.headroom.report.output.BaselineFile;
import org.headroom.report.output.CheckOutput;
import org.headroom.report.output.JunitXml;
import org.headroom.report.output.ModelOnDisk;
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
  private static final int SHOWN_PER_TEST = 8;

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

  @Mixin private ResultOutput printer = new ResultOutput();

  @Mixin private StudyOptions asked = new StudyOptions();

  @Mixin private ConfirmOption confirm = new ConfirmOption();

  @Override
  protected int run(Context context) throws IOException {
    double tolerance =
        toleranceText
            .map(text -> Arguments.percentage("--tolerance", text))
            .orElse(Checker.DEFAULT_TOLERANCE);
    asked.check();
    Assessor assessor = confirm.apply(new Assessor(context.analysis()));
    if (asked.hour().isPresent() && (update || required)) {
      throw new InputException(
          "error: a baseline holds the whole day, so --hour does not go with one.");
    }
    List<Path> models = ModelSearch.in(places, excluded);
    if (junit.isPresent()) {
      AtomicFiles.requireDistinct(junit.get(), models);
      AtomicFiles.requireReplaceable(junit.get(), FileKind.TEST_RESULTS);
      AtomicFiles.requireDistinct(junit.get(), models.stream().map(BaselineFile::beside).toList());
    }
    Checker.Mode mode =
        update ? Checker.Mode.UPDATE : required ? Checker.Mode.REQUIRE : Checker.Mode.COMPARE;
    Function<Path, Problem> compiler = file -> asked.load(file, context).problem();
    List<ModelOnDisk> saved =
        models.stream()
            .map(file -> new ModelOnDisk(file.toString(), file, compiler, asked.hour().isEmpty()))
            .toList();
    Checker checker = new Checker(assessor, mode, tolerance);
    List<CheckResult> checks = context.compute("Checking", bar -> checker.check(saved, bar));
    checks.forEach(check -> check.error().ifPresent(context::error));
    junit.ifPresent(file -> AtomicFiles.write(file, JunitXml.of(checks)));
    printer.write(new CheckOutput(checks, SHOWN_PER_TEST), context);
    if (checks.stream().anyMatch(check -> check.error().isPresent())) {
      return ExitCode.BAD_INPUT;
    }
    return checks.stream().allMatch(CheckResult::passed) ? ExitCode.DONE : ExitCode.FAILED;
  }
}
