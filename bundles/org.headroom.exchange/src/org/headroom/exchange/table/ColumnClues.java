package org.headroom.exchange.table;

import static org.headroom.exchange.table.Score.DOUBT;
import static org.headroom.exchange.table.Score.FAIR;
import static org.headroom.exchange.table.Score.GUESS;
import static org.headroom.exchange.table.Score.NONE;
import static org.headroom.exchange.table.Score.OWN;
import static org.headroom.exchange.table.Score.STRONG;
import static org.headroom.exchange.table.Score.USUAL;
import static org.headroom.exchange.table.Score.when;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.headroom.exchange.draft.Names;

/**
 * Weighs the evidence that a column holds a field. A usual title counts unless the values
 * contradict it; any other is judged by its words and values together. Amounts are in {@link
 * AmountClues}.
 */
final class ColumnClues {
  private static final int RANKS = 25;

  private final Table table;
  private final Table.Candidate titles;
  private final TableKind kind;
  private final Known known;
  private final AmountClues amounts;

  ColumnClues(Table table, Table.Candidate titles, TableKind kind, Known known) {
    this.table = table;
    this.titles = titles;
    this.kind = kind;
    this.known = known;
    this.amounts = new AmountClues(table, titles, kind, known);
  }

  /** The {@link Score}. */
  int score(Field field, Column column) {
    if (column.typed().isEmpty()) {
      return NONE;
    }
    List<String> usual = kind.fields().get(field);
    int rank = column.name().isEmpty() ? -1 : usual.indexOf(column.name());
    if (rank < 0) {
      return byWords(field, column);
    }
    int score = rank == 0 ? OWN : USUAL + RANKS - Math.min(rank, RANKS);
    return field.isNumber() ? amounts.byTitle(field, column, score) : byTitle(field, column, score);
  }

  private int byTitle(Field field, Column column, int score) {
    boolean own = score == OWN;
    // A plan's name, a sales channel or a street may stand under a title that suits a site.
    boolean noSites =
        kind.holdsClasses() && known.hasSites() && !column.isEmpty() && known.sites(column) == 0;
    return switch (field) {
      case ID -> own ? ownId(column) : usualId(column, score);
      case SITE -> noSites ? GUESS + (own ? 5 : 1) : score;
      case FROM, TO -> noSites && !own && kind != TableKind.FLOWS ? NONE : score;
      case PLAN, PARENT, STATUS -> byWords(field, column);
      case PROFILE -> when(known.profiles(column) > 0 || (column.isEmpty() && own), score);
      case SECTOR -> when(column.isEmpty() || column.share(Status::isFlag) == 1, score);
      default -> score;
    };
  }

  private int ownId(Column column) {
    return kind == TableKind.STATIONS ? stationId(column) : OWN;
  }

  private int usualId(Column column, int score) {
    if (kind == TableKind.STATIONS) {
      return stationId(column);
    }
    if (kind == TableKind.PLANS) {
      return id(column);
    }
    boolean repeats = kind == TableKind.SUBSCRIBERS && !table.isDistinct(titles.row(), column);
    // An account with two services has a better column; without one, the rows are named as errors.
    return repeats
            && titles.columns().stream().anyMatch(other -> other != column && id(other) > NONE)
        ? GUESS
        : score;
  }

  private int byWords(Field field, Column column) {
    return switch (field) {
      case ID -> id(column);
      case SITE -> site(column);
      case FROM -> end(column, Notion.FROM, Notion.FIRST);
      case TO -> end(column, Notion.TO, Notion.SECOND);
      case PARENT -> parent(column);
      case PLAN -> plan(column);
      case STATUS -> status(column);
      default -> field.isNumber() ? amounts.byWords(field, column) : NONE;
    };
  }

  private int id(Column column) {
    Wording words = column.words();
    return switch (kind) {
      case STATIONS -> stationId(column);
      case PLANS -> when(words.has(Notion.KEY) && words.hasOnly(Notion.KEY, Notion.PLAN), STRONG);
      case NODES -> siteId(column);
      case LINKS ->
          when(
              words.has(Notion.LINK)
                  && words.hasOnly(Notion.LINK, Notion.KEY, Notion.NAME)
                  && column.holds(Shape.TEXT)
                  && column.startsDistinct()
                  && titles.columns().stream().noneMatch(each -> score(Field.FROM, each) >= USUAL),
              FAIR);
      case SUBSCRIBERS -> subscriberId(column);
      default -> NONE;
    };
  }

