package org.headroom.ui.results.parts;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.swt.widgets.Text;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.model.quantity.Quantity;
import org.headroom.model.quantity.Share;

/** Reads what the user typed in a form. A fault is an {@link InputException} naming the field. */
public final class Fields {
  private Fields() {}

  /** The value of a quantity, which is written as in a model file. */
  public static double value(String field, Quantity quantity) {
    if (quantity.problem().isPresent()) {
      throw new InputException(field + ": " + quantity.problem().get());
    }
    return quantity.value();
  }

  /** A quantity above 0, or nothing if the field is blank. */
  public static OptionalDouble positive(String field, Text text, Function<String, Quantity> kind) {
    if (text.getText().isBlank()) {
      return OptionalDouble.empty();
    }
    double value = value(field, kind.apply(text.getText().strip()));
    if (value <= 0) {
      throw new InputException(field + ": it must be above 0.");
    }
    return OptionalDouble.of(value);
  }

  /** A share such as "5 %", as a fraction. */
  public static double share(String field, String text) {
    return value(field, Share.of(text.strip()));
  }

  /** A whole number in a range, such as "2000000" or "2e6". */
  public static long whole(String field, String text, long least, long most) {
    String range =
        most == Long.MAX_VALUE
            ? "of at least " + Units.count(least)
            : "from " + Units.count(least) + " to " + Units.count(most);
    String complaint = field + ": write a whole number " + range + ".";
    try {
      long value = new BigDecimal(text.strip()).longValueExact();
      if (value < least || value > most) {
        throw new InputException(complaint);
      }
      return value;
    } catch (NumberFormatException | ArithmeticException e) {
      throw new InputException(complaint, e);
    }
  }
}
