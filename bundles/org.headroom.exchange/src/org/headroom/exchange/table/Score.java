package org.headroom.exchange.table;

/** How strong the evidence is that a column holds a field. Small bonuses rank rivals in a grade. */
final class Score {
  /** The user said so. */
  static final int CHOSEN = 200;

  /** The title is the attribute's own name. */
  static final int OWN = 150;

  /** The title is one of the attribute's usual ones, and the values do not contradict it. */
  static final int USUAL = 100;

  /** The words of the title and the values agree. */
  static final int STRONG = 70;

  /** Either the words or the values speak for it, and nothing against. */
  static final int FAIR = 45;

  /** Taken if nothing is better, with a warning. */
  static final int GUESS = 20;

  /** Not taken, but worth a warning if the field matters and has no column. */
  static final int DOUBT = 10;

  static final int NONE = 0;

  private Score() {}

  /** One grade if a condition holds, and else none. */
  static int when(boolean condition, int score) {
    return condition ? score : NONE;
  }
}
