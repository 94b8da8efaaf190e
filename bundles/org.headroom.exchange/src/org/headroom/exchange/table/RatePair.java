package org.headroom.exchange.table;

import java.math.BigDecimal;
import java.util.Optional;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.quantity.Count;
import org.headroom.model.quantity.Rate;

/** A rate in each direction. Either is null if the table does not give it. */
record RatePair(Rate down, Rate up) {
  static final RatePair NONE = new RatePair(null, null);

  /**
   * The rates in a field's cell, which may hold both, and in the column for the other direction.
   */
  static RatePair read(Cells cells, Row row, TableField down, TableField up) {
    RatePair pair = NONE;
    if (!cells.isBlank(row, down)) {
      String plain = cells.plain(row, down);
      Optional<RateText.Pair> two =
          Numbers.isPlain(plain) ? Optional.empty() : RateText.pair(plain);
      pair =
          two.isPresent()
              ? ordered(two.get(), cells, row, down)
              : new RatePair((Rate) cells.quantity(plain, down, row.place()), null);
    }
    return pair.withUp(cells, row, up);
  }

  /** The capacity of a row's link in each direction. A bundle has that of all its members. */
  static RatePair ofLink(Cells cells, Row row) {
    // "300x100" is a pair.
    RateText.Bundle bundle =
        RateText.bundle(cells.text(row, TableField.CAPACITY))
            .filter(found -> found.members() > 0 && found.members() <= 64)
            .orElse(null);
    RatePair each;
    int members;
    if (bundle == null) {
      each = read(cells, row, TableField.CAPACITY, TableField.UPLOAD_RATE);
      members =
          cells.quantity(row, TableField.MEMBERS) instanceof Count count ? count.intValue() : 1;
    } else {
      Rate down = (Rate) cells.quantity(bundle.rate(), TableField.CAPACITY, row.place());
      each = new RatePair(down, null).withUp(cells, row, TableField.UPLOAD_RATE);
      members = bundle.members();
    }
    if (members <= 1) {
      return each;
    }
    Draft draft = cells.header().draft();
    draft.assumedFor(
        "a bundle is one link with the capacity of all its members", row.place().toString());
    return new RatePair(times(each.down, members), times(each.up, members));
  }

  private static Rate times(Rate rate, int factor) {
    return rate == null
        ? null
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

  private static RatePair ordered(RateText.Pair text, Cells cells, Row row, TableField field) {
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
      String what =
          "%s: the larger rate of a pair under %q is taken as the download."
              + " A title such as \"Down/up\" settles their order";
      Draft draft = cells.header().draft();
      draft.warnOf(Message.of(what, row.file(), column.typed()), cells.text(row, field));
      return new RatePair(second, first);
    }
    return new RatePair(first, second);
  }
}
