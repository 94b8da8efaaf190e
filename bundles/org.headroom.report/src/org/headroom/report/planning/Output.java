package org.headroom.report.planning;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/** An answer that can be written in each of the command line's forms. */
public interface Output {
  /** For people: the verdict, then the rows that matter most. */
  void text(PrintWriter out);

  /** A whole JSON document, in base units. */
  void json(Writer out) throws IOException;

  /** One table with a heading row, in base units. */
  void csv(Appendable out) throws IOException;
}
