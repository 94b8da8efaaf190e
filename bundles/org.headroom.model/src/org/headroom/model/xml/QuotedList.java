package org.headroom.model.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The text of a route or of a link's risk groups. Ids are separated by spaces. One that holds a
 * space or starts with a quote stands in single or double quotes, with that quote doubled inside:
 * {@code core 'Main Street' 'St John''s Wood'}.
 */
public final class QuotedList {
  private QuotedList() {}

  /** The words of a list. A quote that is never closed is an ordinary character. */
  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      if (isSpace(text.charAt(at))) {
        at++;
        continue;
      }
      int end = closingQuote(text, at);
      if (end > 0) {
        String quote = text.substring(at, at + 1);
        words.add(text.substring(at + 1, end).replace(quote + quote, quote));
      } else {
        end = at;
        while (end < text.length() && !isSpace(text.charAt(end))) {
          end++;
        }
        words.add(text.substring(at, end));
      }
      at = end + 1;
    }
    return words;
  }

  /** The list that {@link #split} reads as these words. */
  public static String join(List<String> words) {
    return words.stream().map(QuotedList::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    boolean bare = !word.isEmpty() && !isQuote(word.charAt(0));
    for (int at = 0; bare && at < word.length(); at++) {
      bare = !isSpace(word.charAt(at));
    }
    return bare ? word : "'" + word.replace("'", "''") + "'";
  }

  private static int closingQuote(String text, int start) {
    char quote = text.charAt(start);
    int at = isQuote(quote) ? text.indexOf(quote, start + 1) : -1;
    while (at > 0 && at + 1 < text.length() && text.charAt(at + 1) == quote) {
      at = text.indexOf(quote, at + 2);
    }
    return at;
  }

  private static boolean isQuote(char letter) {
    return letter == '\'' || letter == '"';
  }

  private static boolean isSpace(char letter) {
    return Character.isWhitespace(letter) || Character.isSpaceChar(letter);
  }
}
