package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headroom.core.topology.Topology.Place;

/**
 * Names the dots of a picture seen from afar, as a map names towns: those in trouble, then the best
 * connected.
 */
final class DotNames {
  /** More names than this are noise, and slow to draw. */
  private static final int MOST = 60;

  private static final double LONGEST = 170;
  private static final double HEIGHT = 13;
  private static final Surface.Type TYPE = new Surface.Type(11, false, Palette.INK);

  private final Scene scene;
  private final Viewport view;
  private final Map<Integer, SiteSpeed> speeds;
  private final int[] degree;
  private final DiagramGraph.Cable[] anyCable;

  DotNames(Scene scene, Viewport view, Map<Integer, SiteSpeed> speeds) {
    this.speeds = speeds;
    this.scene = scene;
    this.view = view;
    degree = new int[scene.places().size()];
    anyCable = new DiagramGraph.Cable[degree.length];
    for (DiagramGraph.Cable cable : scene.graph().cables()) {
      for (int end : new int[] {cable.from(), cable.to()}) {
        degree[end]++;
        anyCable[end] = cable;
      }
    }
  }

  void paint(Surface surface, List<Integer> visible, Set<Integer> selected, TakenAreas taken) {
    List<Integer> ranked = new ArrayList<>(visible);
    ranked.sort(
        Comparator.comparing((Integer at) -> !selected.contains(at))
            .thenComparing(at -> isUnsafe(at) ? speeds.get(at).rank() : Integer.MAX_VALUE)
            .thenComparing(at -> -degree[at]));
    int written = 0;
    for (int at : ranked.subList(0, Math.min(10 * MOST, ranked.size()))) {
      // A spot that is taken even for a short name is passed over before any text is measured.
      if (written == MOST || !taken.isFree(area(at, 2 * HEIGHT))) {
        continue;
      }
      String name =
          surface.shortened(name(at), TYPE, LONGEST)
              + (isUnsafe(at) ? " " + speeds.get(at).text() : "");
      Rectangle2D area = area(at, surface.width(name, TYPE) + 4);
      if (!name.isEmpty() && taken.isFree(area)) {
        taken.add(Shapes.grown(area, degree[at] == 1 ? 0 : HEIGHT));
        surface.box(area, 0, Palette.PAPER);
        surface.text(name, new Place(area.getCenterX(), area.getCenterY()), TYPE);
        written++;
      }
    }
  }

  private boolean isUnsafe(int at) {
    return speeds.containsKey(at) && !speeds.get(at).verdict().isSafe();
  }

  /** The end of a bare link goes by the name of that link. */
  private String name(int at) {
    DiagramGraph.Vertex vertex = scene.graph().vertices().get(at);
    String traffic = vertex.tally().text();
    if (vertex.site().isPresent()) {
      return vertex.site().get().label();
    }
    return degree[at] == 1 && !traffic.isEmpty()
        ? scene.graph().wires().get(anyCable[at].link()).label() + ": " + traffic
        : traffic;
  }

  /** Below the dot, or to the right of a leaf that is reached from the left. */
  private Rectangle2D area(int at, double width) {
    Rectangle2D dot = scene.box(at, view);
    DiagramGraph.Cable cable = anyCable[at];
    boolean leaf =
        degree[at] == 1
            && scene.places().get(cable.from() + cable.to() - at).x() < scene.places().get(at).x();
    Place centre =
        leaf
            ? new Place(dot.getMaxX() + 3 + width / 2, dot.getCenterY())
            : new Place(dot.getCenterX(), dot.getMaxY() + 9);
    return Shapes.centred(centre, width, HEIGHT);
  }
}
