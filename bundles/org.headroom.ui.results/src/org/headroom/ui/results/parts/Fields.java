package org.headroom.ui.results.parts;

import java.math.BigDecimal;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.model.quantity.Quantity;
import org.headroom.model.quantity.Share;

/** Reads what the user typed in a form. A fault is an {@link InputException} naming the field. */
public final class Fields {
  private Fields() {}

  /** The value of a quantity, which is written as in a model file. */
  public static double value(String field, Quantity quantity) {
    quantity
        .problem()
        .ifPresent(
            problem -> {
              throw new InputException(field + ": " + problem);
            });
    return quantity.value();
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
