package org.headroom.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.headroom.diagram.ColourKey;
import org.headroom.model.network.Network;
import org.headroom.presentation.sheet.ModelField;
import org.headroom.ui.diagram.DiagramPage;
import org.headroom.ui.editor.NetworkEditor;
import org.headroom.ui.tests.Workbench;
import org.headroom.ui.widgets.DataTable;

/** An open editor, with the widgets that a user would work. */
record Driver(NetworkEditor editor) {
  /** Two sites behind a core, with fixed places. */
  static final String VALLEY =
      """
        <!-- Kept by every save. -->
        <node id="pop" label="Main PoP" x="0" y="100" latitude="50" longitude="8"/>
        <node id="hill" x="300" y="0" latitude="49" longitude="7"/>
        <node id="dale" x="300" y="200" latitude="51" longitude="9"/>
        <link id="up" from="pop" to="hill" capacity="1 Gbit/s"/>
        <link id="down" from="pop" to="dale" capacity="200 Mbit/s"/>
        <subscribers id="fibre" route="up" count="150" accessRate="300 Mbit/s" trafficEach="4 Mbit/s"/>
        <subscribers id="radio" from="pop" to="dale" count="20" accessRate="50 Mbit/s" trafficEach="2 Mbit/s"/>
        <flows id="guests" route="up" traffic="60 Mbit/s" peakRate="50 Mbit/s"/>
      """;

  static Driver of(String elements) throws CoreException {
    Driver driver =
        new Driver(Workbench.open(Workbench.file("valley.headroom", Workbench.model(elements))));
    Workbench.waitForAnalysis(driver.editor);
    return driver;
  }

  Network network() {
    return editor.model().network();
  }

  IFile file() {
    return ((IFileEditorInput) editor.getEditorInput()).getFile();
  }

  Composite control() {
    return Workbench.controlOf(editor);
  }

  DiagramPage diagram() {
    editor.showPage("Diagram");
    return (DiagramPage) editor.page().orElseThrow();
  }

  Canvas canvas() {
    return diagram().canvas();
  }

  Point pixel(String id) {
    return diagram().pixelOf(Workbench.element(editor, id)).orElseThrow();
  }

  DataTable table(String title) {
    editor.showPage(title);
    Workbench.settle();
    return Workbench.tables(control()).get(0);
  }

  String value(String id, ModelField field) {
    return field.text(Workbench.element(editor, id));
  }

  List<String> selected() {
    return editor.model().selection().stream().map(ModelField.ID::text).toList();
  }

  /** A view's widgets, with the editor still the active part. */
  Composite view(String id) throws PartInitException {
    IViewPart view = Workbench.page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
    Workbench.settle();
    return Workbench.controlOf(view);
  }

  /** Does an action of the Edit menu through the handler that the workbench was given. */
  void edit(ActionFactory which) {
    IAction action = editor.getEditorSite().getActionBars().getGlobalActionHandler(which.getId());
    assertTrue(action.isEnabled(), which.getId());
    editor.setFocus();
    action.run();
    Workbench.settle();
  }

  void save() {
    assertTrue(Workbench.page().saveEditor(editor, false));
  }

  /** The colours on the canvas, as 0xRRGGBB. */
  Set<Integer> colours() {
    Canvas canvas = canvas();
    Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
    Event paint = new Event();
    paint.gc = new GC(image);
    canvas.notifyListeners(SWT.Paint, paint);
    paint.gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    Set<Integer> colours = new HashSet<>();
    for (int y = 0; y < data.height - ColourKey.HEIGHT; y++) {
      for (int x = 0; x < data.width; x++) {
        RGB rgb = data.palette.getRGB(data.getPixel(x, y));
        colours.add(rgb.red << 16 | rgb.green << 8 | rgb.blue);
      }
    }
    return colours;
  }
}
