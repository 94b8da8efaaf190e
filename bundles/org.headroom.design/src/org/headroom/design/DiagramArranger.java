package org.headroom.design;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorPart;
import org.headroom.core.topology.Topology.Place;
import org.headroom.diagram.Placement;
import org.headroom.model.network.Network;
import org.headroom.model.network.Node;
import org.headroom.presentation.Diagram;
import org.headroom.presentation.Edit;

/**
 * Arranges a Sirius diagram as the built-in one is. It edits GMF's notation model, in which shapes
 * are the diagram's "children" and lines its "edges".
 */
final class DiagramArranger {
  private static final double LEAST_ZOOM = 0.6;
  private static final int BORDER = 12;

  /** How far a second line between two sites bows out. */
  private static final int LANE = 60;

  private final IEditorPart editor;
  private final EObject notation;
  private final Edit edit = new Edit("Arrange");

  DiagramArranger(IEditorPart editor) {
    this.editor = editor;
    notation = Sirius.notationOf(editor);
  }

  /** Whether all its sites are still at one place, as they are until it first opens. */
  boolean isNew() {
    List<EObject> shapes = parts(notation, "children");
    return shapes.size() > 1
        && shapes.stream().allMatch(DiagramArranger::isSite)
        && shapes.stream().map(DiagramArranger::corner).distinct().count() == 1;
  }

  /** Moves the sites and straightens the lines, as one step to undo, and zooms out if need be. */
  void arrange(Network network) {
    Diagram diagram = new Diagram(network);
    List<Place> places = Placement.of(diagram.graph());
    List<EObject> shapes =
        parts(notation, "children").stream().filter(DiagramArranger::isSite).toList();
    List<BoxLayout.Box> boxes = new ArrayList<>();
    for (EObject shape : shapes) {
      Point size = Sirius.sizeOf(editor, shape);
      boxes.add(new BoxLayout.Box(places.get(diagram.position(element(shape))), size.x, size.y));
    }
    Map<Set<EObject>, List<EObject>> lines = new HashMap<>();
    for (EObject edge : parts(notation, "edges")) {
      List<EObject> ends = List.of(part(edge, "source"), part(edge, "target"));
      if (ends.stream().allMatch(DiagramArranger::isSite) && ends.get(0) != ends.get(1)) {
        lines.computeIfAbsent(Set.copyOf(ends), unused -> new ArrayList<>()).add(edge);
      }
    }
    Point room = Sirius.canvasOf(editor).orElseThrow().getSize();
    List<Rectangle2D> placed =
        BoxLayout.of(
            boxes,
            (i, j) -> lines.containsKey(Set.of(shapes.get(i), shapes.get(j))),
            (room.x + 1.0) / (room.y + 1));
    Map<EObject, Rectangle2D> bounds = new HashMap<>();
    for (int k = 0; k < shapes.size(); k++) {
      bounds.put(shapes.get(k), placed.get(k));
      move(shapes.get(k), placed.get(k).getX(), placed.get(k).getY());
    }
    lines.values().forEach(parallel -> route(parallel, bounds));
    if (edit.canExecute()) {
      AdapterFactoryEditingDomain.getEditingDomainFor(network).getCommandStack().execute(edit);
    }
    Rectangle2D all = BoxLayout.extent(placed);
    double fit = Math.min(room.x / (all.getMaxX() + BORDER), room.y / (all.getMaxY() + BORDER));
    Sirius.zoom(editor, Math.max(LEAST_ZOOM, Math.min(1, Math.floor(100 * fit) / 100)));
  }

  /** Each point of a line is given from the centre of its source, and from that of its target. */
  private void route(List<EObject> parallel, Map<EObject, Rectangle2D> bounds) {
    for (int lane = 0; lane < parallel.size(); lane++) {
      EObject edge = parallel.get(lane);
      Rectangle2D from = bounds.get(part(edge, "source"));
      Rectangle2D to = bounds.get(part(edge, "target"));
      double dx = to.getCenterX() - from.getCenterX();
      double dy = to.getCenterY() - from.getCenterY();
      boolean forth = part(edge, "source") == part(parallel.get(0), "source");
      double bow =
          (forth ? LANE : -LANE) * (lane - (parallel.size() - 1) / 2.0) / Math.hypot(dx, dy);
      String middle =
          Double.isFinite(bow) && bow != 0
              ? point(dx / 2 - bow * dy, dy / 2 + bow * dx, dx, dy) + "$"
              : "";
      EObject bendpoints = EcoreUtil.create(part(edge, "bendpoints").eClass());
      EAttribute points = (EAttribute) feature(bendpoints, "points");
      String text = point(0, 0, dx, dy) + "$" + middle + point(dx, dy, dx, dy);
      bendpoints.eSet(points, EcoreUtil.createFromString(points.getEAttributeType(), text));
      edit.set(edge, feature(edge, "bendpoints"), bendpoints);
      edit.set(edge, feature(edge, "sourceAnchor"), null);
      edit.set(edge, feature(edge, "targetAnchor"), null);
      parts(edge, "children").stream().findFirst().ifPresent(label -> move(label, 0, 0));
    }
  }

  private static String point(double x, double y, double dx, double dy) {
    return List.of((int) x, (int) y, (int) (x - dx), (int) (y - dy)).toString();
  }

  private void move(EObject view, double x, double y) {
    EObject bounds = part(view, "layoutConstraint");
    edit.set(bounds, feature(bounds, "x"), (int) x).set(bounds, feature(bounds, "y"), (int) y);
  }

  private static List<Object> corner(EObject shape) {
    EObject bounds = part(shape, "layoutConstraint");
    return List.of(Sirius.value(bounds, "x"), Sirius.value(bounds, "y"));
  }

  /** A site that is hidden or filtered out has no size, and stays where it is. */
  private static boolean isSite(EObject shape) {
    return element(shape) instanceof Node && Boolean.TRUE.equals(Sirius.value(shape, "visible"));
  }

  /** Null for a note. */
  private static EObject element(EObject shape) {
    EObject shown = part(shape, "element");
    return shown == null ? null : Sirius.target(shown).orElse(null);
  }

  private static List<EObject> parts(EObject owner, String name) {
    return ((List<?>) Sirius.value(owner, name)).stream().map(EObject.class::cast).toList();
  }

  private static EObject part(EObject owner, String name) {
    return (EObject) Sirius.value(owner, name);
  }

  private static EStructuralFeature feature(EObject owner, String name) {
    return owner.eClass().getEStructuralFeature(name);
  }
}
