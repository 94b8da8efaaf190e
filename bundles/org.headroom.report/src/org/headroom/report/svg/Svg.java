package org.headroom.report.svg;

import java.util.Locale;

/** Writes the few SVG elements that charts use. They hold no ids, so a page may have many. */
final class Svg {
  static final String INK = "#1f2933";

  /** A generous mean width of a character, since the viewer chooses the font. */
  static final double CHARACTER = 6.9;

  private final StringBuilder out = new StringBuilder();

  Svg(int width, int height, String title) {
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\""
            + " viewBox=\"0 0 %1$d %2$d\" role=\"img\" font-family=\"sans-serif\""
            + " font-size=\"12\" fill=\"%s\"><title>%s</title>"
            + "<rect width=\"%1$d\" height=\"%2$d\" fill=\"#fff\"/>",
        width, height, INK, Markup.escape(title));
  }

  /** The text, cut with an ellipsis where it would be wider than this. */
  static String fit(String text, double width) {
    int most = Math.max(2, (int) (width / CHARACTER));
    if (text.codePointCount(0, text.length()) <= most) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  static String at(double x, double y) {
    return String.format(Locale.ROOT, "%.1f %.1f", x, y);
  }

  void text(double x, double y, String anchor, String attributes, String text) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" %s>%s</text>",
        x, y, anchor, attributes, Markup.escape(text));
  }

  void line(double x1, double y1, double x2, double y2, String attributes) {
    path("M" + at(x1, y1) + "L" + at(x2, y2), attributes);
  }

  void path(String data, String attributes) {
    add("<path d=\"%s\" %s/>", data, attributes);
  }

  String finish() {
    return out + "</svg>\n";
  }

  private void add(String format, Object... arguments) {
    out.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
