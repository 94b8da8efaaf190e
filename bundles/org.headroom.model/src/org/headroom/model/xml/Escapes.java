package org.headroom.model.xml;

import java.nio.charset.CharsetEncoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The escapes of XML attribute values. */
final class Escapes {
  private static final Pattern ESCAPE = Pattern.compile("&([^;]+);|\r\n|[\t\n\r]");

  private Escapes() {}

  /** The value that a parser reports for this well-formed text. */
  static String read(String raw) {
    return ESCAPE
        .matcher(raw)
        .replaceAll(
            match ->
                match.group(1) == null ? " " : Matcher.quoteReplacement(entity(match.group(1))));
  }

  /** Appends a value so that it reads back the same, bar characters that XML cannot hold. */
  static void write(String value, char quote, CharsetEncoder encoder, StringBuilder out) {
    int at = 0;
    while (at < value.length()) {
      int letter = value.codePointAt(at);
      at += Character.charCount(letter);
      if (letter == '&') {
        out.append("&amp;");
      } else if (letter == '<') {
        out.append("&lt;");
      } else if (letter == quote) {
        out.append(quote == '"' ? "&quot;" : "&apos;");
      } else if (letter >= ' ' && letter <= '~') {
        out.append((char) letter);
      } else if (!isAllowed(letter)) {
        out.append("&#65533;");
      } else if (Character.isISOControl(letter) || !encoder.canEncode(Character.toString(letter))) {
        out.append("&#").append(letter).append(';');
      } else {
        out.appendCodePoint(letter);
      }
    }
  }

  private static boolean isAllowed(int letter) {
    if (letter < ' ') {
      return letter == '\t' || letter == '\n' || letter == '\r';
    }
    return Character.getType(letter) != Character.SURROGATE && letter != 0xfffe && letter != 0xffff;
  }

  private static String entity(String name) {
    return switch (name) {
      case "amp" -> "&";
      case "lt" -> "<";
      case "gt" -> ">";
      case "quot" -> "\"";
      case "apos" -> "'";
      default ->
          Character.toString(
              name.startsWith("#x")
                  ? Integer.parseInt(name.substring(2), 16)
                  : Integer.parseInt(name.substring(1)));
    };
  }
}
