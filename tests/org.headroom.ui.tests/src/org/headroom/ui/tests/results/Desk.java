package org.headroom.ui.tests.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.quantity.Rate;
import org.headroom.presentation.Edit;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.ModelView;
import org.headroom.ui.tests.CleanWorkspace;
import org.headroom.ui.tests.User;
import org.headroom.ui.tests.Workbench;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Settings;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A {@link CleanWorkspace} with a project that is not ours, and ways to work with the views. */
public final class Desk implements BeforeEachCallback, AfterEachCallback {
  /**
   * Two separate processor-sharing links, where a class gets the capacity less the traffic: 40
   * Mbit/s for web, which needs 30, and 900 Mbit/s for backup.
   */
  public static final String TWO_LINKS =
      """
      <module capacity="200 Mbit/s" cost="2"/>
      <module capacity="1G" cost="5"/>
      <link id="radio" capacity="100 Mbit/s"/>
      <link id="fibre" capacity="1 Gbit/s"/>
      <flows id="backup" route="fibre" traffic="100 Mbit/s" meanSize="1 MB"/>
      <flows id="web" route="radio" traffic="60 Mbit/s" meanSize="1 MB" minThroughput="30 Mbit/s"/>
      """;

  private final CleanWorkspace workspace = new CleanWorkspace();
  private IProject project;
  private IEditorPart editor;

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException {
    workspace.beforeEach(context);
    project = ResourcesPlugin.getWorkspace().getRoot().getProject("Plain");
    project.create(null);
    project.open(null);
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    Settings.setAnalysesAutomatically(true);
    // The next test gets new views, without this one's filters and choices.
    for (IViewReference view : page().getViewReferences()) {
      if (view.getView(false) instanceof ModelView) {
        page().hideView(view);
      }
    }
    page().resetPerspective();
    workspace.afterEach(context);
  }

  /** The workbench's page. */
  public IWorkbenchPage page() {
    return Workbench.page();
  }

  /** The test's project, which starts without our nature. */
  public IProject project() {
    return project;
  }

  /** Saves a model with these elements, the first on line 3. */
  public IFile save(String name, String elements) throws CoreException {
    return write(name, Workbench.model(elements));
  }

  /** Saves any text. */
  public IFile write(String name, String text) throws CoreException {
    IFile file = project.getFile(name);
    file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    return file;
  }

  /** Saves a model and waits for its editor to load it. */
  public Network open(String name, String elements) throws CoreException {
    editor = Workbench.open(save(name, elements));
    return network();
  }

  /** Opens a ring whose one target is met, but lies inside the bounds of the chosen method. */
  public void openInDoubt() throws CoreException {
    open(
        "ring.headroom",
        """
        <link id="a" capacity="100 Mbit/s"/>
        <link id="b" capacity="100 Mbit/s"/>
        <link id="c" capacity="100 Mbit/s"/>
        <flows id="ab" route="a b" traffic="30 Mbit/s" minThroughput="27.65 Mbit/s"/>
        <flows id="bc" route="b c" traffic="30 Mbit/s"/>
        <flows id="ca" route="c a" traffic="30 Mbit/s"/>
        """);
    live().setMethod("bounds");
  }

  /** The editor that was opened last. */
  public IEditorPart editor() {
    return editor;
  }

  /** Its model. */
  public Network network() {
    return editor.getAdapter(Network.class);
  }

  /** Its analysis. */
  public LiveAnalysis live() {
    return LiveAnalysis.of(network());
  }

  /** Edits the capacity of its first link. */
  public void setCapacity(String text) {
    Edit edit =
        new Edit("Set Capacity")
            .set(
                network().getLinks().get(0), NetworkPackage.Literals.LINK__CAPACITY, Rate.of(text));
    ((IEditingDomainProvider) editor).getEditingDomain().getCommandStack().execute(edit);
  }

  /** Undoes the last edit of an editor. */
  public static void undo(IEditorPart editor) {
    ((IEditingDomainProvider) editor).getEditingDomain().getCommandStack().undo();
  }

  /** Shows one of our views. */
  public Panel view(String id) throws PartInitException {
    return new Panel(((ModelView) page().showView(id)).control());
  }

  /** Activates the Project Explorer and selects a resource in it. */
  public void selectInExplorer(IResource resource) throws PartInitException {
    IViewPart explorer = page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    ISelection wanted = new StructuredSelection(resource);
    // The tree learns of new files in a job.
    Panel.until(
        () -> {
          ((ISetSelectionTarget) explorer).selectReveal(wanted);
          return wanted.equals(page().getSelection());
        },
        () -> "cannot select " + resource);
  }

  /** Runs a command, as its menu item does. */
  public void run(String command) {
    try {
      User.run(command);
    } catch (CommandException e) {
      throw new AssertionError(command, e);
    }
  }

  /** Does something that opens the dialog with this title, and fills that in. */
  public void inDialog(String title, Runnable opener, Consumer<Panel> user) {
    Display display = Display.getCurrent();
    AtomicReference<Optional<Throwable>> outcome = new AtomicReference<>();
    Runnable watcher =
        new Runnable() {
          @Override
          public void run() {
            for (Shell shell : display.getShells()) {
              if (shell.getVisible() && shell.getText().equals(title)) {
                outcome.set(fillIn(shell, user));
                return;
              }
            }
            display.timerExec(20, this);
          }
        };
    display.timerExec(20, watcher);
    try {
      opener.run();
      Panel.until(() -> outcome.get() != null, () -> "no dialog " + title);
    } finally {
      display.timerExec(-1, watcher);
    }
    outcome
        .get()
        .ifPresent(
            failure -> {
              throw new AssertionError(title, failure);
            });
  }

  /** Does something that asks for a file, names one in the project, and waits for its bytes. */
  public byte[] export(String name, Runnable action) throws IOException {
    IFile file = project.getFile(name);
    Path path = file.getLocation().toPath();
    var usual = Exports.chooseWith(dialog -> path.toString());
    try {
      action.run();
    } finally {
      Exports.chooseWith(usual);
    }
    Panel.until(file::exists, () -> name + " does not appear in the project");
    return Files.readAllBytes(path);
  }

  /** The export button of one of our views. */
  public IAction exportButton(String view) {
    IActionBars bars = page().findView(view).getViewSite().getActionBars();
    return ((ActionContributionItem) bars.getToolBarManager().getItems()[0]).getAction();
  }

  /** Presses it once it is enabled. */
  public void pressExport(String view) {
    Panel.await(true, exportButton(view)::isEnabled);
    exportButton(view).run();
  }

  /** The same for a text. */
  public String exportText(String name, Runnable action) throws IOException {
    return new String(export(name, action), StandardCharsets.UTF_8);
  }

  private static Optional<Throwable> fillIn(Shell shell, Consumer<Panel> user) {
    try {
      user.accept(new Panel(shell));
      return Optional.empty();
    } catch (AssertionError | RuntimeException e) {
      shell.close();
      return Optional.of(e);
    }
  }
}
