package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.headroom.core.topology.Topology.Place;

/** Collects a drawing as one SVG element that can stand in a file or inside a page. */
final class SvgSurface implements Surface {
  private final StringBuilder svg = new StringBuilder();

  SvgSurface(int width, int height, String title) {
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    attribute("aria-label", escaped(title));
    attribute("width", number(width));
    attribute("height", number(height));
    attribute("viewBox", "0 0 " + width + " " + height);
    svg.append(" font-family=\"sans-serif\" text-anchor=\"middle\"");
    svg.append(" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
  }

  String finish() {
    return svg + "</svg>\n";
  }

  @Override
  public void line(List<Place> points, int colour, double width) {
    svg.append("<polyline fill=\"none\"");
    attribute("points", points(points));
    attribute("stroke", colour(colour));
    attribute("stroke-width", number(width));
    svg.append("/>\n");
  }

  @Override
  public void polygon(List<Place> points, int colour) {
    svg.append("<polygon");
    attribute("points", points(points));
    attribute("fill", colour(colour));
    svg.append("/>\n");
  }

  @Override
  public void box(Rectangle2D area, double radius, int colour) {
    svg.append("<rect");
    attribute("x", number(area.getX()));
    attribute("y", number(area.getY()));
    attribute("width", number(area.getWidth()));
    attribute("height", number(area.getHeight()));
    attribute("rx", number(radius));
    attribute("fill", colour(colour));
    svg.append("/>\n");
  }

  @Override
  public void text(String text, Place centre, Type type) {
    svg.append("<text");
    attribute("x", number(centre.x()));
    attribute("y", number(centre.y() + 0.35 * type.size()));
    attribute("font-size", number(type.size()));
    attribute("fill", colour(type.colour()));
    svg.append(type.bold() ? " font-weight=\"bold\">" : ">");
    svg.append(escaped(text)).append("</text>\n");
  }

  /** The reader's font is not known, so this is a generous estimate. */
  @Override
  public double width(String text, Type type) {
    double ems = text.codePoints().mapToDouble(SvgSurface::ems).sum();
    return ems * type.size() * (type.bold() ? 1.08 : 1);
  }

  private static double ems(int character) {
    if (character >= 0x2e80 || "%MWmw…".indexOf(character) >= 0) {
      return 1;
    }
    if (" .,:;/!|'fijlrtI".indexOf(character) >= 0) {
      return 0.35;
    }
    return Character.isUpperCase(character) ? 0.72 : 0.6;
  }

  private void attribute(String name, String value) {
    svg.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private static String points(List<Place> points) {
    return points.stream()
        .map(point -> number(point.x()) + "," + number(point.y()))
        .collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  private static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb, 6);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}]", " ");
  }
}
