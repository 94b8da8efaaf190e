package org.headroom.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.headroom.cli.planning.HeadroomOption;
import org.headroom.core.Analysis;
import org.headroom.core.MethodException;
import org.headroom.core.Result;
import org.headroom.core.support.InputException;
import org.headroom.core.topology.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main job. */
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
  @Mixin private CompareOption compare = new CompareOption();
  @Mixin private HeadroomOption headroom = new HeadroomOption();

  @Override
  protected int run(Context context) throws IOException {
    if (compare.isRequested() && (headroom.isRequested() || !Analysis.AUTO.equals(method))) {
      throw new InputException(
          "error: --compare runs every method. Leave out --method, --headroom and --growth.");
    }
    Study study = ModelInput.load(model, context).study();
    try {
      if (compare.isRequested()) {
        return compare.run(study, output.format(), context);
      }
      return headroom.isRequested()
          ? headroom.run(study, method, output.format(), output.rows(), context)
          : analyse(study, context);
    } catch (MethodException e) {
      throw new InputException(model + ": error: " + e.getMessage(), e);
    }
  }

  private int analyse(Study study, Context context) throws IOException {
    Result result;
    try (ProgressBar progress = context.progress("Analysing")) {
      result = context.analysis().solve(study.problem(), method, progress);
    }
    output.write(study, result, context);
    return ExitCode.DONE;
  }
}
