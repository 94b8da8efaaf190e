package org.headroom.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.headroom.core.Verdict;
import org.headroom.diagram.Band;
import org.headroom.diagram.ColourKey;
import org.headroom.diagram.Palette;
import org.headroom.diagram.WhatIf;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.presentation.sheet.Entries;
import org.headroom.presentation.sheet.ModelField;
import org.headroom.ui.tests.CleanWorkspace;
import org.headroom.ui.tests.User;
import org.headroom.ui.tests.Workbench;
import org.headroom.workspace.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkspace.class)
class DiagramTest {
  @Test
  void aFrameSelectsSeveralAndADragMovesThemAsOneEdit() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Canvas canvas = driver.canvas();
    Point hill = driver.pixel("hill");
    Point dale = driver.pixel("dale");
    User.drag(canvas, new Point(hill.x + 95, hill.y - 30), new Point(dale.x - 20, dale.y + 30), 1);
    assertEquals(List.of("hill", "dale"), driver.selected());

    User.drag(canvas, hill, new Point(hill.x + 40, hill.y), 1);
    assertEquals(new Point(dale.x + 40, dale.y), driver.pixel("dale"));
    assertEquals("0", ((Node) Workbench.element(driver.editor(), "pop")).getX().text());
    driver.edit(ActionFactory.UNDO);
    assertEquals(hill, driver.pixel("hill"));
    assertFalse(driver.editor().isDirty());
    driver.edit(ActionFactory.REDO);
    assertTrue(driver.editor().isDirty());

