package org.headroom.cli.planning;

import java.io.IOException;
import org.headroom.cli.Context;
import org.headroom.cli.Format;
import org.headroom.report.planning.Output;

/** Writes an answer in the form that the user chose. */
final class Outputs {
  private Outputs() {}

  static void write(Output output, Format format, Context context) throws IOException {
    if (format == Format.JSON) {
      output.json(context.out());
    } else if (format == Format.CSV) {
      output.csv(context.out());
    } else {
      output.text(context.out());
    }
  }
}
