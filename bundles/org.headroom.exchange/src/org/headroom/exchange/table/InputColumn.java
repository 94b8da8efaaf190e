package org.headroom.exchange.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.sheet.Title;
import org.headroom.model.quantity.Rate;

/** The evidence on one column: the words of its title, its unit, and its first values. */
final class InputColumn {
  private static final int LONGEST_TITLE = 200;
  private static final Pattern RATE_UNIT =
      Pattern.compile(
          "(?i)(?:(?<![a-z])|(?-i:(?<=[a-z])(?=[KMG])))"
              + "([kmgt](?:bps|bits?[/_ ]?s(?:ec)?|bit|b/s(?:ec)?)|bps|bit/s)(?![a-z])");
  private static final Pattern VOLUME_UNIT =
      Pattern.compile(
          "(?:(?<![A-Za-z])|(?<=[a-z])(?=[MGT]))"
              + "([kKMGT]i?B|[MGT]o|[gt]b|(?i:(?:mega|giga|tera|[mgt])?(?:bytes|octets)))(?![A-Za-z]|/s)");
  private static final Pattern SPELT_UNIT =
      Pattern.compile("(?i)(?=kilo|mega|giga)(.)...bits?(?:[ _/]?(?:per)?[ _]?s(?:ec(?:ond)?)?)?");
  private static final Pattern CENTS = Pattern.compile("\\d+[.,](\\d\\d|9)");

  private static final CellShape[] NUMBERS = {
    CellShape.WHOLE, CellShape.DIGITS, CellShape.FRACTION, CellShape.PAIR, CellShape.RATE
  };

  private final int index;
  private final String typed;
  private final String name;
  private final String unit;
  private final boolean volumeUnit;
  private final TitleWords words;
  private final List<String> values;

  private final int filled;

  /** How often each filled cell occurs. Tables are weighed many times, and cells repeat. */
  private final Map<String, Integer> occurrences = new HashMap<>();

  private final Set<String> folded = new HashSet<>();
  private final Map<InputColumn, Double> shared = new HashMap<>();
  private final int[] shapeCounts = new int[CellShape.values().length];

  /** {@code unitBelow} is what a row of units holds for it, or empty. */
  InputColumn(
      int index, String typed, String unitBelow, List<String> values, List<CellShape> shapes) {
    this.index = index;
    this.typed = typed;
    this.values = values;
    for (int k = 0; k < values.size(); k++) {
      shapeCounts[shapes.get(k).ordinal()]++;
      if (shapes.get(k) != CellShape.EMPTY
          && occurrences.merge(values.get(k), 1, Integer::sum) == 1) {
        folded.add(Names.fold(values.get(k)));
      }
    }
    filled = values.size() - count(CellShape.EMPTY);
    Title title = Title.of(typed);
    name = title.name();
    String text =
        typed.length() > LONGEST_TITLE ? "" : abbreviated(Names.narrow(typed) + " " + unitBelow);
    Matcher rate = RATE_UNIT.matcher(text);
    Matcher volume = VOLUME_UNIT.matcher(text);
    boolean isRate = rate.find();
    volumeUnit = !isRate && volume.find();
    if (isRate) {
      unit = Title.rateUnit(rate.group(1));
      words = TitleWords.of(rate.replaceAll(" "));
    } else if (volumeUnit) {
      boolean caseLost = volume.group(1).matches("[gt]b");
      unit = caseLost ? volume.group(1).toUpperCase(Locale.ROOT) : volume.group(1);
      words = TitleWords.of(volume.replaceAll(" "));
    } else {
      String stated = unitBelow.isEmpty() ? title.unit() : unitBelow;
      // "(active)" and "(down)" are words, not units.
      boolean word = stated.length() > 3 && !TitleWords.of(stated).hasUnknownWords();
      unit = word ? "" : stated;
      words = TitleWords.of(text);
    }
  }

  int index() {
    return index;
  }

  /** The title as it stands in the file. */
  String typed() {
    return typed;
  }

  /** The title without its unit, folded. */
  String name() {
    return name;
  }

  /** The unit that the title or the row below it gives; empty if none does. */
  String unit() {
    return unit;
  }

  TitleWords words() {
    return words;
  }

  boolean says(Topic... topics) {
    return words.has(topics);
  }

  /** Its first cells, with the empty ones. */
  List<String> values() {
    return values;
  }

  /** How many different cells it has. */
  int variety() {
    return occurrences.size();
  }

  boolean isEmpty() {
    return filled == 0;
  }

  /** The share of its filled cells that pass a test; 0 if none is filled. */
  double share(Predicate<String> test) {
    int passed = 0;
    for (Map.Entry<String, Integer> cell : occurrences.entrySet()) {
      passed += test.test(cell.getKey()) ? cell.getValue() : 0;
    }
    return filled == 0 ? 0 : (double) passed / filled;
  }

  /** The share of its filled cells that another column holds too. */
  double within(InputColumn other) {
    return shared.computeIfAbsent(
        other,
        key ->
            Collections.disjoint(folded, other.folded)
                ? 0
                : share(value -> other.folded.contains(Names.fold(value))));
  }

  /** Whether at least half of its filled cells have one of these shapes, and there are some. */
  boolean holds(CellShape... wanted) {
    return filled > 0 && 2 * count(wanted) >= filled;
  }

  boolean holdsBareNumbers() {
    return holds(CellShape.WHOLE, CellShape.DIGITS, CellShape.FRACTION);
  }

  /** Whether it holds only numbers that could count things. */
  boolean holdsCounts() {
    return holds(CellShape.WHOLE)
        && count(CellShape.FRACTION) == 0
        && !hasRateUnit()
        && !volumeUnit;
  }

  /** Whether it holds rates for certain: by the unit in its title or in its cells. */
  boolean holdsRates() {
    return holds(CellShape.RATE)
        || (holds(CellShape.PAIR, CellShape.RATE) && share(InputColumn::hasLetter) > 0)
        || (hasRateUnit() && (isEmpty() || holds(NUMBERS)));
  }

  /** Whether it holds rates, or numbers that would be rates if they had a unit. */
  boolean mayHoldRates() {
    return holdsRates() || (!holdsVolumes() && (holdsBareNumbers() || holds(CellShape.PAIR)));
  }

  boolean holdsVolumes() {
    return holds(CellShape.VOLUME) || (volumeUnit && (isEmpty() || holdsBareNumbers()));
  }

  /** Whether its title or its cells show money. */
  boolean holdsMoney() {
    return holds(CellShape.MONEY) || (says(Topic.MONEY) && !holdsRates());
  }

  /** Whether its bare numbers have cents, as prices do and the speeds of plans do not. */
  boolean holdsCents() {
    return !hasRateUnit() && share(value -> CENTS.matcher(value).matches()) >= 0.5;
  }

  /** Whether no two of its first cells are equal, and none is empty. */
  boolean startsDistinct() {
    return occurrences.size() == values.size();
  }

  boolean hasRateUnit() {
    return !unit.isEmpty() && Rate.of("1 " + unit).isValid();
  }

  private int count(CellShape... wanted) {
    int count = 0;
    for (CellShape shape : wanted) {
      count += shapeCounts[shape.ordinal()];
    }
    return count;
  }

  private static String abbreviated(String title) {
    return SPELT_UNIT
        .matcher(title)
        .replaceAll(" $1bit/s ")
        .replaceAll("Мбит(/с)?", "Mbit/s")
        .replaceAll("Гбит(/с)?", "Gbit/s");
  }

  private static boolean hasLetter(String value) {
    return value.chars().anyMatch(letter -> Character.isLetter(letter) && letter != 'x');
  }
}
