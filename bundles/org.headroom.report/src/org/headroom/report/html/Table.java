package org.headroom.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;

/** The columns of a table that shows its first rows, counts the rest, and drops empty columns. */
final class Table<T> {
  private record Column<T>(
      String title, String alignment, Function<T, String> text, Function<T, String> style) {}

  private final int mostRows;
  private final List<Column<T>> columns = new ArrayList<>();

  Table(int mostRows) {
    this.mostRows = mostRows;
  }

  Table<T> text(String title, Function<T, String> text) {
    columns.add(new Column<>(title, "text", text, row -> "text"));
    return this;
  }

  Table<T> number(String title, Function<T, String> text) {
    columns.add(new Column<>(title, "number", text.andThen(Table::keepUnits), row -> "number"));
    return this;
  }

  Table<T> verdict(String title, Function<T, Verdict> verdict) {
    Function<T, String> style = row -> "status " + Tone.of(verdict.apply(row)).styleClass();
    columns.add(new Column<>(title, "status", verdict.andThen(Words::verdict), style));
    return this;
  }

  String html(List<T> rows) {
    if (rows.isEmpty()) {
      return "";
    }
    List<T> shown = rows.subList(0, Math.min(mostRows, rows.size()));
    List<Column<T>> filled =
        columns.stream()
            .filter(column -> shown.stream().map(column.text).anyMatch(text -> !text.isEmpty()))
            .toList();
    StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n<thead><tr>\n");
    filled.forEach(column -> html.append(Page.element("th", column.alignment, column.title)));
    html.append("</tr></thead>\n<tbody>\n");
    for (T row : shown) {
      html.append("<tr>");
      for (Column<T> column : filled) {
        html.append(Page.element("td", column.style.apply(row), column.text.apply(row)));
      }
      html.append("</tr>\n");
    }
    html.append("</tbody>\n</table></div>\n");
    if (shown.size() < rows.size()) {
      String more = "The first " + shown.size() + " of " + Units.count(rows.size()) + " are shown.";
      html.append(Page.element("p", "note", more));
    }
    return html.toString();
  }

  /** A narrow cell may break before an interval, but not between a number and its unit. */
  private static String keepUnits(String text) {
    return text.replaceAll("(?<=[\\d<>]) (?![(t])", "\u00a0");
  }
}
