package org.headroom.cli.planning;

import java.io.IOException;
import java.nio.file.Path;
import org.headroom.cli.Context;
import org.headroom.cli.ExitCode;
import org.headroom.cli.MethodOption;
import org.headroom.cli.ResultOutput;
import org.headroom.cli.StudyOptions;
import org.headroom.cli.Subcommand;
import org.headroom.core.Problem;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.compare.StudyDifference;
import org.headroom.report.output.DifferenceOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Sets two models side by side. */
@Command(
    name = "compare",
    description = "Compare two models: who gains, who loses, and what changed.")
public final class CompareCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "BEFORE", description = "The first .headroom file.")
  private Path before;

  @Parameters(
      index = "1",
      paramLabel = "AFTER",
      description = "The second, such as a plan from 'dimension --output'.")
  private Path after;

  @Mixin private MethodOption method = new MethodOption();
  @Mixin private ResultOutput printer = new ResultOutput();
  @Mixin private StudyOptions asked = new StudyOptions();

  @Override
  protected int run(Context context) throws IOException {
    Problem first = asked.load(before, context).problem();
    Problem second = asked.load(after, context).problem();
    Assessor assessor = method.assessor(context).remembering();
    Assessment was =
        context.compute("Analysing the first", before, bar -> assessor.assess(first, bar));
    Assessment is =
        context.compute("Analysing the second", after, bar -> assessor.assess(second, bar));
    printer.write(new DifferenceOutput(StudyDifference.of(was, is), ""), context);
    return ExitCode.DONE;
  }
}
