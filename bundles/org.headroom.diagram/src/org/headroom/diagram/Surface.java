package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.headroom.core.topology.Topology.Place;

/** Something to draw on, in pixels, with colours as 0xRRGGBB. */
public interface Surface {
  /** A sans-serif font of a size in pixels, and a colour. */
  record Type(int size, boolean bold, int colour) {}

  /** Strokes a polyline. */
  void line(List<Place> points, int colour, double width);

  /** Fills a polygon. */
  void polygon(List<Place> points, int colour);

  /** Fills a rectangle whose corners have a radius. */
  void box(Rectangle2D area, double radius, int colour);

  /** Writes one line of text about a centre. */
  void text(String text, Place centre, Type type);

  /** The width that a text takes. */
  double width(String text, Type type);

  /** Fills a rounded rectangle and gives it a border. */
  default void framedBox(Rectangle2D area, double radius, int fill, int border, double thickness) {
    box(Shapes.grown(area, thickness), radius + thickness, border);
    box(area, radius, fill);
  }

  /** A text on one line, cut short with an ellipsis if it is wider than the room. */
  default String shortened(String text, Type type, double room) {
    String line = text.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
    return shortened(line, part -> width(part, type), room);
  }

  /** The same for any way to measure a line. */
  static String shortened(String line, ToDoubleFunction<String> measure, double room) {
    double width = measure.applyAsDouble(line);
    if (width <= room) {
      return line;
    }
    int kept = (int) (line.codePointCount(0, line.length()) * Math.max(0, room) / width);
    String cut;
    do {
      cut = line.substring(0, line.offsetByCodePoints(0, kept)).stripTrailing() + "…";
      kept--;
    } while (kept > 0 && measure.applyAsDouble(cut) > room);
    return cut;
  }
}
