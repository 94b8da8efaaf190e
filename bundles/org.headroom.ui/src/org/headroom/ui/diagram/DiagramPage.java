package org.headroom.ui.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.actions.ActionFactory;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.InputException;
import org.headroom.diagram.Colouring;
import org.headroom.diagram.NetworkPicture;
import org.headroom.diagram.Placement;
import org.headroom.diagram.Raster;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.presentation.Alignment;
import org.headroom.presentation.Labels;
import org.headroom.presentation.Sites;
import org.headroom.presentation.sheet.ModelTable;
import org.headroom.ui.editing.EditorPage;
import org.headroom.ui.editing.Icon;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.widgets.Background;

/** The network as boxes and lines, coloured by its results. */
public final class DiagramPage extends EditorPage {
  private static final int LARGEST_PICTURE = 2400;

  private final Map<Tool, Action> tools = new EnumMap<>(Tool.class);
  private DiagramCanvas board;
  private DiagramEdits edits;
  private DiagramGestures gestures;
  private DiagramClipboard clipboard;
  private DiagramHeader header;

  /** A page for a model. */
  public DiagramPage(OpenModel model) {
    super(model);
  }

  @Override
  public String title() {
    return "Diagram";
  }

  @Override
  public boolean shows(EObject element) {
    return element instanceof Node
        || element instanceof Link
        || (element instanceof Traffic && pixelOf(element).isPresent());
  }

  /** The canvas. */
  public Canvas canvas() {
    return board.canvas();
  }

  /** Where on the canvas a node or link is drawn, or the site at which a class ends. */
  public Optional<Point> pixelOf(EObject element) {
    return board
        .drawing()
        .pixelOf(element, board.view())
        .map(at -> new Point((int) at.x(), (int) at.y()));
  }

  /** Writes the whole diagram in a job: as SVG or PNG, as the name says. */
  public void export(Path file) {
    NetworkPicture picture =
        new NetworkPicture(board.drawing().scene(), board.results().shading(), LARGEST_PICTURE);
    String title = Labels.name(model().network());
    new Background("Exporting the diagram")
        .compute(
            monitor -> write(picture.svg(title), file),
            written -> model().complain(""),
            model()::complain);
  }

  @Override
  public void perform(ActionFactory action) {
    if (action == ActionFactory.DELETE || (action == ActionFactory.CUT && clipboard.copy())) {
      model().delete(model().selection(), canvas().getShell());
    } else if (action == ActionFactory.COPY) {
      clipboard.copy();
    } else if (action == ActionFactory.PASTE) {
      clipboard.paste();
    } else if (action == ActionFactory.FIND) {
      header.startSearch();
    } else if (action == ActionFactory.SELECT_ALL) {
      List<EObject> all = new ArrayList<>(model().network().getNodes());
      all.addAll(model().network().getLinks());
      model().select(all);
    } else if (action == ActionFactory.RENAME && first().orElse(null) instanceof Element element) {
      edits.rename(element);
    }
  }

  @Override
  protected Control createBody(Composite parent, Composite bar) {
    board = new DiagramCanvas(parent, model());
    edits = new DiagramEdits(model(), board);
    clipboard = new DiagramClipboard(model(), board);
    header = new DiagramHeader(bar, model(), board);
    gestures = new DiagramGestures(model(), board, edits, this::showTool);
    return board.canvas();
  }

  @Override
  protected void changed(OpenModel.Change change) {
    if (change == OpenModel.Change.MODEL) {
      edits.dropTyping();
      board.modelChanged();
    } else if (change == OpenModel.Change.ANALYSIS) {
      board.results().update();
      header.update();
    } else if (change == OpenModel.Change.SELECTION) {
      board.highlight();
      board.revealSelection();
    } else if (change == OpenModel.Change.SAVING) {
      edits.finishTyping();
    }
  }

  @Override
  protected void fillToolBar(IToolBarManager bar) {
    for (Tool tool : Tool.values()) {
      Action action = Ui.action(tool.title(), tool.icon(), () -> gestures.pick(tool));
      action.setChecked(tool == Tool.SELECT);
      action.setToolTipText(tool.hint());
      tools.put(tool, action);
      if (tool == Tool.SELECT || tool == Tool.PAN) {
        bar.add(action);
      } else {
        Ui.addLabelled(bar, action);
      }
    }
    bar.add(new Separator());
    bar.add(
        Ui.action("Zoom out (-)", Icon.ZOOM_OUT, () -> board.zoom(1 / DiagramGestures.ZOOM_STEP)));
    bar.add(Ui.action("Zoom in (+)", Icon.ZOOM_IN, () -> board.zoom(DiagramGestures.ZOOM_STEP)));
    bar.add(Ui.action("Fit in the window (F)", Icon.FIT, () -> board.fit()));
    Ui.addLabelled(bar, dropDown("Layout", Icon.LAYOUT, this::fillLayouts));
    Ui.addLabelled(bar, dropDown("Colour", Icon.COLOUR, this::fillColourings));
    bar.add(Ui.action("Export as PNG or SVG…", Icon.EXPORT, this::askToExport));
  }

