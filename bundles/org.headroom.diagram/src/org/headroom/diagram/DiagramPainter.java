package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.headroom.answers.Tone;
import org.headroom.core.Verdict;
import org.headroom.core.topology.Topology.Place;

/** Draws one frame. It skips what lies outside the window, and captions that would overlap. */
public final class DiagramPainter {
  private static final double ROW = 10;

  private final Surface surface;
  private final Scene scene;
  private final Viewport view;
  private final Shading shading;
  private final Emphasis emphasis;
  private final TakenAreas taken = new TakenAreas();

  /** Prepares a frame. */
  public DiagramPainter(
      Surface surface, Scene scene, Viewport view, Shading shading, Emphasis emphasis) {
    this.surface = surface;
    this.scene = scene;
    this.view = view;
    this.shading = shading;
    this.emphasis = emphasis;
  }

  /** Fills a window of this size, with the key at its foot if there are results. */
  public void paint(double width, double height) {
    Rectangle2D window = new Rectangle2D.Double(0, 0, width, height);
    surface.box(window, 0, Palette.PAPER);
    CablePainter cables = new CablePainter(surface, scene, view, shading, emphasis);
    List<CablePainter.Stroke> strokes = cables.visible(Shapes.grown(window, 20));
    cables.paintLines(strokes);
    Map<Integer, SiteSpeed> speeds = shading.results().speedsIn(scene.graph());
    List<Integer> vertices = new ArrayList<>();
    for (int vertex = 0; vertex < scene.places().size(); vertex++) {
      if (scene.box(vertex, view).intersects(window)) {
        vertices.add(vertex);
        vertex(vertex, Optional.ofNullable(speeds.get(vertex)));
      }
    }
    if (!scene.showsBoxes(view)) {
      new DotNames(scene, view, speeds).paint(surface, vertices, emphasis.vertices(), taken);
    }
    cables.paintCaptions(strokes, taken);
    for (CablePainter.Stroke stroke : strokes) {
      stroke.cable().directions().stream()
          .map(emphasis.linkMarks()::get)
          .filter(Objects::nonNull)
          .max(Comparator.naturalOrder())
          .ifPresent(mark -> badge(mark, Shapes.along(stroke.line(), 0.14)));
    }
    for (int vertex : vertices) {
      Rectangle2D box = scene.box(vertex, view);
      boolean unsafe = speeds.containsKey(vertex) && !speeds.get(vertex).verdict().isSafe();
      Tone mark = emphasis.vertexMarks().getOrDefault(vertex, unsafe ? Tone.DOUBTFUL : null);
      if (mark != null) {
        badge(mark, new Place(box.getMaxX() - 2, box.getMinY()));
      }
    }
    if (shading.results().hasTraffic()) {
      ColourKey.paint(surface, shading, window);
    }
  }

  private void vertex(int at, Optional<SiteSpeed> speed) {
    DiagramGraph.Vertex vertex = scene.graph().vertices().get(at);
    Rectangle2D box = scene.box(at, view);
    boolean selected = emphasis.vertices().contains(at);
    Verdict verdict =
        speed
            .filter(any -> shading.colouring() == Colouring.SPEED)
            .map(SiteSpeed::verdict)
            .orElse(Verdict.NO_TARGET);
    if (!scene.showsBoxes(view) || !vertex.isBox()) {
      Rectangle2D dot = selected ? Shapes.grown(box, 3) : box;
      surface.box(dot, dot.getWidth() / 2, selected ? Palette.SELECTION : Palette.ink(verdict));
      return;
    }
    taken.add(box);
    boolean used = speed.isPresent() || !vertex.tally().equals(TrafficCount.EMPTY);
    int outline =
        verdict == Verdict.NO_TARGET ? Palette.OUTLINE : shading.faded(Palette.ink(verdict));
    surface.framedBox(
        box,
        (vertex.site().isPresent() ? 7 : 20) * view.scale(),
        used ? shading.faded(Palette.fill(verdict)) : Palette.SITE,
        selected ? Palette.SELECTION : outline,
        selected ? 3 : verdict.isSafe() ? 1 : 2);
    rows(vertex, speed, box);
  }

  /** As many rows as there is room for: the name, then the speed, then the traffic. */
  private void rows(DiagramGraph.Vertex vertex, Optional<SiteSpeed> speed, Rectangle2D box) {
    record Row(String text, Surface.Type type) {}
    double room = box.getWidth() - 4;
    int fitting = (int) Math.max(1, box.getHeight() / ROW);
    List<Row> rows = new ArrayList<>();
    Surface.Type name = new Surface.Type(view.fontSize(13), view.scale() >= 0.5, Palette.INK);
    vertex.site().ifPresent(site -> rows.add(new Row(site.label(), name)));
    String traffic = vertex.tally().text();
    if (!traffic.isEmpty()
        && rows.size() + (speed.isPresent() ? 2 : 1)
            <= (view.scale() < 0.6 ? Math.min(2, fitting) : fitting)) {
      Surface.Type type = new Surface.Type(view.fontSize(11), false, Palette.QUIET_INK);
      boolean whole = surface.width(traffic, type) <= room || vertex.tally().subscribers() == 0;
      rows.add(
          new Row(
              whole ? traffic : new TrafficCount(vertex.tally().subscribers(), 0).text(), type));
    }
    if (speed.isPresent() && rows.size() < fitting) {
      Verdict verdict = speed.get().verdict();
      Surface.Type type =
          new Surface.Type(view.fontSize(12), false, shading.faded(Palette.ink(verdict)));
      boolean whole = surface.width(speed.get().text(), type) <= room;
      rows.add(new Row(whole ? speed.get().text() : speed.get().speed(), type));
    }
    double step = Math.min(box.getHeight() / Math.max(1, rows.size()), 1.35 * name.size());
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      Place centre =
          new Place(box.getCenterX(), box.getCenterY() + (k - (rows.size() - 1) / 2.0) * step);
      surface.text(surface.shortened(row.text(), row.type(), room), centre, row.type());
    }
  }

  /** Errors are round and warnings are triangles, so that colour is not the only sign. */
  private void badge(Tone mark, Place at) {
    double radius = view.scale() < 0.5 ? 5 : 8;
    if (mark == Tone.BAD) {
      surface.box(Shapes.centred(at, 2 * radius, 2 * radius), radius, Palette.ERROR);
    } else {
      surface.polygon(
          List.of(
              new Place(at.x(), at.y() - 1.4 * radius),
              new Place(at.x() + 1.25 * radius, at.y() + 0.85 * radius),
              new Place(at.x() - 1.25 * radius, at.y() + 0.85 * radius)),
          Palette.WARNING);
    }
    if (radius > 5) {
      int ink = mark == Tone.BAD ? Palette.ON_ERROR : Palette.ON_WARNING;
      surface.text("!", at, new Surface.Type(11, true, ink));
    }
  }
}
