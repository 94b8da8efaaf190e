package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.headroom.core.topology.Topology.Place;
import org.headroom.core.topology.Topology.Site;

/** Chooses the centre of each vertex. */
public final class Placement {
  /** On a map, the usual cable is this long, which leaves room for two boxes and a caption. */
  private static final double USUAL_CABLE = 300;

  private static final double GAP = 20;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Placement() {}

  /** The places in the model; failing those, geography; failing that, an automatic layout. */
  public static List<Place> of(DiagramGraph graph) {
    return given(graph).orElseGet(() -> isMap(graph) ? geographic(graph) : automatic(graph));
  }

  /** The places that follow from the model, if any do. Unlike a layout, this is always quick. */
  public static Optional<List<Place>> given(DiagramGraph graph) {
    Place[] saved = known(graph, Site::diagram);
    if (saved.length == 0 || count(saved) > 0) {
      return Optional.of(completed(graph, saved, false));
    }
    return isMap(graph) && saved.length > Scene.FEW
        ? Optional.of(geographic(graph))
        : Optional.empty();
  }

  /** Each site near a neighbour, for when a layout has failed. */
  public static List<Place> plain(DiagramGraph graph) {
    return completed(graph, new Place[graph.vertices().size()], false);
  }

  /** Layers from left to right, drawn together if a small network would not fit a window. */
  public static List<Place> automatic(DiagramGraph graph) {
    return CompactLayout.of(graph, LayeredLayout.of(graph), false);
  }

  private static boolean isMap(DiagramGraph graph) {
    return 2 * count(known(graph, Site::globe)) > graph.vertices().size() && hasGeography(graph);
  }

  /** Whether two sites or more have coordinates. */
  public static boolean hasGeography(DiagramGraph graph) {
    return count(known(graph, Site::globe)) >= 2;
  }

  /**
   * A map with north at the top. Sites that would cover each other are moved apart, and a small
   * network is evened out as on the map of a metro.
   */
  public static List<Place> geographic(DiagramGraph graph) {
    Place[] places = known(graph, Site::globe);
    List<Place> globe = Arrays.stream(places).filter(Objects::nonNull).toList();
    double latitude = globe.stream().mapToDouble(Place::y).average().orElse(0);
    double shrink = Math.max(0.2, Math.cos(Math.toRadians(latitude)));
    double west = westernEdge(globe);
    transform(places, p -> new Place((p.x() < west ? p.x() + 360 : p.x()) * shrink, -p.y()));
    double scale = USUAL_CABLE / usualLength(graph, places);
    Place origin = Arrays.stream(places).filter(Objects::nonNull).findFirst().orElse(null);
    transform(
        places,
        p ->
            new Place(
                Math.rint((p.x() - origin.x()) * scale), Math.rint((p.y() - origin.y()) * scale)));
    return CompactLayout.of(graph, completed(graph, places, true), true);
  }

  /** The map is cut where the sites leave the widest gap, so that it may span the date line. */
  private static double westernEdge(List<Place> globe) {
    double[] longitudes = globe.stream().mapToDouble(Place::x).sorted().toArray();
    double west = Double.NEGATIVE_INFINITY;
    double widest = 180;
    for (int k = 1; k < longitudes.length; k++) {
      if (longitudes[k] - longitudes[k - 1] > widest) {
        widest = longitudes[k] - longitudes[k - 1];
        west = longitudes[k];
      }
    }
    return west;
  }

  private static double usualLength(DiagramGraph graph, Place[] places) {
    double[] lengths =
        graph.cables().stream()
            .filter(cable -> places[cable.from()] != null && places[cable.to()] != null)
            .mapToDouble(cable -> Shapes.distance(places[cable.from()], places[cable.to()]))
            .filter(length -> length > 1e-6)
            .sorted()
            .toArray();
    return lengths.length == 0 ? 1 : lengths[lengths.length / 2];
  }

  /** Gives each vertex without a place a free one near a neighbour. */
  private static List<Place> completed(DiagramGraph graph, Place[] places, boolean separate) {
    if (!separate && count(places) == places.length) {
      return List.of(places);
    }
    TakenAreas taken = new TakenAreas();
    Deque<Integer> queue = new ArrayDeque<>();
    Place last = new Place(0, 0);
    for (int at = 0; at < places.length; at++) {
      if (places[at] != null) {
        places[at] = separate ? claimNear(places[at], taken) : places[at];
        taken.add(room(places[at]));
        queue.add(at);
        last = places[at];
      }
    }
    List<List<Integer>> neighbours = graph.neighbours();
    for (int stray = 0; stray < places.length; stray++) {
      while (!queue.isEmpty()) {
        int at = queue.remove();
        for (int next : neighbours.get(at)) {
          if (places[next] == null) {
            places[next] =
                claimNear(new Place(places[at].x() + USUAL_CABLE, places[at].y()), taken);
            queue.add(next);
          }
        }
      }
      if (places[stray] == null) {
        last = claimNear(last, taken);
        places[stray] = last;
        queue.add(stray);
      }
    }
    return List.of(places);
  }

  private static Place claimNear(Place wish, TakenAreas taken) {
    Place place = wish;
    for (int step = 1; !taken.claim(room(place)); step++) {
      // A spiral that gathers speed, so that thousands of sites at one address stay cheap.
      double radius = GAP * Math.pow(step, 0.75);
      place =
          new Place(
              Math.rint(wish.x() + 2 * radius * Math.cos(step * GOLDEN_ANGLE)),
              Math.rint(wish.y() + radius * Math.sin(step * GOLDEN_ANGLE)));
    }
    return place;
  }

  private static Rectangle2D room(Place centre) {
    return Shapes.centred(centre, Scene.BOX_WIDTH + GAP, Scene.BOX_HEIGHT + GAP);
  }

  private static Place[] known(DiagramGraph graph, Function<Site, Optional<Place>> which) {
    return graph.vertices().stream()
        .map(vertex -> vertex.site().flatMap(which).filter(Placement::isSane).orElse(null))
        .toArray(Place[]::new);
  }

  private static boolean isSane(Place place) {
    return Math.abs(place.x()) < 1e9 && Math.abs(place.y()) < 1e9;
  }

  private static void transform(Place[] places, Function<Place, Place> change) {
    Arrays.setAll(places, at -> places[at] == null ? null : change.apply(places[at]));
  }

  private static long count(Place[] places) {
    return Arrays.stream(places).filter(Objects::nonNull).count();
  }
}