  private int subscriberId(Column column) {
    Wording words = column.words();
    if (known.classes(column) >= 0.5 && !column.says(Notion.SITE, Notion.COUNT, Notion.PLAN)) {
      return when(
          column.startsDistinct()
              && (!column.holdsBareNumbers() || column.says(Notion.KEY, Notion.CUSTOMER)),
          STRONG + 10);
    }
    boolean customer = words.has(Notion.CUSTOMER) || words.hasBefore(Notion.CUSTOMERS, Notion.KEY);
    boolean named =
        words.hasOnly(Notion.CUSTOMER, Notion.CUSTOMERS, Notion.KEY)
            && (customer || words.hasOnly(Notion.KEY))
            && !words.hasBefore(Notion.KEY, Notion.CUSTOMERS)
            && (words.has(Notion.KEY) || !words.has(Notion.PLAN, Notion.CUSTOMERS));
    // Beside a site alone, "Number" may as well be how many.
    boolean mayCount = !customer && column.holdsCounts();
    if (!named || mayCount || column.isEmpty() || known.hasMadeIds()) {
      return NONE;
    }
    return when(
        table.isDistinct(titles.row(), column),
        STRONG + (customer ? 2 : 0) + (words.has(Notion.KEY) ? 1 : 0));
  }

  /** Whichever column holds the subscribers' ids joins a station to its subscriber. */
  private int stationId(Column column) {
    boolean keyed = column.says(Notion.KEY, Notion.CUSTOMER, Notion.NAME, Notion.STATION);
    // Small numbers may be ids by chance.
    boolean chance = column.holdsBareNumbers() && column.share(id -> id.length() >= 4) < 1;
    if (column.holdsRates() || (!keyed && chance)) {
      return NONE;
    }
    double share = known.classes(column);
    double byKey = column.share(key -> known.keys().find(key).isPresent());
    return share > 0 || byKey > 0
        ? STRONG + (int) Math.max(20 * share, 19 * byKey)
        : when((keyed || known.elsewhere(column, table) > 0) && !column.says(Notion.SITE), GUESS);
  }

  private int siteId(Column column) {
    int parents =
        titles.columns().stream()
            .filter(other -> other != column && other.says(Notion.PARENT))
            .mapToInt(other -> (int) (10 * within(other, column)))
            .max()
            .orElse(0);
    boolean named = column.words().hasOnly(Notion.SITE, Notion.KEY, Notion.NAME);
    if (column.startsDistinct() && !column.says(Notion.PARENT) && parents > 0) {
      return (named ? STRONG : FAIR) + parents;
    }
    return when(named && column.says(Notion.SITE) && table.wording().has(Notion.SITE), FAIR);
  }

  private int parent(Column column) {
    if (column.holdsRates() || column.says(Notion.SPEED, Notion.CAPACITY, Notion.OTHER)) {
      return NONE;
    }
    boolean refers =
        titles.columns().stream()
            .anyMatch(
                other -> other != column && other.startsDistinct() && within(column, other) >= 0.5);
    if (column.says(Notion.PARENT)) {
      boolean plain = column.words().hasOnly(Notion.PARENT, Notion.SITE, Notion.KEY, Notion.NAME);
      return refers ? STRONG : when(plain && !column.isEmpty() && !column.holdsBareNumbers(), FAIR);
    }
    return when(
        refers
            && column.words().isUnknown()
            && column.holds(Shape.TEXT)
            && !column.startsDistinct(),
        GUESS);
  }

  private int site(Column column) {
    boolean named = column.says(Notion.SITE, Notion.PARENT);
    double share = known.sites(column);
    if (share >= 0.5 && !known.draft().nodes().knows(column.typed())) {
      // Sites may be numbered, and so may anything else.
      boolean byValues =
          !column.holdsBareNumbers() && !column.holdsRates() && !column.says(Notion.PLAN);
      int grade =
          named && !column.says(Notion.OTHER, Notion.COUNT, Notion.CUSTOMERS)
              ? STRONG
              : when(byValues, column.says(Notion.OTHER) ? GUESS : FAIR);
      return when(grade > NONE, grade + (int) (10 * share));
    }
    if (!named || !column.holds(Shape.TEXT) || column.says(Notion.OTHER, Notion.STATUS)) {
      return NONE;
    }
    return kind == TableKind.STATIONS ? FAIR : GUESS;
  }