  @Override
  protected void fillMenu(IMenuManager menu) {
    Optional<EObject> first = first();
    if (first.isEmpty()) {
      menu.add(Ui.action("Add Site", Icon.NODE, () -> edits.addNode(gestures.pressed())));
      addEditAction(menu, "Paste", ActionFactory.PASTE);
    } else {
      for (EClass kind : ModelTable.GROUPS.kinds()) {
        Runnable attach = () -> edits.attach(first.get(), kind);
        menu.add(Ui.action("Add " + Labels.kind(kind), Icon.of(kind), attach));
      }
      menu.add(new Separator());
      if (first.get() instanceof Link link) {
        menu.add(Ui.action("Set Capacity", () -> edits.type(link)));
      } else if (first.get() instanceof Node node) {
        menu.add(Ui.action("Select Its Groups", () -> model().select(Sites.trafficAt(node))));
      }
      addEditAction(menu, "Rename", ActionFactory.RENAME);
      addEditAction(menu, "Copy", ActionFactory.COPY);
      Action duplicate = Ui.action("Duplicate", clipboard::duplicate);
      duplicate.setAccelerator(SWT.MOD1 | 'D');
      menu.add(duplicate);
      addEditAction(menu, "Delete", ActionFactory.DELETE);
    }
    menu.add(new Separator());
    fillLayouts(menu);
    menu.add(new Separator());
    fillColourings(menu);
    menu.add(new Separator());
    menu.add(Ui.action("Export as PNG or SVG…", Icon.EXPORT, this::askToExport));
  }

  private void showTool(Tool picked) {
    tools.forEach((tool, action) -> action.setChecked(tool == picked));
    canvas().forceFocus();
  }

  private void fillLayouts(IMenuManager menu) {
    menu.add(Ui.action("Lay Out Automatically", () -> board.arrange(Placement::automatic)));
    Action map = Ui.action("Lay Out by Geography", () -> board.arrange(Placement::geographic));
    map.setEnabled(Placement.hasGeography(board.drawing().scene().graph()));
    menu.add(map);
    int sites = edits.selectedSites().size();
    for (Alignment alignment : Alignment.values()) {
      if (sites >= alignment.fewest()) {
        menu.add(Ui.action(alignment.title(), () -> edits.align(alignment)));
      }
    }
    if (board.drawing().diagram().hasJunctions() && !board.isLayingOut()) {
      menu.add(Ui.action(DiagramEdits.NAME_JUNCTIONS, edits::nameJunctions));
    }
  }

  private void fillColourings(IMenuManager menu) {
    for (Colouring colouring : Colouring.values()) {
      Action action =
          Ui.action("Colour by " + colouring.choice(), () -> board.results().colour(colouring));
      action.setChecked(colouring == board.results().shading().colouring());
      menu.add(action);
    }
  }

  /** A button that opens a menu at the mouse. */
  private Action dropDown(String text, Icon icon, IMenuListener fill) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(fill);
    return Ui.action(text, icon, () -> menu.createContextMenu(canvas()).setVisible(true));
  }

  private void askToExport() {
    FileDialog dialog = new FileDialog(canvas().getShell(), SWT.SAVE);
    dialog.setText("Export the Diagram");
    dialog.setFilterExtensions(new String[] {"*.png", "*.svg"});
    dialog.setFilterNames(new String[] {"PNG image", "SVG drawing"});
    dialog.setFileName("diagram.png");
    dialog.setOverwrite(true);
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::export);
  }

  private static Path write(String svg, Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".svg")) {
      AtomicFiles.write(file, svg);
    } else if (name.endsWith(".png")) {
      AtomicFiles.write(file, out -> out.write(Raster.png(svg, 2)));
    } else {
      throw new InputException(
          "The diagram was not exported. End the file's name with .png or .svg.");
    }
    return file;
  }

  private Optional<EObject> first() {
    return model().selection().stream().findFirst();
  }
}
