package org.headroom.exchange.draft;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.headroom.exchange.input.Message;
import org.headroom.model.quantity.Rate;

/** The user's choices for an import. Each is checked when it is set. */
public final class ImportOptions {
  /** In place of an attribute or a kind, it skips the column or the table. */
  public static final String IGNORE = "ignore";

  /**
   * Says which column holds an attribute.
   *
   * @param table the name of the only file or sheet that it is about; empty for all
   * @param attribute its name in a model file, or "ignore"
   * @param header the column's title
   */
  public record ColumnChoice(String table, String attribute, String header) {}

  /** Says what kind a table is, or "ignore". An empty name stands for all tables. */
  public record KindChoice(String kind, String table) {}

  /** Keeps the rows that have one of some values in a column, or else those that have none. */
  public record Filter(String header, boolean keeps, List<String> values) {
    /** Whether a row with this cell stays. */
    public boolean admits(String cell) {
      return values.contains(Names.loose(cell)) == keeps;
    }
  }

  private final Map<Setting, String> values = new EnumMap<>(Setting.class);
  private final List<ColumnChoice> columns = new ArrayList<>();
  private final List<KindChoice> kinds = new ArrayList<>();
  private final List<Filter> filters = new ArrayList<>();

  /** Sets a value as the user typed it; null or blank leaves it unset. */
  public ImportOptions with(Setting setting, String typed) {
    if (typed != null && !typed.isBlank()) {
      String value = typed.strip();
      Optional<String> problem = problem(setting, value);
      if (problem.isPresent()) {
        throw Message.refusal("%s: %s", setting.option(), problem.get());
      }
      values.put(setting, setting == Setting.BUSY_HOUR_FACTOR ? value.replace(',', '.') : value);
      if (values.containsKey(Setting.UPLOAD) && values.containsKey(Setting.BOTH_DIRECTIONS)) {
        throw Message.refusal("give --upload or --both-directions, not both.");
      }
    }
    return this;
  }

  /** Turns a switch on, if {@code on}. */
  public ImportOptions with(Setting setting, boolean on) {
    return with(setting, on ? "on" : null);
  }

  /** Maps a column, as in {@code accessRate=Plan speed} or {@code may.csv:count=Lines}. */
  public ImportOptions withColumn(String choice) {
    String[] sides = choice.split("=", 2);
    if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
      throw Message.refusal(
          "--column: %q should be ATTRIBUTE=HEADER, as in accessRate=Plan.", choice);
    }
    int colon = sides[0].lastIndexOf(':');
    return with(
        new ColumnChoice(
            sides[0].substring(0, Math.max(0, colon)).strip(),
            sides[0].substring(colon + 1).strip(),
            sides[1].strip()));
  }

  /** Maps a column. */
  public ImportOptions with(ColumnChoice choice) {
    columns.add(choice);
    return this;
  }

  /** States a table's kind, as in {@code flows=matrix.csv}, or that of all, as in {@code flows}. */
  public ImportOptions withKind(String choice) {
    String[] sides = choice.split("=", 2);
    kinds.add(new KindChoice(sides[0].strip(), sides.length < 2 ? "" : sides[1].strip()));
    return this;
  }

  /** Filters rows, as in {@code Status=Active,Suspended} or {@code Region!=North}. */
  public ImportOptions withFilter(String filter) {
    String[] sides = filter.split("=", 2);
    String header = sides[0].replaceFirst("!$", "").strip();
    if (sides.length < 2 || header.isEmpty()) {
      throw Message.refusal(
          "--where: %q should be HEADER=VALUE or HEADER!=VALUE, as in Status=Active.", filter);
    }
    // A value may hold a comma itself.
    List<String> listed =
        Stream.concat(Stream.of(sides[1]), Stream.of(sides[1].split(",", -1)))
            .map(Names::loose)
            .toList();
    filters.add(new Filter(header, !sides[0].endsWith("!"), listed));
    return this;
  }

  /** The kinds of table that the user stated. */
  public List<KindChoice> kinds() {
    return List.copyOf(kinds);
  }

  /** The filters on rows. */
  public List<Filter> filters() {
    return List.copyOf(filters);
  }

  /** The mapped columns. */
  public List<ColumnChoice> columns() {
    return List.copyOf(columns);
  }

  /** The encoding that the user named. */
  public Optional<Charset> charset() {
    return value(Setting.ENCODING).map(Charset::forName);
  }

  /** A setting as it was typed. */
  public Optional<String> value(Setting setting) {
    return Optional.ofNullable(values.get(setting));
  }

  private static Optional<String> problem(Setting setting, String value) {
    if (setting.isRate()) {
      Rate rate = Rate.of(value);
      return rate.value() == 0 ? Optional.of("the rate must be above zero.") : rate.problem();
    }
    String expected =
        switch (setting) {
          case UNIT -> Numbers.isRateUnit(value) ? null : "a unit of rate such as Mbit/s";
          case BUSY_HOUR_FACTOR ->
              value.matches("\\d{1,3}([.,]\\d{1,9})?") && value.matches(".*[1-9].*")
                  ? null
                  : "a number above zero, such as 2";
          case DECIMAL -> value.matches("(?i)point|comma") ? null : "point or comma";
          case ENCODING ->
              value.matches("[A-Za-z0-9][\\w.-]*") && Charset.isSupported(value)
                  ? null
                  : "a known encoding such as windows-1250 or ISO-8859-2";
          default -> null;
        };
    return Optional.ofNullable(expected)
        .map(what -> Message.quote(value) + " is not " + what + ".");
  }
}
