package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Names;

/** The words of a title or of a file's name, as what they are about. */
final class TitleWords {
  private static final int LONGEST = 200;
  private static final int SHORTEST_PART = 3;
  private static final int LONGEST_COMPOUND = 40;
  private static final Pattern BOUNDARY =
      Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L}{3})(?=\\d)");
  private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}");
  private static final Pattern NUMBER_SIGN = Pattern.compile("#|\u2116|(?i)\\bn[\u00b0\u00ba]");

  private final List<Set<Topic>> words = new ArrayList<>();
  private final Set<Topic> all = EnumSet.noneOf(Topic.class);
  private boolean unknownWords;

  private TitleWords() {}

  static TitleWords of(String text) {
    TitleWords wording = new TitleWords();
    if (text.length() > LONGEST) {
      return wording;
    }
    String spelt = CURRENCY.matcher(text).replaceAll(" price ").replace("%", " percent ");
    List<String> parts =
        Stream.of(BOUNDARY.split(NUMBER_SIGN.matcher(spelt).replaceAll(" number ")))
            .map(Names::fold)
            .filter(word -> !word.isEmpty())
            .toList();
    int next = 0;
    while (next < parts.size()) {
      // "Access point" and "peak hour" mean something other than their words.
      int length = Math.min(3, parts.size() - next);
      while (length > 1
          && Topic.of(String.join("", parts.subList(next, next + length))).isEmpty()) {
        length--;
      }
      wording.add(String.join("", parts.subList(next, next + length)));
      next += length;
    }
    return wording;
  }

  /** Whether a word is about any of these. */
  boolean has(Topic... topics) {
    for (Topic topic : topics) {
      if (all.contains(topic)) {
        return true;
      }
    }
    return false;
  }

  /** Whether every word is a filler or about one of these, and there is such a word. */
  boolean hasOnly(Topic... topics) {
    return !unknownWords
        && has(topics)
        && words.stream()
            .allMatch(
                word -> word.contains(Topic.FILLER) || Stream.of(topics).anyMatch(word::contains));
  }

  /** Whether both occur, and the first word about one stands before the first about the other. */
  boolean hasBefore(Topic one, Topic other) {
    return has(one) && has(other) && index(one) < index(other);
  }

  /** Whether no word says anything. */
  boolean isUnknown() {
    return all.isEmpty() || all.equals(EnumSet.of(Topic.FILLER));
  }

  boolean hasUnknownWords() {
    return unknownWords;
  }

  private int index(Topic topic) {
    int index = 0;
    while (!words.get(index).contains(topic)) {
      index++;
    }
    return index;
  }

  private void add(String word) {
    List<Set<Topic>> parts = split(word);
    unknownWords |= parts.isEmpty();
    words.addAll(parts);
    parts.forEach(all::addAll);
  }

  /** A word itself, its singular, or the parts of a compound such as "Kundenanzahl". */
  private static List<Set<Topic>> split(String word) {
    if (!Topic.of(word).isEmpty()) {
      return List.of(Topic.of(word));
    }
    for (String ending : List.of("s", "es", "e", "en", "n", "er")) {
      int stem = word.length() - ending.length();
      if (stem >= SHORTEST_PART && word.endsWith(ending)) {
        Set<Topic> singular = Topic.of(word.substring(0, stem));
        if (!singular.isEmpty()) {
          return List.of(singular);
        }
      }
    }
    for (int cut = word.length() - 2;
        cut >= SHORTEST_PART && word.length() <= LONGEST_COMPOUND;
        cut--) {
      Set<Topic> first = Topic.of(word.substring(0, cut));
      String rest = word.substring(cut);
      if (!first.isEmpty() && (rest.length() > SHORTEST_PART || rest.matches("id|nr|no|ort"))) {
        List<Set<Topic>> others = split(rest);
        others = others.isEmpty() && rest.startsWith("s") ? split(rest.substring(1)) : others;
        if (!others.isEmpty()) {
          return Stream.concat(Stream.of(first), others.stream()).toList();
        }
      }
    }
    return List.of();
  }
}
