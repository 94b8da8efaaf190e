package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.headroom.core.Analysis;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void aTerminalShowsTheBarAndThenClearsIt() {
    String shown = halfway(true);
    assertTrue(shown.matches("\rWork \\[#{15}-{15}] 50 %\r +\r"), shown);
  }

  @Test
  void aLogFileGetsNothing() {
    assertEquals("", halfway(false));
  }

  private static String halfway(boolean terminal) {
    StringWriter err = new StringWriter();
    Context context =
        new Context(
            new PrintWriter(new StringWriter()),
            new PrintWriter(err),
            terminal,
            Analysis::fromClassPath);
    try (ProgressBar bar = new ProgressBar(context, "Work", 0)) {
      bar.report(0.5);
      bar.report(0.4);
    }
    return err.toString();
  }
}
