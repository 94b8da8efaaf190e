package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.Survey;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.attributes.ValueType;

/** Describes a table and its reading for a form in which the user can change it. */
final class TableSurvey {
  private static final List<Survey.Choice> KINDS =
      Stream.of(TableKind.values())
          .map(kind -> new Survey.Choice(kind.title(), kind.label()))
          .toList();

  private TableSurvey() {}

  /** {@code header} is null if none was found: then the first of the widest rows stands for it. */
  static Survey.Table of(Table table, Header header, String kind) {
    int width = table.head().stream().mapToInt(Row::width).max().orElse(0);
    Row titles =
        header != null
            ? header.row()
            : table.head().stream().filter(row -> row.width() == width).findFirst().orElse(null);
    int columns = titles == null ? 0 : titles.width();
    List<String> taken = new ArrayList<>(Collections.nCopies(columns, Header.IGNORE));
    if (header != null) {
      for (Field field : header.fields()) {
        header.all(field).forEach(column -> taken.set(column.index(), field.title()));
      }
    }
    List<Survey.Choice> fields =
        TableKind.named(kind).stream()
            .flatMap(
                known ->
                    known.fields().keySet().stream()
                        .filter(field -> field != Field.POSITION || taken.contains(field.title()))
                        .map(field -> new Survey.Choice(field.title(), known.label(field))))
            .toList();
    List<List<String>> rows =
        table.head().stream()
            .filter(row -> row.place().line() >= titles.place().line())
            .map(row -> IntStream.range(0, columns).mapToObj(row::cell).toList())
            .toList();
    return new Survey.Table(
        table.sheet().name(),
        table.shortName(),
        kind,
        KINDS,
        fields,
        taken,
        rows,
        header == null ? Set.of() : settings(header));
  }

  private static Set<Setting> settings(Header header) {
    Set<Setting> settings = EnumSet.noneOf(Setting.class);
    for (Field field : header.fields()) {
      Column column = header.column(field);
      boolean rate = field.type() == ValueType.RATE;
      if (rate && Usage.isVolume(column)) {
        settings.add(Setting.BUSY_HOUR_FACTOR);
      } else if ((rate
              || field == Field.PLAN
                  && !header.has(Field.ACCESS_RATE)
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
    if (header.kind() == TableKind.LINKS || header.has(Field.PARENT)) {
      settings.add(Setting.DUPLEX);
      if (!header.has(Field.CAPACITY)
          || header.column(Field.CAPACITY).values().stream().anyMatch(Shape::isNothing)) {
        settings.add(Setting.DEFAULT_CAPACITY);
      }
    }
    if (header.kind() == TableKind.SUBSCRIBERS) {
      settings.addAll(
          List.of(
              Setting.TRAFFIC_EACH,
              Setting.UPLOAD_TRAFFIC_EACH,
              Setting.PLACEHOLDER_TRAFFIC,
              Setting.GROUP,
              Setting.UPLOAD,
              Setting.BOTH_DIRECTIONS));
    }
    if (header.kind() == TableKind.FLOWS) {
      settings.add(Setting.PEAK_RATE);
    } else if (header.kind().holdsClasses() && !header.has(Field.FROM)) {
      settings.add(Setting.ROOT);
    }
    return settings;
  }
}
