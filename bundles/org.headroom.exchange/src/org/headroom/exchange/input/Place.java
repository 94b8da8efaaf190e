package org.headroom.exchange.input;

import org.headroom.core.support.InputException;

/**
 * Where something stands in the input.
 *
 * @param file the file's name as the user gave it, with the sheet's if it is a workbook
 * @param line counted from 1; 0 for the whole file
 */
public record Place(String file, long line) {
  private static final int LONGEST_QUOTE = 60;

  /** An error at this place, to be thrown. */
  public InputException error(String message) {
    return new InputException(this + ": error: " + message);
  }

  /** A user's text in quotes, shortened and on one line. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
