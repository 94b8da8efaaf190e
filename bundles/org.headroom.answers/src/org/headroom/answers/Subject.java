package org.headroom.answers;

/** A model element that a row is about, by its position in the study. */
public record Subject(Kind kind, int position) {
  /** Which of the study's lists the position is in. */
  public enum Kind {
    SITE,
    LINK,
    GROUP
  }

  /** The link at this position. */
  public static Subject link(int position) {
    return new Subject(Kind.LINK, position);
  }

  /** The group at this position. */
  public static Subject group(int position) {
    return new Subject(Kind.GROUP, position);
  }
}
