package org.headroom.exchange.table;

import static org.headroom.exchange.table.Score.DOUBT;
import static org.headroom.exchange.table.Score.FAIR;
import static org.headroom.exchange.table.Score.GUESS;
import static org.headroom.exchange.table.Score.NONE;
import static org.headroom.exchange.table.Score.OWN;
import static org.headroom.exchange.table.Score.STRONG;
import static org.headroom.exchange.table.Score.when;

import org.headroom.exchange.draft.Setting;

/** Weighs the evidence that a column holds a rate or a volume of data. */
final class AmountClues {
  private final Table table;
  private final Table.Candidate titles;
  private final TableKind kind;
  private final Known known;
  private final CountClues counts;

  AmountClues(Table table, Table.Candidate titles, TableKind kind, Known known) {
    this.table = table;
    this.titles = titles;
    this.kind = kind;
    this.known = known;
    counts = new CountClues(titles, kind);
  }

  /** What is left of a usual title's score once the values have been seen. */
  int byTitle(Field field, Column column, int score) {
    boolean unitStated = !column.unit().isEmpty() || !column.holdsBareNumbers();
    boolean numbers =
        column.isEmpty()
            || column.hasRateUnit()
            || !column.holds(Shape.TEXT, Shape.DATE, Shape.MONEY)
            || column.share(value -> Shape.of(value) != Shape.TEXT) > 0
                && !column.holds(Shape.DATE, Shape.MONEY);
    return switch (field) {
      case RESERVED, RADIO_RATE, TEST_SPEED, MIN_PASS_RATE, RTT, GROWTH ->
          // Other programs use these titles too, for what they have measured.
          when(
              numbers
                  && unitStated
                  && (score == OWN || !column.name().matches("ping|latency|speedtest")),
              score);
      case MEMBERS, UPLOAD_RATE, UPLOAD_TRAFFIC, TOTAL_TRAFFIC, UPLOAD_RADIO_RATE ->
          byWords(field, column);
      case ACCESS_RATE, CAPACITY -> score == OWN ? score : usualRate(field, column, score);
      case TRAFFIC_EACH ->
          score == OWN
                  || numbers
                      && !column.holds(Shape.PERCENT)
                      && !column.says(Notion.UP)
                      && !"%".equals(column.unit())
              ? score
              : NONE;
      case COUNT -> score == OWN || numbers && !counts.isDoubtful(column) ? score : GUESS;
      case COST -> score;
      case MIN_THROUGHPUT ->
          when(score == OWN || numbers && unitStated || !column.name().contains("speed"), score);
      default -> when(score == OWN || numbers, score);
    };
  }

  private int usualRate(Field field, Column column, int score) {
    // A radio channel has a bandwidth too.
    if (column.says(Notion.UP) && !column.says(Notion.DOWN) || column.unit().endsWith("Hz")) {
      return NONE;
    }
    if (field == Field.ACCESS_RATE && column.says(Notion.PLAN) && known.plans(column) >= 0.5) {
      return NONE;
    }
    if (column.holdsRates()) {
      return score;
    }
    if (column.holds(Shape.DATE)) {
      return GUESS;
    }
    if (column.holdsMoney() || (column.holdsVolumes() && !column.says(Notion.SPEED))) {
      return NONE;
    }
    if (column.isEmpty()) {
      return FAIR - 1;
    }
    if (!column.mayHoldRates()) {
      // If nothing is better, its rows are named as errors.
      return when(!column.says(Notion.PLAN) || !column.unit().isEmpty(), GUESS + 1);
    }
    if (column.says(Notion.SPEED, Notion.DOWN, Notion.CAPACITY)) {
      return known.draft().isSet(Setting.UNIT) ? score : FAIR + 20;
    }
    if (column.holdsCents()) {
      return GUESS;
    }
    return column.says(Notion.RATE) && !column.words().hasOnly(Notion.RATE, Notion.PLAN)
        ? FAIR + 10
        : field == Field.CAPACITY ? FAIR : GUESS + 10;
  }

