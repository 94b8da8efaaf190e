package org.headroom.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.headroom.core.Analysis;
import org.headroom.core.MethodException;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.report.TextRenderer;

/**
 * What a running command may use.
 *
 * @param out for results only
 * @param err for progress, warnings and errors
 * @param interactive whether a person watches {@code err} on a terminal
 * @param solvers finds the installed ones
 */
public record Context(
    PrintWriter out, PrintWriter err, boolean interactive, Supplier<Analysis> solvers) {
  /** With the streams of this process, in UTF-8 whatever the locale. */
  static Context system(Supplier<Analysis> solvers) {
    // Java cannot ask about standard error alone, so the start script does where it can.
    String told = System.getProperty("headroom.terminal");
    boolean terminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
    PrintWriter out = open(new StrictOutput(new FileOutputStream(FileDescriptor.out)), false);
    PrintWriter err = open(new FileOutputStream(FileDescriptor.err), true);
    return new Context(out, err, terminal, solvers);
  }

  /** The installed solvers. */
  public Analysis analysis() {
    return solvers.get();
  }

  /** A progress bar, to be closed before the results are written. */
  public ProgressBar progress(String task) {
    return new ProgressBar(this, task, ProgressBar.QUIET_NANOS);
  }

  /** Does long work under a progress bar. */
  public <T> T compute(String task, Function<Progress, T> work) {
    try (ProgressBar progress = progress(task)) {
      return work.apply(progress);
    }
  }

  /** The same for work on one model, whose file is named if a method refuses it. */
  public <T> T compute(String task, Path model, Function<Progress, T> work) {
    try {
      return compute(task, work);
    } catch (MethodException e) {
      throw new InputException(model + ": error: " + e.getMessage(), e);
    }
  }

  /** Writes warnings to standard error. */
  public void warn(List<String> warnings) {
    warnings.forEach(warning -> err.println("warning: " + TextRenderer.printable(warning)));
  }

  /** Writes the lines of an error, which may quote a user's text, to standard error. */
  public void error(String message) {
    message.lines().map(TextRenderer::printable).forEach(err::println);
  }

  private static PrintWriter open(OutputStream stream, boolean flushLines) {
    var text = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
    return new PrintWriter(new BufferedWriter(text, 1 << 16), flushLines);
  }
}
