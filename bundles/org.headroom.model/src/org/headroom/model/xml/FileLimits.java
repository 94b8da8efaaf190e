package org.headroom.model.xml;

import java.io.IOException;
import org.headroom.core.support.Units;

/**
 * How large a file may be: several times a model of a million subscribers. The writer keeps to the
 * reader's limits, so that what is saved can be loaded.
 */
enum FileLimits {
  BYTES(500_000_000, "bytes in a file"),
  TAGS(5_000_000, "tags in a file"),
  DEPTH(16, "levels of nesting"),
  ATTRIBUTES(100, "attributes in an element"),
  VALUE_LENGTH(1_000_000, "characters in a value");

  private final int most;
  private final String what;

  FileLimits(int most, String what) {
    this.most = most;
    this.what = what;
  }

  /** Refuses a file by its size, before it is read. */
  static void checkSize(long bytes) {
    if (bytes > BYTES.most) {
      throw new UnreadableException(
          0,
          "the file is larger than the limit of "
              + Units.size(8.0 * BYTES.most)
              + ". Split the model.");
    }
  }

  /** Counts tags in one cheap pass, so that the refusal comes before the memory is spent. */
  static void checkTags(String text) {
    int tags = 0;
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      if (++tags > TAGS.most) {
        throw new UnreadableException(0, TAGS.passedBy("this"));
      }
    }
  }

  int most() {
    return most;
  }

  /** Refuses to read on from the present tag. */
  void check(int count, TagScanner tags) {
    if (count > most) {
      throw new UnreadableException(tags.line(), passedBy("this"));
    }
  }

  /** The refusal to write something. */
  IOException refusal(String culprit) {
    return new IOException(
        passedBy(Mentions.oneLine(culprit)) + " It would not load again, so it is not saved");
  }

  private String passedBy(String culprit) {
    return culprit + " is past the limit of " + Units.count(most) + " " + what + ".";
  }
}
