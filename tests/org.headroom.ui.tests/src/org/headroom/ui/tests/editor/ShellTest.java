package org.headroom.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.headroom.presentation.sheet.Entries;
import org.headroom.presentation.sheet.ModelField;
import org.headroom.ui.tests.CleanWorkspace;
import org.headroom.ui.tests.User;
import org.headroom.ui.tests.Workbench;
import org.headroom.ui.widgets.Background;
import org.headroom.ui.widgets.DataTable;
import org.headroom.ui.widgets.ExternalProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The editor among the views, and in a small window. */
@ExtendWith(CleanWorkspace.class)
class ShellTest {
  @Test
  void undoWorksWhileAViewHasTheFocus() throws CoreException, CommandException {
    Driver driver = Driver.of(Driver.VALLEY);
    for (String view :
        List.of(
            "org.headroom.ui.results.classes",
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROP_SHEET)) {
      driver
          .editor()
          .model()
          .execute(Entries.enter(driver.network().getLinks(), ModelField.CAPACITY, "2G"));
      Workbench.page().showView(view);
      Workbench.settle();
      User.run(IWorkbenchCommandConstants.EDIT_UNDO);
      assertEquals("1 Gbit/s", driver.value("up", ModelField.CAPACITY), view);
    }
  }

  @Test
  void aLongWarningHidesNoTabAndCanBeReadWholeWithoutMovingAnything() throws CoreException {
    String id = "a-group-with-a-name-that-goes-on-and-on-".repeat(3);
    Driver driver =
        Driver.of(
            Driver.VALLEY.replace("id=\"fibre\"", "id=\"" + id + "\" minThroughput=\"99.9 %\""));
    DataTable table = driver.table("Links");
    CTabFolder tabs = Workbench.find(driver.control(), CTabFolder.class).get(0);
    assertTrue(Arrays.stream(tabs.getItems()).allMatch(CTabItem::isShowing));
    driver.table("Groups");
    Rectangle before = tabs.getBounds();
    User.click(tabs.getTopRight(), new Point(5, 5), SWT.NONE);
    String warning = driver.editor().model().findings().all().get(0).message();
    Label label =
        Workbench.find(tabs, Label.class).stream()
            .filter(each -> each.getText().equals(warning))
            .findFirst()
            .orElseThrow();
    assertTrue(label.getSize().y >= label.computeSize(label.getSize().x, SWT.DEFAULT).y);
    assertEquals(before, tabs.getBounds());
    assertEquals(2, table.lineCount());
  }

  @Test
  void theDiagramNeverGrowsWiderThanItsEditor() throws CoreException {
    Workbench.page().getWorkbenchWindow().getShell().setSize(1000, 700);
    Driver driver =
        Driver.of("<profile id='flat' hours='" + "100 ".repeat(24) + "'/>" + Driver.VALLEY);
    assertTrue(driver.canvas().getSize().x <= driver.control().getSize().x);
  }

  @Test
  void aReportOpensOutsideAndAFailureIsExplained(@TempDir Path folder) {
    assertTrue(
        PlatformUI.getWorkbench()
            .getEditorRegistry()
            .getDefaultEditor("report.html")
            .isOpenExternal());
    assertTrue(
        ExternalProgram.open(folder.resolve("gone.html")).orElseThrow().contains("no such file"));
  }

  @Test
  void rareSettingsAndDefaultsAreOneClickAway() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Composite properties = driver.view(IPageLayout.ID_PROP_SHEET);
    assertFalse(Workbench.labels(properties).contains("Alpha"));
    User.follow(properties, "More settings");
    assertTrue(Workbench.labels(properties).contains("Alpha"));
    User.enter(User.box(properties, "Test speed"), "80 %");
    assertEquals("80 %", driver.network().getDefaults().getTestSpeed().text());
  }

  @Test
  void workThatFailsOrIsOvertakenSaysSoOrNothing() {
    List<String> heard = new ArrayList<>();
    Background background = new Background("Test");
    background.compute(() -> "overtaken", heard::add);
    background.<String>compute(
        monitor -> {
          throw new OutOfMemoryError();
        },
        heard::add,
        heard::add);
    Workbench.waitUntil("it is over", () -> !background.isBusy());
    assertEquals(1, heard.size());
    assertTrue(heard.get(0).contains("not enough memory"));
  }
}
