package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.headroom.answers.Words;
import org.headroom.core.Verdict;
import org.headroom.core.topology.Topology.Place;

/** The strip at the foot of a picture that says what the colours mean. */
public final class ColourKey {
  /** Its height in pixels. */
  public static final int HEIGHT = 28;

  private static final Surface.Type TITLE = new Surface.Type(11, true, Palette.INK);
  private static final Surface.Type ENTRY = new Surface.Type(11, false, Palette.QUIET_INK);
  private static final double SWATCH = 16;

  private final Surface surface;
  private final Shading shading;
  private final double y;
  private double x = 10;

  private ColourKey(Surface surface, Shading shading, double y) {
    this.surface = surface;
    this.shading = shading;
    this.y = y;
  }

  /** Draws it at the foot of a window. */
  public static void paint(Surface surface, Shading shading, Rectangle2D window) {
    double top = window.getMaxY() - HEIGHT;
    surface.box(new Rectangle2D.Double(0, top, window.getWidth(), HEIGHT), 0, Palette.PAPER);
    surface.box(new Rectangle2D.Double(0, top, window.getWidth(), 1), 0, Palette.RULE);
    new ColourKey(surface, shading, top + HEIGHT / 2.0).entries();
  }

  private void entries() {
    Colouring colouring = shading.colouring();
    write(colouring.title() + (shading.stale() ? " (out of date)" : ""), TITLE);
    if (colouring == Colouring.SPEED) {
      sites();
    }
    for (Band band : Band.values()) {
      boolean shown =
          colouring == Colouring.SPEED
              ? shading.results().blames(band)
              : band != Band.UNKNOWN || colouring != Colouring.LOAD;
      if (shown) {
        surface.line(
            List.of(new Place(x, y), new Place(x + SWATCH, y)), shading.colour(band), band.width());
        x += SWATCH + 7;
        write(colouring.meaning(band), ENTRY);
      }
    }
  }

  private void sites() {
    for (Verdict verdict : List.of(Verdict.MET, Verdict.UNCERTAIN, Verdict.MISSED)) {
      if (shading.results().hasSiteThatIs(verdict)) {
        surface.framedBox(
            new Rectangle2D.Double(x, y - 5, SWATCH, 10),
            2,
            shading.faded(Palette.fill(verdict)),
            shading.faded(Palette.ink(verdict)),
            1);
        x += SWATCH + 6;
        write(Words.verdict(verdict), ENTRY);
      }
    }
  }

  private void write(String text, Surface.Type type) {
    double width = surface.width(text, type);
    surface.text(text, new Place(x + width / 2, y), type);
    x += width + 14;
  }
}
