package org.headroom.report.planning;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.OptionalDouble;
import org.headroom.planning.growth.Headroom;

/** Replaced by the class of this name in report.output. */
public record HeadroomOutput(Headroom headroom, OptionalDouble yearlyGrowth) implements Output {
  private org.headroom.report.output.HeadroomOutput now() {
    return new org.headroom.report.output.HeadroomOutput(headroom);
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
