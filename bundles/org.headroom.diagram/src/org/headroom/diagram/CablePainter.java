package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.core.LinkResult;
import org.headroom.core.topology.Topology.Place;

/** Draws the links of one frame, and their captions. */
record CablePainter(
    Surface surface, Scene scene, Viewport view, Shading shading, Emphasis emphasis) {
  /** From afar only the most pressed of the long cables get a caption. */
  private static final int MOST_FAR_CAPTIONS = 12;

  private static final double LONGEST_CAPTION = 150;
  private static final double[] CAPTION_SPOTS = {0.5, 0.68, 0.32, 0.8};
  private static final int DASHES = 7;

  /** A cable as it is seen. */
  record Stroke(
      DiagramGraph.Cable cable,
      List<Place> line,
      Optional<LinkResult> worse,
      Band band,
      boolean down,
      boolean upgraded) {}

  /** The most important last: they are drawn on top, and are the first to get a caption. */
  List<Stroke> visible(Rectangle2D window) {
    DiagramResults results = shading.results();
    List<Stroke> strokes = new ArrayList<>();
    for (DiagramGraph.Cable cable : scene.graph().cables()) {
      List<Place> line = scene.line(cable, view);
      if (Shapes.crosses(line, window)) {
        List<String> ids = wires(cable).map(Sketch.Wire::id).toList();
        boolean down = ids.stream().anyMatch(results::isDown);
        boolean upgraded = ids.stream().anyMatch(id -> results.newCapacity(id).isPresent());
        Optional<LinkResult> worse = shading.worse(ids);
        Band band = worse.filter(any -> !down).map(shading::band).orElse(Band.UNKNOWN);
        strokes.add(new Stroke(cable, line, worse, band, down, upgraded));
      }
    }
    strokes.sort(
        Comparator.comparing((Stroke s) -> s.down() || s.upgraded())
            .thenComparing(s -> emphasis.selects(s.cable()) || emphasis.lights(s.cable()))
            .thenComparing(Stroke::band));
    return strokes;
  }

  void paintLines(List<Stroke> strokes) {
    List<Stroke> sectors =
        strokes.stream().filter(s -> wires(s.cable()).anyMatch(Sketch.Wire::sector)).toList();
    List<List<Integer>> neighbours = sectors.isEmpty() ? List.of() : scene.graph().neighbours();
    for (Stroke sector : sectors) {
      // The beam opens away from the tower, which has more links than its customers.
      beam(
          sector,
          neighbours.get(sector.cable().from()).size()
              >= neighbours.get(sector.cable().to()).size());
    }
    strokes.forEach(this::halo);
    strokes.forEach(this::line);
  }

  void paintCaptions(List<Stroke> strokes, TakenAreas taken) {
    boolean near = scene.showsBoxes(view);
    List<Stroke> captioned =
        near ? strokes : strokes.stream().filter(CablePainter::isWorthACaption).toList();
    int least = near ? 0 : Math.max(0, captioned.size() - MOST_FAR_CAPTIONS);
    for (int k = captioned.size() - 1; k >= least; k--) {
      caption(captioned.get(k), taken);
    }
  }

  private Stream<Sketch.Wire> wires(DiagramGraph.Cable cable) {
    return cable.directions().stream().map(scene.graph().wires()::get);
  }

  /** A sector is a wedge with the waves of a radio in it. */
  private void beam(Stroke stroke, boolean forwards) {
    List<Place> line = stroke.line();
    Place mast = line.get(forwards ? 0 : line.size() - 1);
    Place end = line.get(forwards ? line.size() - 1 : 0);
    double length = Shapes.distance(mast, end);
    double direction = Math.atan2(end.y() - mast.y(), end.x() - mast.x());
    double half =
        Math.min(0.4, Math.atan2(Math.max(4, 0.55 * Scene.BOX_HEIGHT * view.scale()), length));
    int colour = colour(stroke);
    List<Place> wedge = new ArrayList<>(arc(mast, length, direction, half));
    wedge.add(mast);
    surface.polygon(wedge, Palette.faded(colour, 0.82));
    for (double share : new double[] {0.25, 0.5, 0.75}) {
      surface.line(arc(mast, share * length, direction, half), Palette.faded(colour, 0.3), 1.5);
    }
  }

  private static List<Place> arc(Place centre, double radius, double direction, double half) {
    return IntStream.rangeClosed(-3, 3)
        .mapToDouble(step -> direction + half * step / 3)
        .mapToObj(
            a -> new Place(centre.x() + radius * Math.cos(a), centre.y() + radius * Math.sin(a)))
        .toList();
  }

  private void halo(Stroke stroke) {
    boolean selected = emphasis.selects(stroke.cable());
    if (selected || emphasis.lights(stroke.cable())) {
      surface.line(stroke.line(), selected ? Palette.HALO : Palette.ROUTE, width(stroke) + 10);
    }
  }

  private int colour(Stroke stroke) {
    int colour = stroke.down() ? Palette.ERROR : shading.colour(stroke.band());
    boolean offRoute = !emphasis.route().isEmpty() && !emphasis.lights(stroke.cable());
    return offRoute ? Palette.faded(colour, 0.6) : colour;
  }

  private void line(Stroke stroke) {
    int colour = colour(stroke);
    List<Place> line = stroke.line();
    if (stroke.down()) {
      for (int dash = 0; dash < 2 * DASHES; dash += 2) {
        double parts = 2 * DASHES - 1;
        surface.line(
            List.of(Shapes.along(line, dash / parts), Shapes.along(line, (dash + 1) / parts)),
            colour,
            2);
      }
      return;
    }
    Place tip = line.get(line.size() - 1);
    Place before = line.get(Math.max(0, line.size() - 3));
    double length = Shapes.distance(before, tip);
    if (stroke.cable().twin() != Sketch.NONE || !scene.showsBoxes(view) || length < 1) {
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

  private static boolean isWorthACaption(Stroke stroke) {
    List<Place> line = stroke.line();
    return stroke.down()
        || stroke.upgraded()
        || Shapes.distance(line.get(0), line.get(line.size() - 1)) >= 100;
  }

  private void caption(Stroke stroke, TakenAreas taken) {
    int ink = stroke.down() ? Palette.ERROR : stroke.upgraded() ? Palette.SELECTION : Palette.INK;
    Surface.Type type = new Surface.Type(view.fontSize(11), false, shading.faded(ink));
    List<String> rows = captionRows(stroke, type);
    double width = rows.stream().mapToDouble(row -> surface.width(row, type)).max().orElse(0);
    double rowHeight = type.size() + 3;
    boolean selected = emphasis.selects(stroke.cable());
    for (double share : CAPTION_SPOTS) {
      Place centre = Shapes.along(stroke.line(), share);
      Rectangle2D area = Shapes.centred(centre, width + 8, rows.size() * rowHeight + 2);
      if (taken.isFree(Shapes.grown(area, scene.showsBoxes(view) ? 3 : 2 * rowHeight))) {
        taken.add(area);
        int border = stroke.down() || stroke.upgraded() ? ink : Palette.RULE;
        surface.framedBox(area, 4, Palette.PAPER, selected ? Palette.SELECTION : border, 1);
        for (int row = 0; row < rows.size(); row++) {
          double y = area.getY() + 1 + (row + 0.5) * rowHeight;
          surface.text(rows.get(row), new Place(centre.x(), y), type);
        }
        return;
      }
    }
  }

  /** A link is named only where its sites do not tell which it is. */
  private List<String> captionRows(Stroke stroke, Surface.Type type) {
    DiagramGraph.Cable cable = stroke.cable();
    Optional<LinkResult> result = stroke.worse();
    Sketch.Wire wire =
        wires(cable)
            .filter(
                each ->
                    stroke.upgraded()
                        ? shading.results().newCapacity(each.id()).isPresent()
                        : result.isEmpty() || result.get().id().equals(each.id()))
            .findFirst()
            .orElseThrow();
    String value =
        stroke.down()
            ? "down"
            : shading.results().link(wire.id()).map(link -> value(wire, link)).orElse("");
    List<String> rows = new ArrayList<>();
    if ((cable.lanes() > 1 && view.scale() >= 0.5)
        || wire.from() == Sketch.NONE
        || wire.to() == Sketch.NONE) {
      rows.add(wire.label());
    }
    rows.add(wire.capacity());
    shading.results().newCapacity(wire.id()).ifPresent(capacity -> rows.add("→ " + capacity));
    rows.add(value);
    rows.removeIf(String::isEmpty);
    rows.replaceAll(row -> surface.shortened(row, type, LONGEST_CAPTION * type.size() / 10));
    return rows;
  }

  /** Beside speeds, a load is given only where it explains something. */
  private String value(Sketch.Wire wire, LinkResult link) {
    Colouring colouring = shading.colouring();
    if (wire.sector() && colouring != Colouring.BOTTLENECK) {
      return "airtime " + colouring.caption(link);
    }
    if (colouring == Colouring.SPEED) {
      return shading.band(link) == Band.UNKNOWN ? "" : "load " + colouring.caption(link);
    }
    return colouring.caption(link);
  }
}
