package org.headroom.cli;

import java.nio.file.Path;
import java.util.List;
import org.headroom.cli.planning.ReportOptions;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.topology.Study;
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
  Path model;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write the page (default: standard output).")
  Path output;

  @Mixin private ReportOptions options = new ReportOptions();

  @Override
  protected int run(Context context) {
    if (output != null) {
      AtomicFiles.requireDistinct(output, List.of(model));
    }
    HtmlReport.Options contents = options.contents();
    Study study = ModelInput.load(model, context).study();
    String page;
    try (ProgressBar progress = context.progress("Writing the report")) {
      page = HtmlReport.of(study, options.assessor(context), contents, progress);
    }
    if (output == null) {
      context.out().print(page);
    } else {
      AtomicFiles.write(output, page);
      context.err().println("Wrote " + output);
    }
    return ExitCode.DONE;
  }
}
