package org.headroom.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.headroom.answers.Tone;
import org.headroom.ui.planning.PlanningView;
import org.headroom.ui.results.ChartsView;
import org.headroom.ui.results.GroupsView;
import org.headroom.ui.results.parts.ChartPane;
import org.headroom.ui.widgets.Theme;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the views look like on a small screen and on a dark desktop. */
class ViewLayoutTest {
  @RegisterExtension final Desk desk = new Desk();

  private Shell window;

  @BeforeEach
  void useASmallScreen() throws CoreException {
    window = desk.page().getWorkbenchWindow().getShell();
    window.setBounds(0, 0, 1366, 740);
    desk.open("town.headroom", Desk.TWO_LINKS);
  }

  @Test
  void aRowThatStartsToFailGetsItsIconAndNoMessageMovesTheTable() throws CoreException {
    Panel groups = desk.view(GroupsView.ID);
    groups.awaitColumn("Verdict", "met", "");
    Point corner = groups.table().control().toDisplay(0, 0);
    assertNull(Theme.icon(groups.table().tone(0)));

    desk.setCapacity("50 Mbit/s");
    groups.awaitColumn("Verdict", "overloaded", "");
    assertEquals(Tone.BAD, groups.table().tone(0));
    desk.setCapacity("fast");
    groups.awaitSaying("The model has an error");
    assertEquals(corner, groups.table().control().toDisplay(0, 0));
  }

  @Test
  void warningsThatDoNotFitAreCountedAndNeverCutOff() throws CoreException {
    desk.open(
        "warned.headroom",
        """
        <sharing policy="maxMin"/>
        <link id="a" capacity="100M"/>
        <link id="b" capacity="50M"/>
        <flows id="near" route="a" traffic="30M"/>
        <flows id="far" route="a b" traffic="20M" peakRate="80M"/>
        """);
    Panel groups = desk.view(GroupsView.ID);
    groups.awaitSaying("Worst served");
    ScrolledComposite banner = groups.all(ScrolledComposite.class).get(0);
    Panel.until(() -> banner.getContent().getSize().y <= banner.getSize().y, groups::says);
    assertTrue(groups.all(Link.class).get(0).getText().contains("warning"), groups.says());
    String words = groups.allWords();
    assertTrue(words.contains("assume balanced fairness") && words.contains("idle network"), words);
  }

  @Test
  void undoWorksWhileAViewHasTheFocus() throws CoreException {
    Panel groups = desk.view(GroupsView.ID);
    desk.setCapacity("200 Mbit/s");
    groups.awaitColumn("Speed", "140 Mbit/s", "900 Mbit/s");
    groups.clickRow(0);
    desk.run("org.eclipse.ui.edit.undo");
    groups.awaitColumn("Speed", "40 Mbit/s", "900 Mbit/s");
  }

  @Test
  void everyOptionIsInSightAndTheSweepHasRoom() throws CoreException {
    Panel page = desk.view(PlanningView.ID);
    for (String question :
        List.of("dimension", "headroom", "failures", "compare", "report", "check", "sweep")) {
      desk.run("org.headroom.ui.planning." + question);
      for (Control control : page.all(Control.class)) {
        if (control instanceof Button || control instanceof Combo || control instanceof Text) {
          for (Composite holder = control.getParent();
              holder != page.root();
              holder = holder.getParent()) {
            Rectangle box =
                window.getDisplay().map(control.getParent(), holder, control.getBounds());
            assertEquals(box, box.intersection(holder.getClientArea()), question + ": " + control);
          }
        }
      }
    }
    page.press("Sweep");
    page.chart("Chart");
    Canvas chart = page.all(Canvas.class).get(0);
    assertTrue(chart.getSize().y >= 160, chart.getSize().toString());
  }

  @Test
  void chartsFollowADarkDesktop() throws CoreException {
    Panel charts = desk.view(ChartsView.ID);
    charts.chart("Speed as traffic grows");
    window.setBackground(new Color(40, 40, 40));
    try {
      charts.chart("Congested as traffic grows");
      Canvas canvas =
          charts.all(Canvas.class).stream()
              .filter(one -> one.getData(ChartPane.class.getName()) != null)
              .findFirst()
              .orElseThrow();
      Panel.until(
          () -> cornerOf(canvas).getHSB()[2] < 0.3, () -> "its paper is " + cornerOf(canvas));
    } finally {
      window.setBackground(null);
    }
  }

  /** What it paints over white. */
  private static RGB cornerOf(Canvas canvas) {
    Image image = new Image(canvas.getDisplay(), 4, 4);
    Event paint = new Event();
    paint.gc = new GC(image);
    canvas.notifyListeners(SWT.Paint, paint);
    paint.gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    return pixels.palette.getRGB(pixels.getPixel(1, 1));
  }
}
