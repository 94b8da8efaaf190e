package org.headroom.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import org.headroom.report.chart.Markup;

/** Writes the page. Every string is text and is escaped, except a figure's SVG. */
final class Page {
  /** One headline figure. */
  record Tile(String title, String figure, String detail) {}

  private final StringBuilder html = new StringBuilder();

  Page(String title) {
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
    html.append(element("title", "", title + ": capacity report"));
    html.append("<style>\n").append(styleSheet()).append("</style>\n</head>\n<body>\n");
    html.append(element("p", "kicker", "Capacity report")).append(element("h1", "", title));
  }

  void heading(String text) {
    html.append(element("h2", "", text));
  }

  void subheading(String text) {
    html.append(element("h3", "", text));
  }

  void paragraph(String text) {
    html.append(element("p", "", text));
  }

  void note(String text) {
    html.append(element("p", "note", text));
  }

  void verdict(Tone tone, String headline, String detail) {
    html.append("<div class=\"verdict ").append(tone.styleClass()).append("\">\n");
    html.append(element("strong", "", headline)).append(element("p", "", detail));
    html.append("</div>\n");
  }

  void tiles(List<Tile> tiles) {
    html.append("<div class=\"tiles\">\n");
    for (Tile tile : tiles) {
      html.append("<div>").append(element("span", "", tile.title));
      html.append(element("strong", "", tile.figure)).append(element("span", "", tile.detail));
      html.append("</div>\n");
    }
    html.append("</div>\n");
  }

  void list(Collection<String> items) {
    html.append("<ul>\n");
    items.forEach(item -> html.append(element("li", "", item)));
    html.append("</ul>\n");
  }

  void figure(String svg, String caption) {
    html.append("<figure>\n").append(svg).append(element("figcaption", "", caption));
    html.append("</figure>\n");
  }

  <T> void table(Table<T> table, List<T> rows) {
    html.append(table.html(rows));
  }

  String finish() {
    return html + "</body>\n</html>\n";
  }

  static String element(String tag, String styleClass, String text) {
    String attribute = styleClass.isEmpty() ? "" : " class=\"" + styleClass + "\"";
    return "<" + tag + attribute + ">" + Markup.escape(text) + "</" + tag + ">\n";
  }

  private static String styleSheet() {
    try (InputStream in = Page.class.getResourceAsStream("report.css")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
