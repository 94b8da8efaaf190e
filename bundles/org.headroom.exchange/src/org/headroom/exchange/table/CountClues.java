package org.headroom.exchange.table;

import static org.headroom.exchange.table.Score.DOUBT;
import static org.headroom.exchange.table.Score.FAIR;
import static org.headroom.exchange.table.Score.GUESS;
import static org.headroom.exchange.table.Score.NONE;
import static org.headroom.exchange.table.Score.STRONG;
import static org.headroom.exchange.table.Score.when;

/** Weighs the evidence that bare numbers are a count of subscribers or of links, or a metric. */
final class CountClues {
  private final Table.Candidate titles;
  private final TableKind kind;

  CountClues(Table.Candidate titles, TableKind kind) {
    this.titles = titles;
    this.kind = kind;
  }

  int count(Column column) {
    Wording words = column.words();
    if (!column.holdsCounts()
        || words.has(
            Notion.OTHER,
            Notion.SPEED,
            Notion.RATE,
            Notion.CAPACITY,
            Notion.TRAFFIC,
            Notion.DOWN,
            Notion.UP,
            Notion.COST,
            Notion.STATUS,
            Notion.QUOTA)
        || words.hasBefore(Notion.CUSTOMERS, Notion.KEY)) {
      return NONE;
    }
    if (words.has(Notion.ENDED, Notion.PEAK, Notion.SIDE_RATE, Notion.MEAN)) {
      return NONE;
    }
    int bonus =
        (words.has(Notion.ACTIVE) ? 5 : 0)
            + (words.has(Notion.TOTAL) ? 3 : 0)
            + (words.hasUnknownWords() ? 0 : 1);
    if (words.has(Notion.CUSTOMERS) || (words.has(Notion.COUNT) && words.has(Notion.CUSTOMER))) {
      // Beside an account's id, "Services" or "Users per home" need not multiply it.
      boolean perAccount = words.has(Notion.EACH) && !words.has(Notion.SITE, Notion.PLAN);
      return perAccount || listsAccounts() ? DOUBT + 5 : STRONG + bonus;
    }
    if (words.has(Notion.COUNT)) {
      return words.hasUnknownWords() || listsAccounts() ? DOUBT + 5 : FAIR + bonus;
    }
    if (words.hasOnly(Notion.ACTIVE, Notion.TOTAL, Notion.KEY, Notion.NAME)) {
      boolean flags = column.share(Status::isFlag) == 1;
      return when(
          !flags && !isRunning(column),
          words.has(Notion.ACTIVE) && !listsAccounts() ? GUESS : DOUBT);
    }
    boolean unclear =
        words.isUnknown()
            || words.hasOnly(Notion.ACTIVE, Notion.TOTAL, Notion.CUSTOMER)
            || words.hasUnknownWords()
                && !words.has(
                    Notion.KEY, Notion.SITE, Notion.PLAN, Notion.YEAR, Notion.MONTH, Notion.DAY);
    return when(unclear && !isRunning(column) && column.share(Status::isFlag) < 1, DOUBT);
  }

  /** Whether a column under a usual title of counts may be something else. */
  boolean isDoubtful(Column column) {
    return column.says(Notion.ENDED, Notion.PEAK, Notion.OTHER)
        || column.says(Notion.CUSTOMERS)
            && column.share(Status::isFlag) < 1
            && (listsAccounts() || isRunning(column) && column.values().get(0).length() > 2);
  }

  /** Whether each row is one account, by a column that numbers or names them. */
  private boolean listsAccounts() {
    return titles.columns().stream()
        .anyMatch(
            each ->
                each.says(Notion.CUSTOMER)
                    && !each.says(Notion.CUSTOMERS, Notion.PLAN)
                    && each.says(Notion.KEY, Notion.NAME)
                    && each.words().hasOnly(Notion.CUSTOMER, Notion.KEY, Notion.NAME));
  }

  /** Whether it numbers the rows. */
  private static boolean isRunning(Column column) {
    long previous = -1;
    for (String value : column.values()) {
      if (!value.matches("\\d{1,9}") || (previous >= 0 && Long.parseLong(value) != previous + 1)) {
        return false;
      }
      previous = Long.parseLong(value);
    }
    return column.values().size() > 2;
  }

  int members(Column column) {
    Wording words = column.words();
    if (!column.holdsCounts()
        || words.has(
            Notion.SPEED,
            Notion.CAPACITY,
            Notion.ROUTING,
            Notion.COST,
            Notion.ENDED,
            Notion.PEAK,
            Notion.SIDE_RATE)) {
      return NONE;
    }
    boolean counted =
        words.has(Notion.COUNT)
            || words.hasBefore(Notion.KEY, Notion.BUNDLE)
            || column.name().endsWith("size");
    boolean parts =
        words.has(Notion.BUNDLE, Notion.LINK) || column.name().matches(".*(port|circuit).*");
    boolean plain =
        words.has(Notion.MEMBERS) && !words.hasBefore(Notion.MEMBERS, Notion.KEY)
            || words.hasOnly(Notion.COUNT)
            || counted && parts
            || "circuits".equals(column.name());
    if (plain && kind == TableKind.NODES) {
      return when(words.has(Notion.LINK, Notion.BUNDLE), DOUBT);
    }
    boolean total =
        titles.columns().stream().anyMatch(each -> each.says(Notion.TOTAL) && each.holdsRates());
    boolean each =
        titles.columns().stream()
            .anyMatch(
                other -> other.holdsRates() && other.says(Notion.SPEED, Notion.RATE, Notion.EACH));
    if (plain) {
      return total && !each ? NONE : each ? STRONG : GUESS;
    }
    if (words.has(Notion.BUNDLE) && !words.has(Notion.KEY) && kind == TableKind.LINKS) {
      return each && column.name().endsWith("s") ? GUESS : DOUBT;
    }
    return when(
        words.hasOnly(Notion.KEY)
            && !isRunning(column)
            && !"id".equals(column.name())
            && kind == TableKind.LINKS,
        DOUBT);
  }

  int metric(Column column) {
    if (!column.holdsBareNumbers() || column.holdsRates()) {
      return NONE;
    }
    if (column.says(Notion.ROUTING)) {
      // "OSPF area" and "IS-IS level" are no metrics, and traffic engineering has its own.
      boolean plain =
          !column.words().hasUnknownWords() && !column.says(Notion.SITE, Notion.KEY, Notion.OTHER);
      return plain
          ? STRONG
          : when(column.says(Notion.COST) || column.name().matches(".*(metri|weight).*"), GUESS);
    }
    if (column.says(Notion.COST)) {
      return when(!column.says(Notion.MONTH, Notion.YEAR), DOUBT + 5);
    }
    boolean unclear =
        column.words().isUnknown()
            || column.unit().isEmpty() && column.name().matches("(admin)?distance|priority");
    return when(unclear && column.holdsCounts() && !isRunning(column), DOUBT);
  }
}
