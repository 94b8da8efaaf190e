package org.headroom.model.xml;

import org.headroom.core.support.Units;

/** How large a file may be: several times a model of a million subscribers. */
public final class Limits {
  static final int BYTES = 500_000_000;
  static final int TAGS = 5_000_000;
  static final int DEPTH = 16;
  static final int ATTRIBUTES = 100;
  static final int VALUE_LENGTH = 1_000_000;

  private Limits() {}

  /** Refuses a file by its size, before it is read. */
  public static void checkSize(long bytes) {
    if (bytes > BYTES) {
      throw new Unreadable(
          0,
          "the file is larger than the limit of " + Units.size(8.0 * BYTES) + ". Split the model.");
    }
  }

  /** Counts tags in one cheap pass, so that the refusal comes before the memory is spent. */
  static void checkTags(String text) {
    int tags = 0;
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      check(++tags, TAGS, 0, "tags in a file");
    }
  }

  static void check(int count, int limit, int line, String what) {
    if (count > limit) {
      throw new Unreadable(
          line, "this is past the limit of " + Units.count(limit) + " " + what + ".");
    }
  }
}
