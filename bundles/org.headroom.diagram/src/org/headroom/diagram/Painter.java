package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.headroom.core.LinkResult;
import org.headroom.core.topology.Topology.Place;
import org.headroom.core.topology.Topology.Site;
import org.headroom.diagram.Emphasis.Mark;
import org.headroom.diagram.Surface.Type;

/** Draws one frame. It skips what lies outside the window, and captions that would overlap. */
public final class Painter {
  /** From afar only the most pressed of the long cables get a caption. */
  private static final int MOST_FAR_CAPTIONS = 12;

  private static final double LONGEST_CAPTION = 130;
  private static final double[] CAPTION_SPOTS = {0.5, 0.68, 0.32, 0.8};

  private record Stroke(Graph.Cable cable, List<Place> line, Band band) {}

  private final Surface surface;
  private final Scene scene;
  private final Graph graph;
  private final Viewport view;
  private final Shading shading;
  private final Emphasis emphasis;
  private final Occupancy taken = new Occupancy();

  /** Prepares a frame. */
  public Painter(Surface surface, Scene scene, Viewport view, Shading shading, Emphasis emphasis) {
    this.surface = surface;
    this.scene = scene;
    this.graph = scene.graph();
    this.view = view;
    this.shading = shading;
    this.emphasis = emphasis;
  }

  /** Fills a window of this size, with the legend at its foot if there are results. */
  public void paint(double width, double height) {
    Rectangle2D window = new Rectangle2D.Double(0, 0, width, height);
    surface.box(window, 0, Palette.PAPER);
    List<Stroke> strokes = visibleStrokes(Shapes.grown(window, 20));
    strokes.forEach(this::halo);
    strokes.forEach(this::cable);
    List<Integer> vertices = new ArrayList<>();
    for (int vertex = 0; vertex < graph.vertices().size(); vertex++) {
      if (scene.box(vertex, view).intersects(window)) {
        vertices.add(vertex);
        vertex(vertex);
      }
    }
    if (!view.showsBoxes()) {
      new DotNames(scene, view).paint(surface, vertices, emphasis.vertices(), taken);
    }
    List<Stroke> captioned =
        view.showsBoxes() ? strokes : strokes.stream().filter(Painter::isLong).toList();
    int least = view.showsBoxes() ? 0 : Math.max(0, captioned.size() - MOST_FAR_CAPTIONS);
    for (int k = captioned.size() - 1; k >= least; k--) {
      caption(captioned.get(k));
    }
    strokes.forEach(this::markCable);
    for (int vertex : vertices) {
      Rectangle2D box = scene.box(vertex, view);
      badge(emphasis.vertexMarks().get(vertex), new Place(box.getMaxX() - 2, box.getMinY()));
    }
    if (!shading.links().isEmpty()) {
      Legend.paint(surface, shading, window);
    }
  }

  /** The most important last: they are drawn on top, and are the first to get a caption. */
  private List<Stroke> visibleStrokes(Rectangle2D window) {
    List<Stroke> strokes = new ArrayList<>();
    for (Graph.Cable cable : graph.cables()) {
      List<Place> line = scene.line(cable, view);
      if (Shapes.crosses(line, window)) {
        strokes.add(new Stroke(cable, line, shading.band(graph, cable)));
      }
    }
    strokes.sort(
        Comparator.comparing(
                (Stroke s) -> emphasis.selects(s.cable()) || emphasis.lights(s.cable()))
            .thenComparing(Stroke::band));
    return strokes;
  }

  private void halo(Stroke stroke) {
    boolean selected = emphasis.selects(stroke.cable());
    if (selected || emphasis.lights(stroke.cable())) {
      surface.line(stroke.line(), selected ? Palette.HALO : Palette.ROUTE, width(stroke) + 10);
    }
  }

  private void cable(Stroke stroke) {
    int colour = shading.colour(stroke.band());
    if (!emphasis.route().isEmpty() && !emphasis.lights(stroke.cable())) {
      colour = Palette.faded(colour, 0.6);
    }
    List<Place> line = stroke.line();
    Place tip = line.get(line.size() - 1);
    Place before = line.get(Math.max(0, line.size() - 3));
    double length = Math.hypot(tip.x() - before.x(), tip.y() - before.y());
    if (stroke.cable().twin() != Sketch.NONE || !view.showsBoxes() || length < 1) {
      surface.line(line, colour, width(stroke));
      return;
    }
    Place base = Shapes.between(tip, before, (7 + 1.5 * width(stroke)) / length);
    double dx = 0.45 * (tip.x() - base.x());
    double dy = 0.45 * (tip.y() - base.y());
    List<Place> shaft = new ArrayList<>(line.subList(0, Math.max(1, line.size() - 2)));
    shaft.add(base);
    surface.line(shaft, colour, width(stroke));
    surface.polygon(
        List.of(
            tip, new Place(base.x() - dy, base.y() + dx), new Place(base.x() + dy, base.y() - dx)),
        colour);
  }

  private double width(Stroke stroke) {
    return stroke.band().width() * Math.max(0.6, Math.min(1, 2 * view.scale()));
  }

