package org.headroom.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.headroom.diagram.Emphasis.Mark;
import org.headroom.model.network.Traffic;
import org.headroom.presentation.sheet.Entries;
import org.headroom.presentation.sheet.Field;
import org.headroom.presentation.sheet.Sheet;
import org.headroom.ui.editing.Icon;
import org.headroom.ui.tests.Bench;
import org.headroom.ui.tests.CleanBench;
import org.headroom.ui.tests.User;
import org.headroom.workspace.Markers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanBench.class)
class TablesTest {
  @Test
  void oneEntryEditsEverySelectedRowAndAMissingUnitIsRefused() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Table table = driver.table("Links");
    driver.edit(ActionFactory.SELECT_ALL);
    moveTo(table, "Capacity");
    User.press(table, '5');
    User.enterInPlace(table, "5");
    assertFalse(driver.editor().isDirty());
    assertTrue(Bench.labels(driver.control()).contains("unit"));

    User.enterInPlace(table, "2.5G");
    assertEquals(List.of("2.5G", "2.5G"), Driver.column(table, "Capacity"));
    assertFalse(Bench.labels(driver.control()).contains("unit"));
    driver.edit(ActionFactory.UNDO);
    assertEquals(List.of("1 Gbit/s", "200 Mbit/s"), Driver.column(table, "Capacity"));
  }

  @Test
  void aRowThatWasEditedOffScreenShowsTheEditWhenItReturns() throws CoreException {
    String links =
        IntStream.range(0, 300)
            .mapToObj(k -> "<link id='l" + k + "' capacity='1G'/>\n")
            .collect(Collectors.joining());
    Driver driver = Driver.of(Driver.VALLEY + links);
    Table table = driver.table("Links");
    assertEquals("1G", Driver.column(table, "Capacity").get(290));
    driver
        .editor()
        .model()
        .execute(Entries.enter(driver.network().getLinks(), Field.CAPACITY, "2G"));
    Bench.settle();
    assertEquals("2G", Driver.column(table, "Capacity").get(0));
    table.setTopIndex(285);
    Bench.waitUntil("it is new", () -> "2G".equals(Driver.column(table, "Capacity").get(290)));
  }

  @Test
  void savingEntersWhatIsBeingTyped() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Table table = driver.table("Links");
    click(table, 0);
    moveTo(table, "Label");
    User.press(table, 'x');
    driver.editor().doSave(new NullProgressMonitor());
    assertTrue(driver.file().readString().contains("label=\"x\""));
  }

  @Test
  void deleteTakesOnlyRowsThatTheFilterShows() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Table table = driver.table("Traffic");
    TableColumn id = table.getColumn(0);
    User.send(id, SWT.Selection, new Event());
    await(table, "fibre", "guests", "radio");
    driver.edit(ActionFactory.SELECT_ALL);
    Bench.find(driver.control(), Text.class).get(0).setText("SUBSCR up");
    await(table, "fibre");
    driver.edit(ActionFactory.DELETE);
    assertEquals(
        List.of("radio", "guests"),
        driver.network().getClasses().stream().map(Traffic::getId).toList());
  }

  @Test
  void rowsGoToASpreadsheetAndBack() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Table table = driver.table("Traffic");
    click(table, 0);
    driver.edit(ActionFactory.COPY);
    Clipboard clipboard = new Clipboard(table.getDisplay());
    String copied = (String) clipboard.getContents(TextTransfer.getInstance());
    String row = copied.lines().toList().get(1);
    String edited = copied.replace("\t150\t", "\t175\t") + row.replace("fibre", "flats");
    clipboard.setContents(new Object[] {edited}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
    driver.edit(ActionFactory.PASTE);
    assertEquals(List.of("175", "20", "", "150"), Driver.column(table, "Count"));
    assertEquals(List.of("fibre", "flats"), driver.selected());
  }

  @Test
  void aMarkerLeadsToItsRowAndTheCellAtFaultIsMarked() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY.replace("count=\"20\"", "count=\"some\""));
    driver.table("Links");
    Bench.waitUntil("there is a marker", () -> !Bench.markers(driver.file()).isEmpty());
    IDE.openEditor(Bench.page(), driver.file().findMarkers(Markers.TYPE, true, 0)[0]);
    assertEquals(List.of("radio"), driver.selected());

    Table table = driver.table("Traffic");
    assertArrayEquals(new int[] {1}, table.getSelectionIndices());
    assertEquals("some", Driver.column(table, "Count").get(1));
    int count = Sheet.TRAFFIC.fields().indexOf(Field.COUNT);
    assertSame(Icon.of(Mark.ERROR), table.getItem(1).getImage());
    assertNotEquals(table.getItem(0).getBackground(count), table.getItem(1).getBackground(count));
  }

  @Test
  void propertiesAndOutlineFollowTheSelectionBothWays() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Composite properties = driver.view(IPageLayout.ID_PROP_SHEET);
    Tree outline = Bench.find(driver.view(IPageLayout.ID_OUTLINE), Tree.class).get(0);
    click(driver.table("Traffic"), 1);
    assertEquals("radio", outline.getSelection()[0].getText());
    assertEquals("50 Mbit/s", User.box(properties, "Access rate").getText());

    // What was typed belongs to the element that was selected then.
    User.box(properties, "Count").setText("25");
    outline.setSelection(outline.getItem(1).getItems());
    User.send(outline, SWT.Selection, new Event());
    assertEquals("25", driver.value("radio", Field.COUNT));
    assertEquals(List.of("up", "down"), driver.selected());
    User.enter(User.box(properties, "Capacity"), "10 Gbps");
    assertEquals(List.of("10 Gbps", "10 Gbps"), Driver.column(driver.table("Links"), "Capacity"));
  }

  private static void click(Table table, int row) {
    table.setSelection(row);
    User.send(table, SWT.Selection, new Event());
  }

  private static void moveTo(Table table, String heading) {
    for (int column = 0; !table.getColumn(column).getText().equals(heading); column++) {
      User.press(table, SWT.ARROW_RIGHT);
    }
  }

  private static void await(Table table, String... ids) {
    Bench.waitUntil(
        "the rows are " + List.of(ids), () -> Driver.column(table, "Id").equals(List.of(ids)));
  }
}
