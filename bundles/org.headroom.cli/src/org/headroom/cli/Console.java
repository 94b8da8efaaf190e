package org.headroom.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.headroom.report.TextRenderer;

/**
 * Where a command writes.
 *
 * @param out results
 * @param err progress, warnings and errors
 * @param interactive whether a person watches {@code err} on a terminal
 */
public record Console(PrintWriter out, PrintWriter err, boolean interactive) {
  /** The streams of this process, in UTF-8 whatever the locale. */
  static Console system() {
    // Java cannot ask about standard error alone, so the start script does where it can.
    String told = System.getProperty("headroom.terminal");
    boolean terminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
    return new Console(
        open(new StrictOutput(new FileOutputStream(FileDescriptor.out)), false),
        open(new FileOutputStream(FileDescriptor.err), true),
        terminal);
  }

  /** Writes the lines of an error, which may quote a user's text. */
  void error(String message) {
    message.lines().map(TextRenderer::printable).forEach(err::println);
  }

  private static PrintWriter open(OutputStream stream, boolean flushLines) {
    var text = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
    return new PrintWriter(new BufferedWriter(text, 1 << 16), flushLines);
  }
}