  private void vertex(int at) {
    Graph.Vertex vertex = graph.vertices().get(at);
    Rectangle2D box = scene.box(at, view);
    boolean selected = emphasis.vertices().contains(at);
    if (!view.showsBoxes() || !vertex.isBox()) {
      Rectangle2D dot = selected ? Shapes.grown(box, 3) : box;
      surface.box(dot, dot.getWidth() / 2, selected ? Palette.SELECTION : Palette.QUIET_INK);
      return;
    }
    taken.add(box);
    String summary = vertex.tally().text();
    surface.framedBox(
        box,
        vertex.site().isPresent() ? 7 * view.scale() : box.getHeight() / 2,
        summary.isEmpty() ? Palette.SITE : Palette.SITE_WITH_TRAFFIC,
        selected ? Palette.SELECTION : Palette.OUTLINE,
        selected ? 3 : 1);
    String name = vertex.site().map(Site::label).orElse("");
    double shift = name.isEmpty() || summary.isEmpty() ? 0 : 0.2 * box.getHeight();
    write(name, box, -shift, new Type(fontSize(13), true, Palette.INK));
    write(summary, box, shift, new Type(fontSize(12), false, Palette.QUIET_INK));
  }

  private static boolean isLong(Stroke stroke) {
    Place start = stroke.line().get(0);
    Place end = stroke.line().get(stroke.line().size() - 1);
    return Math.hypot(end.x() - start.x(), end.y() - start.y()) >= 100;
  }

  private void caption(Stroke stroke) {
    Type type = new Type(fontSize(11), false, shading.stale() ? Palette.OUTLINE : Palette.INK);
    List<String> rows = captionRows(stroke.cable(), type);
    double width = rows.stream().mapToDouble(row -> surface.width(row, type)).max().orElse(0);
    double rowHeight = type.size() + 3;
    for (double share : CAPTION_SPOTS) {
      Place centre = Shapes.along(stroke.line(), share);
      Rectangle2D area = Shapes.centred(centre, width + 8, rows.size() * rowHeight + 2);
      if (taken.isFree(Shapes.grown(area, view.showsBoxes() ? 0 : 2 * rowHeight))) {
        taken.add(area);
        boolean selected = emphasis.selects(stroke.cable());
        surface.framedBox(area, 4, Palette.PAPER, selected ? Palette.SELECTION : Palette.RULE, 1);
        for (int row = 0; row < rows.size(); row++) {
          double y = area.getY() + 1 + (row + 0.5) * rowHeight;
          surface.text(rows.get(row), new Place(centre.x(), y), type);
        }
        return;
      }
    }
  }

  /** A link is named only where its sites do not tell which it is. */
  private List<String> captionRows(Graph.Cable cable, Type type) {
    Optional<LinkResult> result = shading.worse(graph, cable);
    Sketch.Wire wire = graph.wires().get(cable.link());
    if (result.isPresent() && !result.get().id().equals(wire.id())) {
      wire = graph.wires().get(cable.twin());
    }
    List<String> rows = new ArrayList<>();
    String value = result.map(shading.colouring()::caption).orElse("");
    if (cable.lanes() > 1 || wire.from() == Sketch.NONE || wire.to() == Sketch.NONE) {
      rows.add(wire.label());
      rows.add(value.isEmpty() ? wire.capacity() : wire.capacity() + " · " + value);
    } else {
      rows.add(wire.capacity());
      rows.add(value);
    }
    rows.removeIf(String::isEmpty);
    rows.replaceAll(row -> surface.shortened(row, type, LONGEST_CAPTION * type.size() / 10));
    return rows;
  }

  private void markCable(Stroke stroke) {
    Mark forth = emphasis.linkMarks().get(stroke.cable().link());
    Mark back = emphasis.linkMarks().get(stroke.cable().twin());
    badge(back == null ? forth : Mark.graver(forth, back), Shapes.along(stroke.line(), 0.14));
  }

  /** Errors are round and warnings are triangles, so that colour is not the only sign. */
  private void badge(Mark mark, Place at) {
    double radius = view.scale() < 0.2 ? 5 : 8;
    if (mark == Mark.ERROR) {
      surface.box(Shapes.centred(at, 2 * radius, 2 * radius), radius, Palette.ERROR);
    } else if (mark == Mark.WARNING) {
      surface.polygon(
          List.of(
              new Place(at.x(), at.y() - 1.4 * radius),
              new Place(at.x() + 1.25 * radius, at.y() + 0.85 * radius),
              new Place(at.x() - 1.25 * radius, at.y() + 0.85 * radius)),
          Palette.WARNING);
    }
    if (mark != null && radius > 5) {
      surface.text("!", at, new Type(11, true, mark == Mark.ERROR ? Palette.PAPER : Palette.INK));
    }
  }

  private void write(String text, Rectangle2D box, double shift, Type type) {
    if (!text.isEmpty()) {
      Place centre = new Place(box.getCenterX(), box.getCenterY() + shift);
      surface.text(surface.shortened(text, type, box.getWidth() - 6), centre, type);
    }
  }

  private int fontSize(int natural) {
    return (int) Math.max(9, Math.round(natural * view.scale()));
  }
}
