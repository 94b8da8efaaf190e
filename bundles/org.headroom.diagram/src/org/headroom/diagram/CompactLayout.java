package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.core.topology.Topology.Place;

/**
 * Draws a small network together until all its names can be read in one window. Each vertex gets a
 * cell of a brick pattern, near its place in an evened-out copy of the layout. Simulated annealing
 * then trades that nearness against long cables, crossings and cables that pass behind boxes, after
 * Davidson and Harel, "Drawing graphs nicely using simulated annealing" (1996).
 */
final class CompactLayout {
  private static final double ROOMY_WIDTH = 1700;
  private static final double ROOMY_HEIGHT = 720;
  private static final double ASPECT = 2.9;
  private static final double CELLS_PER_VERTEX = 1.7;
  private static final double CROSSING = 1.2;
  private static final double BEHIND_BOX = 4;
  private static final int MOVES_PER_VERTEX = 500;

  /** Tests of one segment against another that a layout may cost: about half a second. */
  private static final double EFFORT = 6e7;

  private final List<int[]> edges = new ArrayList<>();
  private final List<Place> cells = new ArrayList<>();
  private final Place[] wishes;
  private final int[] cellOf;
  private final double pitch;
  private final double fidelity;

  private CompactLayout(DiagramGraph graph, boolean map) {
    int size = graph.vertices().size();
    wishes = new Place[size];
    cellOf = new int[size];
    fidelity = map ? 1.2 : 0.15;
    // With few sites there is room for a caption between neighbours.
    pitch = Scene.BOX_WIDTH + (size <= 15 ? 100 : size <= 25 ? 50 : 24);
    graph.cables().stream()
        .filter(cable -> cable.lane() == 0 && cable.from() != cable.to())
        .forEach(cable -> edges.add(new int[] {cable.from(), cable.to()}));
  }

  /** The same places if they fit a window or are too many, and else compact ones. */
  static List<Place> of(DiagramGraph graph, List<Place> places, boolean map) {
    Rectangle2D bounds = new Scene(graph, places).bounds();
    if (places.size() > Scene.FEW
        || (bounds.getWidth() <= ROOMY_WIDTH && bounds.getHeight() <= ROOMY_HEIGHT)) {
      return places;
    }
    CompactLayout layout = new CompactLayout(graph, map);
    layout.spread(places);
    layout.anneal();
    return Arrays.stream(layout.cellOf).mapToObj(layout.cells::get).toList();
  }

  private void spread(List<Place> places) {
    double rowPitch = Scene.BOX_HEIGHT + (places.size() <= 25 ? 62 : 40);
    double count = CELLS_PER_VERTEX * places.size();
    int rows = (int) Math.max(2, Math.round(Math.sqrt(count * pitch / rowPitch / ASPECT)));
    int columns = (int) Math.ceil(count / rows);
    for (int cell = 0; cell < rows * columns; cell++) {
      int row = cell / columns;
      cells.add(new Place((cell % columns + row % 2 / 2.0) * pitch, row * rowPitch));
    }
    List<Integer> free = new ArrayList<>(IntStream.range(0, cells.size()).boxed().toList());
    for (int at = 0; at < places.size(); at++) {
      Place wish =
          new Place(
              quantile(places, at, Place::x) * (columns - 0.5) * pitch,
              quantile(places, at, Place::y) * (rows - 1) * rowPitch);
      wishes[at] = wish;
      Integer nearest =
          Collections.min(free, Comparator.comparingDouble(c -> distance(cells.get(c), wish)));
      free.remove(nearest);
      cellOf[at] = nearest;
    }
  }

  /** The share of the others that lie before a place, counting ties by half. */
  private static double quantile(List<Place> places, int at, ToDoubleFunction<Place> axis) {
    double own = axis.applyAsDouble(places.get(at));
    double balance =
        places.stream().mapToDouble(other -> Math.signum(own - axis.applyAsDouble(other))).sum();
    return 0.5 + balance / (2.0 * Math.max(1, places.size() - 1));
  }

  private void anneal() {
    int size = cellOf.length;
    double perMove = 1 + edges.size() * (2.0 * (edges.size() + size) / size + 2);
    int moves = (int) Math.min(MOVES_PER_VERTEX * size, EFFORT / (4 * perMove));
    SplittableRandom random = new SplittableRandom(1);
    for (int move = 0; move < moves; move++) {
      int at = random.nextInt(size);
      int from = cellOf[at];
      int to = random.nextInt(cells.size());
      for (int tries = 0; tries < 8 && distance(cells.get(from), cells.get(to)) > 2; tries++) {
        to = random.nextInt(cells.size());
      }
      int other = occupant(to);
      double before = cost(at) + cost(other);
      swap(at, to, other, from);
      double temperature = 2.5 * Math.pow(0.02, (double) move / moves);
      if (cost(at) + cost(other) - before > -temperature * Math.log(random.nextDouble())) {
        swap(at, from, other, to);
      }
    }
  }

  private int occupant(int cell) {
    return IntStream.range(0, cellOf.length)
        .filter(at -> cellOf[at] == cell)
        .findFirst()
        .orElse(Sketch.NONE);
  }

  private void swap(int one, int itsCell, int other, int otherCell) {
    cellOf[one] = itsCell;
    if (other != Sketch.NONE) {
      cellOf[other] = otherCell;
    }
  }

  /** All terms of the cost that depend on where one vertex is. */
  private double cost(int at) {
    if (at == Sketch.NONE) {
      return 0;
    }
    double cost = fidelity * Math.pow(distance(place(at), wishes[at]), 2);
    for (int[] edge : edges) {
      if (edge[0] == at || edge[1] == at) {
        cost += cost(edge);
      } else if (passesBehind(edge, at)) {
        cost += BEHIND_BOX;
      }
    }
    return cost;
  }

  private double cost(int[] edge) {
    Place a = place(edge[0]);
    Place b = place(edge[1]);
    double cost = 0.6 * distance(a, b);
    for (int at = 0; at < cellOf.length; at++) {
      cost += at != edge[0] && at != edge[1] && passesBehind(edge, at) ? BEHIND_BOX : 0;
    }
    for (int[] other : edges) {
      Place c = place(other[0]);
      Place d = place(other[1]);
      cost += side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0 ? CROSSING : 0;
    }
    return cost;
  }

  private boolean passesBehind(int[] edge, int at) {
    Place a = place(edge[0]);
    Place b = place(edge[1]);
    Place box = place(at);
    double halfWidth = Scene.BOX_WIDTH / 2 + 4;
    double halfHeight = Scene.BOX_HEIGHT / 2 + 4;
    double dx = Math.abs(b.x() - a.x());
    double dy = Math.abs(b.y() - a.y());
    // A segment meets a box unless an axis, or its own normal, separates them.
    return Math.abs((a.x() + b.x()) / 2 - box.x()) < dx / 2 + halfWidth
        && Math.abs((a.y() + b.y()) / 2 - box.y()) < dy / 2 + halfHeight
        && Math.abs(side(a, b, box)) < halfWidth * dy + halfHeight * dx;
  }

  private static double side(Place a, Place b, Place point) {
    return (b.x() - a.x()) * (point.y() - a.y()) - (b.y() - a.y()) * (point.x() - a.x());
  }

  private Place place(int at) {
    return cells.get(cellOf[at]);
  }

  /** In cells, which are wider than high. */
  private double distance(Place a, Place b) {
    double dx = (a.x() - b.x()) / pitch;
    double dy = 1.6 * (a.y() - b.y()) / pitch;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
