package org.headroom.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.headroom.core.topology.Topology.Place;
import org.headroom.diagram.Sketch;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.presentation.Alignment;
import org.headroom.presentation.Edit;
import org.headroom.presentation.Edits;
import org.headroom.presentation.Labels;
import org.headroom.presentation.sheet.Entries;
import org.headroom.presentation.sheet.ModelField;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.widgets.EntryBox;
import org.headroom.ui.widgets.EntryBox.Prompt;

/** The edits that are made on the diagram, by mouse, key or menu. Points are in pixels. */
final class DiagramEdits {
  static final String NAME_JUNCTIONS = "Add Sites Where Links Meet";

  private static final int GRID = 10;
  private static final int BOX_WIDTH = 170;

  private final OpenModel model;
  private final DiagramCanvas board;
  private Optional<EntryBox> typing = Optional.empty();

  DiagramEdits(OpenModel model, DiagramCanvas board) {
    this.model = model;
    this.board = board;
  }

  static double snapped(double coordinate) {
    return Math.rint(coordinate / GRID) * GRID;
  }

  void addNode(Place pixel) {
    Edit add = newNode(pixel);
    if (draw(add)) {
      type(add.subject());
    }
  }

  /** Joins a site to the one at a pixel, or to a new one there. */
  void connect(Node from, Place pixel, boolean oneWay) {
    BiFunction<Node, Node, Edit> join = oneWay ? Edits::connectOneWay : Edits::connect;
    Optional<Node> target = board.drawing().nodeAt(pixel, board.view());
    if (refusesJunction(pixel)) {
      return;
    }
    if (target.isEmpty()) {
      Edit add = newNode(pixel);
      if (draw(new Edit("Add Link").and(add).and(join.apply(from, (Node) add.subject())))) {
        model.select(add.subjects());
        type(add.subject());
      }
    } else if (Edits.canConnect(from, target.get())) {
      draw(join.apply(from, target.get()));
    }
  }

  /** Adds traffic to a site, over a link, or beside other traffic on its fixed route. */
  void attach(EObject target, EClass kind) {
    if (target instanceof Node || target instanceof Link || target instanceof Traffic) {
      model.execute(Edits.attach((Element) target, kind));
    }
  }

  void move(List<Place> places) {
    if (!board.isLayingOut()) {
      board.look(board.view());
      model.execute(board.drawing().diagram().place("Move", places));
    }
  }

  /** The vertices of the selected sites, in the order in which they were selected. */
  List<Integer> selectedSites() {
    return model.selection().stream()
        .filter(Node.class::isInstance)
        .map(board.drawing().diagram()::position)
        .filter(at -> at != Sketch.NONE)
        .toList();
  }

  void nameJunctions() {
    Drawing drawing = board.drawing();
    model.execute(drawing.diagram().nameJunctions(model.network(), drawing.scene().places()));
  }

  void align(Alignment alignment) {
    move(alignment.apply(board.drawing().scene().places(), selectedSites()));
  }

  /** Moves the selected sites by a step of the grid, or pans if there are none. */
  void nudge(int right, int down) {
    if (model.selection().stream().anyMatch(Node.class::isInstance)) {
      move(board.drawing().shifted(model.selection(), GRID * right, GRID * down));
    } else {
      board.look(board.view().panned(-4 * GRID * right, -4 * GRID * down));
    }
  }

  /** Opens a box for an element's name. */
  void rename(Element element) {
    open(element, Labels.name(element), name -> Edits.rename(element, name));
  }

  /** Opens a box for what is most often changed: the capacity of links, or else the name. */
  void type(EObject element) {
    if (element instanceof Link link) {
      List<EObject> links = model.selection().contains(link) ? model.selection() : List.of(link);
      open(
          link,
          ModelField.CAPACITY.text(link),
          text -> Entries.enter(links, ModelField.CAPACITY, text));
    } else if (element instanceof Element named) {
      rename(named);
    }
  }

  /** Says why the shape at a pixel cannot be moved or joined, if it is a junction of bare links. */
  boolean refusesJunction(Place pixel) {
    Drawing drawing = board.drawing();
    boolean junction =
        drawing.scene().vertexAt(pixel, board.view()).isPresent()
            && drawing.nodeAt(pixel, board.view()).isEmpty();
    if (junction) {
      model.complain(
          "The links here name no site. To move or join it, choose Layout > "
              + NAME_JUNCTIONS
              + ".");
    }
    return junction;
  }

  void finishTyping() {
    typing.ifPresent(EntryBox::leave);
  }

  void dropTyping() {
    typing.ifPresent(EntryBox::drop);
  }

  private void open(EObject element, String text, Function<String, Edit> edit) {
    finishTyping();
    Optional<Place> centre = board.drawing().pixelOf(element, board.view());
    if (centre.isPresent()) {
      Predicate<String> accept = typed -> model.attempt(() -> edit.apply(typed));
      Prompt prompt = new Prompt(model, text, "", List.of(), accept);
      Rectangle area =
          new Rectangle(
              (int) centre.get().x() - BOX_WIDTH / 2, (int) centre.get().y(), BOX_WIDTH, 0);
      typing = Optional.of(new EntryBox(board.canvas(), SWT.BORDER, prompt, key -> {}));
      typing.get().open(area, Optional.empty());
    }
  }

  private Edit newNode(Place pixel) {
    Place place = board.view().toDiagram(pixel);
    return Edits.addNode(model.network(), snapped(place.x()), snapped(place.y()));
  }

  private boolean draw(Edit edit) {
    if (board.isLayingOut()) {
      return false;
    }
    board.look(board.view());
    model.execute(board.drawing().pinned(edit));
    return true;
  }
}