    User.click(canvas, driver.pixel("hill"), SWT.MOD1);
    assertEquals(List.of("dale"), driver.selected());
  }

  @Test
  void escapeDropsADrag() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Point hill = driver.pixel("hill");
    Point away = new Point(hill.x + 50, hill.y + 50);
    User.mouse(driver.canvas(), SWT.MouseDown, hill, 1, SWT.NONE);
    User.mouse(driver.canvas(), SWT.MouseMove, away, 0, SWT.BUTTON1);
    assertEquals(away, driver.pixel("hill"));
    User.press(driver.canvas(), SWT.ESC);
    User.mouse(driver.canvas(), SWT.MouseUp, away, 1, SWT.BUTTON1);
    assertEquals(hill, driver.pixel("hill"));
    assertFalse(driver.editor().isDirty());
  }

  @Test
  void aLinkEndedOnAFreeSpotMakesItsSiteAndDeleteTakesBothAway() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Canvas canvas = driver.canvas();
    Point pop = driver.pixel("pop");
    User.press(canvas, 'l');
    User.drag(canvas, pop, new Point(pop.x - 40, pop.y + 120), 1);
    User.enterInPlace(canvas, "Mill");
    assertEquals("pop-to-mill", driver.value("mill-to-pop", ModelField.TWIN));
    assertEquals(driver.pixel("pop-to-mill"), driver.pixel("mill-to-pop"));

    User.press(canvas, SWT.DEL);
    assertEquals(3, driver.network().getNodes().size());
    assertEquals(2, driver.network().getLinks().size());
  }

  @Test
  void aSiteCannotBeJoinedToItself() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Point pop = driver.pixel("pop");
    User.press(driver.canvas(), 'l');
    User.drag(driver.canvas(), pop, new Point(pop.x + 20, pop.y), 1);
    assertFalse(driver.editor().isDirty());
  }

  @Test
  void zoomingAndPanningLeaveTheModelAlone() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Canvas canvas = driver.canvas();
    Point pop = driver.pixel("pop");
    int span = driver.pixel("hill").x - pop.x;
    User.drag(canvas, new Point(10, 10), new Point(60, 30), 2);
    assertEquals(new Point(pop.x + 50, pop.y + 20), driver.pixel("pop"));
    User.press(canvas, '+');
    assertEquals(1.25 * span, driver.pixel("hill").x - driver.pixel("pop").x, 2);
    User.press(canvas, 'f');
    assertEquals(pop, driver.pixel("pop"));
    assertFalse(driver.editor().isDirty());
  }

  @Test
  void layoutsAreEdits() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    User.choose(driver.canvas(), "Lay Out by Geography");
    Workbench.waitUntil("north is up", () -> driver.pixel("dale").y < driver.pixel("pop").y);
    assertTrue(driver.pixel("hill").x < driver.pixel("pop").x);
    User.choose(driver.canvas(), "Lay Out Automatically");
    Workbench.waitUntil(
        "the source is on the left", () -> driver.pixel("pop").x < driver.pixel("hill").x);
    driver.edit(ActionFactory.UNDO);
    driver.edit(ActionFactory.UNDO);
    assertFalse(driver.editor().isDirty());
  }

  @Test
  void linksShowTheirLoadAndASelectedClassItsRoute() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    User.choose(driver.canvas(), "Colour by Load");
    // The loads are 66 % and 20 %.
    assertTrue(driver.colours().containsAll(Set.of(Band.MODERATE.rgb(), Band.LOW.rgb())));
    assertFalse(driver.colours().contains(Palette.ROUTE));

    driver
        .editor()
        .selectReveal(new StructuredSelection(Workbench.element(driver.editor(), "radio")));
    assertTrue(driver.colours().containsAll(Set.of(Palette.ROUTE, Band.LOW.rgb())));
    assertFalse(driver.colours().contains(Band.MODERATE.rgb()), "links off the route fade");
  }

  @Test
  void aViewsWhatIfIsDrawnUntilAnEdit() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Solved today = driver.editor().model().solved().orElseThrow();
    int cutOff = Palette.fill(Verdict.UNSTABLE);
    assertFalse(driver.colours().contains(cutOff));
    ShownWhatIf shown = ShownWhatIf.of(driver.network());
    shown.show(
        this,
        new WhatIf(
            "If it fails",
            today.model().problem(),
            today.result(),
            Set.of("down"),
            Set.of("radio")));
    Workbench.waitUntil("the site is cut off", () -> driver.colours().contains(cutOff));
    driver
        .editor()
        .model()
        .execute(Entries.enter(driver.network().getLinks(), ModelField.CAPACITY, "2G"));
    Workbench.waitForAnalysis(driver.editor());
    assertEquals(Optional.empty(), shown.get());
    assertFalse(driver.colours().contains(cutOff));
  }

  @Test
  void anEditEndsAWhatIfEvenIfItsAnalysisIsOverFirst() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Solved today = driver.editor().model().solved().orElseThrow();
    ShownWhatIf shown = ShownWhatIf.of(driver.network());
    shown.show(
        this, new WhatIf("A plan", today.model().problem(), today.result(), Set.of(), Set.of()));
    driver.network().getLinks().get(0).setCapacity(Rate.of("2G"));
    Workbench.waitForAnalysis(driver.editor());
    driver.editor().model().edited();
    assertEquals(Optional.empty(), shown.get());
  }

  @Test
  void anyHourCanBeShown() throws CoreException {
    String evening = "<profile id='homes' hours='" + "10 ".repeat(23) + "100'/>\n";
    Driver driver =
        Driver.of(
            evening
                + Driver.VALLEY.replace(
                    "count=\"150\"", "count=\"225\" profile=\"homes\" minThroughput=\"80 %\""));
    int missed = Palette.fill(Verdict.MISSED);
    assertTrue(driver.colours().contains(missed));
    Combo hours = Workbench.find(driver.control(), Combo.class).get(0);
    hours.setText("03:00");
    User.send(hours, SWT.Selection, new Event());
    Workbench.waitForAnalysis(driver.editor());
    assertFalse(driver.colours().contains(missed));
    assertTrue(driver.colours().contains(Palette.fill(Verdict.MET)));
  }

  @Test
  void sitesAreCutPastedDuplicatedAndAligned() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    User.click(driver.canvas(), driver.pixel("dale"), SWT.NONE);
    driver.edit(ActionFactory.COPY);
    driver.edit(ActionFactory.PASTE);
    assertEquals(List.of("dale-2"), driver.selected());
    assertEquals("dale-2", driver.value("radio-2", ModelField.TO));
    User.choose(driver.canvas(), "Duplicate");
    Workbench.waitForAnalysis(driver.editor());
    assertEquals(5, driver.editor().model().solved().orElseThrow().result().classes().size());
    User.click(driver.canvas(), driver.pixel("pop"), SWT.NONE);
    User.click(driver.canvas(), driver.pixel("hill"), SWT.MOD1);
    User.choose(driver.canvas(), "Align in a Row");
    assertEquals(driver.pixel("pop").y, driver.pixel("hill").y);
    User.click(driver.canvas(), driver.pixel("up"), SWT.NONE);
    driver.editor().model().select(List.of(Workbench.element(driver.editor(), "guests")));
    driver.edit(ActionFactory.CUT);
    assertEquals(4, driver.network().getClasses().size());
    driver.edit(ActionFactory.PASTE);
    assertEquals(List.of("guests"), driver.selected());
  }

  @Test
  void findAndTheMinimapBringASiteBackIntoSight() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    Canvas canvas = driver.canvas();
    User.drag(canvas, new Point(10, 10), new Point(3000, 10), 2);
    Point size = canvas.getSize();
    User.click(canvas, new Point(size.x - 83, size.y - ColourKey.HEIGHT - 53), SWT.NONE);
    assertEquals(size.x / 2.0, (driver.pixel("pop").x + driver.pixel("hill").x) / 2.0, 10);
    User.drag(canvas, new Point(10, 10), new Point(3000, 10), 2);
    Workbench.find(driver.control(), Text.class).get(0).setText("main p");
    assertEquals(List.of("pop"), driver.selected());
    assertEquals(size.x / 2.0, driver.pixel("pop").x, 2);
  }

  @Test
  void aModelWithErrorsIsDrawnAndMarked() throws CoreException {
    Driver driver =
        Driver.of(
            Driver.VALLEY.replace(
                "to=\"hill\" capacity=\"1 Gbit/s\"", "to=\"nowhere\" capacity=\"fast\""));
    assertTrue(driver.colours().contains(Palette.ERROR));
    User.click(driver.canvas(), driver.pixel("up"), SWT.NONE);
    assertEquals(List.of("up"), driver.selected());
  }

  @Test
  void bareLinksAreDrawnAsTheirTreeAndCanBeGivenNodes() throws CoreException {
    Driver driver =
        Driver.of(
            """
              <link id="core" capacity="1G"/>
              <link id="east" capacity="1G"/>
              <link id="west" capacity="1G"/>
              <flows id="a" route="core east" traffic="100M"/>
              <flows id="b" route="core west" traffic="100M"/>
            """);
    assertTrue(driver.pixel("core").x < driver.pixel("east").x);
    assertEquals(driver.pixel("east").x, driver.pixel("west").x, 2);
    User.click(driver.canvas(), driver.pixel("b"), SWT.NONE);
    assertEquals(List.of("b"), driver.selected());

    User.choose(driver.canvas(), "Add Sites Where Links Meet");
    Workbench.waitForAnalysis(driver.editor());
    assertEquals("core-end", driver.value("west", ModelField.FROM));
    assertEquals(List.of(), driver.editor().model().findings().all());
  }

  @Test
  void exportsSvgAndPng(@TempDir Path folder) throws CoreException, IOException {
    Driver driver = Driver.of(Driver.VALLEY);
    Path svg = folder.resolve("valley.svg");
    Path png = folder.resolve("valley.png");
    driver.diagram().export(svg);
    driver.diagram().export(png);
    Workbench.waitUntil("both are written", () -> Files.exists(svg) && Files.exists(png));
    assertTrue(Files.readString(svg).contains(">150 subscribers"));
    assertTrue(new ImageData(png.toString()).width > 1000);

    driver.diagram().export(folder.resolve("missing/valley.svg"));
    Workbench.waitUntil(
        "it says why not",
        () -> Workbench.labels(driver.control()).contains("no such file or folder"));
  }

  @Test
  void aDoubleClickSetsTheCapacityOfEverySelectedLink() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    User.click(driver.canvas(), driver.pixel("up"), SWT.NONE);
    User.click(driver.canvas(), driver.pixel("down"), SWT.MOD1);
    User.doubleClick(driver.canvas(), driver.pixel("down"));
    User.enterInPlace(driver.canvas(), "10G");
    assertEquals("10G", driver.value("up", ModelField.CAPACITY));

    User.click(driver.canvas(), driver.pixel("up"), SWT.NONE);
    User.doubleClick(driver.canvas(), driver.pixel("down"));
    User.enterInPlace(driver.canvas(), "40G");
    assertEquals("10G", driver.value("up", ModelField.CAPACITY));
    assertEquals("40G", driver.value("down", ModelField.CAPACITY));
  }
}
