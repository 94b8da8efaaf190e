package org.headroom.cli;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.core.SimulationOptions;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.model.quantity.Decimal;
import org.headroom.model.quantity.Quantity;
import org.headroom.model.quantity.Rate;
import org.headroom.model.quantity.Time;

/** Reads the quantities that options take, as a model file would. */
public final class Arguments {
  private Arguments() {}

  /** A rate in bit/s. */
  public static double rate(String option, String text) {
    return value(option, Rate.of(text));
  }

  /** The value of {@code --test}. */
  static double testSeconds(String text) {
    return positive("--test", value("--test", Time.of(text)));
  }

  /** A percentage, which may exceed 100 %, as a fraction. */
  public static double percentage(String option, String text) {
    String tidy = text.strip();
    if (!tidy.endsWith("%")) {
      throw new InputException(
          "error: %s: '%s' is not a percentage. Write a value such as 5%%."
              .formatted(option, text));
    }
    return number(option, tidy.substring(0, tidy.length() - 1)) / 100;
  }

  /** The value of {@code --growth}. */
  public static OptionalDouble growth(Optional<String> text) {
    return text.stream()
        .mapToDouble(given -> positive("--growth", percentage("--growth", given)))
        .findAny();
  }

  /** How many transfers to simulate. */
  public static long flows(String option, String text) {
    double count = Decimal.of(text).value();
    if (!(count >= 1 && count <= SimulationOptions.MOST_FLOWS) || count % 1 != 0) {
      throw new InputException(
          "error: %s must be a whole number from 1 to %s, but is '%s'."
              .formatted(option, Units.count(SimulationOptions.MOST_FLOWS), text));
    }
    return (long) count;
  }

  /** A finite number that is not negative. */
  public static double number(String option, String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      if (value < 0 || Double.isInfinite(value)) {
        throw new InputException("error: %s: '%s' is out of range.".formatted(option, text));
      }
      return value;
    } catch (NumberFormatException e) {
      throw new InputException("error: %s: '%s' is not a number.".formatted(option, text), e);
    }
  }

  /** The value, which must be above 0. */
  public static double positive(String option, double value) {
    if (value <= 0) {
      throw new InputException("error: " + option + " must be above 0.");
    }
    return value;
  }

  private static double value(String option, Quantity quantity) {
    Optional<String> problem = quantity.problem();
    if (problem.isPresent()) {
      throw new InputException("error: " + option + ": " + problem.get());
    }
    return quantity.value();
  }
}
