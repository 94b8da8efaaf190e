package org.headroom.ui.diagram;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.headroom.core.topology.Topology.Place;
import org.headroom.diagram.Palette;
import org.headroom.diagram.Surface;
import org.headroom.ui.widgets.Theme;

/** Draws on a control. Fonts and text widths are kept from one frame to the next. */
public final class SwtSurface implements Surface {
  private static final int MOST_WIDTHS = 20_000;

  private record Face(int size, boolean bold) {}

  private record Lettering(String text, Face face) {}

  private final Control control;
  private final Map<Face, Font> fonts = new HashMap<>();
  private final Map<Lettering, Point> extents = new HashMap<>();
  private GC gc;
  private boolean dark;

  /** Its fonts live as long as the control. */
  public SwtSurface(Control control) {
    this.control = control;
    control.addListener(SWT.Dispose, event -> fonts.values().forEach(Font::dispose));
  }

  /** Starts a frame. */
  public void use(GC frame) {
    gc = frame;
    dark = Theme.isDark();
    gc.setAntialias(SWT.ON);
    gc.setLineCap(SWT.CAP_ROUND);
    if (extents.size() > MOST_WIDTHS) {
      extents.clear();
    }
  }

  @Override
  public void line(List<Place> points, int colour, double width) {
    gc.setForeground(colour(colour));
    gc.setLineWidth((int) Math.max(1, Math.round(width)));
    gc.drawPolyline(pixels(points));
  }

  @Override
  public void polygon(List<Place> points, int colour) {
    gc.setBackground(colour(colour));
    gc.fillPolygon(pixels(points));
  }

  @Override
  public void box(Rectangle2D area, double radius, int colour) {
    gc.setBackground(colour(colour));
    int x = pixel(area.getX());
    int y = pixel(area.getY());
    int width = pixel(area.getWidth());
    int height = pixel(area.getHeight());
    if (radius == 0) {
      gc.fillRectangle(x, y, width, height);
    } else if (2 * radius >= area.getWidth()) {
      gc.fillOval(x, y, width, height);
    } else {
      gc.fillRoundRectangle(x, y, width, height, pixel(2 * radius), pixel(2 * radius));
    }
  }

  @Override
  public void text(String text, Place centre, Type type) {
    Point extent = extent(text, type);
    gc.setFont(font(new Face(type.size(), type.bold())));
    gc.setForeground(colour(type.colour()));
    gc.drawString(
        text, pixel(centre.x() - extent.x / 2.0), pixel(centre.y() - extent.y / 2.0), true);
  }

  @Override
  public double width(String text, Type type) {
    return extent(text, type).x;
  }

  private Color colour(int rgb) {
    return Theme.colour(dark ? Palette.onDark(rgb) : rgb);
  }

  private Point extent(String text, Type type) {
    return extents.computeIfAbsent(
        new Lettering(text, new Face(type.size(), type.bold())),
        lettering -> {
          gc.setFont(font(lettering.face()));
          return gc.stringExtent(text);
        });
  }

  private Font font(Face face) {
    return fonts.computeIfAbsent(
        face,
        unused -> {
          // macOS counts a point as a pixel; elsewhere it is a third larger.
          int points = "cocoa".equals(SWT.getPlatform()) ? face.size() : pixel(face.size() * 0.75);
          String family = control.getFont().getFontData()[0].getName();
          return new Font(
              control.getDisplay(), family, points, face.bold() ? SWT.BOLD : SWT.NORMAL);
        });
  }

  private static int[] pixels(List<Place> points) {
    int[] xy = new int[2 * points.size()];
    for (int k = 0; k < points.size(); k++) {
      xy[2 * k] = pixel(points.get(k).x());
      xy[2 * k + 1] = pixel(points.get(k).y());
    }
    return xy;
  }

  private static int pixel(double value) {
    return (int) Math.round(value);
  }
}
