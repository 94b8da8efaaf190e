package org.headroom.ui.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.headroom.core.topology.Topology.Place;
import org.headroom.diagram.ColourKey;
import org.headroom.diagram.DiagramGraph;
import org.headroom.diagram.DiagramPainter;
import org.headroom.diagram.Emphasis;
import org.headroom.diagram.Minimap;
import org.headroom.diagram.Palette;
import org.headroom.diagram.Placement;
import org.headroom.diagram.Surface;
import org.headroom.diagram.Viewport;
import org.headroom.model.network.NetworkFactory;
import org.headroom.presentation.Diagram;
import org.headroom.ui.editing.EditorSettings;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.widgets.Background;

/** The canvas: it keeps a drawing of the model up to date and shows part of it. */
final class DiagramCanvas {
  private static final int MARGIN = 10;
  private static final double READABLE = 0.7;
  private static final Surface.Type HINT = new Surface.Type(15, false, Palette.QUIET_INK);

  private final OpenModel model;
  private final Canvas canvas;
  private final SwtSurface surface;
  private final Background layout = new Background("Laying out the diagram");
  private Drawing drawing;
  private Viewport view = new Viewport(1, 0, 0);
  private final ShownResults results;
  private Emphasis emphasis = Emphasis.NONE;
  private Consumer<Surface> feedback = unused -> {};
  private long groupsRead = -1;
  private boolean layingOut;
  // Until the user zooms, pans or draws, the picture follows the size of the window.
  private boolean fitted = true;

  DiagramCanvas(Composite parent, OpenModel model) {
    this.model = model;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    surface = new SwtSurface(canvas);
    results = new ShownResults(model, canvas, this::highlight);
    drawing = new Drawing(new Diagram(NetworkFactory.eINSTANCE.createNetwork()), List.of());
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> refit());
    canvas.addListener(SWT.Dispose, event -> layout.cancel());
  }

  Canvas canvas() {
    return canvas;
  }

  Drawing drawing() {
    return drawing;
  }

  Viewport view() {
    return view;
  }

  ShownResults results() {
    return results;
  }

  /** The minimap, if part of the network is out of sight. */
  Optional<Minimap> minimap() {
    return fitted || !EditorSettings.showsMinimap()
        ? Optional.empty()
        : Minimap.of(drawing.scene(), view, canvas.getSize().x, canvas.getSize().y);
  }

  /** Puts a point of the diagram in the middle. */
  void centre(Place place) {
    Place pixel = view.toPixel(place);
    look(view.panned(middle().x() - pixel.x(), middle().y() - pixel.y()));
  }

  /** Goes near enough to an element to read it, if the sites are dots. */
  void approach(EObject element) {
    if (!drawing.scene().showsBoxes(view)) {
      Optional<Place> place = drawing.pixelOf(element, view).map(view::toDiagram);
      place.ifPresent(
          at -> {
            zoom(READABLE / view.scale());
            centre(at);
          });
    }
  }

  /** Whether the drawing lags behind the model, so that it must not be edited. */
  boolean isLayingOut() {
    return layingOut;
  }

  List<? extends EObject> elementsAt(Place pixel) {
    return drawing.elementsAt(pixel, view, model.network());
  }

  void modelChanged() {
    boolean sameGroups = !layingOut && groupsRead == model.groupsRevision();
    groupsRead = model.groupsRevision();
    Diagram diagram =
        new Diagram(
            model.network(), sameGroups ? Optional.of(drawing.diagram()) : Optional.empty());
    Optional<List<Place>> places = Placement.given(diagram.graph());
    boolean laidOut = Placement.given(drawing.diagram().graph()).isEmpty();
    if (places.isEmpty() && laidOut && drawing.hasShapeOf(diagram)) {
      places = Optional.of(drawing.scene().places());
    }
    layout.cancel();
    layingOut = places.isEmpty();
    if (layingOut) {
      layout.compute(
          monitor -> new Drawing(diagram, Placement.of(diagram.graph())),
          this::show,
          failure -> {
            show(new Drawing(diagram, Placement.plain(diagram.graph())));
            model.complain(failure);
          });
      canvas.redraw();
    } else {
      show(new Drawing(diagram, places.get()));
    }
  }

  /** Finds new places in a job, and saves them in the model as one edit. */
  void arrange(Function<DiagramGraph, List<Place>> placement) {
    Diagram diagram = drawing.diagram();
    if (!layingOut) {
      layout.compute(
          () -> placement.apply(diagram.graph()),
          places -> {
            fitted = true;
            model.execute(diagram.place("Lay Out", places));
            refit();
          });
    }
  }

  Highlights highlights() {
    return new Highlights(model, drawing.diagram(), results.shading().results());
  }

  void highlight() {
    emphasis = highlights().emphasis();
    canvas.redraw();
  }

  /** Shows other places without changing the model, during a drag. */
  void preview(Diagram of, List<Place> places) {
    if (of == drawing.diagram()) {
      drawing = new Drawing(of, places);
      canvas.redraw();
    }
  }

  /** Draws something above the picture, during a drag. */
  void feedback(Consumer<Surface> drawn) {
    feedback = drawn;
    canvas.redraw();
  }

  /** From now on the view stays where it is put. */
  void look(Viewport other) {
    fitted = false;
    view = other;
    canvas.redraw();
  }

  void zoom(double factor) {
    look(view.zoomed(factor, middle()));
  }

  void fit() {
    fitted = true;
    refit();
  }

  /** Pans to the first selected element if none of the first few can be seen. */
  void revealSelection() {
    List<Place> pixels =
        model.selection().stream()
            .limit(20)
            .flatMap(e -> drawing.pixelOf(e, view).stream())
            .toList();
    Rectangle area = canvas.getClientArea();
    if (!fitted
        && !pixels.isEmpty()
        && pixels.stream().noneMatch(at -> area.contains((int) at.x(), (int) at.y()))) {
      centre(view.toDiagram(pixels.get(0)));
    }
  }

  private Place middle() {
    return new Place(canvas.getSize().x / 2.0, canvas.getSize().y / 2.0);
  }

  private void show(Drawing fresh) {
    layingOut = false;
    drawing = fresh;
    refit();
    highlight();
  }

  private void refit() {
    Point size = canvas.getSize();
    if (fitted && size.x > 24 * MARGIN && size.y > 8 * MARGIN) {
      Rectangle2D bounds = drawing.scene().bounds();
      double height = size.y - 2 * MARGIN - ColourKey.HEIGHT;
      view =
          Viewport.fitting(
              bounds, new Rectangle2D.Double(MARGIN, MARGIN, size.x - 2 * MARGIN, height));
      if (!drawing.scene().showsBoxes(view)) {
        // Names under dots reach beyond the bounds.
        view =
            Viewport.fitting(
                bounds, new Rectangle2D.Double(4 * MARGIN, MARGIN, size.x - 20 * MARGIN, height));
      }
      canvas.redraw();
    }
  }

  private void paint(GC gc) {
    Point size = canvas.getSize();
    surface.use(gc);
    new DiagramPainter(surface, drawing.scene(), view, results.shading(), emphasis)
        .paint(size.x, size.y);
    minimap().ifPresent(map -> map.paint(surface, drawing.scene(), view, size.x, size.y));
    feedback.accept(surface);
    if (layingOut) {
      surface.text("Laying out…", middle(), HINT);
    } else if (drawing.scene().places().isEmpty()) {
      surface.text("Double-click to add a site.", middle(), HINT);
      Place below = new Place(middle().x(), middle().y() + 26);
      surface.text("Then drag from it with the Link tool, and add subscribers.", below, HINT);
    }
  }
}
