package org.headroom.exchange.table;

import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.quantity.Count;
import org.headroom.model.quantity.Rate;

/** Reads the capacity of a row's link in each direction. A bundle has that of all its members. */
final class LinkRates {
  private LinkRates() {}

  static RatePair of(Cells cells, Row row, Draft draft) {
    String text = cells.text(row, TableField.CAPACITY);
    RateText.Bundle bundle = RateText.bundle(text).orElse(null);
    // "300x100" is a pair.
    if (bundle != null && (bundle.members() == 0 || bundle.members() > 64)) {
      bundle = null;
    }
    RatePair rates =
        bundle == null
            ? RatePair.read(
                cells, row, TableField.CAPACITY, TableField.UPLOAD_RATE, draft.summary())
            : new RatePair(
                    (Rate) cells.quantity(bundle.rate(), TableField.CAPACITY, row.place()), null)
                .withUp(cells, row, TableField.UPLOAD_RATE);
    int members =
        bundle != null
            ? bundle.members()
            : cells.quantity(row, TableField.MEMBERS) instanceof Count count
                ? Math.max(1, count.intValue())
                : 1;
    if (members > 1) {
      draft
          .summary()
          .assumed(
              "a bundle is one link with the capacity of all its members", row.place().toString());
    }
    return new RatePair(RatePair.times(rates.down(), members), RatePair.times(rates.up(), members));
  }
}
