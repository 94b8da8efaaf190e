package org.headroom.ui.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.network.Subscribers;
import org.headroom.ui.tests.Bench;
import org.headroom.ui.tests.CleanBench;
import org.headroom.ui.tests.User;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Drives the wizards as a user does: by their labels and buttons. */
@ExtendWith(CleanBench.class)
class ExchangeWizardsTest {

  private final IWorkbench workbench = PlatformUI.getWorkbench();

  private WizardDialog dialog;
  private IWorkbenchWizard wizard;

  @AfterEach
  void closeWizard() {
    if (dialog != null && dialog.getShell() != null) {
      dialog.close();
    }
  }

  @Test
  void previewAsksForWhatIsLackingAndFinishWritesTheModel() throws CoreException {
    IFile links = Bench.file("town.csv", "From;To;Speed (Gbit/s)\npop;hill;2,5\npop;mill;1\n");
    IFile homes =
        Bench.file(
            "homes.csv", "Customer,Site,Plan,Notes\nc1,hill,100 Mbit/s,\nc2,mill,50 Mbit/s,dog\n");
    openPreview(links, homes);

    Bench.waitUntil("a message", () -> dialog.getCurrentPage().getErrorMessage() != null);
    assertTrue(dialog.getCurrentPage().getErrorMessage().contains("homes.csv:2"));
    assertTrue(dialog.getCurrentPage().getErrorMessage().contains("Traffic each"));
    assertFalse(wizard.canFinish());

    field("Traffic each:").setText("3 Mbit/s");
    Bench.waitUntil("a preview", wizard::canFinish);
    assertTrue(
        all(StyledText.class).findFirst().orElseThrow().getText().contains("the root is pop"));
    TabItem[] tabs = all(TabFolder.class).findFirst().orElseThrow().getItems();
    assertEquals(
        List.of("Summary", "Nodes (3)", "Links (2)", "Subscribers (2)"),
        Stream.of(tabs).map(TabItem::getText).toList());
    assertEquals("c2", ((Table) tabs[3].getControl()).getItem(1).getText());
    assertFalse(Files.exists(path(sibling(links, "town.headroom"))));

    finish();
    Network network = ModelFiles.load(path(sibling(links, "town.headroom")));
    assertEquals(2.5e9, network.getLinks().get(0).getCapacity().value());
    assertEquals(3e6, ((Subscribers) network.getClasses().get(1)).getTrafficEach().value());
    assertNotNull(Bench.editorOf("town.headroom"));
  }

  @Test
  void anExportedWorkbookUpdatesTheSelectedModel() throws CoreException {
    IFile source = Bench.file("new.headroom", model("", "10 Gbit/s"));
    IFile model = Bench.file("old.headroom", model(" x='40' y='70'", "1 Gbit/s"));
    int versions = model.getHistory(null).length;
    open(workbench.getExportWizardRegistry(), "export", source);
    finish();
    assertTrue(sibling(source, "new.xlsx").exists());

    openPreview(model, sibling(source, "new.xlsx"));
    Bench.waitUntil("a preview", wizard::canFinish);
    finish();

    Network network = ModelFiles.load(path(model));
    assertEquals(1e10, network.getLinks().get(0).getCapacity().value());
    assertEquals(40, network.getNodes().get(0).getX().value());
    assertEquals(versions + 1, model.getHistory(null).length);
  }

  @Test
  void aNewModelNeverReplacesAFile() throws CoreException {
    IFile existing = Bench.file("town.headroom", model("", "1 Gbit/s"));
    open(
        workbench.getImportWizardRegistry(),
        "import",
        Bench.file("town.csv", "from,to,capacity\na,b,1G\n"));
    assertEquals(path(sibling(existing, "town-2.headroom")).toString(), field("Model:").getText());

    field("Model:").setText(path(existing).toString());
    assertFalse(dialog.getCurrentPage().canFlipToNextPage());
  }

  @Test
  void theFileMenuOffersBothWizards() {
    Menu file = Bench.page().getWorkbenchWindow().getShell().getMenuBar().getItem(0).getMenu();
    file.notifyListeners(SWT.Show, null);
    Bench.settle();
    List<String> entries = Stream.of(file.getItems()).map(MenuItem::getText).toList();
    file.notifyListeners(SWT.Hide, null);
    assertTrue(
        entries.containsAll(List.of("Import Network Data...", "Export Model as Tables...")),
        entries.toString());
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
    assertTrue(wizard.canFinish());
    User.push(dialog.getShell(), "Finish");
    assertNull(dialog.getShell(), () -> dialog.getCurrentPage().getErrorMessage());
    assertEquals(Window.OK, dialog.getReturnCode());
  }

  private Text field(String label) {
    return User.box(dialog.getShell(), label);
  }

  private <T extends Control> Stream<T> all(Class<T> type) {
    return Bench.find(dialog.getShell(), type).stream();
  }

  private static IFile sibling(IFile file, String name) {
    return file.getProject().getFile(name);
  }

  private static Path path(IFile file) {
    return file.getLocation().toPath();
  }
}
