package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.headroom.core.topology.Topology.Place;

/**
 * A small picture of the whole network in a corner, with a frame around the part that is seen.
 *
 * @param area where it lies, in pixels
 * @param view how it shows the diagram
 */
public record Minimap(Rectangle2D area, Viewport view) {
  private static final double WIDTH = 150;
  private static final double HEIGHT = 90;
  private static final double MARGIN = 8;
  private static final int MOST_DRAWN = 1000;

  /** The minimap of a window, unless that shows the middle of every vertex. */
  public static Optional<Minimap> of(Scene scene, Viewport view, double width, double height) {
    Rectangle2D window = new Rectangle2D.Double(0, 0, width, height - ColourKey.HEIGHT);
    if (scene.places().stream()
        .map(view::toPixel)
        .allMatch(at -> window.contains(at.x(), at.y()))) {
      return Optional.empty();
    }
    Rectangle2D area =
        new Rectangle2D.Double(
            width - WIDTH - MARGIN, window.getMaxY() - HEIGHT - MARGIN, WIDTH, HEIGHT);
    return Optional.of(new Minimap(area, Viewport.fitting(scene.bounds(), Shapes.grown(area, -4))));
  }

  /** Whether a pixel lies on it. */
  public boolean contains(Place pixel) {
    return area.contains(pixel.x(), pixel.y());
  }

  /** Draws it over a window of this size that has this view. */
  public void paint(Surface surface, Scene scene, Viewport seen, double width, double height) {
    surface.framedBox(area, 0, Palette.SITE, Palette.OUTLINE, 1);
    Place corner = view.toPixel(seen.toDiagram(new Place(0, 0)));
    Place opposite = view.toPixel(seen.toDiagram(new Place(width, height)));
    Rectangle2D frame = new Rectangle2D.Double(corner.x(), corner.y(), 0, 0);
    frame.add(opposite.x(), opposite.y());
    if (frame.intersects(area)) {
      surface.framedBox(frame.createIntersection(area), 0, Palette.HALO, Palette.SELECTION, 1);
    }
    List<Place> places = scene.places();
    if (scene.graph().cables().size() <= MOST_DRAWN / 4) {
      for (DiagramGraph.Cable cable : scene.graph().cables()) {
        surface.line(
            List.of(view.toPixel(places.get(cable.from())), view.toPixel(places.get(cable.to()))),
            Palette.OUTLINE,
            1);
      }
    }
    double dot = places.size() <= Scene.FEW ? 4 : 2;
    for (int at = 0; at < places.size(); at += 1 + places.size() / MOST_DRAWN) {
      surface.box(Shapes.centred(view.toPixel(places.get(at)), dot, dot), 0, Palette.QUIET_INK);
    }
  }
}
