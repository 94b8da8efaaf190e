package org.headroom.ui.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.network.Subscribers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Drives the wizards as a user does: by their labels and buttons. */
class ExchangeWizardsTest {
  private static final long PATIENCE_MILLIS = 60_000;

  private final IWorkbench workbench = PlatformUI.getWorkbench();
  private IProject project;
  private WizardDialog dialog;
  private IWorkbenchWizard wizard;

  @BeforeEach
  void makeProject() throws CoreException {
    project = ResourcesPlugin.getWorkspace().getRoot().getProject("exchange");
    project.create(null);
    project.open(null);
  }

  @AfterEach
  void deleteProject() throws CoreException {
    if (dialog != null && dialog.getShell() != null) {
      dialog.close();
    }
    workbench.getActiveWorkbenchWindow().getActivePage().closeAllEditors(false);
    project.delete(true, true, null);
  }

  @Test
  void previewAsksForWhatIsLackingAndFinishWritesTheModel() throws CoreException {
    IFile links = file("town.csv", "From;To;Speed (Gbit/s)\npop;hill;2,5\npop;mill;1\n");
    IFile homes =
        file("homes.csv", "Customer,Site,Plan,Notes\nc1,hill,100 Mbit/s,\nc2,mill,50 Mbit/s,dog\n");
    openPreview(links, homes);

    await(() -> dialog.getCurrentPage().getErrorMessage() != null);
    assertTrue(dialog.getCurrentPage().getErrorMessage().contains("homes.csv:2"));
    assertTrue(dialog.getCurrentPage().getErrorMessage().contains("Traffic each"));
    assertFalse(wizard.canFinish());

    field("Traffic each:").setText("3 Mbit/s");
    await(wizard::canFinish);
    assertTrue(
        all(StyledText.class).findFirst().orElseThrow().getText().contains("the root is pop"));
    assertEquals(List.of(3, 2, 2), all(Table.class).map(Table::getItemCount).toList());
    assertFalse(Files.exists(path("town.headroom")));

    finish();
    Network network = ModelFiles.load(path("town.headroom"));
    assertEquals(2.5e9, network.getLinks().get(0).getCapacity().value());
    assertEquals(3e6, ((Subscribers) network.getClasses().get(1)).getTrafficEach().value());
    assertEquals(
        "town.headroom",
        workbench
            .getActiveWorkbenchWindow()
            .getActivePage()
            .getActiveEditor()
            .getEditorInput()
            .getName());
  }

  @Test
  void anExportedWorkbookUpdatesTheSelectedModel() throws CoreException {
    IFile source = file("new.headroom", model("", "10 Gbit/s"));
    IFile model = file("old.headroom", model(" x='40' y='70'", "1 Gbit/s"));
    open(workbench.getExportWizardRegistry(), "export", source);
    finish();
    assertTrue(project.getFile("new.xlsx").exists());

    openPreview(model, project.getFile("new.xlsx"));
    await(wizard::canFinish);
    finish();

    Network network = ModelFiles.load(path("old.headroom"));
    assertEquals(1e10, network.getLinks().get(0).getCapacity().value());
    assertEquals(40, network.getNodes().get(0).getX().value());
    assertEquals(1, model.getHistory(null).length);
  }

  @Test
  void aNewModelNeverReplacesAFile() throws CoreException {
    file("town.headroom", model("", "1 Gbit/s"));
    open(
        workbench.getImportWizardRegistry(),
        "import",
        file("town.csv", "from,to,capacity\na,b,1G\n"));
    assertEquals(path("town-2.headroom").toString(), field("&Model:").getText());

    field("&Model:").setText(path("town.headroom").toString());
    assertFalse(dialog.getCurrentPage().canFlipToNextPage());
  }

  private static String model(String place, String capacity) {
    return "<headroom:Network xmlns:headroom='urn:headroom:network:1'><node id='a'%s/><node id='b'/>"
            .formatted(place)
        + "<link id='ab' from='a' to='b' capacity='%s'/></headroom:Network>".formatted(capacity);
  }

  private void openPreview(IFile... selection) throws CoreException {
    open(workbench.getImportWizardRegistry(), "import", selection);
    IWizardPage first = dialog.getCurrentPage();
    assertTrue(first.canFlipToNextPage());
    assertFalse(wizard.canFinish());
    dialog.showPage(first.getNextPage());
  }

  private void open(IWizardRegistry registry, String id, IFile... selection) throws CoreException {
    wizard = registry.findWizard("org.headroom.ui.exchange." + id).createWizard();
    wizard.init(workbench, new StructuredSelection(selection));
    dialog = new WizardDialog(workbench.getActiveWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
  }

  private void finish() {
    Button finish =
        all(Button.class)
            .filter(button -> "&Finish".equals(button.getText()))
            .findFirst()
            .orElseThrow();
    assertTrue(finish.isEnabled());
    finish.notifyListeners(SWT.Selection, null);
    assertNull(dialog.getShell(), () -> dialog.getCurrentPage().getErrorMessage());
    assertEquals(Window.OK, dialog.getReturnCode());
  }

  private Text field(String label) {
    Label found =
        all(Label.class).filter(each -> label.equals(each.getText())).findFirst().orElseThrow();
    List<Control> siblings = List.of(found.getParent().getChildren());
    return (Text) siblings.get(siblings.indexOf(found) + 1);
  }

  private <T> Stream<T> all(Class<T> type) {
    return descendants(dialog.getShell()).filter(type::isInstance).map(type::cast);
  }

  private static Stream<Control> descendants(Control control) {
    Stream<Control> children =
        control instanceof Composite parent ? Stream.of(parent.getChildren()) : Stream.empty();
    return Stream.concat(Stream.of(control), children.flatMap(ExchangeWizardsTest::descendants));
  }

  private void await(BooleanSupplier condition) {
    Display display = workbench.getDisplay();
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!condition.getAsBoolean()) {
      assertTrue(System.currentTimeMillis() < end, "the wizard never got there");
      if (!display.readAndDispatch()) {
        display.timerExec(50, () -> {});
        display.sleep();
      }
    }
  }

  private IFile file(String name, String text) throws CoreException {
    IFile file = project.getFile(name);
    file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), true, null);
    return file;
  }

  private Path path(String name) {
    return project.getFile(name).getLocation().toPath();
  }
}
