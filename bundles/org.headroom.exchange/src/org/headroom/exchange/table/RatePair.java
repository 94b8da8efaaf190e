package org.headroom.exchange.table;

import java.math.BigDecimal;
import java.util.Optional;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.quantity.Rate;

/** A rate in each direction. Either is null if the table does not give it. */
record RatePair(Rate down, Rate up) {
  static final RatePair NONE = new RatePair(null, null);

  /**
   * The rates in a field's cell, which may hold both, and in the column for the other direction.
   */
  static RatePair read(
      Cells cells, Row row, TableField down, TableField up, ImportSummary summary) {
    RatePair pair = NONE;
    if (!cells.isBlank(row, down)) {
      String plain = cells.plain(row, down);
      Optional<RateText.Pair> two =
          Numbers.isPlain(plain) ? Optional.empty() : RateText.pair(plain);
      pair =
          two.isPresent()
              ? ordered(two.get(), cells, row, down, summary)
              : new RatePair((Rate) cells.quantity(plain, down, row.place()), null);
    }
    return pair.withUp(cells, row, up);
  }

  /** A rate times a factor, in the same unit if the factor is whole. */
  static Rate times(Rate rate, int factor) {
    return rate == null || factor == 1
        ? rate
        : Rate.of(rate.exact().orElseThrow().multiply(BigDecimal.valueOf(factor)).doubleValue());
  }

  /** The same with the upload rate of a column, if its cell is filled. */
  RatePair withUp(Cells cells, Row row, TableField field) {
    return cells.isBlank(row, field) ? this : new RatePair(down, (Rate) cells.quantity(row, field));
  }

  /** The rates of another where this has none. */
  RatePair or(RatePair other) {
    return new RatePair(down == null ? other.down : down, up == null ? other.up : up);
  }

  private static RatePair ordered(
      RateText.Pair text, Cells cells, Row row, TableField field, ImportSummary summary) {
    Rate first = (Rate) cells.quantity(text.first(), field, row.place());
    Rate second = (Rate) cells.quantity(text.second(), field, row.place());
    InputColumn column = cells.header().column(field);
    if (column.words().hasBefore(Topic.UP, Topic.DOWN)) {
      return new RatePair(second, first);
    }
    // RouterOS writes the upload first.
    if (first.value() < second.value()
        && field != TableField.CAPACITY
        && !column.says(Topic.DOWN)) {
      summary.warn(
          row.place().file()
              + ": the larger rate of a pair under "
              + Place.quote(column.typed())
              + " is taken as the download. A title such as \"Down/up\" settles their order",
          cells.text(row, field));
      return new RatePair(second, first);
    }
    return new RatePair(first, second);
  }
}
