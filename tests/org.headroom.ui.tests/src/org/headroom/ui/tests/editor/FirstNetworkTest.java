package org.headroom.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.support.Units;
import org.headroom.diagram.Palette;
import org.headroom.presentation.sheet.ModelField;
import org.headroom.ui.editor.NetworkEditor;
import org.headroom.ui.start.Example;
import org.headroom.ui.start.NewNetworkWizard;
import org.headroom.ui.start.WelcomePage;
import org.headroom.ui.tests.CleanWorkspace;
import org.headroom.ui.tests.User;
import org.headroom.ui.tests.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The way from an empty workbench to an answer. */
@ExtendWith(CleanWorkspace.class)
class FirstNetworkTest {
  @Test
  void drawAnalyseLowerTheCapacityAndUndo() throws CoreException, CommandException {
    Driver driver = newNetwork("Green Valley", "green-valley.headroom", false);
    Canvas canvas = driver.canvas();

    User.doubleClick(canvas, new Point(120, 120));
    User.enterInPlace(canvas, "Main PoP");
    User.press(canvas, 'n');
    User.click(canvas, new Point(460, 200), SWT.NONE);
    User.enterInPlace(canvas, "Hill");
    User.push(driver.control(), "Link");
    User.drag(canvas, driver.pixel("main-pop"), driver.pixel("hill"), 1);
    User.press(canvas, 's');
    User.click(canvas, driver.pixel("hill"), SWT.NONE);
    User.enter(User.box(driver.view(IPageLayout.ID_PROP_SHEET), "Count"), "200");

    User.run("org.headroom.ui.results.analyse");
    awaitThroughput(driver, userThroughput(1e9));
    driver.save();

    User.doubleClick(canvas, driver.pixel("main-pop-to-hill"));
    User.enterInPlace(canvas, "700M");
    assertTrue(userThroughput(7e8) < 8e7, "the new capacity misses the target of 80 %");
    awaitThroughput(driver, userThroughput(7e8));
    driver.save();
    Workbench.waitUntil("the marker is there", () -> !Workbench.markers(driver.file()).isEmpty());
    assertTrue(Workbench.markers(driver.file()).get(0).contains("hill-subscribers"));
    Workbench.waitForAnalysis(driver.editor());
    assertTrue(driver.colours().contains(Palette.WARNING));

    driver.edit(ActionFactory.UNDO);
    assertEquals("1 Gbit/s", driver.value("hill-to-main-pop", ModelField.CAPACITY));
    driver.save();
    Workbench.waitUntil("the marker is gone", () -> Workbench.markers(driver.file()).isEmpty());
    Workbench.waitForAnalysis(driver.editor());
    assertFalse(driver.colours().contains(Palette.WARNING));
    assertTrue(Workbench.labels(driver.control()).contains("No problems found"));
  }

  @Test
  void theStarterNetworkIsSound() {
    Driver driver = newNetwork("Starter", "starter.headroom", true);
    Workbench.waitForAnalysis(driver.editor());
    assertEquals(2, driver.editor().model().solved().orElseThrow().result().classes().size());
    assertEquals(List.of(), driver.editor().model().findings().all());
  }

  @Test
  void everyExampleOpensWithResults() {
    for (Example example : Example.values()) {
      example.open();
      NetworkEditor editor =
          Workbench.editorOf(
              example.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".headroom");
      Workbench.waitForAnalysis(editor);
      assertTrue(editor.model().solved().isPresent(), example.name());
      assertFalse(editor.isDirty());
    }
  }

  @Test
  void theWelcomePageOpensAnExampleAndKeepsTheUsersCopy() throws CoreException {
    WelcomePage.open(Workbench.page());
    Composite welcome = Workbench.controlOf(Workbench.page().getActiveEditor());
    User.follow(welcome, "Wireless ISP");
    Driver driver = new Driver(Workbench.editorOf("wireless-isp.headroom"));
    User.enter(User.box(driver.view(IPageLayout.ID_PROP_SHEET), "Name"), "Mine");
    driver.save();
    Workbench.page().closeEditor(driver.editor(), false);

    User.follow(welcome, "Wireless ISP");
    assertEquals("Mine", Workbench.editorOf("wireless-isp.headroom").model().network().getName());
  }

  @Test
  void aSecondNewNetworkIsOfferedAFreeName() {
    newNetwork("My network", "my-network.headroom", false);
    NewNetworkWizard wizard = new NewNetworkWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    WizardDialog dialog =
        new WizardDialog(Workbench.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    Workbench.settle();
    assertEquals("My network 2", User.box(dialog.getShell(), "Name").getSelectionText());
    assertTrue(wizard.canFinish());
    dialog.close();
  }

  private static Driver newNetwork(String name, String file, boolean starter) {
    NewNetworkWizard wizard = new NewNetworkWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    WizardDialog dialog =
        new WizardDialog(Workbench.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    User.box(dialog.getShell(), "Name").setText(" ");
    assertFalse(wizard.canFinish());
    User.box(dialog.getShell(), "Name").setText(name);
    Workbench.find(dialog.getShell(), Button.class).stream()
        .filter(button -> button.getText().contains("with subscribers"))
        .forEach(button -> button.setSelection(starter));
    User.push(dialog.getShell(), "Finish");
    return new Driver(Workbench.editorOf(file));
  }

  private static void awaitThroughput(Driver driver, double expected) throws PartInitException {
    Workbench.waitForAnalysis(driver.editor());
    ClassResult result = driver.editor().model().solved().orElseThrow().result().classes().get(0);
    assertEquals(expected, result.metrics().get(Metric.USER_THROUGHPUT), 1e-6 * expected);
    Composite view = driver.view("org.headroom.ui.results.classes");
    Workbench.waitUntil(
        "the view shows " + Units.rate(expected),
        () ->
            Workbench.tables(view).stream()
                .anyMatch(
                    table ->
                        Workbench.column(table, "Speed").equals(List.of(Units.rate(expected)))));
  }

  /**
   * 200 users of 100 Mbit/s who each offer 3 Mbit/s, from the law of the number that are active in
   * Bonald and Comte, "The multi-source model for dimensioning data networks".
   */
  private static double userThroughput(double capacity) {
    int users = 200;
    double each = 3e6;
    double weight = 1;
    double total = 1;
    double active = 0;
    for (int n = 1; n <= users; n++) {
      weight *= (users - n + 1) * each / (Math.min(n * 1e8, capacity) - n * each);
      total += weight;
      active += n * weight;
    }
    return users * each * total / active;
  }
}
