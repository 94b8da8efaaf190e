package org.headroom.exchange.table;

import static org.headroom.exchange.table.Score.DOUBT;
import static org.headroom.exchange.table.Score.FAIR;
import static org.headroom.exchange.table.Score.GUESS;
import static org.headroom.exchange.table.Score.NONE;
import static org.headroom.exchange.table.Score.STRONG;
import static org.headroom.exchange.table.Score.when;

/** Weighs the evidence that bare numbers are a count of subscribers or of links, or a metric. */
record CountClues(Header header) {

  int count(InputColumn column) {
    TitleWords words = column.words();
    if (!column.holdsCounts()
        || words.has(Topic.SPEED, Topic.RATE, Topic.CAPACITY, Topic.TRAFFIC, Topic.DOWN, Topic.UP)
        || words.has(Topic.ENDED, Topic.PEAK, Topic.SIDE_RATE, Topic.MEAN)
        || words.has(Topic.OTHER, Topic.COST, Topic.STATUS, Topic.QUOTA)
        || words.hasBefore(Topic.CUSTOMERS, Topic.KEY)) {
      return NONE;
    }

    int bonus =
        (words.has(Topic.ACTIVE) ? 5 : 0)
            + (words.has(Topic.TOTAL) ? 3 : 0)
            + (words.hasUnknownWords() ? 0 : 1);
    if (words.has(Topic.CUSTOMERS) || (words.has(Topic.COUNT) && words.has(Topic.CUSTOMER))) {
      // Beside an account's id, "Services" or "Users per home" need not multiply it.
      boolean perAccount = words.has(Topic.EACH) && !words.has(Topic.SITE, Topic.PLAN);
      // A site's whole count may be repeated beside each of its plans.
      boolean repeated = words.has(Topic.SITE) && !column.startsDistinct();
      return perAccount || listsAccounts() ? DOUBT + 5 : repeated ? GUESS : STRONG + bonus;
    }
    if (words.has(Topic.COUNT)) {
      return words.hasUnknownWords() || listsAccounts() ? DOUBT + 5 : FAIR + bonus;
    }
    if (words.hasOnly(Topic.ACTIVE, Topic.TOTAL, Topic.KEY, Topic.NAME)) {
      boolean flags = column.share(RowStatus::isFlag) == 1;
      return when(
          !flags && !isRunning(column),
          words.has(Topic.ACTIVE) && !listsAccounts() ? GUESS : DOUBT);
    }
    boolean unclear =
        words.isUnknown()
            || words.hasOnly(Topic.ACTIVE, Topic.TOTAL, Topic.CUSTOMER)
            || words.hasUnknownWords()
                && !words.has(
                    Topic.KEY, Topic.SITE, Topic.PLAN, Topic.YEAR, Topic.MONTH, Topic.DAY);
    return when(unclear && !isRunning(column) && column.share(RowStatus::isFlag) < 1, DOUBT);
  }

  /** Whether a column under a usual title of counts may be something else. */
  boolean isDoubtful(InputColumn column) {
    return column.says(Topic.ENDED, Topic.PEAK, Topic.OTHER)
        || column.says(Topic.CUSTOMERS)
            && column.share(RowStatus::isFlag) < 1
            && (listsAccounts() || isRunning(column) && column.values().get(0).length() > 2);
  }

  /** Whether each row is one account, by a column that numbers or names them. */
  private boolean listsAccounts() {
    return header.any(CountClues::namesAccounts);
  }

  /** Whether a column gives each row's account. */
  static boolean namesAccounts(InputColumn column) {
    return column.says(Topic.CUSTOMER)
        && !column.says(Topic.CUSTOMERS, Topic.PLAN)
        && (column.says(Topic.KEY, Topic.NAME)
            || column.holds(CellShape.TEXT) && column.startsDistinct())
        && column.words().hasOnly(Topic.CUSTOMER, Topic.KEY, Topic.NAME);
  }

  /** Whether it numbers the rows. */
  private static boolean isRunning(InputColumn column) {
    long previous = -1;
    for (String value : column.values()) {
      if (!value.matches("\\d{1,9}") || (previous >= 0 && Long.parseLong(value) != previous + 1)) {
        return false;
      }
      previous = Long.parseLong(value);
    }
    return column.values().size() > 2;
  }

  int members(InputColumn column) {
    TitleWords words = column.words();
    if (!column.holdsCounts()
        || words.has(Topic.SPEED, Topic.CAPACITY, Topic.ROUTING, Topic.COST)
        || words.has(Topic.ENDED, Topic.PEAK, Topic.SIDE_RATE)) {
      return NONE;
    }
    boolean counted =
        words.has(Topic.COUNT)
            || words.hasBefore(Topic.KEY, Topic.BUNDLE)
            || column.name().endsWith("size");
    boolean parts =
        words.has(Topic.BUNDLE, Topic.LINK) || column.name().matches(".*(port|circuit).*");
    boolean plain =
        words.has(Topic.MEMBERS) && !words.hasBefore(Topic.MEMBERS, Topic.KEY)
            || words.hasOnly(Topic.COUNT)
            || counted && parts
            || "circuits".equals(column.name());
    if (plain && header.kind() == TableKind.NODES) {
      return when(words.has(Topic.LINK, Topic.BUNDLE), DOUBT);
    }
    boolean total = header.any(each -> each.says(Topic.TOTAL) && each.holdsRates());
    boolean each =
        header.any(other -> other.holdsRates() && other.says(Topic.SPEED, Topic.RATE, Topic.EACH));
    if (plain) {
      return total && !each ? NONE : each ? STRONG : GUESS;
    }
    if (words.has(Topic.BUNDLE) && !words.has(Topic.KEY) && header.kind() == TableKind.LINKS) {
      // "Port speed" is that of one of the "Ports"; "Speed" may be that of all.
      String one = column.name().replaceFirst("s$", "");
      return !one.equals(column.name())
              && header.any(
                  other ->
                      other.holdsRates() && (other.says(Topic.EACH) || other.name().contains(one)))
          ? STRONG
          : DOUBT;
    }
    return when(
        words.hasOnly(Topic.KEY)
            && !isRunning(column)
            && !"id".equals(column.name())
            && header.kind() == TableKind.LINKS,
        DOUBT);
  }

  int metric(InputColumn column) {
    if (!column.holdsBareNumbers() || column.holdsRates()) {
      return NONE;
    }
    if (column.says(Topic.ROUTING)) {
      // "OSPF area" and "IS-IS level" are no metrics, and traffic engineering has its own.
      boolean plain =
          !column.words().hasUnknownWords() && !column.says(Topic.SITE, Topic.KEY, Topic.OTHER);
      return plain
          ? STRONG
          : when(column.says(Topic.COST) || column.name().matches(".*(metri|weight).*"), GUESS);
    }
    if (column.says(Topic.COST)) {
      return when(!column.says(Topic.MONTH, Topic.YEAR), DOUBT + 5);
    }
    boolean unclear =
        column.words().isUnknown()
            || column.unit().isEmpty() && column.name().matches("(admin)?distance|priority");
    return when(unclear && column.holdsCounts() && !isRunning(column), DOUBT);
  }
}
