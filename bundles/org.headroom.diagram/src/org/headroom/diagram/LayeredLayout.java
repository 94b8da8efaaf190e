package org.headroom.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.headroom.core.topology.Topology.Place;

/** Lays a graph out from left to right, starting where traffic enters, with ELK Layered. */
final class LayeredLayout {
  /** Beyond this, cables that close cycles cost much time and make the picture no clearer. */
  private static final int MOST_FOR_CYCLES = 80;

  /** Beyond this ELK takes many seconds, and its recursion may exhaust the stack. */
  private static final int MOST_FOR_ELK = 1500;

  /** So few rows fit in a window even with room between them. */
  private static final int MOST_FOR_AIR = 8;

  private static final double LAYER_GAP = 150;
  private static final double ASPECT = 1.3;
  private static final double ROW_GAP = 26;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private final DiagramGraph graph;
  private final int[] parent;
  private final int[] rank;
  private final List<Integer> order = new ArrayList<>();

  private LayeredLayout(DiagramGraph graph) {
    this.graph = graph;
    parent = new int[graph.vertices().size()];
    rank = new int[parent.length];
    Arrays.fill(rank, -1);
  }

  static List<Place> of(DiagramGraph graph) {
    LayeredLayout layout = new LayeredLayout(graph);
    layout.growForest();
    return widened(graph.vertices().size() > MOST_FOR_ELK ? layout.columns() : layout.withElk());
  }

  private void growForest() {
    boolean[] fed = new boolean[parent.length];
    graph.cables().forEach(cable -> fed[cable.to()] = true);
    List<List<Integer>> neighbours = graph.neighbours();
    for (boolean sourcesOnly : new boolean[] {true, false}) {
      for (int root = 0; root < parent.length; root++) {
        if (rank[root] < 0 && !(sourcesOnly && fed[root])) {
          growTree(root, neighbours);
        }
      }
    }
  }

  private void growTree(int root, List<List<Integer>> neighbours) {
    Deque<Integer> queue = new ArrayDeque<>();
    visit(root, Sketch.NONE, queue);
    while (!queue.isEmpty()) {
      int at = queue.remove();
      for (int next : neighbours.get(at)) {
        if (rank[next] < 0) {
          visit(next, at, queue);
        }
      }
    }
  }

  private void visit(int vertex, int from, Deque<Integer> queue) {
    parent[vertex] = from;
    rank[vertex] = order.size();
    order.add(vertex);
    queue.add(vertex);
  }

  private List<Place> withElk() {
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    root.setProperty(
        LayeredOptions.SPACING_NODE_NODE, leafCount() <= MOST_FOR_AIR ? 2.5 * ROW_GAP : ROW_GAP);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE, Scene.BOX_HEIGHT);
    root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 2 * ROW_GAP);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, LAYER_GAP);
    root.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.LONGEST_PATH_SOURCE);
    boolean small = parent.length <= MOST_FOR_CYCLES;
    root.setProperty(LayeredOptions.THOROUGHNESS, small ? 7 : 1);
    List<ElkNode> nodes = new ArrayList<>();
    for (DiagramGraph.Vertex vertex : graph.vertices()) {
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setDimensions(vertex.isBox() ? Scene.BOX_WIDTH : Scene.BOX_HEIGHT, Scene.BOX_HEIGHT);
      nodes.add(node);
    }
    for (DiagramGraph.Cable cable : graph.cables()) {
      int near = rank[cable.from()] < rank[cable.to()] ? cable.from() : cable.to();
      int far = cable.from() + cable.to() - near;
      if (cable.lane() == 0 && near != far && (small || parent[far] == near)) {
        ElkGraphUtil.createSimpleEdge(nodes.get(near), nodes.get(far));
      }
    }
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    return nodes.stream()
        .map(n -> new Place(n.getX() + n.getWidth() / 2, n.getY() + n.getHeight() / 2))
        .toList();
  }

  private long leafCount() {
    return parent.length - Arrays.stream(parent).filter(at -> at != Sketch.NONE).distinct().count();
  }

  /** The spanning forest with a row per leaf and a column per depth, in linear time. */
  private List<Place> columns() {
    int[] leaves = new int[parent.length];
    for (int k = order.size() - 1; k >= 0; k--) {
      int at = order.get(k);
      leaves[at] = Math.max(1, leaves[at]);
      if (parent[at] != Sketch.NONE) {
        leaves[parent[at]] += leaves[at];
      }
    }
    Place[] places = new Place[parent.length];
    int[] nextRow = new int[parent.length];
    int nextTree = 0;
    for (int at : order) {
      double x = 0;
      if (parent[at] == Sketch.NONE) {
        nextRow[at] = nextTree;
        nextTree += leaves[at];
      } else {
        nextRow[at] = nextRow[parent[at]];
        nextRow[parent[at]] += leaves[at];
        x = places[parent[at]].x() + Scene.BOX_WIDTH + LAYER_GAP;
      }
      places[at] = new Place(x, (nextRow[at] + leaves[at] / 2.0) * (Scene.BOX_HEIGHT + ROW_GAP));
    }
    return List.of(places);
  }

  /** A bushy tree would be a thin upright strip. */
  private static List<Place> widened(List<Place> places) {
    DoubleSummaryStatistics xs = places.stream().mapToDouble(Place::x).summaryStatistics();
    DoubleSummaryStatistics ys = places.stream().mapToDouble(Place::y).summaryStatistics();
    double width = Math.max(Scene.BOX_WIDTH, xs.getMax() - xs.getMin());
    double stretch = Math.max(1, (ys.getMax() - ys.getMin()) * ASPECT / width);
    return places.stream()
        .map(p -> new Place(Math.rint(p.x() * stretch), Math.rint(p.y())))
        .toList();
  }
}