  int byWords(Field field, Column column) {
    if (column.holdsMoney() || column.holds(Shape.DATE)) {
      return NONE;
    }
    return switch (field) {
      case COUNT -> counts.count(column);
      case MEMBERS -> counts.members(column);
      case METRIC -> counts.metric(column);
      case CAPACITY -> kind == TableKind.MODULES ? NONE : capacity(column);
      case TRAFFIC -> demand(column);
      case ACCESS_RATE -> when(!isUpload(column), planRate(column));
      case UPLOAD_RATE ->
          when(
              isUpload(column),
              kind == TableKind.LINKS || kind == TableKind.NODES
                  ? lineRate(column)
                  : planRate(column));
      case TRAFFIC_EACH -> when(!isUpload(column) && !isTotal(column), traffic(column));
      case TOTAL_TRAFFIC -> when(!isUpload(column) && isTotal(column), traffic(column));
      case UPLOAD_TRAFFIC -> when(isUpload(column), traffic(column));
      case RADIO_RATE -> when(!isUpload(column) && !column.says(Notion.RECEIVED), radio(column));
      case UPLOAD_RADIO_RATE ->
          when(isUpload(column) || column.says(Notion.RECEIVED), radio(column));
      default -> NONE;
    };
  }

  private int capacity(Column column) {
    // In a list of sites, the uplink is the link from the parent.
    boolean feeds =
        kind == TableKind.NODES
            && column.says(Notion.PARENT)
            && titles.columns().stream().noneMatch(each -> each.says(Notion.DOWN));
    return when(
        !isUpload(column) || feeds, lineRate(column) + (feeds && lineRate(column) > NONE ? 1 : 0));
  }

  private int lineRate(Column column) {
    Wording words = column.words();
    if (!column.mayHoldRates()
        || words.has(
            Notion.TRAFFIC, Notion.MEAN, Notion.BUSY, Notion.FLOW, Notion.COST, Notion.ROUTING)
        || kind == TableKind.NODES && words.has(Notion.PLAN)
        || column.name().matches(".*(reserv|free|spare|avail).*")) {
      return NONE;
    }
    boolean named = words.has(Notion.CAPACITY, Notion.SPEED, Notion.RATE);
    if (!column.holdsRates()) {
      return when(
          (named || words.hasOnly(Notion.DOWN, Notion.UP)) && !words.has(Notion.OTHER), FAIR);
    }
    if (words.has(Notion.SIDE_RATE) || (words.has(Notion.PEAK) && !named)) {
      return GUESS;
    }
    int bonus =
        (words.has(Notion.CAPACITY) ? 4 : 0)
            + (words.has(Notion.TOTAL) ? 2 : 0)
            + (words.hasUnknownWords() ? 0 : 1);
    return (named || words.has(Notion.DOWN, Notion.UP) ? STRONG : FAIR) + bonus;
  }

  private static int demand(Column column) {
    if (!column.mayHoldRates() || column.says(Notion.CAPACITY, Notion.OTHER, Notion.COST)) {
      return NONE;
    }
    if (column.says(Notion.TRAFFIC, Notion.FLOW, Notion.MEAN, Notion.BUSY, Notion.VOLUME)) {
      return column.holdsRates() && !column.says(Notion.PEAK) ? STRONG : FAIR + 1;
    }
    return when(column.holdsRates() || column.says(Notion.SPEED, Notion.RATE), FAIR);
  }

  private int planRate(Column column) {
    Wording words = column.words();
    if (!column.mayHoldRates()
        || words.has(Notion.TRAFFIC, Notion.BUSY, Notion.RADIO, Notion.COST)
        || words.has(Notion.MEAN) && !words.has(Notion.PLAN)
        || (words.has(Notion.PLAN) && known.plans(column) >= 0.5)) {
      return NONE;
    }
    boolean speed = words.has(Notion.SPEED, Notion.DOWN, Notion.UP);
    if (words.has(Notion.SIDE_RATE, Notion.TOTAL, Notion.SITE, Notion.LINK)
        || column.name().contains("test")) {
      return when(column.holdsRates(), DOUBT);
    }
    if (column.holdsRates()) {
      int bonus =
          (words.has(Notion.DOWN) ? 4 : 0)
              + (words.has(Notion.PLAN) ? 2 : 0)
              + (words.hasUnknownWords() ? 0 : 1);
      if (speed || words.has(Notion.PLAN, Notion.RATE)) {
        return STRONG + bonus;
      }
      return words.has(
              Notion.PEAK, Notion.CAPACITY, Notion.EACH, Notion.OTHER, Notion.SENT, Notion.RECEIVED)
          ? GUESS + 12
          : FAIR + bonus;
    }
    if (speed && !words.has(Notion.OTHER, Notion.MONTH, Notion.VOLUME, Notion.KEY)) {
      return FAIR + (words.has(Notion.DOWN) ? 4 : 0);
    }
    return when(
        (column.holds(Shape.PAIR) || words.hasOnly(Notion.PLAN, Notion.RATE))
            && !column.holdsCents(),
        GUESS + 2);
  }

