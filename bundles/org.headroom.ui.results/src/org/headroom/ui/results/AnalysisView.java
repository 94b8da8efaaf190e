package org.headroom.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.headroom.answers.Answer;
import org.headroom.answers.Exhibit;
import org.headroom.answers.Table;
import org.headroom.answers.Words;
import org.headroom.answers.questions.AnalysisAnswer;
import org.headroom.answers.questions.SimulatedValues;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Metrics;
import org.headroom.core.Profile;
import org.headroom.core.Verdict;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.report.output.AnalysisOutput;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.results.parts.AnswerPane;
import org.headroom.ui.results.parts.Computation;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.ModelView;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.widgets.Banner;
import org.headroom.workspace.CompiledModel;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solved;

/** Part of the active model's analysis, with its simulation beside it. */
abstract class AnalysisView extends ModelView {

  private AnswerPane pane;
  private Banner simulationBanner;
  private MethodChooser method;
  private Combo hours;
  private Button confirm;
  private Action exportSimulation;

  /** The tables that this view shows, given those of an analysis. */
  abstract List<Table> tables(Assessment state, List<Table> all, SimulatedValues simulated);

  /** The tables that it adds from a simulation's own answer. */
  List<Table> simulatedTables(List<Table> all) {
    return List.of();
  }

  @Override
  protected final void createContents(Composite parent) {
    OptionBar bar = new OptionBar(parent, () -> {});
    pane = new AnswerPane(parent, this);
    simulationBanner = new Banner(parent);

    Text filter = bar.text("", "Keeps the rows with these words", "", 10);
    filter.setMessage("Filter");
    filter.addModifyListener(event -> pane.table().setFilter(filter.getText()));
    method = new MethodChooser(bar, active());
    List<String> day = new ArrayList<>(List.of("Worst hour"));
    IntStream.range(0, Profile.HOURS).mapToObj(Words::hour).forEach(day::add);
    hours = bar.choice("", day, this::chooseHour);
    hours.setToolTipText("One hour of the day, or each group and link at its own worst");
    pane.addChoice(bar);
    confirm = bar.confirm(() -> active().live().ifPresent(LiveAnalysis::confirm));

    exportSimulation =
        Ui.action("Export the Simulation…", () -> simulationExport().ifPresent(this::export));
    getViewSite().getActionBars().getMenuManager().add(exportSimulation);
  }

  @Override
  public final void setFocus() {
    pane.table().control().setFocus();
  }

  @Override
  protected final Optional<Exports.Offer> export() {
    return current().map(solved -> offer("results", solved));
  }

  @Override
  protected final void refresh() {
    method.refresh();
    exportSimulation.setEnabled(simulationExport().isPresent());
    LiveAnalysis live = active().live().orElse(null);
    Optional<Solved> analysed = active().live().flatMap(LiveAnalysis::shown);
    OptionBar.include(hours, analysed.filter(solved -> solved.model().hasProfiles()).isPresent());
    Optional<Assessment> unconfirmed =
        current().map(Solved::state).filter(state -> state.confirmation().isEmpty());
    OptionBar.include(
        confirm, unconfirmed.filter(state -> state.count(Verdict.UNCERTAIN) > 0).isPresent());
    if (live == null) {
      simulationBanner.hide();
      pane.clear();
      pane.setStatus(Optional.of(AnswerPane.NO_MODEL), false);
      return;
    }
    int hour = live.hour().orElse(-1) + 1;
    if (hours.getSelectionIndex() != hour) {
      hours.select(hour);
    }
    simulationBanner.show(Simulation.notice(live));
    Solved simulated = Simulation.of(live).found().map(run -> run.value().solved()).orElse(null);
    boolean simulationStale = Simulation.isStale(live);
    boolean stale = live.isStale();
    if (analysed.isPresent() && !(stale && simulated != null && !simulationStale)) {
      show(analysed.get(), simulated, simulationStale);
    } else if (simulated != null) {
      show(simulated, null, false);
      stale = simulationStale;
    } else {
      pane.clear();
    }
    pane.setStatus(AnalysisNotice.of(live), stale);
  }

  private void show(Solved main, Solved beside, boolean besideStale) {
    Supplier<Answer> answer = () -> answer(main, Optional.ofNullable(beside), besideStale);
    pane.show(answer, Optional.of(main.model()), main.state(), main.model(), beside, besideStale);
  }

  private Answer answer(Solved main, Optional<Solved> beside, boolean besideStale) {
    String remark = besideStale ? " (out of date)" : "";
    SimulatedValues values =
        beside.map(run -> values(main.model(), run, remark)).orElse(SimulatedValues.NONE);
    Study study = main.model().study();
    Answer all = AnalysisAnswer.of(study, main.state(), values);
    List<Exhibit> tables = new ArrayList<>(tables(main.state(), all.tables(), values));
    if (beside.isPresent() && !besideStale) {
      Answer own = AnalysisAnswer.of(study, beside.get().state(), SimulatedValues.NONE);
      simulatedTables(own.tables())
          .forEach(table -> tables.add(table.titled(table.title() + ", simulated")));
    }
    String when =
        main.hour().isPresent() ? "At " + Words.hour(main.hour().getAsInt()) + " only: " : "";
    return all.showing(tables).prefixed(when);
  }

  /** The simulation may be of an earlier model, so its rows are found by their elements. */
  private static SimulatedValues values(CompiledModel model, Solved run, String remark) {
    return new SimulatedValues(
        remark,
        c -> run.of(model.classes().get(c)).map(ClassResult::metrics).orElse(Metrics.NONE),
        link -> run.of(model.links().get(link)).map(LinkResult::metrics).orElse(Metrics.NONE));
  }

  private void chooseHour() {
    int hour = hours.getSelectionIndex() - 1;
    LiveAnalysis live = active().live().orElseThrow();
    ShownWhatIf.of(live.network()).dismiss();
    live.setHour(hour < 0 ? OptionalInt.empty() : OptionalInt.of(hour));
  }

  private Optional<Solved> current() {
    return active().live().filter(live -> !live.isStale()).flatMap(LiveAnalysis::shown);
  }

  private Optional<Exports.Offer> simulationExport() {
    return active()
        .live()
        .map(Simulation::of)
        .flatMap(Computation::current)
        .map(run -> offer("simulation", run.value().solved()));
  }

  private static Exports.Offer offer(String name, Solved solved) {
    return Exports.Offer.of(name, new AnalysisOutput(solved.model().study(), solved.state()));
  }
}
