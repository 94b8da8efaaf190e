package org.headroom.ui.results.parts;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.headroom.answers.chart.Chart;
import org.headroom.diagram.Palette;
import org.headroom.diagram.Raster;
import org.headroom.report.svg.ChartImage;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.widgets.Background;
import org.headroom.ui.widgets.Theme;

/** Shows a chart, which a job draws afresh for each size. */
public final class ChartPane {
  /** Below this the chart is laid out larger and shrunk, so that its labels still fit. */
  private static final Point SMALLEST = new Point(300, 200);

  private static final Pattern COLOUR =
      Pattern.compile("(?<=(?:fill|stroke)=\")#(\\p{XDigit}{6}|fff)(?=\")");

  private static final int STALE_ALPHA = 90;
  private static final int USUAL_ZOOM = 100;

  private record Drawn(Chart chart, int zoom, ImageData pixels) {}

  private final Canvas canvas;
  private final Background drawing;
  private Chart chart;
  private Image image;
  private boolean stale;

  /** Adds it to a parent. */
  public ChartPane(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.setData(ChartPane.class.getName(), this);
    canvas.setBackground(Theme.paper());
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> redraw());
    canvas.addDisposeListener(event -> replace(null));
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = chart().map(shown -> shown.y().title()).orElse("")));
    drawing = new Background("Drawing a chart", canvas);
  }

  /** The widget. */
  public Canvas control() {
    return canvas;
  }

  /** The chart on show. */
  public Optional<Chart> chart() {
    return Optional.ofNullable(chart);
  }

  /** Shows a chart, faded while it is not that of the model. */
  public void show(Optional<Chart> next, boolean outOfDate) {
    if (next.orElse(null) != chart) {
      chart = next.orElse(null);
      canvas.setToolTipText(next.map(Chart::caption).map(Ui::literal).orElse(null));
      redraw();
    }
    if (stale != outOfDate) {
      stale = outOfDate;
      canvas.redraw();
    }
  }

  private void redraw() {
    Point size = canvas.getSize();
    Chart wanted = chart;
    if (wanted == null || size.x < 2 || size.y < 2) {
      replace(null);
      canvas.redraw();
      return;
    }
    int zoom = Math.max(USUAL_ZOOM, canvas.getMonitor().getZoom());
    double shrink =
        Math.min(1, Math.min((double) size.x / SMALLEST.x, (double) size.y / SMALLEST.y));
    boolean dark = Theme.isDark();
    // The list that chooses a chart shows its title, and height is short.
    Chart untitled = new Chart("", "", wanted.x(), wanted.y(), wanted.series(), wanted.marks());
    drawing.compute(
        () -> {
          String svg = ChartImage.svg(untitled, (int) (size.x / shrink), (int) (size.y / shrink));
          byte[] png = Raster.png(dark ? onDark(svg) : svg, shrink * zoom / USUAL_ZOOM);
          return new Drawn(wanted, zoom, new ImageData(new ByteArrayInputStream(png)));
        },
        this::accept);
  }

  private static String onDark(String svg) {
    return COLOUR
        .matcher(svg)
        .replaceAll(
            found -> {
              String digits = found.group(1);
              int rgb = digits.equals("fff") ? Palette.PAPER : Integer.parseInt(digits, 16);
              return "#%06x".formatted(Palette.onDark(rgb));
            });
  }

  private void accept(Drawn drawn) {
    if (drawn.chart() == chart) {
      ImageData pixels = drawn.pixels();
      ImageDataProvider provider =
          zoom ->
              zoom == drawn.zoom()
                  ? pixels
                  : pixels.scaledTo(
                      Math.max(1, pixels.width * zoom / drawn.zoom()),
                      Math.max(1, pixels.height * zoom / drawn.zoom()));
      replace(new Image(canvas.getDisplay(), provider));
      canvas.redraw();
    }
  }

  private void replace(Image next) {
    if (image != null) {
      image.dispose();
    }
    image = next;
  }

  private void paint(GC gc) {
    if (image != null) {
      if (stale) {
        gc.setAlpha(STALE_ALPHA);
      }
      gc.drawImage(image, 0, 0);
    }
  }
}
