package org.headroom.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import org.headroom.answers.Answer;
import org.headroom.core.Analysis;
import org.headroom.report.TextRenderer;

/** What a running command may use. */
public final class Context {
  private final Console console;
  private final Supplier<Analysis> solvers;

  Context(Console console, Supplier<Analysis> solvers) {
    this.console = console;
    this.solvers = solvers;
  }

  /** Standard output, for results only. */
  public PrintWriter out() {
    return console.out();
  }

  /** Standard error. */
  public PrintWriter err() {
    return console.err();
  }

  /** The installed solvers. */
  public Analysis analysis() {
    return solvers.get();
  }

  /** A progress bar, to be closed before the results are written. */
  public ProgressBar progress(String task) {
    return new ProgressBar(console, task);
  }

  /** Writes warnings to standard error. */
  public void warn(List<String> warnings) {
    warnings.forEach(warning -> err().println("warning: " + TextRenderer.printable(warning)));
  }

  /** Writes the lines of an error to standard error. */
  public void error(String message) {
    console.error(message);
  }

  /** Writes an answer as text, and its warnings to standard error. */
  public void print(Answer answer) {
    warn(answer.warnings());
    new TextRenderer(out(), TextRenderer.DEFAULT_ROWS).write(answer);
  }
}
