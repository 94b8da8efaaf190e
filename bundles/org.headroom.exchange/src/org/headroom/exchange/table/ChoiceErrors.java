package org.headroom.exchange.table;

import java.util.stream.Stream;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.ImportOptions.ColumnChoice;
import org.headroom.exchange.draft.ImportOptions.KindChoice;
import org.headroom.exchange.input.Message;

/** The errors of options that name a column or a kind of table. */
final class ChoiceErrors {
  private ChoiceErrors() {}

  static InputException unused(ColumnChoice choice) {
    return Message.refusal(
        "--column: no table that can hold %s has a column %q.",
        choice.attribute(), choice.header());
  }

  static void requireKnown(ColumnChoice choice) {
    String name = choice.attribute();
    if (!ImportOptions.IGNORE.equalsIgnoreCase(name) && TableField.named(name).isEmpty()) {
      String all =
          String.join(", ", Stream.of(TableField.values()).map(TableField::title).toList());
      throw Message.refusal(
          "--column: %q is no attribute. Write ATTRIBUTE=HEADER with one of %s or ignore.",
          name, all);
    }
  }

  static void requireKnown(KindChoice choice) {
    String name = choice.kind();
    if (!ImportOptions.IGNORE.equalsIgnoreCase(name) && TableKind.named(name).isEmpty()) {
      String all = String.join(", ", Stream.of(TableKind.values()).map(TableKind::label).toList());
      throw Message.refusal(
          "--kind: %q is no kind of table. Write KIND=TABLE with one of %s or ignore.", name, all);
    }
  }
}
