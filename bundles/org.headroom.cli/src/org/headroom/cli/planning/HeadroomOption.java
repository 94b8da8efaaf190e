package org.headroom.cli.planning;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.cli.Context;
import org.headroom.cli.ExitCode;
import org.headroom.cli.Format;
import org.headroom.cli.ProgressBar;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessor;
import org.headroom.planning.growth.Growth;
import org.headroom.planning.growth.Headroom;
import org.headroom.report.TextReport;
import org.headroom.report.planning.HeadroomOutput;
import picocli.CommandLine.Option;

/** The options {@code --headroom} and {@code --growth}, for {@code analyze} to mix in. */
public final class HeadroomOption {
  @Option(
      names = "--headroom",
      description = "Also find how much traffic, and how many subscribers, can be added.")
  private boolean requested;

  @Option(
      names = "--growth",
      paramLabel = "PERCENT",
      description = "The yearly growth of traffic, to date each upgrade. Implies --headroom.")
  private Optional<String> growth = Optional.empty();

  /** Whether the user asked for headroom. */
  public boolean isRequested() {
    return requested || growth.isPresent();
  }

  /** Writes the ordinary analysis and the headroom, and returns an {@link ExitCode}. */
  public int run(Study study, String method, Format format, Context context) throws IOException {
    return run(study, method, format, TextReport.DEFAULT_ROWS, context);
  }

  /** The same, with at most this many rows in each table of the ordinary text. */
  public int run(Study study, String method, Format format, int rows, Context context)
      throws IOException {
    OptionalDouble yearly =
        growth.stream()
            .mapToDouble(
                text -> Arguments.positive("--growth", Arguments.percentage("--growth", text)))
            .findAny();
    Headroom headroom;
    try (ProgressBar progress = context.progress("Finding the headroom")) {
      headroom = Growth.headroom(study, new Assessor(context.analysis(), method), progress);
    }
    context.warn(headroom.today().result().warnings());
    if (format == Format.TEXT) {
      TextReport.write(study, headroom.today().result(), rows, context.out());
      context.out().println();
    }
    Outputs.write(new HeadroomOutput(headroom, yearly), format, context);
    return ExitCode.DONE;
  }
}
