package org.headroom.ui.planning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.headroom.answers.MetricWords;
import org.headroom.core.Metric;
import org.headroom.planning.Assessor;
import org.headroom.report.output.SweepOutput;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.results.parts.QuestionPage;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solved;

/** Results against one parameter, as a chart and as tables. */
final class SweepPage extends QuestionPage<SweepOutput> {
  private static final Question<SweepOutput> QUESTION = new Question<>("Sweeping");
  private static final String PURPOSE =
      "Draws the selected groups, or else the worst served, against one parameter.";
  private static final int FORM_WIDTH = 270;

  /** Empty stands for the speed that each group's target refers to. */
  private static final List<Optional<Metric>> PLOTS =
      Stream.concat(
              Stream.of(Optional.<Metric>empty()),
              Stream.of(Metric.values()).filter(m -> m != Metric.USER_THROUGHPUT).map(Optional::of))
          .toList();

  private SweepForm form;
  private Combo plot;

  SweepPage(PlanningView view) {
    super(view, "sweep", "Sweep", QUESTION);
  }

  /** The form stands beside the chart, which needs all the height of a low view. */
  @Override
  protected Composite createBody(Composite parent, OptionBar bar) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    bar.narrow(FORM_WIDTH);
    Composite body = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    return body;
  }

  @Override
  protected void fill(OptionBar bar) {
    form = new SweepForm(bar, this::refresh);
    plot = bar.choice("", List.of(), this::refresh);
    PLOTS.forEach(one -> plot.add(MetricWords.of(one.orElse(Metric.USER_THROUGHPUT)).title()));
    plot.select(0);
    plot.setToolTipText("What to plot");
    GridDataFactory.swtDefaults().hint(FORM_WIDTH * 2 / 3, SWT.DEFAULT).applyTo(plot);
    addStart(bar, "Sweep", PURPOSE);
  }

  @Override
  public void open() {
    form.focus();
  }

  @Override
  protected Question.Work<SweepOutput> work(Assessor assessor) {
    return form.read(view.active().selection(), assessor.analysis());
  }

  @Override
  protected void show(Question.Found<SweepOutput> found) {
    SweepOutput shown = asChosen(found);
    pane.show(shown::answer, Optional.of(found.model()), found, shown.metric(), shown.logY());
  }

  @Override
  public void refresh() {
    super.refresh();
    Optional<Solved> solved = view.active().live().flatMap(LiveAnalysis::solved);
    solved.ifPresent(last -> form.offer(last.model(), view.active().selection()));
  }

  @Override
  public Optional<Exports.Offer> export() {
    return current()
        .map(this::asChosen)
        .map(shown -> Exports.Offer.of(id(), shown).and(() -> shown.answer().charts().get(0)));
  }

  /** What to plot, and on which scale, can be chosen after the sweep. */
  private SweepOutput asChosen(Question.Found<SweepOutput> found) {
    Optional<Metric> metric = PLOTS.get(plot.getSelectionIndex());
    return new SweepOutput(found.value().curves(), metric, found.value().logX(), form.logValues());
  }
}
