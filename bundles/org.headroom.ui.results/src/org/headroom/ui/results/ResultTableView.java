package org.headroom.ui.results;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.headroom.report.CsvReport;
import org.headroom.ui.results.parts.Background;
import org.headroom.ui.results.parts.Banner;
import org.headroom.ui.results.parts.DataTable;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.Inquiry;
import org.headroom.ui.results.parts.ModelView;
import org.headroom.ui.results.parts.Notice;
import org.headroom.ui.results.parts.Sheet;
import org.headroom.ui.results.parts.Sources;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solved;

/** A table of the active model's results, with those of its simulation beside them. */
public abstract class ResultTableView extends ModelView {
  private final Sources summarised = new Sources();
  private Notice summary = Notice.NONE;
  private Background<Notice> summarising;
  private Banner analysisBanner;
  private Banner simulationBanner;
  private DataTable table;
  private Action export;
  private Action exportSimulation;

  abstract Sheet sheet(Solved solved, Optional<Simulated> simulated);

  abstract Notice summary(Solved solved);

  /**
   * A simulation beside an analysis.
   *
   * @param solved its results
   * @param stale whether it is of an earlier model
   */
  record Simulated(Solved solved, boolean stale) {
    String heading(String plain) {
      return stale ? plain + " (out of date)" : plain;
    }
  }

  @Override
  protected final void createContents(Composite parent) {
    Composite header = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
    GridLayoutFactory.fillDefaults().numColumns(4).extendedMargins(0, 4, 2, 2).applyTo(header);
    Composite banners = new Composite(header, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(banners);
    GridLayoutFactory.fillDefaults().applyTo(banners);
    analysisBanner = new Banner(banners);
    Text filter = new Text(header, SWT.SEARCH | SWT.ICON_CANCEL);
    GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(filter);
    filter.setMessage("Filter");
    filter.addModifyListener(event -> table.setFilter(filter.getText()));
    new Label(header, SWT.NONE).setText("Method:");
    new MethodChooser(header, active()).refresh();
    simulationBanner = new Banner(parent);
    table = new DataTable(parent, this::select);
    summarising =
        new Background<>(
            "Summing up results",
            parent,
            notice -> {
              summary = notice;
              refresh();
            });
    export = addTool("Export as CSV…", "export", () -> ask("-results", current()));
    exportSimulation =
        new Action("Export the Simulation as CSV…") {
          @Override
          public void run() {
            ask("-simulation", active().live().flatMap(ResultTableView::simulated));
          }
        };
    getViewSite().getActionBars().getMenuManager().add(exportSimulation);
  }

  @Override
  public final void setFocus() {
    table.control().setFocus();
  }

  /**
   * Writes the results for classes and links as CSV, in a job. Stale results are never exported.
   */
  public final void exportTo(Path file) {
    current().ifPresent(solved -> save(file, solved));
  }

  @Override
  protected final void refresh() {
    LiveAnalysis live = active().live().orElse(null);
    export.setEnabled(current().isPresent());
    exportSimulation.setEnabled(
        live != null && simulated(live).isPresent() && !Simulation.of(live).isStale());
    if (live == null) {
      analysisBanner.show(Notice.NO_MODEL);
      simulationBanner.show(Notice.NONE);
      summarised.replace();
      table.clear();
      return;
    }
    Optional<Solved> analysed = live.solved();
    analysisBanner.show(AnalysisNotice.of(live).orElseGet(() -> summaryOf(analysed.orElseThrow())));
    simulationBanner.show(Simulation.notice(live));
    boolean simulationStale = Simulation.of(live).isStale();
    Solved simulated = simulated(live).orElse(null);
    if (analysed.isPresent() && !(live.isStale() && simulated != null && !simulationStale)) {
      Optional<Simulated> beside =
          Optional.ofNullable(simulated).map(solved -> new Simulated(solved, simulationStale));
      table.show(() -> sheet(analysed.get(), beside), analysed.get(), simulated, simulationStale);
      table.setStale(live.isStale());
    } else if (simulated != null) {
      table.show(() -> sheet(simulated, Optional.empty()), simulated);
      table.setStale(simulationStale);
    } else {
      table.clear();
    }
    table.select(active().selection());
  }

  private Notice summaryOf(Solved solved) {
    if (summarised.replace(solved.result())) {
      summary = Notice.plain("Analysing…");
      summarising.compute(() -> summary(solved));
    }
    return summary;
  }

  private Optional<Solved> current() {
    return active().live().filter(live -> !live.isStale()).flatMap(LiveAnalysis::solved);
  }

  private static Optional<Solved> simulated(LiveAnalysis live) {
    return Simulation.of(live).answer().map(Inquiry.Answer::value).map(Simulation::solved);
  }

  private void ask(String name, Optional<Solved> results) {
    results.ifPresent(
        solved ->
            Exports.ask(
                    getSite().getShell(),
                    active().live().orElseThrow().network(),
                    name + ".csv",
                    "csv")
                .ifPresent(file -> save(file, solved)));
  }

  private void save(Path file, Solved solved) {
    Exports.save(
        file, Exports.utf8(out -> CsvReport.write(solved.model().problem(), solved.result(), out)));
  }
}
