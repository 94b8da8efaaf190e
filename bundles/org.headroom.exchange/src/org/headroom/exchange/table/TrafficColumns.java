package org.headroom.exchange.table;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.TrafficEach;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.quantity.Rate;
import org.headroom.model.quantity.Size;

/**
 * Reads the busy-hour traffic of one subscriber from columns of rates or of volumes, which may hold
 * the figure of one subscriber or that of all in a row.
 */
final class TrafficColumns {
  private static final int SECONDS_A_DAY = 86_400;
  private static final Pattern DAYS =
      Pattern.compile("(?i)(?<!\\d)([1-9]\\d{0,2})[\\h_-]*(d|days?)(?![a-z])");

  private final Cells cells;
  private final Header header;
  private final Draft draft;
  private final TableField down;
  private final Map<TableField, Double> ratePerBit = new EnumMap<>(TableField.class);
  private boolean total;

  TrafficColumns(Cells cells) {
    this.cells = cells;
    this.header = cells.header();
    this.draft = header.draft();
    down =
        header.has(TableField.TOTAL_TRAFFIC) ? TableField.TOTAL_TRAFFIC : TableField.TRAFFIC_EACH;
    total = down == TableField.TOTAL_TRAFFIC;
  }

  /** Whether a column holds amounts of data. */
  static boolean isVolume(InputColumn column) {
    return column.holdsVolumes()
        || (!column.holdsRates()
            && column.holdsBareNumbers()
            && column.says(Topic.MONTH)
            && column.says(Topic.TRAFFIC, Topic.VOLUME));
  }

  /** Whether the table has a column for a direction. */
  boolean has(boolean upload) {
    return header.has(upload ? TableField.UPLOAD_TRAFFIC : down);
  }

  /** The column for a direction. */
  InputColumn column(boolean upload) {
    return header.column(upload ? TableField.UPLOAD_TRAFFIC : down);
  }

  /** Whether the download's column could be that of one subscriber or of all, for all it says. */
  boolean isUnclear() {
    return down == TableField.TRAFFIC_EACH
        && has(false)
        && !header.isChosen(down)
        && !column(false).says(Topic.EACH)
        && header.has(TableField.COUNT)
        && header.column(TableField.COUNT).share(count -> !count.matches("[01]")) > 0;
  }

  /** Takes the download's column as the traffic of all the subscribers of a row. */
  void takeAsTotal() {
    total = true;
  }

  /** Throws if a direction's column holds volumes that cannot be turned into rates. */
  void require(boolean upload) {
    TableField field = upload ? TableField.UPLOAD_TRAFFIC : down;
    if (header.has(field) && isVolume(header.column(field))) {
      ratePerBit.computeIfAbsent(field, key -> ratePerBit(header.column(field)));
    }
  }

  /** The traffic of one of a row's subscribers, or null if its cell is empty. */
  Rate each(Row row, boolean upload, int count) {
    TableField field = upload ? TableField.UPLOAD_TRAFFIC : down;
    if (cells.isBlank(row, field)) {
      return null;
    }
    InputColumn column = header.column(field);
    boolean all =
        upload ? !column.says(Topic.EACH) && (total || AmountClues.isTotal(column)) : total;
    int sharers = all ? Math.max(1, count) : 1;
    require(upload);
    if (!ratePerBit.containsKey(field)) {
      Rate rate = (Rate) cells.quantity(row, field);
      return sharers == 1 ? rate : TrafficEach.rounded(rate.value() / sharers);
    }
    String plain = cells.plain(row, field);
    Size volume = Size.of(Numbers.isPlain(plain) ? plain + " " + column.unit() : plain);
    Numbers.valid(column.typed(), volume, row);
    return TrafficEach.rounded(volume.value() * ratePerBit.get(field) / sharers);
  }

  private double ratePerBit(InputColumn column) {

    String title = Message.quote(column.typed());
    Optional<String> factor = draft.setting(Setting.BUSY_HOUR_FACTOR);
    if (factor.isEmpty()) {
      throw header.error(
          "%s holds volumes of data, not rates."
              + " Say with --busy-hour-factor how many times its mean the busy hour carries,"
              + " as in --busy-hour-factor 2, or give --traffic-each.",
          title);
    }
    if (!column.holdsVolumes()) {
      throw header.error(
          "%s has no unit. Put one in the header, as in %q.", title, column.typed() + " (GB)");
    }
    int days = days(column);
    draft.assumed(
        "%s: %s is the volume of %s, and the busy hour carries %s times its mean",
        header.file(), title, days == 1 ? "a day" : days + " days", factor.get());
    return Double.parseDouble(factor.get()) / days / SECONDS_A_DAY;
  }

  /** The period of a volume: a month, unless the title names another. */
  private static int days(InputColumn column) {
    Matcher stated = DAYS.matcher(column.typed());
    if (stated.find()) {
      return Integer.parseInt(stated.group(1));
    }
    if (column.says(Topic.MONTH) || !column.says(Topic.YEAR, Topic.WEEK, Topic.DAY)) {
      return 30;
    }
    return column.says(Topic.YEAR) ? 365 : column.says(Topic.WEEK) ? 7 : 1;
  }
}
