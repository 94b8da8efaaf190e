package org.headroom.cli;

import java.io.IOException;
import org.headroom.core.topology.Study;
import org.headroom.planning.methods.Comparison;
import org.headroom.report.compare.ComparisonData;
import org.headroom.report.compare.ComparisonText;
import picocli.CommandLine.Option;

/** The option {@code --compare} and what it does, for {@code analyze} to mix in. */
public final class CompareOption {
  @Option(
      names = "--compare",
      description = "Run every method that applies, and show their differences and times.")
  private boolean requested;

  /** Whether the user gave the option. */
  public boolean isRequested() {
    return requested;
  }

  /** Compares the methods, writes the report and returns an {@link ExitCode}. */
  public int run(Study study, Format format, Context context) throws IOException {
    Comparison comparison;
    try (ProgressBar progress = context.progress("Comparing")) {
      comparison = Comparison.run(context.analysis(), study.problem(), progress);
    }
    context.warn(ComparisonText.warnings(comparison));
    switch (format) {
      case JSON -> ComparisonData.writeJson(comparison, context.out());
      case CSV -> ComparisonData.writeCsv(comparison, context.out());
      default -> ComparisonText.write(study.name(), comparison, context.out());
    }
    return ExitCode.DONE;
  }
}
