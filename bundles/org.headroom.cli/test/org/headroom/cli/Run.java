package org.headroom.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.headroom.core.Analysis;

/** One run of the command line in this process, with the solvers on the class path. */
public record Run(int exitCode, String out, String err) {
  /** Runs {@code headroom} with these arguments. */
  public static Run of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console = new Console(new PrintWriter(out), new PrintWriter(err), false);
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int exitCode = Main.run(console, Analysis::fromClassPath, words);
    return new Run(exitCode, out.toString(), err.toString());
  }
}
