package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import org.headroom.core.topology.Topology.Place;

/** Maps diagram units to pixels: the diagram's origin lies at pixel ({@code x}, {@code y}). */
public record Viewport(double scale, double x, double y) {
  private static final double SMALLEST = 1e-5;
  private static final double LARGEST = 3;

  /** Shows all of an area in the middle of a window, at its natural size or smaller. */
  public static Viewport fitting(Rectangle2D area, Rectangle2D window) {
    double fit =
        Math.min(window.getWidth() / area.getWidth(), window.getHeight() / area.getHeight());
    double scale = Math.max(SMALLEST, Math.min(1, fit));
    return new Viewport(
        scale,
        window.getCenterX() - area.getCenterX() * scale,
        window.getCenterY() - area.getCenterY() * scale);
  }

  /** The pixel of a point of the diagram. */
  public Place toPixel(Place place) {
    return new Place(x + place.x() * scale, y + place.y() * scale);
  }

  /** The point of the diagram at a pixel. */
  public Place toDiagram(Place pixel) {
    return new Place((pixel.x() - x) / scale, (pixel.y() - y) / scale);
  }

  /** The diagram moved by so many pixels. */
  public Viewport panned(double right, double down) {
    return new Viewport(scale, x + right, y + down);
  }

  /** The diagram magnified about a pixel that stays where it is. */
  public Viewport zoomed(double factor, Place pixel) {
    double next = Math.max(SMALLEST, Math.min(LARGEST, scale * factor));
    Place fixed = toDiagram(pixel);
    return new Viewport(next, pixel.x() - fixed.x() * next, pixel.y() - fixed.y() * next);
  }

  /** The size of a font at this scale, but never too small to read. */
  int fontSize(int natural) {
    return (int) Math.max(9, Math.round(natural * scale));
  }
}
