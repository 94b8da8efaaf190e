package org.headroom.report.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.headroom.answers.Answer;
import org.headroom.report.TextRenderer;

/** An answer that can be written in each of the command line's forms. */
public interface Output {
  /** For people. */
  Answer answer();

  /** Those of {@link #answer}, which need not be made for them. */
  List<String> warnings();

  /** A whole JSON document, in base units. */
  void json(Writer out) throws IOException;

  /** One table with a heading row, in base units. */
  void csv(Appendable out) throws IOException;

  /** Sentences that the reader of the CSV must know, though its table has no place for them. */
  default List<String> remarks() {
    return List.of();
  }

  /** The answer as text, with tables of the usual length. */
  default void text(PrintWriter out) {
    new TextRenderer(out, TextRenderer.DEFAULT_ROWS).write(answer());
  }
}
