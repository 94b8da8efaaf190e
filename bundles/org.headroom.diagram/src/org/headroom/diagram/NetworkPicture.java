package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import org.headroom.core.topology.Study;
import org.headroom.core.topology.Topology.Place;

/** A whole network with its legend, in a frame of its own size, for a file or a page. */
public final class NetworkPicture {
  private static final int MARGIN = 24;
  private static final int NARROWEST = 760;
  private static final int LARGEST_IN_PAGE = 1200;

  /**
   * A map of dots can be drawn at any size, so it takes one at which a page keeps its text whole.
   */
  private static final int MAP_IN_PAGE = 620;

  private final Scene scene;
  private final Shading shading;
  private final Viewport view;
  private final int width;
  private final int height;

  /** A picture at its natural size, or shrunk until neither side passes {@code largest} pixels. */
  public NetworkPicture(Scene scene, Shading shading, int largest) {
    this.scene = scene;
    this.shading = shading;
    Rectangle2D bounds = scene.bounds();
    Viewport shrunk = Viewport.fitting(bounds, new Rectangle2D.Double(0, 0, largest, largest));
    // Names under dots reach beyond the scene's bounds.
    int side = scene.showsBoxes(shrunk) ? MARGIN : 7 * MARGIN;
    double inner = bounds.getHeight() * shrunk.scale();
    int top = shading.results().title().isEmpty() ? MARGIN : 2 * MARGIN;
    width = Math.max(NARROWEST, (int) (bounds.getWidth() * shrunk.scale()) + 2 * side);
    height = (int) inner + top + MARGIN + ColourKey.HEIGHT;
    view = Viewport.fitting(bounds, new Rectangle2D.Double(side, top, width - 2 * side, inner));
  }

  /** The picture of a study with any results, such as those of a plan, sized for a page. */
  public static String svg(Study study, DiagramResults results, Colouring colouring) {
    DiagramGraph graph = DiagramGraph.of(Sketch.of(study));
    Scene scene = new Scene(graph, Placement.of(graph));
    Shading shading = new Shading(colouring, results, false);
    NetworkPicture large = new NetworkPicture(scene, shading, LARGEST_IN_PAGE);
    return (scene.showsBoxes(large.view) ? large : new NetworkPicture(scene, shading, MAP_IN_PAGE))
        .svg(study.name());
  }

  /** An SVG element, with a title for people who cannot see it. */
  public String svg(String title) {
    SvgSurface surface = new SvgSurface(width, height, title);
    new DiagramPainter(surface, scene, view, shading, Emphasis.NONE).paint(width, height);
    if (!shading.results().title().isEmpty()) {
      Surface.Type type = new Surface.Type(14, true, Palette.INK);
      String heading = surface.shortened(shading.results().title(), type, width);
      surface.text(heading, new Place(width / 2.0, MARGIN), type);
    }
    return surface.finish();
  }
}
