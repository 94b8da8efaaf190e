package org.headroom.exchange.input;

import java.util.Arrays;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.core.support.InputException;

/** Words the errors and notes about a user's files. */
public final class Message {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private static final Pattern MARK = Pattern.compile("%[sqo]");

  private Message() {}

  /**
   * The template with a value for each %s, a {@link #quote quoted} one for each %q, and for each %o
   * one in quotes but whole, to be typed after an option. Without values it is returned as it is,
   * so that a ready text may hold anything.
   */
  public static String of(String template, Object... values) {
    Iterator<Object> next = Arrays.asList(values).iterator();
    return values.length == 0
        ? template
        : MARK.matcher(template)
            .replaceAll(
                mark -> Matcher.quoteReplacement(shown(mark.group(), String.valueOf(next.next()))));
  }

  private static String shown(String mark, String value) {
    return switch (mark) {
      case "%q" -> quote(value);
      case "%o" -> '"' + CONTROL.matcher(value).replaceAll(" ") + '"';
      default -> value;
    };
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
