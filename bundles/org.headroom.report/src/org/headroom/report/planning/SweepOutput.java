package org.headroom.report.planning;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Optional;
import org.headroom.answers.questions.SweepAnswer;
import org.headroom.core.Metric;
import org.headroom.planning.sweep.Sweep;

/** Replaced by the class of this name in report.output. */
public record SweepOutput(Sweep.Curves curves, Optional<Metric> metric) implements Output {
  private org.headroom.report.output.SweepOutput now() {
    return new org.headroom.report.output.SweepOutput(curves, metric);
  }

  public boolean hasValues() {
    return SweepAnswer.of(curves, metric).hasValues();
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
