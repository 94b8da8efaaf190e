package org.headroom.cli;

import java.io.IOException;
import org.headroom.core.Result;
import org.headroom.core.topology.Study;
import org.headroom.report.CsvReport;
import org.headroom.report.JsonReport;
import org.headroom.report.TextReport;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that shape a printed result, and the printing. For commands to mix in. */
public final class ResultOutput {
  @Mixin private FormatOption format = new FormatOption();

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  private int rows = TextReport.DEFAULT_ROWS;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "Show the N worst classes and links as text (default: 10).")
  void setRows(int count) {
    if (count < 1) {
      throw new ParameterException(
          spec.commandLine(), "--top must be at least 1, but is " + count + ".");
    }
    rows = count;
  }

  /** The chosen form. */
  public Format format() {
    return format.value();
  }

  /** The most rows in a table of text. */
  public int rows() {
    return rows;
  }

  /** Writes the result to standard output and its warnings to standard error. */
  public void write(Study study, Result result, Context context) throws IOException {
    context.warn(result.warnings());
    switch (format()) {
      case JSON -> JsonReport.write(result, context.out());
      case CSV -> CsvReport.write(study.problem(), result, context.out());
      default -> TextReport.write(study, result, rows, context.out());
    }
  }
}
