package org.headroom.cli;

import java.io.IOException;
import org.headroom.report.Csv;
import org.headroom.report.Json;
import org.headroom.report.TextRenderer;
import org.headroom.report.output.Output;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that shape a printed answer, and the printing. For commands to mix in. */
public final class ResultOutput extends FormatOption {

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  private int rows = TextRenderer.DEFAULT_ROWS;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "Show the first N rows of each table of text (default: 10).")
  void setRows(int count) {
    if (count < 1) {
      throw new ParameterException(
          spec.commandLine(), "--top must be at least 1, but is " + count + ".");
    }
    rows = count;
  }

  /** Writes an answer to standard output, and its warnings to standard error. */
  public void write(Output output, Context context) throws IOException {
    context.warn(output.warnings());
    switch (value()) {
      case TEXT -> output.text(new TextRenderer(context.out(), rows));
      case JSON -> Json.write(context.out(), output::json);
      case CSV -> {
        output.remarks().stream()
            .filter(text -> !text.isBlank())
            .map(TextRenderer::printable)
            .forEach(context.err()::println);
        Csv.write(context.out(), output::csv);
      }
    }
  }
}
