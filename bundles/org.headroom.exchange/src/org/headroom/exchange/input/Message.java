package org.headroom.exchange.input;

import java.util.regex.Pattern;
import org.headroom.core.support.InputException;

/** Words the errors and notes about a user's files. */
public final class Message {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private Message() {}

  /**
   * The template with a value for each %s, and a {@link #quote quoted} one for each %q. Without
   * values it is returned as it is, so that a ready text may hold anything.
   */
  public static String of(String template, Object... values) {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (Object value : values) {
      int mark = template.indexOf('%', done);
      text.append(template, done, mark);
      text.append(template.charAt(mark + 1) == 'q' ? quote(String.valueOf(value)) : value);
      done = mark + 2;
    }
    return done == 0 ? template : text.append(template, done, template.length()).toString();
  }

  /** A user's text in quotes, shortened and on one line. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + CONTROL.matcher(shown).replaceAll(" ") + '"';
  }

  /** An error that is in no one file, such as that of an option; to be thrown. */
  public static InputException refusal(String template, Object... values) {
    return new InputException("error: " + of(template, values));
  }
}
