package org.headroom.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.headroom.core.Analysis;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessor;
import org.headroom.report.html.HtmlReport;
import picocli.CommandLine.Command;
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

  @Option(names = "--method", paramLabel = "NAME", description = "The method (default: auto).")
  String method = Analysis.AUTO;

  @Option(names = "--failures", description = "Add the effects of every single failure.")
  boolean failures;

  @Option(
      names = "--survive",
      description = "Also plan upgrades that meet the targets in those failures.")
  boolean survive;

  @Override
  protected int run(Context context) {
    if (output != null) {
      AtomicFiles.requireDistinct(output, List.of(model));
    }
    HtmlReport.Options options = new HtmlReport.Options(OptionalDouble.empty(), failures, survive);
    Study study = ModelInput.load(model, context).study();
    String page;
    try (ProgressBar progress = context.progress("Writing the report")) {
      page = HtmlReport.of(study, new Assessor(context.analysis(), method), options, progress);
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
