package org.headroom.answers;

/** A table or a chart of an answer. */
public interface Exhibit {
  /** A few words, for a heading or a tab. */
  String title();

  /** Sentences on how to read it; may be empty. */
  String caption();
}
