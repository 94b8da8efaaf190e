package org.headroom.exchange.table;

import static org.headroom.exchange.table.Score.DOUBT;
import static org.headroom.exchange.table.Score.FAIR;
import static org.headroom.exchange.table.Score.GUESS;
import static org.headroom.exchange.table.Score.NONE;
import static org.headroom.exchange.table.Score.OWN;
import static org.headroom.exchange.table.Score.STRONG;
import static org.headroom.exchange.table.Score.USUAL;
import static org.headroom.exchange.table.Score.when;

import java.util.List;
import java.util.Optional;

/**
 * Weighs the evidence that a column holds a field. A usual title counts unless the values
 * contradict it; any other is judged by its words and values together. Amounts are in {@link
 * AmountClues}.
 */
record ColumnClues(Header header, TableKind kind, ImportContext known) {
  private static final int RANKS = 25;
  private static final int MOST_STATUSES = 12;

  /** The {@link Score}. */
  int score(TableField field, InputColumn column) {
    if (column.typed().isEmpty()) {
      return NONE;
    }
    List<String> usual = kind.fields().get(field);
    int rank = column.name().isEmpty() ? -1 : usual.indexOf(column.name());
    if (rank < 0) {
      return byWords(field, column);
    }
    int score = rank == 0 ? OWN : USUAL + RANKS - Math.min(rank, RANKS);
    return field.isNumber()
        ? amounts().byTitle(field, column, score)
        : byTitle(field, column, score);
  }

  private AmountClues amounts() {
    return new AmountClues(header, kind, known);
  }

  private int byTitle(TableField field, InputColumn column, int score) {
    boolean own = score == OWN;
    // A plan's name, a sales channel or a street may stand under a title that suits a site.
    boolean noSites =
        kind.holdsClasses() && known.hasSites() && !column.isEmpty() && known.sites(column) == 0;
    return switch (field) {
      case ID -> own && kind != TableKind.STATIONS ? OWN : usualId(column, score);
      case SITE -> noSites ? GUESS + (own ? 5 : 1) : score;
      case FROM, TO -> noSites && !own && kind != TableKind.FLOWS ? NONE : score;
      case PLAN, PARENT, STATUS -> byWords(field, column);
      case PROFILE -> when(known.profiles(column) > 0 || (column.isEmpty() && own), score);
      case SECTOR -> when(column.isEmpty() || column.share(RowStatus::isFlag) == 1, score);
      default -> score;
    };
  }

  private int usualId(InputColumn column, int score) {
    if (kind == TableKind.STATIONS) {
      return stationId(column);
    }
    if (kind == TableKind.PLANS) {
      return id(column);
    }
    boolean repeats =
        kind == TableKind.SUBSCRIBERS && !header.table().isDistinct(header.row(), column);
    // An account with two services has a better column; without one, the rows are named as errors.
    return repeats && header.any(other -> other != column && id(other) > NONE) ? GUESS : score;
  }

  private int byWords(TableField field, InputColumn column) {
    return switch (field) {
      case ID -> id(column);
      case SITE -> site(column);
      case FROM -> end(column, Topic.FROM, Topic.FIRST);
      case TO -> end(column, Topic.TO, Topic.SECOND);
      case PARENT -> parent(column);
      case PLAN -> plan(column);
      case STATUS -> status(column);
      default -> field.isNumber() ? amounts().byWords(field, column) : NONE;
    };
  }

  private int id(InputColumn column) {
    TitleWords words = column.words();
    return switch (kind) {
      case STATIONS -> stationId(column);
      case PLANS -> when(words.has(Topic.KEY) && words.hasOnly(Topic.KEY, Topic.PLAN), STRONG);
      case NODES -> siteId(column);
      case LINKS ->
          when(
              words.has(Topic.LINK)
                  && words.hasOnly(Topic.LINK, Topic.KEY, Topic.NAME)
                  && column.holds(CellShape.TEXT)
                  && column.startsDistinct()
                  && !header.any(each -> score(TableField.FROM, each) >= USUAL),
              FAIR);
      case SUBSCRIBERS -> subscriberId(column);
      default -> NONE;
    };
  }

