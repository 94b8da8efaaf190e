package org.headroom.design;

import java.awt.geom.Rectangle2D;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.headroom.diagram.ColourKey;
import org.headroom.diagram.Colouring;
import org.headroom.model.network.Network;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.ui.diagram.SwtSurface;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.widgets.Banner;
import org.headroom.workspace.LiveAnalysis;

/** Below a Sirius diagram: what it shows if not today's results, and the key to its colours. */
final class DiagramFooter {
  private static final String KEY = DiagramFooter.class.getName();

  private final IEditorPart editor;
  private final Banner banner;
  private final Canvas legend;
  private final SwtSurface surface;
  private Network network;

  private DiagramFooter(IEditorPart editor, Control canvas) {
    this.editor = editor;
    // Sirius stacks its tool bar and the diagram in a grid.
    Composite parent = canvas.getParent();
    while (!(parent.getLayout() instanceof GridLayout)) {
      parent = parent.getParent();
    }
    banner = new Banner(parent);
    legend = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, ColourKey.HEIGHT).applyTo(legend);
    surface = new SwtSurface(legend);
    legend.addListener(SWT.Paint, this::paint);
    // A change of layer or filter is no edit of the model, but it does repaint the diagram.
    canvas.addListener(SWT.Paint, event -> Ui.later(this::followDiagram));
    parent.requestLayout();
  }

  /** Brings a diagram editor's footer up to date, and adds it if it has none. */
  static void update(IEditorPart editor, Control canvas, Network network) {
    if (canvas.getData(KEY) == null) {
      canvas.setData(KEY, new DiagramFooter(editor, canvas));
    }
    DiagramFooter footer = (DiagramFooter) canvas.getData(KEY);
    footer.network = network;
    footer.banner.show(NetworkTracker.notice(LiveAnalysis.of(network), ShownWhatIf.of(network)));
    footer.followDiagram();
  }

  private void followDiagram() {
    if (!legend.isDisposed()) {
      Sirius.touchUp(editor, Sirius.canvasOf(editor).orElseThrow().getBackground());
      legend.redraw();
    }
  }

  private void paint(Event event) {
    if (network.eResource() == null) {
      return;
    }
    boolean byLoad =
        Sirius.representationIn(editor)
            .filter(shown -> Sirius.showsLayer(shown, "load"))
            .isPresent();
    Colouring colouring = byLoad ? Colouring.LOAD : Colouring.SPEED;
    surface.use(event.gc);
    ColourKey.paint(
        surface,
        Outcomes.of(network).current().shading(colouring),
        new Rectangle2D.Double(0, 0, legend.getSize().x, ColourKey.HEIGHT));
  }
}
