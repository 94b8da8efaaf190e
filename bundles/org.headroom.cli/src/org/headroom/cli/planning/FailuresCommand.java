package org.headroom.cli.planning;

import java.io.IOException;
import org.headroom.cli.Context;
import org.headroom.cli.ExitCode;
import org.headroom.cli.MethodOption;
import org.headroom.cli.ModelCommand;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessor;
import org.headroom.planning.failures.FailureAnalysis;
import org.headroom.planning.failures.FailureReport;
import org.headroom.report.output.FailuresOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Fails each link, site and risk group in turn. */
@Command(name = "failures", description = "Fail each link, site and risk group in turn.")
public final class FailuresCommand extends ModelCommand {
  @Mixin private MethodOption method = new MethodOption();

  @Override
  protected int run(Context context) throws IOException {
    Study study = asked.load(model, context);
    Assessor assessor = method.assessor(context);
    FailureReport report =
        context.compute(
            "Analysing failures", model, bar -> FailureAnalysis.run(study, assessor, bar));
    printer.write(new FailuresOutput(report), context);
    return ExitCode.DONE;
  }
}
