package org.headroom.ui.planning;

import java.io.PrintWriter;
import org.headroom.core.support.AtomicFiles;
import org.headroom.report.planning.Output;
import org.headroom.ui.results.parts.Exports;

/** Answers as files, written exactly as the command line writes them. */
final class Formats {
  private Formats() {}

  /** JSON or text for a file of that type, and otherwise CSV. */
  static AtomicFiles.Content of(Output output, String type) {
    return Exports.utf8(
        switch (type) {
          case "json" -> output::json;
          case "txt" -> out -> output.text(new PrintWriter(out));
          default -> output::csv;
        });
  }
}
