package org.headroom.report.planning;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import org.headroom.planning.dimension.Plan;

/** Replaced by the class of this name in report.output. */
public record PlanOutput(Plan plan) implements Output {
  private org.headroom.report.output.PlanOutput now() {
    return new org.headroom.report.output.PlanOutput(plan);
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
