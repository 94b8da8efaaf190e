package org.headroom.exchange.draft;

import org.headroom.exchange.draft.ImportSummary.Section;
import org.headroom.exchange.input.Message;

/**
 * Takes what a reader has to say of its files. A line is kept once, however often it is said; one
 * that comes with an example is counted too. For templates see {@link Message#of}.
 */
public interface Notes {
  /** Adds a line; {@code example} is one more case of it, or null. */
  void note(Section section, String line, String example);

  /** Records what a file held. */
  default void read(String file, String format, String... counts) {
    note(Section.READ, file + " (" + format + "): " + String.join(", ", counts), null);
  }

  /** Records an assumption. */
  default void assumed(String template, Object... values) {
    note(Section.ASSUMED, Message.of(template, values), null);
  }

  /** Counts one more element for which an assumption was made. */
  default void assumedFor(String what, String example) {
    note(Section.ASSUMED, what, example);
  }

  /** Records something left out. */
  default void skipped(String template, Object... values) {
    note(Section.SKIPPED, Message.of(template, values), null);
  }

  /** Counts one more element that was left out. */
  default void skippedOne(String what, String example) {
    note(Section.SKIPPED, what, example);
  }

  /** Warns of a guess that could change the answer. Name the option that settles it. */
  default void warn(String template, Object... values) {
    note(Section.WARNINGS, Message.of(template, values), null);
  }

  /** Counts one more element that a warning concerns. */
  default void warnOf(String what, String example) {
    note(Section.WARNINGS, what, example);
  }
}
