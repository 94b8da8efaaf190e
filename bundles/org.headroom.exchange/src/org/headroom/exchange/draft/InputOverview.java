package org.headroom.exchange.draft;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What an import has seen of its files, even if it then failed: for a form to offer choices. */
public final class InputOverview {
  /** A value of an option, and what planners call it. */
  public record Choice(String value, String label) {}

  /**
   * A table and how it was read.
   *
   * @param name its name in messages and options
   * @param kind the value of one of {@code kinds}, or "ignore", or empty if it is unknown
   * @param fields what a column of its kind can hold
   * @param taken for each column the value of one of {@code fields}, or "ignore"
   * @param rows its titles, and then its first rows
   */
  public record Reading(
      String name,
      String shortName,
      String kind,
      List<Choice> kinds,
      List<Choice> fields,
      List<String> taken,
      List<List<String>> rows,
      Set<Setting> settings) {}

  private final Map<String, Reading> tables = new LinkedHashMap<>();
  private final Set<Setting> settings = EnumSet.noneOf(Setting.class);

  /** The tables, in the order of their files. */
  public List<Reading> tables() {
    return List.copyOf(tables.values());
  }

  /** The settings that can matter for these files. */
  public Set<Setting> settings() {
    Set<Setting> all = EnumSet.copyOf(settings);
    tables.values().forEach(table -> all.addAll(table.settings()));
    return all;
  }

  /** Records the latest reading of a table. */
  public void put(Reading table) {
    tables.put(table.name(), table);
  }

  /** Records that settings can matter. */
  public void offer(Setting... more) {
    settings.addAll(List.of(more));
  }
}
