package org.headroom.model.xml;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.headroom.model.network.Element;

/** How messages mention elements and what users typed. */
public final class Mentions {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

  private Mentions() {}

  /** A user's text in quotes, cut short if it is long. */
  public static String quote(String text) {
    String whole = Objects.toString(text, "");
    boolean fits = whole.codePointCount(0, whole.length()) <= LONGEST_QUOTE;
    return '"'
        + (fits ? whole : whole.substring(0, whole.offsetByCodePoints(0, LONGEST_QUOTE)) + "...")
        + '"';
  }

  /** For example {@code link "backhaul"}. */
  public static String describe(EObject object) {
    String tag = ElementKind.of(object).tag().toLowerCase(Locale.ROOT);
    return object instanceof Element element && element.getId() != null
        ? tag + " " + quote(element.getId())
        : tag;
  }

  /** A message with nothing in it that would break its line or steer a terminal. */
  public static String oneLine(String message) {
    return CONTROL.matcher(message).replaceAll(" ");
  }
}