  private int subscriberId(InputColumn column) {
    TitleWords words = column.words();
    if (known.classes(column) >= 0.5 && !column.says(Topic.SITE, Topic.COUNT, Topic.PLAN)) {
      return when(
          column.startsDistinct()
              && (!column.holdsBareNumbers() || column.says(Topic.KEY, Topic.CUSTOMER)),
          STRONG + 10);
    }
    boolean customer = words.has(Topic.CUSTOMER) || words.hasBefore(Topic.CUSTOMERS, Topic.KEY);
    boolean named =
        words.hasOnly(Topic.CUSTOMER, Topic.CUSTOMERS, Topic.KEY)
            && (customer || words.hasOnly(Topic.KEY))
            && !words.hasBefore(Topic.KEY, Topic.CUSTOMERS)
            && (words.has(Topic.KEY) || !words.has(Topic.PLAN, Topic.CUSTOMERS));
    // Beside a site alone, "Number" may as well be how many.
    boolean mayCount = !customer && column.holdsCounts();
    if (!named || mayCount || column.isEmpty() || known.hasMadeIds()) {
      return NONE;
    }
    return when(
        header.table().isDistinct(header.row(), column),
        STRONG + (customer ? 2 : 0) + (words.has(Topic.KEY) ? 1 : 0));
  }

  /** Whichever column holds the subscribers' ids joins a station to its subscriber. */
  private int stationId(InputColumn column) {
    boolean keyed = column.says(Topic.KEY, Topic.CUSTOMER, Topic.NAME, Topic.STATION);
    // Small numbers may be ids by chance.
    boolean chance = column.holdsBareNumbers() && column.share(id -> id.length() >= 4) < 1;
    if (column.holdsRates() || (!keyed && chance)) {
      return NONE;
    }
    double share = known.classes(column);
    double byKey = column.share(key -> known.keys().find(key).isPresent());
    return share > 0 || byKey > 0
        ? STRONG + (int) Math.max(20 * share, 19 * byKey)
        : when(
            (keyed || known.elsewhere(column, header.table()) > 0) && !column.says(Topic.SITE),
            GUESS);
  }

  private int siteId(InputColumn column) {
    int parents =
        header.columns().stream()
            .filter(other -> other != column && other.says(Topic.PARENT))
            .mapToInt(other -> (int) (10 * other.within(column)))
            .max()
            .orElse(0);
    boolean named = column.words().hasOnly(Topic.SITE, Topic.KEY, Topic.NAME);
    if (column.startsDistinct() && !column.says(Topic.PARENT) && parents > 0) {
      return (named ? STRONG : FAIR) + parents;
    }
    return when(named && column.says(Topic.SITE) && header.isNamed(Topic.SITE), FAIR);
  }

  private int parent(InputColumn column) {
    if (column.holdsRates() || column.says(Topic.SPEED, Topic.CAPACITY, Topic.OTHER)) {
      return NONE;
    }
    boolean refers =
        header.any(
            other -> other != column && other.startsDistinct() && column.within(other) >= 0.5);
    if (column.says(Topic.PARENT)) {
      boolean plain = column.words().hasOnly(Topic.PARENT, Topic.SITE, Topic.KEY, Topic.NAME);
      return refers ? STRONG : when(plain && !column.isEmpty() && !column.holdsBareNumbers(), FAIR);
    }
    return when(
        refers
            && column.words().isUnknown()
            && column.holds(CellShape.TEXT)
            && !column.startsDistinct(),
        GUESS);
  }

  private int site(InputColumn column) {
    boolean named = column.says(Topic.SITE, Topic.PARENT);
    double share = known.sites(column);
    if (share >= 0.5 && !known.draft().nodes().knows(column.typed())) {
      // Sites may be numbered, and so may anything else.
      boolean byValues =
          !column.holdsBareNumbers() && !column.holdsRates() && !column.says(Topic.PLAN);
      int grade =
          named && !column.says(Topic.OTHER, Topic.COUNT, Topic.CUSTOMERS)
              ? STRONG
              : when(byValues, column.says(Topic.OTHER) ? GUESS : FAIR);
      return when(grade > NONE, grade + (int) (10 * share));
    }
    if (!named || !column.holds(CellShape.TEXT) || column.says(Topic.OTHER, Topic.STATUS)) {
      return NONE;
    }
    return kind == TableKind.STATIONS ? FAIR : GUESS;
  }

