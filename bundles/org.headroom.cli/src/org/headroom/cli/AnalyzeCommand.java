package org.headroom.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.headroom.core.Analysis;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessor;
import org.headroom.report.output.AnalysisOutput;
import org.headroom.report.output.HeadroomOutput;
import org.headroom.report.output.MethodsOutput;
import org.headroom.report.output.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What users get today, and on request the headroom or a comparison of methods. */
@Command(name = "analyze", description = "Compute the speed and congestion that users will see.")
public final class AnalyzeCommand extends ModelCommand {
  @Mixin private MethodOption method = new MethodOption();

  @Option(
      names = "--compare",
      description = "Run every method that applies, and show their differences and times.")
  private boolean compare;

  @Option(
      names = "--headroom",
      description =
          "Also find how much traffic, and how many subscribers at each site and sector, can be added.")
  private boolean headroom;

  @Option(
      names = "--growth",
      paramLabel = "PERCENT",
      description =
          "The yearly growth of groups that state none, to date each upgrade. Implies --headroom.")
  private Optional<String> growth = Optional.empty();

  @Mixin private ConfirmOption confirm = new ConfirmOption();

  @Override
  protected int run(Context context) throws IOException {
    OptionalDouble yearly = Arguments.growth(growth);
    headroom |= yearly.isPresent();
    Assessor assessor = confirm.apply(method.assessor(context));
    if (compare && (headroom || assessor.confirms() || !Analysis.AUTO.equals(assessor.method()))) {
      throw new InputException(
          "error: --compare runs every method. Leave out --method, --headroom, --growth and --confirm.");
    }
    Study study = asked.load(model, context);
    Function<Progress, Output> work =
        progress -> {
          if (compare) {
            return MethodsOutput.find(study, assessor, progress);
          }
          return headroom
              ? HeadroomOutput.find(study, yearly, assessor, progress)
              : new AnalysisOutput(study, assessor.assess(study.problem(), progress));
        };
    printer.write(context.compute("Analysing", model, work), context);
    return ExitCode.DONE;
  }
}
