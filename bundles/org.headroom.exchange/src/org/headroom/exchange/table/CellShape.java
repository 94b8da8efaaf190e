package org.headroom.exchange.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.exchange.draft.Names;
import org.headroom.model.quantity.Rate;
import org.headroom.model.quantity.Size;

/** What a cell looks like, before anything is known of its column. */
enum CellShape {
  EMPTY,
  WHOLE,
  /** Too long for a count, or with a leading zero: a phone number, a postcode or an id. */
  DIGITS,
  FRACTION,
  MONEY,
  PERCENT,
  RATE,
  /** Two rates, with or without a unit. */
  PAIR,
  VOLUME,
  DATE,
  /** A number with some other unit. */
  MEASURE,
  TEXT;

  private static final int LONGEST = 100;
  private static final String NUMBER =
      "[-+\u2212]?(?:\\d[\\d.,'\u2019\\h]*|[.,]\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern NOTHING =
      Pattern.compile("(?i)[-\u2013\u2014]*|n/?a|null|0000-00-00");
  private static final Pattern COUNTED =
      Pattern.compile("0|[1-9]\\d{0,5}|[1-9]\\d{0,2}[,.'\\h]\\d{3}");
  private static final Pattern MEASURED = Pattern.compile("(" + NUMBER + ")\\h*(\\D*)");
  private static final Pattern CURRENCY =
      Pattern.compile("(?i).*(\\p{Sc}|\\b(eur|usd|gbp|chf|pln|czk|brl|zar)\\b).*");
  private static final Pattern DAY =
      Pattern.compile(
          "(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2}(\\d\\d)?)([ T].*)?");

  static CellShape of(String typed) {
    if (typed.length() > LONGEST) {
      return TEXT;
    }
    String cell = RateText.unadorned(Names.narrow(typed));
    if (isNothing(cell)) {
      return EMPTY;
    }
    if (COUNTED.matcher(cell).matches()) {
      return WHOLE;
    }
    if (DAY.matcher(cell).matches()) {
      return DATE;
    }
    if (CURRENCY.matcher(cell).matches()) {
      return MONEY;
    }
    Matcher measured = MEASURED.matcher(cell);
    if (measured.matches()) {
      return ofUnit(cell, measured.group(2));
    }
    if (RateText.pair(cell).isPresent()) {
      return PAIR;
    }
    return Rate.of(RateText.bundle(cell).map(RateText.Bundle::rate).orElse(cell)).isValid()
        ? RATE
        : TEXT;
  }

  /** Whether a cell is empty, or says that it is. */
  static boolean isNothing(String cell) {
    return cell.isEmpty() || (cell.length() <= 10 && NOTHING.matcher(cell).matches());
  }

  private static CellShape ofUnit(String cell, String unit) {
    if (unit.isEmpty()) {
      return cell.matches("\\+?[\\d\\h]+") ? DIGITS : FRACTION;
    }
    if ("%".equals(unit)) {
      return PERCENT;
    }
    if (Rate.of("1 " + unit).isValid()) {
      return RATE;
    }
    return Size.of("1 " + unit).isValid() && !unit.contains("b") ? VOLUME : MEASURE;
  }

  /** Whether it is a number and nothing else. */
  boolean isBare() {
    return this == WHOLE || this == DIGITS || this == FRACTION;
  }
}