  private int traffic(Column column) {
    Wording words = column.words();
    if (words.has(Notion.SIDE_RATE, Notion.CAPACITY, Notion.RADIO, Notion.COST)
        || column.holds(Shape.PERCENT)
        || "%".equals(column.unit())) {
      return NONE;
    }
    int bonus =
        (words.has(Notion.BUSY) ? 6 : 0)
            + (words.has(Notion.DOWN) ? 3 : 0)
            + (words.has(Notion.MEAN, Notion.EACH) ? 1 : 0);
    int score;
    if (Usage.isVolume(column)) {
      if (words.has(Notion.QUOTA, Notion.PLAN, Notion.SPEED) && !words.has(Notion.TRAFFIC)
          || words.has(Notion.QUOTA)
          || kind == TableKind.PLANS && !words.has(Notion.MEAN)) {
        return NONE;
      }
      boolean named =
          words.has(Notion.TRAFFIC, Notion.VOLUME, Notion.MONTH, Notion.DOWN, Notion.UP);
      score =
          named || known.draft().isSet(Setting.BUSY_HOUR_FACTOR)
              ? FAIR + bonus + (named ? 1 : 0)
              : DOUBT;
      if (known.draft().isSet(Setting.BUSY_HOUR_FACTOR)) {
        return score;
      }
    } else if ((words.has(Notion.TRAFFIC, Notion.BUSY)
            || words.has(Notion.MEAN) && !words.has(Notion.PLAN))
        && column.mayHoldRates()) {
      if (!column.holdsRates()
          && (words.has(Notion.OTHER, Notion.CUSTOMERS) || words.hasUnknownWords())) {
        return NONE;
      }
      // A customer's own peak is far above her mean in the busy hour.
      boolean peak = words.has(Notion.PEAK) && !words.has(Notion.BUSY, Notion.MEAN);
      score = peak || !column.holdsRates() ? GUESS + bonus : STRONG + bonus;
    } else {
      boolean unclear =
          words.has(Notion.TOTAL, Notion.EACH, Notion.PEAK)
              && !words.has(Notion.DOWN, Notion.UP, Notion.SPEED, Notion.PLAN, Notion.RATE);
      return when(column.holdsRates() && (unclear || words.isUnknown()), DOUBT + 1);
    }
    // A figure that the user gave goes before a column that may be something else.
    return known.draft().isSet(Setting.TRAFFIC_EACH) ? Math.min(score, DOUBT + 5) : score;
  }

  private int radio(Column column) {
    Wording words = column.words();
    if (!column.mayHoldRates()
        || words.has(Notion.TRAFFIC, Notion.PLAN, Notion.OTHER, Notion.SIDE_RATE, Notion.SITE)) {
      return NONE;
    }
    boolean named = words.has(Notion.RATE, Notion.CAPACITY, Notion.SPEED);
    if (!column.holdsRates() && !named) {
      return NONE;
    }
    int bonus = (words.has(Notion.DOWN, Notion.UP) ? 4 : 0) + (words.has(Notion.CAPACITY) ? 2 : 0);
    if (words.has(Notion.RADIO)) {
      return STRONG + bonus;
    }
    // Controllers call what a station carries just now its throughput.
    if (column.name().contains("throughput")) {
      return when(kind == TableKind.STATIONS, GUESS);
    }
    boolean radios =
        table.wording().has(Notion.STATION, Notion.RADIO)
            || titles.columns().stream().anyMatch(each -> each.says(Notion.STATION));
    if (kind == TableKind.STATIONS) {
      boolean sided = words.has(Notion.SENT, Notion.RECEIVED) && !words.has(Notion.DOWN, Notion.UP);
      return sided
          ? GUESS + 5
          : when(radios || words.has(Notion.CAPACITY, Notion.LINK), FAIR + bonus);
    }
    return when(
        column.holdsRates()
            && (words.has(Notion.SENT, Notion.LINK) && !words.has(Notion.PARENT)
                || radios && words.has(Notion.CAPACITY)),
        DOUBT + 2);
  }

  private static boolean isUpload(Column column) {
    return column.says(Notion.UP)
        && !column.says(Notion.DOWN)
        && !column.holds(Shape.PAIR)
        && !column.name().contains("upto");
  }

  /** Whether the title says that the figure is that of all the row's subscribers. */
  static boolean isTotal(Column column) {
    return column.says(Notion.SITE) || (column.says(Notion.TOTAL) && !column.says(Notion.EACH));
  }
}