  private int end(Column column, Notion end, Notion ordinal) {
    if ((kind != TableKind.LINKS && kind != TableKind.FLOWS)
        || column.holdsRates()
        || column.holds(Shape.DATE, Shape.FRACTION, Shape.MONEY)
        || column.says(Notion.OTHER, Notion.SPEED, Notion.CAPACITY, Notion.TRAFFIC)) {
      return NONE;
    }
    Wording words = column.words();
    if (words.has(end, ordinal)
        && words.hasOnly(end, ordinal, Notion.SITE, Notion.END, Notion.KEY, Notion.NAME)) {
      // "Local" is a site in one language and the near end in another.
      return words.has(end) || words.has(Notion.SITE, Notion.END)
          ? STRONG + (words.has(Notion.KEY) ? 0 : 1)
          : NONE;
    }
    if (end == Notion.FROM
        ? words.has(Notion.PARENT) && !column.holdsBareNumbers()
        : hasParent() && words.hasOnly(Notion.SITE, Notion.NAME) && !column.startsDistinct()) {
      return FAIR;
    }
    if (!column.holds(Shape.TEXT)
        || !(words.isUnknown() || words.hasOnly(Notion.SITE, Notion.END))) {
      return NONE;
    }
    boolean shared =
        titles.columns().stream()
            .anyMatch(
                other ->
                    other != column
                        && within(column, other) > 0
                        && !other.values().equals(column.values()));
    return when(
        shared || known.sites(column) >= 0.5 || table.wording().has(Notion.LINK),
        GUESS + (shared ? 1 : 0));
  }

  private boolean hasParent() {
    return titles.columns().stream().anyMatch(each -> each.says(Notion.PARENT));
  }

  private int plan(Column column) {
    Wording words = column.words();
    if (words.has(Notion.MONEY, Notion.COST, Notion.STATUS, Notion.OTHER, Notion.COUNT)
        && known.plans(column) < 0.5
        && !(kind == TableKind.PLANS && "type".equals(column.name()))) {
      return NONE;
    }
    if (kind == TableKind.PLANS) {
      if (words.has(Notion.PLAN)
          && words.hasOnly(Notion.PLAN, Notion.NAME)
          && !column.holdsRates()) {
        return STRONG + 5;
      }
      boolean text = column.holds(Shape.TEXT, Shape.MEASURE) && column.startsDistinct();
      return when(
          text,
          words.has(Notion.NAME, Notion.PLAN)
              ? STRONG
              : FAIR + (int) (10 * known.elsewhere(column, table)));
    }
    double share = known.plans(column);
    if (share >= 0.5 && (words.has(Notion.PLAN) || !column.holdsBareNumbers())) {
      return (words.has(Notion.PLAN) ? USUAL : FAIR) + (int) (10 * share);
    }
    if (!words.has(Notion.PLAN) || !column.holds(Shape.TEXT, Shape.MEASURE)) {
      return NONE;
    }
    boolean speeds = column.share(name -> RateText.inName(name, true).isPresent()) >= 0.5;
    return (words.hasOnly(Notion.PLAN, Notion.NAME) ? STRONG : FAIR)
        + (speeds ? 5 : 0)
        + (words.has(Notion.CUSTOMER) ? 0 : 1);
  }

  private static int status(Column column) {
    boolean words = column.share(Status::isKnown) >= 0.5;
    if (column.says(Notion.STATUS)) {
      // "State" is as often a part of the address.
      return when(
          words || !"state".equals(column.name()) && !"estado".equals(column.name()), STRONG);
    }
    Optional<Status> asked = Status.askedBy(column);
    if (column.holds(Shape.DATE)) {
      boolean end =
          asked.equals(Optional.of(Status.ENDED))
              || column.says(Notion.END) && !column.says(Notion.MONEY, Notion.MONTH)
              || column.says(Notion.ACTIVE) && column.says(Notion.TO)
              || column.name().matches(".*(until|expir).*");
      return when(end, DOUBT);
    }
    boolean flags = column.isEmpty() || words || column.share(Status::isFlag) == 1;
    if (asked.isPresent() && flags) {
      // "Autopay disabled" is about something else.
      boolean plain =
          column.words().hasOnly(Notion.ACTIVE, Notion.ENDED, Notion.CUSTOMER)
              || column.typed().matches("(?i)(is[ _]?)?\\p{L}+\\??");
      return when(plain, STRONG);
    }
    boolean letters = column.values().contains("A") && column.name().matches("st|sts|stat");
    return when(letters || column.words().isUnknown() && column.share(Status::isKnown) > 0.9, FAIR);
  }

  /** The share of one column's cells that another holds too. */
  static double within(Column column, Column other) {
    if (column.isEmpty() || other.isEmpty()) {
      return 0;
    }
    Set<String> names = new HashSet<>();
    other.values().forEach(value -> names.add(Names.fold(value)));
    return column.share(value -> names.contains(Names.fold(value)));
  }
}
