package org.headroom.ui.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.headroom.core.topology.Topology.Place;
import org.headroom.diagram.DiagramGraph;
import org.headroom.diagram.Scene;
import org.headroom.diagram.Sketch;
import org.headroom.diagram.Viewport;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Node;
import org.headroom.presentation.Diagram;
import org.headroom.presentation.Edit;

/** A model's diagram and where its parts lie. */
record Drawing(Diagram diagram, Scene scene) {
  Drawing(Diagram diagram, List<Place> places) {
    this(diagram, new Scene(diagram.graph(), places));
  }

  /** Whether another diagram has the same boxes and lines, so that these places suit it. */
  boolean hasShapeOf(Diagram other) {
    return coordinates(other.graph()).equals(coordinates(scene.graph()))
        && other.graph().cables().equals(scene.graph().cables());
  }

  /** An edit that first saves the present places, so that nothing jumps once some are saved. */
  Edit pinned(Edit edit) {
    return diagram.place(edit.getLabel(), scene.places()).and(edit);
  }

  /** The node at a pixel, the traffic of a junction, or a link with its twin. */
  List<? extends EObject> elementsAt(Place pixel, Viewport view, Network network) {
    OptionalInt vertex = scene.vertexAt(pixel, view);
    if (vertex.isEmpty()) {
      return scene.cableAt(pixel, view).map(diagram::links).orElse(List.of());
    }
    Optional<Node> node = diagram.node(vertex.getAsInt());
    return node.isPresent() ? List.of(node.get()) : diagram.classesAt(vertex.getAsInt(), network);
  }

  Optional<Node> nodeAt(Place pixel, Viewport view) {
    OptionalInt vertex = scene.vertexAt(pixel, view);
    return vertex.isPresent() ? diagram.node(vertex.getAsInt()) : Optional.empty();
  }

  /** The nodes and links that lie wholly in an area of pixels. */
  List<EObject> elementsIn(Rectangle2D area, Viewport view) {
    List<EObject> elements = new ArrayList<>();
    BitSet inside = new BitSet();
    for (int vertex = 0; vertex < scene.places().size(); vertex++) {
      Place centre = view.toPixel(scene.places().get(vertex));
      if (area.contains(centre.x(), centre.y())) {
        inside.set(vertex);
        diagram.node(vertex).ifPresent(elements::add);
      }
    }
    for (DiagramGraph.Cable cable : scene.graph().cables()) {
      if (inside.get(cable.from()) && inside.get(cable.to())) {
        elements.addAll(diagram.links(cable));
      }
    }
    return elements;
  }

  /** The pixel at the middle of a node or a link, or of the site where a class ends. */
  Optional<Place> pixelOf(EObject element, Viewport view) {
    int at = diagram.position(element);
    if (at == Sketch.NONE) {
      return Optional.empty();
    }
    if (element instanceof Link) {
      return scene.graph().cables().stream()
          .filter(cable -> cable.link() == at || cable.twin() == at)
          .findFirst()
          .map(cable -> scene.middle(cable, view));
    }
    return Optional.of(view.toPixel(scene.places().get(at)));
  }

  /** The places with the nodes among some elements shifted, in diagram units. */
  List<Place> shifted(List<EObject> elements, double right, double down) {
    List<Place> places = new ArrayList<>(scene.places());
    for (EObject element : elements) {
      int at = element instanceof Node ? diagram.position(element) : Sketch.NONE;
      if (at != Sketch.NONE) {
        places.set(at, new Place(places.get(at).x() + right, places.get(at).y() + down));
      }
    }
    return places;
  }

  private static List<Optional<Place>> coordinates(DiagramGraph graph) {
    return graph.vertices().stream()
        .map(vertex -> vertex.site().flatMap(site -> site.globe()))
        .toList();
  }
}
