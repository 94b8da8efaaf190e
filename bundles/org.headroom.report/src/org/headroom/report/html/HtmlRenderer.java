package org.headroom.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.headroom.answers.Answer;
import org.headroom.answers.Column;
import org.headroom.answers.Exhibit;
import org.headroom.answers.Note;
import org.headroom.answers.Table;
import org.headroom.answers.Tone;
import org.headroom.answers.chart.Chart;
import org.headroom.core.support.Units;
import org.headroom.report.svg.ChartImage;
import org.headroom.report.svg.Markup;

/** Writes any answer as a section of a page. Every string is text, and is escaped. */
public final class HtmlRenderer {
  private static final int ROWS = 10;
  private static final int WARNINGS = 8;
  private static final int CHART_WIDTH = 760;
  private static final int CHART_HEIGHT = 320;

  private static final Pattern UNIT_SPACE = Pattern.compile("(?<=[<>≥≤]) |(?<=\\d) (?!to |\\()");

  private final StringBuilder html = new StringBuilder();

  /** Starts a page with this heading, under the kind of page that it is. */
  public HtmlRenderer(String kind, String heading) {
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="generator" content="Headroom">
        """);
    element("title", "", heading + ": " + kind.toLowerCase(Locale.ROOT));
    html.append("<style>\n").append(styleSheet()).append("</style>\n</head>\n<body>\n");
    element("p", "kicker", kind);
    element("h1", "", heading);
  }

  /** Adds an answer, with its warnings if they are wanted here. */
  public HtmlRenderer write(Answer answer, boolean withWarnings) {
    element("h2", "", answer.title());
    element("p", "headline " + style(answer.headline().tone()), answer.headline().text());
    for (Note note : answer.notes()) {
      element("p", note.tone() == Tone.PLAIN ? "" : "aside " + style(note.tone()), note.text());
    }
    for (Exhibit exhibit : answer.exhibits()) {
      if (exhibit instanceof Table table) {
        table(table);
      } else if (exhibit instanceof Chart chart) {
        figure(ChartImage.svg(chart, CHART_WIDTH, CHART_HEIGHT), chart.caption());
      }
    }
    element("p", "note", String.join(" ", answer.footnotes()));
    List<String> warnings = withWarnings ? answer.warnings() : List.of();
    if (!warnings.isEmpty()) {
      element("h3", "", "Warnings");
      warnings.stream().limit(WARNINGS).forEach(warning -> element("p", "", warning));
      more(WARNINGS, warnings.size());
    }
    return this;
  }

  /** The whole page, to be saved as UTF-8. */
  public String finish() {
    return html + "</body>\n</html>\n";
  }

  /** Adds an element of text, unless there is no text. */
  void element(String tag, String style, String text) {
    if (!text.isEmpty()) {
      open(tag, style);
      html.append(Markup.escape(text));
      close(tag);
    }
  }

  void open(String tag, String style) {
    html.append('<').append(tag).append(style.isEmpty() ? ">" : " class=\"" + style + "\">");
  }

  void close(String tag) {
    html.append("</").append(tag).append(">\n");
  }

  void figure(String svg, String caption) {
    html.append("<figure>\n").append(svg);
    element("figcaption", "", caption);
    close("figure");
  }

  static String style(Tone tone) {
    return tone.name().toLowerCase(Locale.ROOT);
  }

  private void table(Table table) {
    int shown = table.rowsOnPaper(ROWS);
    if (shown == 0) {
      return;
    }
    List<Column> columns = table.mainColumns(shown);
    element("h3", "", table.title());
    element("p", "note", table.caption());
    html.append("<div class=\"table\"><table>\n<thead><tr>\n");
    for (Column column : columns) {
      html.append("<th class=\"" + (column.numeric() ? "number" : "text") + "\" title=\"");
      html.append(Markup.escape(column.help()) + "\">" + Markup.escape(column.title()));
      close("th");
    }
    html.append("</tr></thead>\n<tbody>\n");
    for (int row = 0; row < shown; row++) {
      open("tr", "");
      for (Column column : columns) {
        Tone tone = column.tone().apply(row);
        String text = column.text().apply(row);
        String words = tone == Tone.PLAIN ? "text" : "status " + style(tone);
        open("td", column.numeric() ? "number" : words);
        // A narrow cell may break before a range, but not between a number and its unit.
        boolean figures = column.numeric() || text.startsWith("≥") || text.startsWith("≤");
        html.append(Markup.escape(figures ? UNIT_SPACE.matcher(text).replaceAll("\u00a0") : text));
        close("td");
      }
      close("tr");
    }
    html.append("</tbody>\n</table></div>\n");
    more(shown, table.rows());
  }

  private void more(int shown, int all) {
    if (shown < all) {
      element("p", "note", "The first " + shown + " of " + Units.count(all) + " are shown.");
    }
  }

  private static String styleSheet() {
    try (InputStream in = HtmlRenderer.class.getResourceAsStream("report.css")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
