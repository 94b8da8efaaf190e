package org.headroom.report.planning;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import org.headroom.planning.failures.FailureReport;

/** Replaced by the class of this name in report.output. */
public record FailuresOutput(FailureReport report) implements Output {
  private org.headroom.report.output.FailuresOutput now() {
    return new org.headroom.report.output.FailuresOutput(report);
  }

  @Override
  public void text(PrintWriter out) {
    now().text(out);
  }

  @Override
  public void json(Writer out) throws IOException {
    now().json(out);
  }

  @Override
  public void csv(Appendable out) throws IOException {
    now().csv(out);
  }
}
