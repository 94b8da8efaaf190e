package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.headroom.core.topology.Topology.Place;

/** A graph with a centre for each vertex, and the shapes in pixels that follow from it. */
public record Scene(DiagramGraph graph, List<Place> places) {
  static final double BOX_WIDTH = 168;
  static final double BOX_HEIGHT = 58;

  /** A network of so few vertices keeps its boxes from further away. */
  static final int FEW = 64;

  private static final double SMALLEST_WITH_BOXES = 0.5;
  private static final double SMALLEST_WITH_FEW_BOXES = 0.3;
  private static final double DOT = 9;
  private static final double LANE = 44;
  private static final double NARROWEST_LANE = 7;
  private static final double REACH = 7;
  private static final int CURVE_STEPS = 12;

  /** Copies the list. */
  public Scene {
    places = List.copyOf(places);
  }

  /** Everything, with a margin, in diagram units. */
  public Rectangle2D bounds() {
    Rectangle2D all =
        Shapes.centred(places.isEmpty() ? new Place(0, 0) : places.get(0), BOX_WIDTH, BOX_HEIGHT);
    places.forEach(place -> all.add(Shapes.centred(place, BOX_WIDTH, BOX_HEIGHT)));
    for (DiagramGraph.Cable cable : graph.cables()) {
      if (cable.lanes() > 1 || cable.from() == cable.to()) {
        all.add(Shapes.centred(middle(cable, new Viewport(1, 0, 0)), BOX_WIDTH, BOX_HEIGHT));
      }
    }
    return Shapes.grown(all, 12);
  }

  /** Whether text in a box can be read. From further away, sites are dots as on a map. */
  public boolean showsBoxes(Viewport view) {
    return view.scale() >= (places.size() <= FEW ? SMALLEST_WITH_FEW_BOXES : SMALLEST_WITH_BOXES);
  }

  /** The outline of a vertex. */
  public Rectangle2D box(int vertex, Viewport view) {
    Place centre = view.toPixel(places.get(vertex));
    if (showsBoxes(view) && graph.vertices().get(vertex).isBox()) {
      return Shapes.centred(centre, BOX_WIDTH * view.scale(), BOX_HEIGHT * view.scale());
    }
    double size = Math.max(DOT / 2, Math.min(DOT, BOX_WIDTH * view.scale()));
    return Shapes.centred(centre, size, size);
  }

  /** The points of a cable, from one outline to the other. Parallel cables bow apart. */
  public List<Place> line(DiagramGraph.Cable cable, Viewport view) {
    Rectangle2D from = box(cable.from(), view);
    Rectangle2D to = box(cable.to(), view);
    Place a = view.toPixel(places.get(cable.from()));
    Place b = view.toPixel(places.get(cable.to()));
    double lane = Math.max(NARROWEST_LANE, LANE * view.scale());
    if (a.equals(b)) {
      double rise = from.getMinY() - 2 * lane * (cable.lane() + 1);
      return curve(
          new Place(from.getMinX(), from.getMinY()),
          new Place(a.x(), rise),
          new Place(from.getMaxX(), from.getMinY()));
    }
    double offset = (cable.lane() - (cable.lanes() - 1) / 2.0) * lane;
    if (offset == 0) {
      return List.of(Shapes.exit(from, b), Shapes.exit(to, a));
    }
    double side = cable.from() < cable.to() ? 1 : -1;
    double bow = 1.6 * side * offset / Shapes.distance(a, b);
    Place middle = Shapes.between(a, b, 0.5);
    Place control =
        new Place(middle.x() - bow * (b.y() - a.y()), middle.y() + bow * (b.x() - a.x()));
    return curve(Shapes.exit(from, control), control, Shapes.exit(to, control));
  }

  /** Halfway along a cable. */
  public Place middle(DiagramGraph.Cable cable, Viewport view) {
    return Shapes.along(line(cable, view), 0.5);
  }

  /** The topmost vertex at a pixel. */
  public OptionalInt vertexAt(Place pixel, Viewport view) {
    for (int vertex = places.size() - 1; vertex >= 0; vertex--) {
      if (Shapes.grown(box(vertex, view), 3).contains(pixel.x(), pixel.y())) {
        return OptionalInt.of(vertex);
      }
    }
    return OptionalInt.empty();
  }

  /** The nearest cable within reach of a pixel. */
  public Optional<DiagramGraph.Cable> cableAt(Place pixel, Viewport view) {
    DiagramGraph.Cable nearest = null;
    double least = showsBoxes(view) ? 2 * REACH : REACH;
    for (DiagramGraph.Cable cable : graph.cables()) {
      double distance = Shapes.distance(line(cable, view), pixel);
      if (distance < least) {
        least = distance;
        nearest = cable;
      }
    }
    return Optional.ofNullable(nearest);
  }

  private static List<Place> curve(Place start, Place control, Place end) {
    List<Place> points = new ArrayList<>();
    for (int step = 0; step <= CURVE_STEPS; step++) {
      double t = (double) step / CURVE_STEPS;
      points.add(
          Shapes.between(Shapes.between(start, control, t), Shapes.between(control, end, t), t));
    }
    return points;
  }
}
