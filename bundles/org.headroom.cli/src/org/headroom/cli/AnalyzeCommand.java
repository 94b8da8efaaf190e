package org.headroom.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.answers.questions.AnalysisAnswer;
import org.headroom.answers.questions.SectorsAnswer;
import org.headroom.core.Analysis;
import org.headroom.core.MethodException;
import org.headroom.core.support.InputException;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessor;
import org.headroom.planning.growth.GrowthSearch;
import org.headroom.planning.growth.Headroom;
import org.headroom.planning.methods.Comparison;
import org.headroom.planning.sectors.Sectors;
import org.headroom.report.output.AnalysisOutput;
import org.headroom.report.output.HeadroomOutput;
import org.headroom.report.output.MethodsOutput;
import org.headroom.report.output.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What users get today, and on request the headroom or a comparison of methods. */
@Command(name = "analyze", description = "Compute the speed and congestion that users will see.")
public final class AnalyzeCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "A .headroom file.")
  private Path model;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "The method (default: auto). 'headroom methods' lists them.")
  private String method = Analysis.AUTO;

  @Mixin private ResultOutput output = new ResultOutput();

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

  @Mixin private StudyOptions asked = new StudyOptions();

  @Override
  protected int run(Context context) throws IOException {
    OptionalDouble yearly = Arguments.growth(growth);
    headroom |= yearly.isPresent();
    Assessor assessor = confirm.apply(new Assessor(context.analysis(), method));
    if (compare && (headroom || assessor.confirms() || !Analysis.AUTO.equals(method))) {
      throw new InputException(
          "error: --compare runs every method. Leave out --method, --headroom, --growth and --confirm.");
    }
    Study study = asked.load(model, context);
    Output answer;
    try (ProgressBar progress = context.progress("Analysing")) {
      if (compare) {
        answer = new MethodsOutput(Comparison.run(context.analysis(), study.problem(), progress));
      } else if (headroom) {
        Headroom room = GrowthSearch.headroom(study, yearly, assessor, progress.slice(0, 0.9));
        answer =
            new HeadroomOutput(room, Sectors.of(room.today(), assessor, progress.slice(0.9, 1)));
      } else {
        answer = new AnalysisOutput(Optional.of(study), assessor.assess(study.problem(), progress));
      }
    } catch (MethodException e) {
      throw new InputException(model + ": error: " + e.getMessage(), e);
    }
    if (answer instanceof HeadroomOutput found && output.format() == Format.TEXT) {
      output.print(study.name(), AnalysisAnswer.of(study, found.headroom().today()), context);
      context.out().println();
      output.write(answer, context);
      if (!found.sectors().isEmpty()) {
        context.out().println();
        output.print("", SectorsAnswer.of(found.headroom().today(), found.sectors()), context);
      }
    } else {
      output.write(study.name(), answer, context);
    }
    return ExitCode.DONE;
  }
}
