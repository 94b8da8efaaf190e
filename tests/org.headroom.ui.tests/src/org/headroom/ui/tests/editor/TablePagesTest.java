package org.headroom.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.headroom.answers.Tone;
import org.headroom.model.network.Traffic;
import org.headroom.presentation.Labels;
import org.headroom.presentation.sheet.Entries;
import org.headroom.presentation.sheet.ModelField;
import org.headroom.ui.tests.CleanWorkspace;
import org.headroom.ui.tests.User;
import org.headroom.ui.tests.Workbench;
import org.headroom.ui.widgets.DataTable;
import org.headroom.ui.widgets.TextClipboard;
import org.headroom.workspace.Markers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkspace.class)
class TablePagesTest {
  @Test
  void oneEntryEditsEverySelectedRowAndAMissingUnitIsRefused() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    DataTable table = driver.table("Links");
    click(table, 0, "Capacity");
    driver.edit(ActionFactory.SELECT_ALL);
    type(table, "5");
    assertEquals("1 Gbit/s", driver.value("up", ModelField.CAPACITY));
    assertTrue(Workbench.labels(driver.control()).contains("unit"));

    User.enterInPlace(table.control(), "2.5G");
    assertEquals(List.of("2.5G", "2.5G"), Workbench.column(table, "Capacity"));
    assertFalse(Workbench.labels(driver.control()).contains("unit"));
    driver.edit(ActionFactory.UNDO);
    assertEquals(List.of("1 Gbit/s", "200 Mbit/s"), Workbench.column(table, "Capacity"));
    assertFalse(driver.editor().isDirty());
  }

  @Test
  void enterMovesDownAndTheBlankLineMakesRows() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    DataTable table = driver.table("Links");
    click(table, 0, "Capacity");
    for (String capacity : List.of("1G", "2G", "3G", "4G")) {
      type(table, capacity);
    }
    assertEquals(List.of("1G", "2G", "3G", "4G"), Workbench.column(table, "Capacity"));
    TextClipboard.write("5G\n6G\n");
    driver.edit(ActionFactory.PASTE);
    assertEquals(List.of("5G", "6G"), Workbench.column(table, "Capacity").subList(4, 6));
  }

  @Test
  void tabGoesOnToTheRightAndEscapeDropsAnEntryWithItsComplaint() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    DataTable table = driver.table("Links");
    click(table, 0, "Label");
    User.press(table.control(), 'x');
    traverse(table, SWT.TRAVERSE_TAB_NEXT);
    assertEquals("x", driver.value("up", ModelField.LABEL));

    User.enterInPlace(table.control(), "nowhere");
    assertTrue(Workbench.labels(driver.control()).contains("No site has the id"));
    traverse(table, SWT.TRAVERSE_ESCAPE);
    assertFalse(Workbench.labels(driver.control()).contains("No site has the id"));
    assertEquals("pop", driver.value("up", ModelField.FROM));
  }

  @Test
  void aSiteIsPickedFromAList() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    DataTable table = driver.table("Links");
    click(table, 0, "To");
    User.press(table.control(), 'l');
    assertArrayEquals(
        new String[] {"hill", "dale"},
        Workbench.find(table.control(), org.eclipse.swt.widgets.List.class).get(0).getItems());
    Text box = Workbench.find(table.control(), Text.class).get(0);
    User.press(box, SWT.ARROW_DOWN);
    User.press(box, SWT.ARROW_DOWN);
    User.send(box, SWT.DefaultSelection, new Event());
    assertEquals("dale", driver.value("up", ModelField.TO));
  }

  @Test
  void sitesModulesAndProfilesHaveTables() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    assertEquals(List.of("50", "49", "51"), Workbench.column(driver.table("Sites"), "Latitude"));
    DataTable modules = driver.table("Modules");
    click(modules, 0, "Cost");
    type(modules, "900");
    User.enter(User.box(driver.control(), "Currency"), "EUR");
    assertEquals("10 Gbit/s for 900 EUR", Labels.name(driver.network().getModules().get(0)));

    DataTable groups = driver.table("Groups");
    assertFalse(groups.headings().contains("Profile"));
    User.choose(groups.control(), "Add Profile");
    assertEquals("Profiles", driver.editor().page().orElseThrow().title());
    assertTrue(driver.table("Groups").headings().contains("Profile"));
  }

  @Test
  void rowsSortByValueWithEmptyCellsLastAndKeepTheirSelection() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY.replace("fibre", "g10").replace("radio", "g9"));
    DataTable table = driver.table("Groups");
    click(table, 0, "Id");
    click(table, -1, "Count");
    await(table, "g9", "g10", "guests");
    assertTrue(table.isSelected(1));
    click(table, -1, "Count");
    await(table, "g10", "g9", "guests");
    click(table, -1, "Id");
    await(table, "g9", "g10", "guests");
  }

  @Test
  void savingEntersWhatIsBeingTyped() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    DataTable table = driver.table("Links");
    click(table, 0, "Label");
    User.press(table.control(), 'x');
    assertTrue(driver.editor().isDirty());
    driver.save();
    assertTrue(driver.file().readString().contains("label=\"x\""));
  }

  @Test
  void rowsThatTheFilterHidesAreNeitherEditedNorDeleted() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    DataTable table = driver.table("Groups");
    driver.edit(ActionFactory.SELECT_ALL);
    Workbench.find(driver.control(), Text.class).get(0).setText("SUBSCR up");
    await(table, "fibre");
    User.enter(User.box(driver.view(IPageLayout.ID_PROP_SHEET), "Label"), "seen");
    assertEquals("", driver.value("radio", ModelField.LABEL));
    driver.edit(ActionFactory.DELETE);
    assertEquals(
        List.of("radio", "guests"),
        driver.network().getClasses().stream().map(Traffic::getId).toList());
  }

  @Test
  void typingInARowThatWasDeselectedEditsThatRow() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    DataTable table = driver.table("Links");
    click(table, 0, "Capacity");
    User.click(table.control(), User.cell(table, 0, "Capacity"), SWT.MOD1);
    type(table, "3G");
    assertEquals(List.of("3G", "200 Mbit/s"), Workbench.column(table, "Capacity"));
  }

  @Test
  void typingGoesToTheColumnOnShowWhileManyRowsAreSortedAnew() throws CoreException {
    String link = "<link id='l%d' capacity='1G' reserved='1M'/>";
    Driver driver =
        Driver.of(IntStream.range(0, 2500).mapToObj(link::formatted).collect(Collectors.joining()));
    DataTable table = driver.table("Links");
    table.sortBy("Id");
    click(table, 0, "Reserved");
    // This brings in a column further left, which is not seen until the job has answered.
    ModelField rare = new ModelField("riskGroups");
    driver.editor().model().execute(Entries.enter(table.selectedElements(), rare, "duct"));
    table.edit(Optional.empty());
    assertEquals("1M", Workbench.find(table.control(), Text.class).get(0).getText());
  }

  @Test
  void aRightClickOffersTheCellUnderTheMouse() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    DataTable table = driver.table("Links");
    Point id = User.cell(table, 1, "Id");
    click(table, 0, "Capacity");
    User.mouse(table.control(), SWT.MouseDown, id, 3, SWT.NONE);
    User.choose(table.control(), "Edit Id");
    assertEquals("down", Workbench.find(table.control(), Text.class).get(0).getText());
  }

  @Test
  void rowsGoToASpreadsheetAndBack() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    DataTable table = driver.table("Groups");
    click(table, 0, "Id");
    driver.edit(ActionFactory.COPY);
    String copied = TextClipboard.read().orElseThrow();
    String row = copied.lines().toList().get(1);
    TextClipboard.write(copied.replace("\t150\t", "\t175\t") + row.replace("fibre", "flats"));

    driver.edit(ActionFactory.PASTE);
    assertEquals(List.of("175", "20", "", "150"), Workbench.column(table, "Count"));
    assertEquals(List.of("fibre", "flats"), driver.selected());
  }

  @Test
  void manyRowsAreCopiedAndPastedInAJob() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    DataTable table = driver.table("Sites");
    TextClipboard.write("Label\n" + "A site with a long name\n".repeat(5000));
    driver.edit(ActionFactory.PASTE);
    Workbench.waitUntil("they are there", () -> table.lineCount() == 5003);
    driver.edit(ActionFactory.COPY);
    Workbench.waitUntil(
        "they are copied", () -> TextClipboard.read().orElseThrow().contains("site-5000"));
    driver.edit(ActionFactory.UNDO);
    assertEquals(3, table.lineCount());
  }

  @Test
  void aMarkerLeadsToItsRowAndTheCellAtFaultIsMarked() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY.replace("count=\"20\"", "count=\"some\""));
    driver.table("Links");
    Workbench.waitUntil("there is a marker", () -> !Workbench.markers(driver.file()).isEmpty());
    IDE.openEditor(Workbench.page(), driver.file().findMarkers(Markers.TYPE, true, 0)[0]);
    assertEquals(List.of("radio"), driver.selected());

    DataTable table = driver.table("Groups");
    assertArrayEquals(new int[] {1}, table.selectedRows());
    assertEquals("some", Workbench.column(table, "Count").get(1));
    assertEquals(Tone.BAD, table.tone(1));
    assertEquals(Tone.BAD, table.tone(1, table.headings().indexOf("Count")));
    assertEquals(Tone.PLAIN, table.tone(1, 0));
  }

  @Test
  void propertiesAndOutlineFollowTheSelectionBothWays() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Composite properties = driver.view(IPageLayout.ID_PROP_SHEET);
    Tree outline = Workbench.find(driver.view(IPageLayout.ID_OUTLINE), Tree.class).get(0);
    click(driver.table("Groups"), 1, "Id");
    assertEquals("radio", outline.getSelection()[0].getText());
    assertEquals("50 Mbit/s", User.box(properties, "Access rate").getText());

    // What was typed belongs to the element that was selected then.
    User.box(properties, "Count").setText("25");
    outline.setSelection(outline.getItem(1).getItems());
    User.send(outline, SWT.Selection, new Event());
    assertEquals("25", driver.value("radio", ModelField.COUNT));
    assertEquals(List.of("up", "down"), driver.selected());

    User.enter(User.box(properties, "Capacity"), "10 Gbps");
    assertEquals(
        List.of("10 Gbps", "10 Gbps"), Workbench.column(driver.table("Links"), "Capacity"));
  }

  /** Line -1 is that of the headings. */
  private static void click(DataTable table, int line, String heading) {
    User.click(table.control(), User.cell(table, line, heading), SWT.NONE);
  }

  private static void type(DataTable table, String text) {
    User.press(table.control(), text.charAt(0));
    User.enterInPlace(table.control(), text);
  }

  private static void await(DataTable table, String... ids) {
    Workbench.waitUntil(
        "the rows are " + List.of(ids), () -> Workbench.column(table, "Id").equals(List.of(ids)));
  }

  private static void traverse(DataTable table, int detail) {
    Event event = new Event();
    event.detail = detail;
    User.send(Workbench.find(table.control(), Text.class).get(0), SWT.Traverse, event);
  }
}
