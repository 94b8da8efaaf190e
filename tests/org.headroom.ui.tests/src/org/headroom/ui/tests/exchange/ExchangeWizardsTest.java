package org.headroom.ui.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.Node;
import org.headroom.model.network.Subscribers;
import org.headroom.presentation.Edit;
import org.headroom.ui.editor.NetworkEditor;
import org.headroom.ui.tests.CleanWorkspace;
import org.headroom.ui.tests.User;
import org.headroom.ui.tests.Workbench;
import org.headroom.ui.widgets.DataTable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Drives the wizards as a user does: by their labels and buttons. */
@ExtendWith(CleanWorkspace.class)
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
  void theChoiceAboveAColumnSettlesAWarning() throws CoreException {
    IFile links = Workbench.file("town.csv", "From;To;Speed (Gbit/s)\npop;hill;2,5\npop;mill;1\n");
    IFile homes = Workbench.file("homes.csv", "Site,Speed,Adet\nhill,100M,120\nmill,50M,110\n");
    openPreview(links, homes);
    Workbench.waitUntil("a preview", wizard::canFinish);
    field("Traffic each:").setText("3 Mbit/s");
    Workbench.waitUntil("a preview", wizard::canFinish);
    assertEquals(
        List.of("town.csv", "homes.csv", "Summary", "Sites (3)", "Links (2)", "Subscribers (2)"),
        Stream.of(tabs()).map(TabItem::getText).toList());
    List<Combo> choices = Workbench.find(tabs()[1].getControl(), Combo.class);
    assertEquals(
        List.of("subscribers", "Site", "Access rate", "(skip)"),
        choices.stream().map(Combo::getText).toList());
    assertTrue(labels().contains("120\n110"), labels());
    assertTrue(labels().contains("\"Adet\" is skipped, but could be the count"), labels());
    assertFalse(labels().contains("--"), labels());

    choices.get(3).setText("Count");
    choices.get(3).notifyListeners(SWT.Selection, null);
    assertFalse(wizard.canFinish());
    Workbench.waitUntil("a preview", wizard::canFinish);
    assertFalse(labels().contains("is skipped"), labels());
    assertEquals(
        List.of("120", "110"),
        Workbench.column(DataTable.of(tabs()[5].getControl()).orElseThrow(), "Count"));
    assertFalse(Files.exists(path(sibling(links, "town.headroom"))));

    finish();
    Network network = ModelFiles.load(path(sibling(links, "town.headroom")));
    assertEquals(2.5e9, network.getLinks().get(0).getCapacity().value());
    Subscribers mill = (Subscribers) network.getClasses().get(1);
    assertEquals(3e6, mill.getTrafficEach().value());
    assertEquals(110, mill.getCount().intValue());
    assertNotNull(Workbench.editorOf("town.headroom"));
  }

  @Test
  void libreQosOpensWithItsOwnOptionsAndNoError() throws CoreException {
    openPreview(
        Workbench.file(
            "network.json",
            "{\"Hill\": {\"downloadBandwidthMbps\": 500, \"uploadBandwidthMbps\": 100}}"),
        Workbench.file(
            "ShapedDevices.csv",
            "Circuit ID,Device ID,Parent Node,Download Max Mbps,Upload Max Mbps\n1,1,Hill,50,10\n"));
    Workbench.waitUntil("a preview", wizard::canFinish);
    assertTrue(labels().contains("Traffic is a placeholder"), labels());
    assertTrue(labels().contains("Upstream:"), labels());
    Stream.of("Layer:", "Gravity traffic:", "Decimal mark:", "Keep rows:")
        .forEach(label -> assertFalse(labels().contains(label), label));
  }

  @Test
  void anUpdateSeesUnsavedEditsAndIsUndoneAtOnce() throws CoreException, IOException {
    IFile file = Workbench.file("old.headroom", model(" x='40' y='70'", "1 Gbit/s"));
    String onDisk = Files.readString(path(file));
    NetworkEditor editor = Workbench.open(file);
    Network network = editor.model().network();
    Link link = network.getLinks().get(0);
    editor
        .model()
        .execute(
            new Edit("Rename")
                .set(network.getNodes().get(1), NetworkPackage.Literals.ELEMENT__ID, "hill"));
    Network before = ModelFiles.copy(network);

    openUpdate(
        file,
        Workbench.file("links.csv", "id,from,to,capacity\nab,a,hill,10G\nbc,hill,mill,1G\n"),
        Workbench.file("homes.csv", "id,site,accessRate,trafficEach\nc1,mill,50M,1M\n"));
    finish();
    assertEquals(
        List.of("a", "hill", "mill"), network.getNodes().stream().map(Node::getId).toList());
    assertEquals(1e10, link.getCapacity().value());
    assertSame(network.getNodes().get(2), network.getClasses().get(0).getTo());
    assertEquals(onDisk, Files.readString(path(file)));

    editor.model().stack().undo();
    assertTrue(EcoreUtil.equals(before, network));
    assertEquals("Rename", editor.model().stack().getUndoCommand().getLabel());
  }

  @Test
  void anExportedWorkbookUpdatesAModelThatIsNotOpen() throws CoreException {
    IFile source = Workbench.file("new.headroom", model("", "10 Gbit/s"));
    open(workbench.getExportWizardRegistry(), "export", source);
    finish();
    openUpdate(
        Workbench.file("old.headroom", model(" x='40' y='70'", "1 Gbit/s")),
        sibling(source, "new.xlsx"));
    finish();

    NetworkEditor editor = Workbench.editorOf("old.headroom");
    Workbench.waitUntil("the edit", editor::isDirty);
    Network network = editor.model().network();
    assertEquals(1e10, network.getLinks().get(0).getCapacity().value());
    assertEquals(40, network.getNodes().get(0).getX().value());
  }

  @Test
  void aModelWithErrorsIsExportedOnlyAfterAWarning() throws CoreException {
    IFile source = Workbench.file("faulty.headroom", model("", "10"));
    open(workbench.getExportWizardRegistry(), "export", source);
    User.push(dialog.getShell(), "Finish");
    assertTrue(dialog.getCurrentPage().getMessage().contains("1 error"));
    assertFalse(Files.exists(path(sibling(source, "faulty.xlsx"))));
    finish();
    assertTrue(Files.exists(path(sibling(source, "faulty.xlsx"))));
  }

  @Test
  void withAnExampleSelectedItMakesANewModelElsewhere() throws CoreException {
    IProject examples = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
    if (!examples.exists()) {
      examples.create(null);
    }
    examples.open(null);
    IFile example = examples.getFile("selected.headroom");
    example.create(
        new ByteArrayInputStream(model("", "1G").getBytes(StandardCharsets.UTF_8)), true, null);
    IFile links = Workbench.file("town.csv", "from,to,capacity\na,b,1G\n");
    open(workbench.getImportWizardRegistry(), "import", example, links);
    assertEquals(path(sibling(links, "town.headroom")).toString(), field("Model:").getText());
    example.delete(true, null);
  }

  @Test
  void aNewModelNeverReplacesAFile() throws CoreException {
    IFile existing = Workbench.file("town.headroom", model("", "1 Gbit/s"));
    open(
        workbench.getImportWizardRegistry(),
        "import",
        Workbench.file("town.csv", "from,to,capacity\na,b,1G\n"));
    assertEquals(path(sibling(existing, "town-2.headroom")).toString(), field("Model:").getText());

    field("Model:").setText(path(existing).toString());
    assertFalse(dialog.getCurrentPage().canFlipToNextPage());
  }

  @Test
  void theFileMenuOffersBothWizards() {
    Menu file = Workbench.page().getWorkbenchWindow().getShell().getMenuBar().getItem(0).getMenu();
    file.notifyListeners(SWT.Show, null);
    Workbench.settle();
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

  private void openUpdate(IFile... selection) throws CoreException {
    open(workbench.getImportWizardRegistry(), "import", selection);
    for (Button button : all(Button.class).toList()) {
      if ((button.getStyle() & SWT.RADIO) != 0) {
        button.setSelection(button.getText().startsWith("&Update"));
        button.notifyListeners(SWT.Selection, null);
      }
    }
    dialog.showPage(dialog.getCurrentPage().getNextPage());
    Workbench.waitUntil("a preview", wizard::canFinish);
  }

  private TabItem[] tabs() {
    return all(TabFolder.class).findFirst().orElseThrow().getItems();
  }

  private String labels() {
    return Workbench.labels(dialog.getShell());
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
    return Workbench.find(dialog.getShell(), type).stream();
  }

  private static IFile sibling(IFile file, String name) {
    return file.getProject().getFile(name);
  }

  private static Path path(IFile file) {
    return file.getLocation().toPath();
  }
}
