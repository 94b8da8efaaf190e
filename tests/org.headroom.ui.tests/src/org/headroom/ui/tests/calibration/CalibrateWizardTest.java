package org.headroom.ui.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.network.Subscribers;
import org.headroom.ui.editor.NetworkEditor;
import org.headroom.ui.tests.CleanWorkspace;
import org.headroom.ui.tests.User;
import org.headroom.ui.tests.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Drives the wizard by its labels and buttons. */
@ExtendWith(CleanWorkspace.class)
class CalibrateWizardTest {
  private static final String MODEL =
      "<link id='core' capacity='1G'/><subscribers id='homes' route='core' count='10' accessRate='100M' trafficEach='1M'/>";

  private WizardDialog dialog;
  private IWorkbenchWizard wizard;

  @AfterEach
  void closeWizard() {
    dialog.close();
  }

  @Test
  void asksWhatTheFileLacksAndFinishesWithOneUndoableEdit() throws CoreException, CommandException {
    IFile file = Workbench.file("measured.headroom", Workbench.model(MODEL));
    NetworkEditor editor = Workbench.open(file);
    Network network = Adapters.adapt(editor, Network.class);
    Network before = ModelFiles.copy(network);
    openPreview(counters("ether1"));
    waitForWords("Pair them with \u201cSeries\u201d");
    User.box(dialog.getShell(), "Series:").setText("core=ether1");
    waitForWords("bits or in bytes per second? Say which: \u201cUnit\u201d");
    assertFalse(wizard.canFinish());

    User.box(dialog.getShell(), "Unit:").setText("Mbit/s");
    waitForWords("Fitted 1 group to 1 measured link");
    Workbench.waitUntil(
        "the table",
        () ->
            Workbench.column(Workbench.tables(dialog.getShell()).get(0), "Measured")
                .equals(List.of("330 Mbit/s")));
    assertTrue(
        List.of(Workbench.find(dialog.getShell(), Combo.class).get(0).getItems())
            .contains("Measured and fitted"));
    assertFalse(editor.isDirty());

    User.push(dialog.getShell(), "Finish");
    assertNull(dialog.getShell());
    Workbench.waitUntil("the edit", editor::isDirty);
    Subscribers homes = (Subscribers) Workbench.element(editor, "homes");
    assertEquals(33e6, homes.getTrafficEach().value());
    assertEquals(100.0 / 330, homes.getProfile().getHours().profile().at(0), 1e-3);
    assertTrue(EcoreUtil.equals(before, ModelFiles.load(file.getLocation().toPath())));

    User.run("org.eclipse.ui.edit.undo");
    assertTrue(EcoreUtil.equals(before, network));
    assertFalse(editor.isDirty());
  }

  @Test
  void anOutdatedPreviewCannotBeFinished() throws CoreException {
    openPreview(
        Workbench.file("closed.headroom", Workbench.model(MODEL)), counters("core (Mbit/s)"));
    Workbench.waitUntil("a preview", wizard::canFinish);
    User.box(dialog.getShell(), "Days:").setText("many");
    assertFalse(wizard.canFinish());
    waitForWords("\u201cDays\u201d: \"many\" is not a number of days");
    User.box(dialog.getShell(), "Days:").setText("7");
    Workbench.waitUntil("a preview", wizard::canFinish);
    dialog.showPage(wizard.getStartingPage());
    assertFalse(wizard.canFinish());
  }

  private static IFile counters(String title) throws CoreException {
    StringBuilder text = new StringBuilder("Start," + title + "\n");
    for (int hour = 0; hour < 24; hour++) {
      text.append("2026-07-01 %02d:00,%d\n".formatted(hour, 100 + 10 * (7 * hour % 24)));
    }
    return Workbench.file("counters.csv", text.toString());
  }

  private void openPreview(IFile... selection) throws CoreException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    wizard =
        workbench
            .getImportWizardRegistry()
            .findWizard("org.headroom.ui.exchange.calibrate")
            .createWizard();
    wizard.init(workbench, new StructuredSelection(selection));
    dialog = new WizardDialog(workbench.getActiveWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    assertFalse(wizard.canFinish());
    assertTrue(dialog.getCurrentPage().canFlipToNextPage());
    dialog.showPage(dialog.getCurrentPage().getNextPage());
  }

  private void waitForWords(String words) {
    Workbench.waitUntil(words, () -> Workbench.labels(dialog.getShell()).contains(words));
  }
}
