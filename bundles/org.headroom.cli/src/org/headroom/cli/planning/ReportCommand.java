package org.headroom.cli.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.headroom.answers.questions.ModelWarning;
import org.headroom.answers.questions.Review;
import org.headroom.cli.Arguments;
import org.headroom.cli.ConfirmOption;
import org.headroom.cli.Context;
import org.headroom.cli.ExitCode;
import org.headroom.cli.MethodOption;
import org.headroom.cli.StudyOptions;
import org.headroom.cli.Subcommand;
import org.headroom.core.Progress;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.FileKind;
import org.headroom.core.topology.Study;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.validation.Validation;
import org.headroom.model.validation.Validator;
import org.headroom.planning.Assessor;
import org.headroom.report.TextRenderer;
import org.headroom.report.html.HtmlReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the HTML report. */
@Command(
    name = "report",
    description = "Write one HTML page for a manager: verdict, worst users, headroom and plan.")
public final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "The .headroom file.")
  private Path model;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write the page (default: standard output).")
  private Optional<Path> output = Optional.empty();

  @Option(
      names = "--growth",
      paramLabel = "PERCENT",
      description = "The yearly growth of groups that state none, to date each upgrade.")
  private Optional<String> growth = Optional.empty();

  @Option(names = "--failures", description = "Add the effects of every single failure.")
  private boolean failures;

  @Option(
      names = "--survive",
      description =
          "Plan upgrades that meet the targets in those failures too. Implies --failures.")
  private boolean survive;

  @Mixin private MethodOption method = new MethodOption();
  @Mixin private StudyOptions asked = new StudyOptions();

  @Mixin private ConfirmOption confirm = new ConfirmOption();

  @Override
  protected int run(Context context) {
    output.ifPresent(file -> AtomicFiles.requireDistinct(file, List.of(model)));
    output.ifPresent(file -> AtomicFiles.requireReplaceable(file, FileKind.PAGE));
    Review.Options options = new Review.Options(Arguments.growth(growth), failures, survive);
    Assessor assessor = confirm.apply(method.assessor(context));
    asked.check();
    List<ModelWarning> warnings = new ArrayList<>();
    Study study = load(warnings, context);
    Function<Progress, String> work =
        bar -> HtmlReport.of(Review.run(study, warnings, assessor, options, bar));
    String page = context.compute("Writing the report", model, work);
    if (output.isEmpty()) {
      context.out().print(page);
    } else {
      AtomicFiles.write(output.get(), page);
      context.err().println("Wrote " + TextRenderer.printable(output.get().toString()));
    }
    return ExitCode.DONE;
  }

  /** Keeps only the words of the findings, which would hold the model's EMF objects in memory. */
  private Study load(List<ModelWarning> warnings, Context context) {
    Validation validation = Validator.check(ModelFiles.load(model));
    validation.findings().forEach(one -> warnings.add(new ModelWarning(one.rule(), one.message())));
    return asked.load(validation, context);
  }
}
