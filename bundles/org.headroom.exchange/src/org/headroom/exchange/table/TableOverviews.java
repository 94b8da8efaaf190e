package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.InputOverview;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.attributes.ValueType;

/** Describes a table and its reading for a form in which the user can change it. */
final class TableOverviews {
  private static final List<InputOverview.Choice> KINDS =
      Stream.of(TableKind.values())
          .map(kind -> new InputOverview.Choice(kind.title(), kind.label()))
          .toList();

  private TableOverviews() {}

  /**
   * Describes a table.
   *
   * @param header null if none was found: then the first of the widest rows stands for it
   * @param subscribers the reading of a list of sites as their subscribers, or null
   */
  static InputOverview.Reading of(
      InputTable table, String kind, Header header, Header subscribers) {
    int width = table.head().stream().mapToInt(Row::width).max().orElse(0);
    Row titles =
        header != null
            ? header.row()
            : table.head().stream().filter(row -> row.width() == width).findFirst().orElse(null);
    int columns = titles == null ? 0 : titles.width();
    List<String> taken = new ArrayList<>(Collections.nCopies(columns, ImportOptions.IGNORE));
    Set<Setting> settings = EnumSet.noneOf(Setting.class);
    for (Header reading : Stream.of(subscribers, header).filter(Objects::nonNull).toList()) {
      for (TableField field : reading.fields()) {
        reading.all(field).forEach(column -> taken.set(column.index(), field.title()));
      }
      settings.addAll(settings(reading));
    }
    Set<InputOverview.Choice> fields = new LinkedHashSet<>();
    for (TableKind known :
        Stream.concat(
                TableKind.named(kind).stream(), Stream.ofNullable(subscribers).map(Header::kind))
            .toList()) {
      for (TableField field : known.fields().keySet()) {
        if (field != TableField.POSITION || taken.contains(field.title())) {
          fields.add(new InputOverview.Choice(field.title(), known.label(field)));
        }
      }
    }
    List<List<String>> rows =
        table.head().stream()
            .filter(row -> row.line() >= titles.line())
            .map(row -> IntStream.range(0, columns).mapToObj(row::cell).toList())
            .toList();
    return new InputOverview.Reading(
        table.sheet().name(),
        table.shortName(),
        kind,
        KINDS,
        List.copyOf(fields),
        taken,
        rows,
        settings);
  }

  private static Set<Setting> settings(Header header) {
    Set<Setting> settings = EnumSet.noneOf(Setting.class);
    for (TableField field : header.fields()) {
      InputColumn column = header.column(field);
      boolean rate = field.type() == ValueType.RATE;
      if (rate && TrafficColumns.isVolume(column)) {
        settings.add(Setting.BUSY_HOUR_FACTOR);
      } else if ((rate
              || field == TableField.PLAN
                  && !header.has(TableField.ACCESS_RATE)
                  && header.kind() == TableKind.SUBSCRIBERS
                  && header.score(field) < Score.USUAL)
          && !column.holdsRates()) {
        settings.add(Setting.UNIT);
      }
      if (field.isNumber()
          && column.share(cell -> cell.matches("[1-9]\\d{0,2}[.,]\\d{3}(\\D.*)?")) > 0) {
        settings.add(Setting.DECIMAL);
      }
    }
    if (header.kind() == TableKind.LINKS || header.has(TableField.PARENT)) {
      settings.add(Setting.DUPLEX);
      if (!header.has(TableField.CAPACITY)
          || header.column(TableField.CAPACITY).values().stream().anyMatch(CellShape::isNothing)) {
        settings.add(Setting.DEFAULT_CAPACITY);
      }
    }
    if (header.kind() == TableKind.SUBSCRIBERS) {
      settings.addAll(List.of(Setting.TRAFFIC_EACH, Setting.PLACEHOLDER_TRAFFIC, Setting.GROUP));
      settings.addAll(
          List.of(Setting.UPLOAD, Setting.BOTH_DIRECTIONS, Setting.UPLOAD_TRAFFIC_EACH));
    }
    if (header.kind() == TableKind.FLOWS) {
      settings.add(Setting.PEAK_RATE);
    } else if (header.kind().holdsClasses() && !header.has(TableField.FROM)) {
      settings.add(Setting.ROOT);
    }
    return settings;
  }
}
