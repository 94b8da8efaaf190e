package org.headroom.exchange.draft;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.headroom.model.network.Node;

/** Makes ids out of names, and compares names as people do. */
public final class Names {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_.-]+");
  private static final Pattern AWKWARD = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_.-]+");
  private static final Pattern ENDS = Pattern.compile("^_+|_+$");
  private static final Pattern ORNAMENT = Pattern.compile("[^\\p{L}\\p{N}]+");

  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Names() {}

  /** The name with an underscore for its spaces and punctuation, for the ids that we make. */
  public static String toId(String name) {
    if (PLAIN.matcher(name).matches()) {
      return name;
    }
    String id = ENDS.matcher(AWKWARD.matcher(name).replaceAll("_")).replaceAll("");
    return id.isEmpty() ? "_" : id;
  }

  /** The id for a link that has none. */
  public static String ofLink(Node from, Node to) {
    return toId(from.getId()) + "-" + toId(to.getId());
  }

  /** The id for a demand that has none. */
  public static String ofDemand(Node from, Node to) {
    return toId(from.getId()) + "_to_" + toId(to.getId());
  }

  /** The name without letter case, accents, spaces and punctuation. */
  public static String fold(String name) {
    if (name.chars().allMatch(letter -> letter < 128 && Character.isLetterOrDigit(letter))) {
      return name.toLowerCase(Locale.ROOT);
    }
    String letters =
        ORNAMENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    // By way of upper case, the Turkish dotless i becomes an i.
    return letters.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /** The name without letter case and with single spaces: still the same name to any reader. */
  public static String loose(String name) {
    return SPACES
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC).strip())
        .replaceAll(" ")
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }

  /** Text that a model file can hold: trimmed of all kinds of space, and without control codes. */
  public static String clean(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    String trimmed = text.substring(start, end);
    for (int k = 0; k < trimmed.length(); k++) {
      if (trimmed.charAt(k) < ' ' || trimmed.charAt(k) >= Character.MIN_SURROGATE) {
        return trimmed
            .replaceAll("\r\n?", "\n")
            .replaceAll("[\\p{Cc}\\p{Cs}\ufffe\uffff&&[^\t\n]]", " ");
      }
    }
    return trimmed;
  }

  /** The text with the full-width digits, letters and signs of East Asian keyboards made plain. */
  public static String narrow(String text) {
    char[] letters = null;
    for (int k = 0; k < text.length(); k++) {
      if (text.charAt(k) >= '\uff01' && text.charAt(k) <= '\uff5e') {
        letters = letters == null ? text.toCharArray() : letters;
        letters[k] -= '\uff01' - '!';
      }
    }
    return letters == null ? text : new String(letters);
  }

  private static boolean isBlank(char letter) {
    return letter <= ' ' || Character.isSpaceChar(letter) || letter == '\u200b';
  }
}