  private int end(InputColumn column, Topic end, Topic ordinal) {
    if ((kind != TableKind.LINKS && kind != TableKind.FLOWS)
        || column.holdsRates()
        || column.holds(CellShape.DATE, CellShape.FRACTION, CellShape.MONEY)
        || column.says(Topic.OTHER, Topic.SPEED, Topic.CAPACITY, Topic.TRAFFIC)) {
      return NONE;
    }
    TitleWords words = column.words();
    if (words.has(end, ordinal)
        && words.hasOnly(end, ordinal, Topic.SITE, Topic.END, Topic.KEY, Topic.NAME)) {
      // "Local" is a site in one language and the near end in another.
      return words.has(end) || words.has(Topic.SITE, Topic.END)
          ? STRONG + (words.has(Topic.KEY) ? 0 : 1)
          : NONE;
    }
    if (end == Topic.FROM
        ? words.has(Topic.PARENT) && !column.holdsBareNumbers()
        : header.mentions(Topic.PARENT)
            && words.hasOnly(Topic.SITE, Topic.NAME)
            && !column.startsDistinct()) {
      return FAIR;
    }
    if (!column.holds(CellShape.TEXT)
        || !(words.isUnknown() || words.hasOnly(Topic.SITE, Topic.END))) {
      return NONE;
    }
    boolean shared =
        header.any(
            other ->
                other != column
                    && column.within(other) > 0
                    && !other.values().equals(column.values()));
    return when(
        shared || known.sites(column) >= 0.5 || header.isNamed(Topic.LINK),
        GUESS + (shared ? 1 : 0));
  }

  private int plan(InputColumn column) {
    TitleWords words = column.words();
    if (words.has(Topic.MONEY, Topic.COST, Topic.STATUS, Topic.OTHER, Topic.COUNT)
        && known.plans(column) < 0.5
        && !(kind == TableKind.PLANS && "type".equals(column.name()))) {
      return NONE;
    }
    if (kind == TableKind.PLANS) {
      if (words.has(Topic.PLAN) && words.hasOnly(Topic.PLAN, Topic.NAME) && !column.holdsRates()) {
        return STRONG + 5;
      }
      boolean text = column.holds(CellShape.TEXT, CellShape.MEASURE) && column.startsDistinct();
      return when(
          text,
          words.has(Topic.NAME, Topic.PLAN)
              ? STRONG
              : FAIR + (int) (10 * known.elsewhere(column, header.table())));
    }
    double share = known.plans(column);
    if (share >= 0.5 && (words.has(Topic.PLAN) || !column.holdsBareNumbers())) {
      return (words.has(Topic.PLAN) ? USUAL : FAIR) + (int) (10 * share);
    }
    if (!words.has(Topic.PLAN) || !column.holds(CellShape.TEXT, CellShape.MEASURE)) {
      return NONE;
    }
    boolean speeds = column.share(name -> RateText.inName(name, true).isPresent()) >= 0.5;
    return (words.hasOnly(Topic.PLAN, Topic.NAME) ? STRONG : FAIR)
        + (speeds ? 5 : 0)
        + (words.has(Topic.CUSTOMER) ? 0 : 1);
  }

  private static int status(InputColumn column) {
    // A column of statuses has few different cells.
    boolean few = column.variety() <= MOST_STATUSES;
    double worded = few || column.says(Topic.STATUS) ? column.share(RowStatus::isKnown) : 0;
    boolean words = worded >= 0.5;
    if (column.says(Topic.STATUS)) {
      // "State" is as often a part of the address.
      return when(
          words || !"state".equals(column.name()) && !"estado".equals(column.name()), STRONG);
    }
    Optional<RowStatus> asked = RowStatus.askedBy(column);
    if (column.holds(CellShape.DATE)) {
      boolean end =
          asked.equals(Optional.of(RowStatus.ENDED))
              || column.says(Topic.END) && !column.says(Topic.MONEY, Topic.MONTH)
              || column.says(Topic.ACTIVE) && column.says(Topic.TO)
              || column.name().matches(".*(until|expir).*");
      return when(end, DOUBT);
    }
    if (asked.isPresent() && (column.isEmpty() || words || column.share(RowStatus::isFlag) == 1)) {
      // "Autopay disabled" is about something else.
      boolean plain =
          column.words().hasOnly(Topic.ACTIVE, Topic.ENDED, Topic.CUSTOMER)
              || column.typed().matches("(?i)(is[ _]?)?\\p{L}+\\??");
      return when(plain, STRONG);
    }
    boolean letters = column.values().contains("A") && column.name().matches("st|sts|stat");
    return when(letters || column.words().isUnknown() && worded > 0.9, FAIR);
  }
}
