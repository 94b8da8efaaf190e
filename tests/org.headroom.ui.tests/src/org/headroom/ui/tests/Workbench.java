package org.headroom.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.headroom.model.network.Element;
import org.headroom.presentation.Ids;
import org.headroom.ui.editor.NetworkEditor;
import org.headroom.ui.widgets.DataTable;
import org.headroom.workspace.HeadroomNature;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Markers;

/** The running workbench, for tests on its UI thread. They wait for conditions, never for times. */
public final class Workbench {
  /** Only a test that is going to fail waits this long. */
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(90);

  private Workbench() {}

  /** The page of the one window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Handles the events that are waiting. */
  public static void settle() {
    Display display = Display.getCurrent();
    int handled = 0;
    while (handled < 10_000 && display.readAndDispatch()) {
      handled++;
    }
  }

  /** Handles events until a condition holds. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    settle();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        fail("Gave up waiting until " + what);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
      settle();
    }
  }

  /** Handles events until there is a value. */
  public static <T> T waitFor(String what, Supplier<Optional<T>> value) {
    waitUntil("there is " + what, () -> value.get().isPresent());
    return value.get().orElseThrow();
  }

  /** The text of a model file with these elements. */
  public static String model(String elements) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + "<headroom:Network xmlns:headroom=\"urn:headroom:network:1\" name=\"Test\">\n"
        + elements
        + "</headroom:Network>\n";
  }

  /** Writes a file in the project "Tests", which is made if need be. */
  public static IFile file(String name, String text) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Tests");
    if (!project.exists()) {
      project.create(null);
      project.open(null);
      HeadroomNature.addTo(project, new NullProgressMonitor());
    }
    IFile file = project.getFile(name);
    file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    return file;
  }

  /** Opens a file, and waits until its network is loaded. */
  public static NetworkEditor open(IFile file) throws CoreException {
    IDE.openEditor(page(), file);
    return editorOf(file.getName());
  }

  /** Waits until the active editor has loaded the network in a file of this name. */
  public static NetworkEditor editorOf(String fileName) {
    waitUntil(
        fileName + " is loaded",
        () ->
            page().getActiveEditor() instanceof NetworkEditor editor
                && editor.getEditorInput().getName().equals(fileName)
                && editor.model().isOpen());
    return (NetworkEditor) page().getActiveEditor();
  }

  /** Waits until the analysis, the layout and the marks have caught up with the edits. */
  public static void waitForAnalysis(NetworkEditor editor) {
    LiveAnalysis analysis = editor.model().analysis().orElseThrow();
    BooleanSupplier idle =
        () ->
            analysis.phase() != LiveAnalysis.Phase.ANALYSING
                && Job.getJobManager().find(LiveAnalysis.JOBS).length == 0;
    // A job's answer reaches the UI thread after its end, and may start another job.
    for (int round = 0; round < 3; round++) {
      waitUntil("the analysis is over", idle);
    }
  }

  /** The element of an editor's model that has an id. */
  public static Element element(NetworkEditor editor, String id) {
    return new Ids(editor.model().network()).find(id).orElseThrow();
  }

  /** The messages of a file's problem markers. */
  public static List<String> markers(IFile file) {
    try {
      return Arrays.stream(file.findMarkers(Markers.TYPE, true, IResource.DEPTH_ZERO))
          .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
          .toList();
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The top control of an editor or view that is showing. */
  public static Composite controlOf(IWorkbenchPart part) {
    return (Composite) part.getSite().getService(MPart.class).getWidget();
  }

  /** The controls of a type at or under a root, without those that are hidden. */
  public static <T extends Control> List<T> find(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Arrays.stream(parent.getChildren())
          .filter(Control::getVisible)
          .forEach(child -> found.addAll(find(child, type)));
    }
    return found;
  }

  /** The tables at or under a root, without those that are hidden. */
  public static List<DataTable> tables(Control root) {
    return find(root, Canvas.class).stream()
        .flatMap(canvas -> DataTable.of(canvas).stream())
        .toList();
  }

  /** The cells of a column from top to bottom; none if there is no such heading. */
  public static List<String> column(DataTable table, String heading) {
    int column = table.headings().indexOf(heading);
    return IntStream.range(0, column < 0 ? 0 : table.lineCount())
        .mapToObj(line -> table.text(line, column))
        .toList();
  }

  /** The text of every label at or under a root, a line each. */
  public static String labels(Control root) {
    return Stream.concat(
            find(root, Label.class).stream().map(Label::getText),
            find(root, CLabel.class).stream().map(CLabel::getText))
        .collect(Collectors.joining("\n"));
  }
}
