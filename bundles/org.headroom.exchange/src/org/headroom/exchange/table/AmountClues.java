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
record AmountClues(Header header, TableKind kind, ImportContext known) {

  /** What is left of a usual title's score once the values have been seen. */
  int byTitle(TableField field, InputColumn column, int score) {
    boolean unitStated = !column.unit().isEmpty() || !column.holdsBareNumbers();
    boolean numbers =
        column.isEmpty()
            || column.hasRateUnit()
            || !column.holds(CellShape.TEXT, CellShape.DATE, CellShape.MONEY)
            || column.share(value -> CellShape.of(value) != CellShape.TEXT) > 0
                && !column.holds(CellShape.DATE, CellShape.MONEY);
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
                      && !column.holds(CellShape.PERCENT)
                      && !column.says(Topic.UP)
                      && !"%".equals(column.unit())
              ? score
              : NONE;
      case COUNT ->
          score == OWN || numbers && !new CountClues(header).isDoubtful(column) ? score : GUESS;
      case COST -> score;
      case MIN_THROUGHPUT ->
          when(score == OWN || numbers && unitStated || !column.name().contains("speed"), score);
      default -> when(score == OWN || numbers, score);
    };
  }

  private int usualRate(TableField field, InputColumn column, int score) {
    // A radio channel has a bandwidth too.
    if (column.says(Topic.UP) && !column.says(Topic.DOWN) || column.unit().endsWith("Hz")) {
      return NONE;
    }
    if (field == TableField.ACCESS_RATE && column.says(Topic.PLAN) && known.plans(column) >= 0.5) {
      return NONE;
    }
    if (column.holdsRates()) {
      return score;
    }
    if (column.holds(CellShape.DATE)) {
      return GUESS;
    }
    if (column.holdsMoney() || (column.holdsVolumes() && !column.says(Topic.SPEED))) {
      return NONE;
    }
    if (column.isEmpty()) {
      return FAIR - 1;
    }
    if (!column.mayHoldRates()) {
      // If nothing is better, its rows are named as errors.
      return when(!column.says(Topic.PLAN) || !column.unit().isEmpty(), GUESS + 1);
    }
    if (column.says(Topic.SPEED, Topic.DOWN, Topic.CAPACITY)) {
      return known.draft().isSet(Setting.UNIT) ? score : FAIR + 20;
    }
    if (column.holdsCents()) {
      return GUESS;
    }
    return column.says(Topic.RATE) && !column.words().hasOnly(Topic.RATE, Topic.PLAN)
        ? FAIR + 10
        : field == TableField.CAPACITY ? FAIR : GUESS + 10;
  }

  int byWords(TableField field, InputColumn column) {
    if (column.holdsMoney() || column.holds(CellShape.DATE)) {
      return NONE;
    }
    CountClues counts = new CountClues(header);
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
      case RADIO_RATE -> when(!isUpload(column) && !column.says(Topic.RECEIVED), radio(column));
      case UPLOAD_RADIO_RATE ->
          when(isUpload(column) || column.says(Topic.RECEIVED), radio(column));
      default -> NONE;
    };
  }

  private int capacity(InputColumn column) {
    // In a list of sites, the uplink is the link from the parent.
    boolean feeds =
        kind == TableKind.NODES && column.says(Topic.PARENT) && !header.mentions(Topic.DOWN);
    return when(
        !isUpload(column) || feeds, lineRate(column) + (feeds && lineRate(column) > NONE ? 1 : 0));
  }

  private int lineRate(InputColumn column) {
    TitleWords words = column.words();
    if (!column.mayHoldRates()
        || words.has(Topic.TRAFFIC, Topic.MEAN, Topic.BUSY, Topic.FLOW, Topic.COST, Topic.ROUTING)
        || kind == TableKind.NODES && words.has(Topic.PLAN)
        || column.name().matches(".*(reserv|free|spare|avail).*")) {
      return NONE;
    }
    boolean named = words.has(Topic.CAPACITY, Topic.SPEED, Topic.RATE);
    if (!column.holdsRates()) {
      return when((named || words.hasOnly(Topic.DOWN, Topic.UP)) && !words.has(Topic.OTHER), FAIR);
    }
    if (words.has(Topic.SIDE_RATE) || (words.has(Topic.PEAK) && !named)) {
      return GUESS;
    }
    int bonus =
        (words.has(Topic.CAPACITY) ? 4 : 0)
            + (words.has(Topic.TOTAL) ? 2 : 0)
            + (words.hasUnknownWords() ? 0 : 1);
    return (named || words.has(Topic.DOWN, Topic.UP) ? STRONG : FAIR) + bonus;
  }

  private static int demand(InputColumn column) {
    if (!column.mayHoldRates() || column.says(Topic.CAPACITY, Topic.OTHER, Topic.COST)) {
      return NONE;
    }
    if (column.says(Topic.TRAFFIC, Topic.FLOW, Topic.MEAN, Topic.BUSY, Topic.VOLUME)) {
      return column.holdsRates() && !column.says(Topic.PEAK) ? STRONG : FAIR + 1;
    }
    return when(column.holdsRates() || column.says(Topic.SPEED, Topic.RATE), FAIR);
  }

  private int planRate(InputColumn column) {
    TitleWords words = column.words();
    if (!column.mayHoldRates()
        || words.has(Topic.TRAFFIC, Topic.BUSY, Topic.RADIO, Topic.COST)
        || words.has(Topic.MEAN) && !words.has(Topic.PLAN)
        || (words.has(Topic.PLAN) && known.plans(column) >= 0.5)) {
      return NONE;
    }
    boolean speed = words.has(Topic.SPEED, Topic.DOWN, Topic.UP);
    if (words.has(Topic.SIDE_RATE, Topic.TOTAL, Topic.SITE, Topic.LINK)
        || column.name().contains("test")) {
      return when(column.holdsRates(), DOUBT);
    }
    if (column.holdsRates()) {
      int bonus =
          (words.has(Topic.DOWN) ? 4 : 0)
              + (words.has(Topic.PLAN) ? 2 : 0)
              + (words.hasUnknownWords() ? 0 : 1);
      if (speed || words.has(Topic.PLAN, Topic.RATE)) {
        return STRONG + bonus;
      }
      return words.has(
              Topic.PEAK, Topic.CAPACITY, Topic.EACH, Topic.OTHER, Topic.SENT, Topic.RECEIVED)
          ? GUESS + 12
          : FAIR + bonus;
    }
    if (speed && !words.has(Topic.OTHER, Topic.MONTH, Topic.VOLUME, Topic.KEY)) {
      return FAIR + (words.has(Topic.DOWN) ? 4 : 0);
    }
    return when(
        (column.holds(CellShape.PAIR) || words.hasOnly(Topic.PLAN, Topic.RATE))
            && !column.holdsCents(),
        GUESS + 2);
  }

  private int traffic(InputColumn column) {
    TitleWords words = column.words();
    if (words.has(Topic.SIDE_RATE, Topic.CAPACITY, Topic.RADIO, Topic.COST)
        || column.holds(CellShape.PERCENT)
        || "%".equals(column.unit())) {
      return NONE;
    }
    int bonus =
        (words.has(Topic.BUSY) ? 6 : 0)
            + (words.has(Topic.DOWN) ? 3 : 0)
            + (words.has(Topic.MEAN, Topic.EACH) ? 1 : 0);
    int score;
    if (TrafficColumns.isVolume(column)) {
      if (words.has(Topic.QUOTA, Topic.PLAN, Topic.SPEED) && !words.has(Topic.TRAFFIC)
          || words.has(Topic.QUOTA)
          || kind == TableKind.PLANS && !words.has(Topic.MEAN)) {
        return NONE;
      }
      boolean named = words.has(Topic.TRAFFIC, Topic.VOLUME, Topic.MONTH, Topic.DOWN, Topic.UP);
      score =
          named || known.draft().isSet(Setting.BUSY_HOUR_FACTOR)
              ? FAIR + bonus + (named ? 1 : 0)
              : DOUBT;
      if (known.draft().isSet(Setting.BUSY_HOUR_FACTOR)) {
        return score;
      }
    } else if ((words.has(Topic.TRAFFIC, Topic.BUSY)
            || words.has(Topic.MEAN) && !words.has(Topic.PLAN))
        && column.mayHoldRates()) {
      if (!column.holdsRates()
          && (words.has(Topic.OTHER, Topic.CUSTOMERS) || words.hasUnknownWords())) {
        return NONE;
      }
      // A customer's own peak is far above her mean in the busy hour.
      boolean peak = words.has(Topic.PEAK) && !words.has(Topic.BUSY, Topic.MEAN);
      score = peak || !column.holdsRates() ? GUESS + bonus : STRONG + bonus;
    } else {
      boolean unclear =
          words.has(Topic.TOTAL, Topic.EACH, Topic.PEAK)
              && !words.has(Topic.DOWN, Topic.UP, Topic.SPEED, Topic.PLAN, Topic.RATE);
      return when(column.holdsRates() && (unclear || words.isUnknown()), DOUBT + 1);
    }
    // A figure that the user gave goes before a column that may be something else.
    return known.draft().isSet(Setting.TRAFFIC_EACH) ? Math.min(score, DOUBT + 5) : score;
  }

  private int radio(InputColumn column) {
    TitleWords words = column.words();
    if (!column.mayHoldRates()
        || words.has(Topic.TRAFFIC, Topic.PLAN, Topic.OTHER, Topic.SIDE_RATE, Topic.SITE)) {
      return NONE;
    }
    boolean named = words.has(Topic.RATE, Topic.CAPACITY, Topic.SPEED);
    if (!column.holdsRates() && !named) {
      return NONE;
    }
    int bonus = (words.has(Topic.DOWN, Topic.UP) ? 4 : 0) + (words.has(Topic.CAPACITY) ? 2 : 0);
    if (words.has(Topic.RADIO)) {
      return STRONG + bonus;
    }
    // Controllers call what a station carries just now its throughput.
    if (column.name().contains("throughput")) {
      return when(kind == TableKind.STATIONS, GUESS);
    }
    boolean radios = header.isNamed(Topic.STATION, Topic.RADIO) || header.mentions(Topic.STATION);
    if (kind == TableKind.STATIONS) {
      boolean sided = words.has(Topic.SENT, Topic.RECEIVED) && !words.has(Topic.DOWN, Topic.UP);
      return sided
          ? GUESS + 5
          : when(radios || words.has(Topic.CAPACITY, Topic.LINK), FAIR + bonus);
    }
    return when(
        column.holdsRates()
            && (words.has(Topic.SENT, Topic.LINK) && !words.has(Topic.PARENT)
                || radios && words.has(Topic.CAPACITY)),
        DOUBT + 2);
  }

  private static boolean isUpload(InputColumn column) {
    return column.says(Topic.UP)
        && !column.says(Topic.DOWN)
        && !column.holds(CellShape.PAIR)
        && !column.name().contains("upto");
  }

  /** Whether the title says that the figure is that of all the row's subscribers. */
  static boolean isTotal(InputColumn column) {
    return column.says(Topic.SITE) || (column.says(Topic.TOTAL) && !column.says(Topic.EACH));
  }
}
