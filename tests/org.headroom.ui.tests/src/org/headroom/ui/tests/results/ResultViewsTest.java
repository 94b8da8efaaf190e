package org.headroom.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.headroom.answers.chart.Axis;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Mark;
import org.headroom.answers.chart.Point;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.ui.results.ChartsView;
import org.headroom.ui.results.GroupsView;
import org.headroom.ui.results.LinksView;
import org.headroom.ui.results.parts.ActiveModel;
import org.headroom.workspace.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ResultViewsTest {
  @RegisterExtension final Desk desk = new Desk();

  @Test
  void tablesShowUnitsMethodAndAccuracyAndFollowEdits() throws CoreException {
    desk.open("town.headroom", Desk.TWO_LINKS);
    Panel classes = desk.view(GroupsView.ID);
    classes.awaitColumn("Speed", "40 Mbit/s", "900 Mbit/s");
    classes.awaitSaying("Every target is met.");
    assertEquals(List.of("met", ""), classes.column("Verdict"));
    assertEquals(List.of("exact", "exact"), classes.column("Accuracy"));

    desk.setCapacity("50 Mbit/s");
    classes.awaitColumn("Verdict", "overloaded", "");
    assertEquals(List.of("overloaded", "900 Mbit/s"), classes.column("Speed"));
    Panel links = desk.view(LinksView.ID);
    links.awaitColumn("Load", "120 %", "10 %");
    links.awaitSaying("1 link is overloaded");
  }

  @Test
  void estimatesNeverLookExact() throws CoreException {
    desk.open(
        "town.headroom",
        "<sharing policy=\"maxMin\"/>\n"
            + """
        <link id="a" capacity="100M"/>
        <link id="b" capacity="50M"/>
        <flows id="near" route="a" traffic="30M"/>
        <flows id="far" route="a b" traffic="20M"/>
        """);
    Panel classes = desk.view(GroupsView.ID);
    classes.awaitColumn("Accuracy", "approximate", "approximate");
    assertTrue(classes.column("Speed").stream().allMatch(cell -> cell.startsWith("~")));
    assertTrue(classes.allWords().contains("assume balanced fairness"));
  }

  @Test
  void rowsSortByValueAndFilterByText() throws CoreException {
    desk.open("town.headroom", Desk.TWO_LINKS);
    Panel links = desk.view(LinksView.ID);
    links.awaitColumn("Link", "radio", "fibre");

    links.sortBy("Load");
    links.awaitColumn("Link", "fibre", "radio");
    links.sortBy("Capacity");
    links.awaitColumn("Capacity", "100 Mbit/s", "1 Gbit/s");
    links.sortBy("Capacity");
    links.awaitColumn("Capacity", "1 Gbit/s", "100 Mbit/s");
    Text filter = links.all(Text.class).get(0);
    filter.setText("RAD");
    links.awaitColumn("Link", "radio");
    filter.setText("");
    links.sortBy("Capacity");
    links.awaitColumn("Link", "radio", "fibre");
  }

  @Test
  void staleResultsLookStaleAndCannotBeExported() throws CoreException {
    desk.open("town.headroom", Desk.TWO_LINKS);
    Panel classes = desk.view(GroupsView.ID);
    classes.awaitColumn("Speed", "40 Mbit/s", "900 Mbit/s");
    desk.run("org.headroom.ui.results.automatic");
    assertFalse(Settings.analysesAutomatically());

    desk.setCapacity("200 Mbit/s");
    classes.awaitSaying("Out of date: the model");
    classes.assertGreyed(true);
    assertEquals("40 Mbit/s", classes.column("Speed").get(0));
    assertFalse(desk.exportButton(GroupsView.ID).isEnabled());

    desk.run("org.headroom.ui.results.analyse");
    classes.awaitColumn("Speed", "140 Mbit/s", "900 Mbit/s");
    classes.assertGreyed(false);

    desk.setCapacity("fast");
    classes.awaitSaying("Out of date. The model has an error");
    classes.assertGreyed(true);
  }

  @Test
  void csvHasFullPrecisionAndKeepsLabelsAsText() throws CoreException, IOException {
    desk.open("town.headroom", Desk.TWO_LINKS.replace("id=\"web\"", "id=\"web\" label=\"=1+1\""));
    desk.view(GroupsView.ID).awaitColumn("Group", "=1+1", "backup");

    List<String> lines =
        desk.exportText("out.csv", () -> desk.pressExport(GroupsView.ID)).lines().toList();
    List<String> web = List.of(lines.get(2).split(",", -1));
    assertEquals("'=1+1", web.get(2));
    int throughput = List.of(lines.get(0).split(",")).indexOf("throughput");
    assertEquals(40e6, Double.parseDouble(web.get(throughput)), 1e-3);
  }

  @Test
  void theSelectionIsLinkedBothWays() throws CoreException {
    Network network = desk.open("town.headroom", Desk.TWO_LINKS);
    IEditorPart editor = desk.editor();
    Panel classes = desk.view(GroupsView.ID);
    classes.awaitColumn("Group", "web", "backup");

    classes.clickRow(1);
    Panel.await(
        List.of(network.getClasses().get(0)),
        () ->
            ((IStructuredSelection) editor.getSite().getSelectionProvider().getSelection())
                .toList());

    desk.page().activate(editor);
    ((ISetSelectionTarget) editor)
        .selectReveal(new StructuredSelection(network.getClasses().get(1)));
    Panel.await(List.of("web"), classes::selectedRows);
  }

  @Test
  void theViewsFollowTheActiveEditor() throws CoreException {
    desk.open("one.headroom", Desk.TWO_LINKS);
    IEditorPart first = desk.editor();
    desk.open("two.headroom", Desk.TWO_LINKS.replace("60 Mbit/s", "65 Mbit/s"));
    Panel classes = desk.view(GroupsView.ID);
    classes.awaitColumn("Speed", "35 Mbit/s", "900 Mbit/s");

    desk.page().activate(first);
    classes.awaitColumn("Speed", "40 Mbit/s", "900 Mbit/s");
    desk.page().closeEditor(first, false);
    classes.awaitColumn("Speed", "35 Mbit/s", "900 Mbit/s");
    desk.page().closeAllEditors(false);
    classes.awaitSaying("Open a .headroom model");
    classes.awaitColumn("Speed");
  }

  @Test
  void aFileThatBreaksOnDiskLeavesNoResultsBehind() throws CoreException {
    Network network = desk.open("town.headroom", Desk.TWO_LINKS);
    Panel classes = desk.view(GroupsView.ID);
    desk.page().activate(desk.editor());
    ((ISetSelectionTarget) desk.editor())
        .selectReveal(new StructuredSelection(network.getClasses().get(1)));
    Panel.await(List.of("web"), classes::selectedRows);

    desk.write("town.headroom", "<headroom:Net");
    classes.awaitColumn("Speed");
    desk.save("town.headroom", Desk.TWO_LINKS.replace("60 Mbit/s", "65 Mbit/s"));
    classes.awaitColumn("Speed", "35 Mbit/s", "900 Mbit/s");
  }

  @Test
  void theLastOfManyRowsCanBeReached() throws CoreException {
    int count = 12_000;
    String many =
        IntStream.range(0, count)
            .mapToObj("<flows id=\"c%d\" route=\"a\" traffic=\"50k\"/>\n"::formatted)
            .collect(Collectors.joining());
    Network network = desk.open("many.headroom", "<link id=\"a\" capacity=\"1G\"/>\n" + many);
    Panel classes = desk.view(GroupsView.ID);
    desk.view(ChartsView.ID).awaitSaying("Select a group");
    Panel.await(count, () -> classes.table().lineCount());

    desk.page().activate(desk.editor());
    ((ISetSelectionTarget) desk.editor())
        .selectReveal(new StructuredSelection(network.getClasses().get(count - 1)));
    Panel.await(List.of("c11999"), classes::selectedRows);
    assertEquals(Set.of("400 Mbit/s"), Set.copyOf(classes.column("Speed")));
  }

  @Test
  void theViewsFollowAnotherPartWhoseSelectionAdaptsToOurElements() throws CoreException {
    IFile file = desk.save("elsewhere.headroom", Desk.TWO_LINKS);
    EObject web = ModelFiles.load(file.getLocation().toPath()).getClasses().get(1);
    IAdaptable editPart =
        new IAdaptable() {
          @Override
          public <T> T getAdapter(Class<T> type) {
            return type == EObject.class ? type.cast(web) : null;
          }
        };
    Panel classes = desk.view(GroupsView.ID);
    IViewPart other = desk.page().showView(IPageLayout.ID_PROJECT_EXPLORER);

    ActiveModel.of(desk.page().getWorkbenchWindow())
        .selectionChanged(other, new StructuredSelection(editPart));
    Panel.await(List.of("web"), classes::selectedRows);
    desk.page().hideView(other);
    classes.awaitSaying("Open a .headroom model");
  }

  @Test
  void analysingAFileInTheProjectExplorerOpensItsResults() throws CoreException {
    Settings.setAnalysesAutomatically(false);
    IFile file = desk.save("town.headroom", Desk.TWO_LINKS);
    Panel classes = desk.view(GroupsView.ID);
    desk.selectInExplorer(file);

    desk.run("org.headroom.ui.results.analyse");
    classes.awaitColumn("Speed", "40 Mbit/s", "900 Mbit/s");
  }

  @Test
  void theGrowthChartFollowsTheClosedFormAndMarksTodayAndTheTarget() throws CoreException {
    desk.open("town.headroom", Desk.TWO_LINKS);
    Panel growth = desk.view(ChartsView.ID);

    Chart speed = growth.chart("Speed as traffic grows");
    assertEquals(List.of(Mark.atY("Target 30 %", 0.3), Mark.atX("Today", 1)), speed.marks());
    assertEquals("web", speed.series().get(0).name());
    List<Point> points = speed.series().get(0).points();
    assertTrue(points.size() > 10 && points.get(points.size() - 1).x() > 1.6);
    points.forEach(point -> assertEquals(1 - 0.6 * point.x(), point.y(), 1e-8));
    assertEquals(Axis.Unit.PERCENT, growth.chart("Congested as traffic grows").y().unit());

    Panel classes = desk.view(GroupsView.ID);
    classes.awaitColumn("Group", "web", "backup");
    classes.clickRow(1);
    Panel.await("backup", () -> growth.charts().get(0).series().get(0).name());
  }

  @Test
  void eachLinkOnTheRouteShowsWhatItCosts() throws CoreException {
    // In series the narrowest link decides: 50 - 20 now, and 100 - 20 without it.
    desk.open(
        "series.headroom",
        """
        <link id="wide" capacity="100M"/>
        <link id="narrow" capacity="50M"/>
        <flows id="web" route="wide narrow" traffic="20M"/>
        """);
    Panel growth = desk.view(ChartsView.ID);
    growth.choose("Its route");
    growth.awaitColumn("Link on its route", "narrow", "wide");
    assertEquals(List.of("50 Mbit/s", "next to nothing"), growth.column("Speed lost"));
  }
}
