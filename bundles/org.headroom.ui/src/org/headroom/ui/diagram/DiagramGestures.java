package org.headroom.ui.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.headroom.core.topology.Topology.Place;
import org.headroom.diagram.Minimap;
import org.headroom.diagram.Palette;
import org.headroom.diagram.Surface;
import org.headroom.diagram.Viewport;
import org.headroom.model.network.Link;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Node;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.editing.Ui;

/** Turns the mouse and the keys on the diagram into selections, views and edits. */
final class DiagramGestures {
  static final double ZOOM_STEP = 1.25;
  private static final int SLACK = 4;

  /** What follows a press of the mouse. */
  private record Drag(Consumer<Place> moved, Consumer<Event> released) {}

  private final OpenModel model;
  private final DiagramCanvas board;
  private final DiagramEdits edits;
  private final Consumer<Tool> picked;
  private Tool tool = Tool.SELECT;
  private Optional<Drag> drag = Optional.empty();
  private Place pressed = new Place(0, 0);
  private Runnable restore = () -> {};
  private List<EObject> selectedAtRelease = List.of();
  private boolean dragged;
  private boolean spaceHeld;
  private boolean menuOpened;

  DiagramGestures(OpenModel model, DiagramCanvas board, DiagramEdits edits, Consumer<Tool> picked) {
    this.model = model;
    this.board = board;
    this.edits = edits;
    this.picked = picked;
    Canvas canvas = board.canvas();
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.MouseHover, this::hover);
    canvas.addListener(
        SWT.MenuDetect,
        event -> {
          menuOpened = true;
          canvas.setToolTipText(null);
        });
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.KeyUp, event -> spaceHeld &= event.keyCode != ' ');
    canvas.addListener(SWT.FocusOut, event -> spaceHeld = false);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  /** Where the mouse was last pressed, which is where a context menu acts. */
  Place pressed() {
    return pressed;
  }

  void pick(Tool other) {
    tool = other;
    endDrag();
    board.canvas().setCursor(board.canvas().getDisplay().getSystemCursor(other.cursor()));
    picked.accept(other);
  }

  private void press(Event event) {
    if (drag.isPresent() && tool == Tool.LINK && event.button == 1) {
      // The second click of a link that is drawn with two clicks.
      dragged = true;
      return;
    }
    endDrag();
    edits.finishTyping();
    board.canvas().forceFocus();
    pressed = at(event);
    dragged = false;
    Optional<Minimap> map = board.minimap().filter(shown -> shown.contains(pressed));
    if (map.isPresent() && event.button == 1) {
      Consumer<Place> go = to -> board.centre(map.get().view().toDiagram(to));
      go.accept(pressed);
      begin(go, end -> {});
    } else if (event.button == 2 || (event.button == 1 && (tool == Tool.PAN || spaceHeld))) {
      Viewport start = board.view();
      begin(to -> board.look(start.panned(to.x() - pressed.x(), to.y() - pressed.y())), end -> {});
    } else if (event.button != 1) {
      selectUnlessSelected(board.elementsAt(pressed));
    } else if (tool == Tool.SELECT) {
      pressToSelect((event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0);
    } else {
      pressToCreate();
    }
  }

  private void pressToSelect(boolean adding) {
    List<? extends EObject> hit = board.elementsAt(pressed);
    List<EObject> kept = new ArrayList<>(adding ? model.selection() : List.of());
    if (hit.isEmpty()) {
      begin(
          to -> board.feedback(surface -> frame(surface, to)),
          end -> {
            kept.addAll(board.drawing().elementsIn(span(at(end)), board.view()));
            model.select(kept);
          });
    } else if (adding) {
      if (!kept.removeAll(new HashSet<>(hit))) {
        kept.addAll(hit);
      }
      model.select(kept);
    } else {
      selectUnlessSelected(hit);
      Drawing start = board.drawing();
      restore = () -> board.preview(start.diagram(), start.scene().places());
      begin(
          to -> board.preview(start.diagram(), shifted(start, to)),
          end -> {
            if (board.drawing().diagram() != start.diagram()) {
              return;
            }
            if (dragged && hit.get(0) instanceof Node) {
              edits.move(shifted(start, at(end)));
            } else if (!dragged || !edits.refusesJunction(pressed)) {
              model.select(hit);
            }
          });
    }
  }

  private void pressToCreate() {
    Optional<Node> from = board.drawing().nodeAt(pressed, board.view());
    if (tool == Tool.NODE) {
      use(to -> {}, end -> edits.addNode(at(end)));
    } else if (tool == Tool.SUBSCRIBERS) {
      List<? extends EObject> hit = board.elementsAt(pressed);
      if (!hit.isEmpty()) {
        use(to -> {}, end -> edits.attach(hit.get(0), Literals.SUBSCRIBERS));
      }
    } else if (!edits.refusesJunction(pressed) && from.isPresent()) {
      use(
          to -> board.feedback(surface -> surface.line(List.of(pressed, to), Palette.SELECTION, 2)),
          end -> edits.connect(from.get(), at(end), (end.stateMask & SWT.SHIFT) != 0));
    }
  }

  /** A tool is put down after one use, unless Ctrl is held. */
  private void use(Consumer<Place> moved, Consumer<Event> edit) {
    Consumer<Event> putDown =
        end -> {
          if ((end.stateMask & SWT.MOD1) == 0) {
            pick(Tool.SELECT);
          }
        };
    begin(moved, putDown.andThen(edit));
  }

  private void begin(Consumer<Place> moved, Consumer<Event> released) {
    drag = Optional.of(new Drag(moved, released));
  }

  private void move(Event event) {
    menuOpened = false;
    if (board.canvas().getToolTipText() != null) {
      board.canvas().setToolTipText(null);
    }
    dragged |= Math.hypot(event.x - pressed.x(), event.y - pressed.y()) > SLACK;
    if (dragged) {
      drag.ifPresent(current -> current.moved().accept(at(event)));
    }
  }

  private void release(Event event) {
    selectedAtRelease = model.selection();
    if (dragged || tool != Tool.LINK || event.button != 1) {
      Optional<Drag> ended = drag;
      endDrag();
      ended.ifPresent(last -> last.released().accept(event));
    }
  }

  private void endDrag() {
    drag = Optional.empty();
    restore.run();
    restore = () -> {};
    board.feedback(surface -> {});
  }

  private void doubleClick(Event event) {
    boolean onMap = board.minimap().filter(map -> map.contains(at(event))).isPresent();
    if (event.button == 1 && tool == Tool.SELECT && !onMap) {
      endDrag();
      List<? extends EObject> hit = board.elementsAt(at(event));
      if (hit.isEmpty()) {
        edits.addNode(at(event));
        return;
      }
      if (hit.get(0) instanceof Link && selectedAtRelease.containsAll(hit)) {
        // The first of the two clicks has narrowed the selection to this link.
        model.select(selectedAtRelease);
      }
      edits.type(hit.get(0));
    }
  }

  private void wheel(Event event) {
    event.doit = false;
    if (event.count != 0 && drag.isEmpty()) {
      edits.finishTyping();
      board.look(board.view().zoomed(Math.pow(ZOOM_STEP, event.count / 4.0), at(event)));
    }
  }

  private void hover(Event event) {
    String text = board.highlights().describe(board.elementsAt(at(event)));
    boolean inTheWay = drag.isPresent() || menuOpened;
    board.canvas().setToolTipText(text.isEmpty() || inTheWay ? null : Ui.literal(text));
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> edits.nudge(-1, 0);
      case SWT.ARROW_RIGHT -> edits.nudge(1, 0);
      case SWT.ARROW_UP -> edits.nudge(0, -1);
      case SWT.ARROW_DOWN -> edits.nudge(0, 1);
      case SWT.CR, SWT.KEYPAD_CR -> model.selection().stream().findFirst().ifPresent(edits::type);
      case SWT.DEL, SWT.BS -> {
        event.doit = false;
        model.delete(model.selection(), board.canvas().getShell());
      }
      case SWT.ESC -> {
        pick(Tool.SELECT);
        ShownWhatIf.of(model.network()).dismiss();
      }
      default -> {
        if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0) {
          letter(Character.toUpperCase(event.character));
        } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'd') {
          new DiagramClipboard(model, board).duplicate();
        }
      }
    }
  }

  private void letter(char letter) {
    switch (letter) {
      case ' ' -> spaceHeld = true;
      case '+', '=' -> board.zoom(ZOOM_STEP);
      case '-' -> board.zoom(1 / ZOOM_STEP);
      case 'F' -> board.fit();
      default ->
          Arrays.stream(Tool.values()).filter(each -> each.key() == letter).forEach(this::pick);
    }
  }

  private void selectUnlessSelected(List<? extends EObject> hit) {
    if (hit.isEmpty() || !model.selection().contains(hit.get(0))) {
      model.select(hit);
    }
  }

  private List<Place> shifted(Drawing start, Place to) {
    double scale = board.view().scale();
    return start.shifted(
        model.selection(),
        DiagramEdits.snapped((to.x() - pressed.x()) / scale),
        DiagramEdits.snapped((to.y() - pressed.y()) / scale));
  }

  private Rectangle2D span(Place to) {
    Rectangle2D area = new Rectangle2D.Double(pressed.x(), pressed.y(), 0, 0);
    area.add(to.x(), to.y());
    return area;
  }

  private void frame(Surface surface, Place to) {
    Place across = new Place(to.x(), pressed.y());
    Place down = new Place(pressed.x(), to.y());
    surface.line(List.of(pressed, across, to, down, pressed), Palette.SELECTION, 1);
  }

  private static Place at(Event event) {
    return new Place(event.x, event.y);
  }
}
