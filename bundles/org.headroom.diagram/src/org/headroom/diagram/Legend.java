package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.headroom.core.topology.Topology.Place;

/** The strip at the foot of a picture that says what the colours mean. */
public final class Legend {
  /** Its height in pixels. */
  public static final int HEIGHT = 28;

  private static final Surface.Type TITLE = new Surface.Type(11, true, Palette.INK);
  private static final Surface.Type ENTRY = new Surface.Type(11, false, Palette.QUIET_INK);
  private static final double SWATCH = 16;

  private Legend() {}

  static void paint(Surface surface, Shading shading, Rectangle2D window) {
    double top = window.getMaxY() - HEIGHT;
    double y = top + HEIGHT / 2.0;
    surface.box(new Rectangle2D.Double(0, top, window.getWidth(), HEIGHT), 0, Palette.PAPER);
    surface.box(new Rectangle2D.Double(0, top, window.getWidth(), 1), 0, Palette.RULE);
    String title = shading.colouring().title() + (shading.stale() ? " (out of date)" : "");
    double x = write(surface, title, 10, y, TITLE);
    for (Band band : Band.values()) {
      if (band != Band.UNKNOWN || shading.colouring() != Colouring.LOAD) {
        surface.line(
            List.of(new Place(x, y), new Place(x + SWATCH, y)), shading.colour(band), band.width());
        x = write(surface, shading.colouring().meaning(band), x + SWATCH + 7, y, ENTRY);
      }
    }
  }

  private static double write(Surface surface, String text, double x, double y, Surface.Type type) {
    double width = surface.width(text, type);
    surface.text(text, new Place(x + width / 2, y), type);
    return x + width + 16;
  }
}
