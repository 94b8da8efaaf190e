package org.headroom.core.support;

import java.util.regex.Pattern;

/** Keeps a user's text from running as a formula in CSV files and on the clipboard. */
public final class Spreadsheets {
  private static final Pattern FORMULA = Pattern.compile("'*(\\s*[=+\\-@]|[\\t\\r])");

  private Spreadsheets() {}

  /** Puts an apostrophe before text that a spreadsheet would evaluate. */
  public static String asText(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Undoes {@link #asText}. */
  public static String fromText(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
