package org.headroom.exchange.table;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.ImportOptions.ColumnChoice;
import org.headroom.exchange.draft.ImportOptions.KindChoice;
import org.headroom.exchange.input.Place;

/** The errors of options that name a column or a kind of table. */
final class ChoiceErrors {
  private ChoiceErrors() {}

  static InputException unused(ColumnChoice choice) {
    return new InputException(
        "error: --column: no table that can hold "
            + choice.attribute()
            + " has a column "
            + Place.quote(choice.header())
            + ".");
  }

  static void requireKnown(ColumnChoice choice) {
    if (!ImportOptions.IGNORE.equalsIgnoreCase(choice.attribute())
        && TableField.named(choice.attribute()).isEmpty()) {
      throw new InputException(
          "error: --column: "
              + Place.quote(choice.attribute())
              + " is no attribute. Write ATTRIBUTE=HEADER with one of "
              + Stream.of(TableField.values())
                  .map(TableField::title)
                  .collect(Collectors.joining(", "))
              + " or ignore.");
    }
  }

  static void requireKnown(KindChoice choice) {
    if (!ImportOptions.IGNORE.equalsIgnoreCase(choice.kind())
        && TableKind.named(choice.kind()).isEmpty()) {
      throw new InputException(
          "error: --kind: "
              + Place.quote(choice.kind())
              + " is no kind of table. Write KIND=TABLE with one of "
              + Stream.of(TableKind.values())
                  .map(TableKind::label)
                  .collect(Collectors.joining(", "))
              + " or ignore.");
    }
  }
}
