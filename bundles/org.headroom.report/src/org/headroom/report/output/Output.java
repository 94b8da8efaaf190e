package org.headroom.report.output;

import java.io.IOException;
import java.util.List;
import org.headroom.answers.Answer;
import org.headroom.report.Csv;
import org.headroom.report.Json;
import org.headroom.report.TextRenderer;

/** An answer that can be written in each of the command line's forms. */
public interface Output {
  /** For people. */
  Answer answer();

  /** Fills a JSON document. */
  void json(Json json) throws IOException;

  /** Fills a table. */
  void csv(Csv csv) throws IOException;

  /** Writes it for a terminal. */
  default void text(TextRenderer text) {
    text.write("", answer());
  }

  /** Those of {@link #answer}; overridden where that is costly to make. */
  default List<String> warnings() {
    return answer().warnings();
  }

  /** Sentences that the reader of the CSV must know, though its table has no place for them. */
  default List<String> remarks() {
    return List.of();
  }
}
