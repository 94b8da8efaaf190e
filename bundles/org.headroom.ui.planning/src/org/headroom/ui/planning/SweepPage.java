package org.headroom.ui.planning;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.headroom.answers.Answer;
import org.headroom.answers.MetricWords;
import org.headroom.answers.questions.SweepAnswer;
import org.headroom.core.Metric;
import org.headroom.planning.Assessor;
import org.headroom.planning.sweep.Sweep;
import org.headroom.report.output.Output;
import org.headroom.report.output.SweepOutput;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.results.parts.QuestionPage;
import org.headroom.workspace.LiveAnalysis;

/** Results against one parameter, as a chart and as tables. */
final class SweepPage extends QuestionPage<SweepPage.Swept> {
  record Swept(Sweep.Curves curves, boolean logarithmic) {}

  private static final Question<Swept> QUESTION = new Question<>("Sweeping");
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
    super(
        view,
        QUESTION,
        new Texts(
            "sweep",
            "Sweep",
            "Sweep",
            "Draws the selected groups, or else the worst served, against one parameter."));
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
  protected void createOptions(OptionBar bar) {
    form = new SweepForm(bar, this::refresh);
    plot =
        bar.choice(
            "",
            PLOTS.stream()
                .map(metric -> MetricWords.of(metric.orElse(Metric.USER_THROUGHPUT)).title())
                .toList(),
            this::refresh);
    plot.setToolTipText("What to plot");
    GridDataFactory.swtDefaults().hint(FORM_WIDTH * 2 / 3, SWT.DEFAULT).applyTo(plot);
  }

  @Override
  public void open() {
    form.focus();
  }

  @Override
  protected Question.Work<Swept> work(Assessor assessor) {
    SweepForm.Request request = form.read(view().active().selection());
    return (model, progress) -> {
      Sweep sweep = request.resolve(model, assessor.analysis(), progress);
      return new Swept(
          sweep.run(model.problem(), assessor.analysis(), progress), request.logarithmic());
    };
  }

  @Override
  protected Output output(Swept swept) {
    return new SweepOutput(swept.curves(), metric(), false, false);
  }

  @Override
  protected void show(Question.Found<Swept> found) {
    pane()
        .show(answer(found.value()), Optional.of(found.model()), found, metric(), form.logValues());
  }

  @Override
  protected void update() {
    view()
        .active()
        .live()
        .flatMap(LiveAnalysis::solved)
        .ifPresent(solved -> form.offer(solved.model(), view().active().selection()));
  }

  @Override
  public Optional<Exports.Offer> export() {
    return super.export()
        .map(
            offer -> {
              Supplier<Answer> answer = answer(current().orElseThrow().value());
              return offer.and(() -> answer.get().charts().get(0));
            });
  }

  /** Reads the widgets now, and may be called on any thread. */
  private Supplier<Answer> answer(Swept swept) {
    Optional<Metric> metric = metric();
    boolean logValues = form.logValues();
    return () -> new SweepAnswer(swept.curves(), metric).answer(swept.logarithmic(), logValues);
  }

  private Optional<Metric> metric() {
    return PLOTS.get(plot.getSelectionIndex());
  }
}
