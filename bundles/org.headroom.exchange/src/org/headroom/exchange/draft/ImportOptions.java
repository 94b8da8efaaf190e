package org.headroom.exchange.draft;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.core.support.InputException;
import org.headroom.exchange.input.Place;
import org.headroom.model.quantity.Rate;

/** The user's choices for an import. Each is checked when it is set. */
public final class ImportOptions {
  /**
   * Says which column holds an attribute.
   *
   * @param attribute its name in a model file, or "ignore"
   * @param header the column's title
   */
  public record ColumnChoice(String attribute, String header) {}

  private final Map<Setting, String> values = new EnumMap<>(Setting.class);
  private final List<ColumnChoice> columns = new ArrayList<>();

  /** Sets a value as the user typed it; null or blank leaves it unset. */
  public ImportOptions with(Setting setting, String typed) {
    if (typed != null && !typed.isBlank()) {
      String value = typed.strip();
      Optional<String> problem = problem(setting, value);
      if (problem.isPresent()) {
        throw new InputException("error: " + setting.option() + ": " + problem.get());
      }
      values.put(setting, value);
    }
    return this;
  }

  /** Turns a switch on, if {@code on}. */
  public ImportOptions with(Setting setting, boolean on) {
    return with(setting, on ? "on" : null);
  }

  /** Maps a column, as in {@code accessRate=Plan speed}. */
  public ImportOptions withColumn(String choice) {
    String[] sides = choice.split("=", 2);
    if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
      throw new InputException(
          "error: --column: "
              + Place.quote(choice)
              + " should be ATTRIBUTE=HEADER, as in accessRate=Plan.");
    }
    columns.add(new ColumnChoice(sides[0].strip(), sides[1].strip()));
    return this;
  }

  /** The mapped columns. */
  public List<ColumnChoice> columns() {
    return List.copyOf(columns);
  }

  /** The encoding that the user named. */
  public Optional<Charset> charset() {
    return value(Setting.ENCODING).map(Charset::forName);
  }

  Optional<String> value(Setting setting) {
    return Optional.ofNullable(values.get(setting));
  }

  private static Optional<String> problem(Setting setting, String value) {
    if (setting.isRate()) {
      Rate rate = Rate.of(value);
      return rate.value() == 0 ? Optional.of("the rate must be above zero.") : rate.problem();
    }
    String expected =
        switch (setting) {
          case UNIT ->
              Character.isLetter(value.charAt(0)) && Rate.of("1 " + value).isValid()
                  ? null
                  : "a unit of rate such as Mbit/s";
          case DECIMAL -> value.matches("(?i)point|comma") ? null : "point or comma";
          case ENCODING ->
              value.matches("[A-Za-z0-9][\\w.-]*") && Charset.isSupported(value)
                  ? null
                  : "a known encoding such as windows-1250 or ISO-8859-2";
          default -> null;
        };
    return Optional.ofNullable(expected).map(what -> Place.quote(value) + " is not " + what + ".");
  }
}
