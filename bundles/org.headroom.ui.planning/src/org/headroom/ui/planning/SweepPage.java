package org.headroom.ui.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.headroom.core.Metric;
import org.headroom.planning.Assessor;
import org.headroom.planning.Standing;
import org.headroom.planning.sweep.Parameter;
import org.headroom.planning.sweep.Sweep;
import org.headroom.report.chart.Chart;
import org.headroom.report.planning.SweepChart;
import org.headroom.report.planning.SweepOutput;
import org.headroom.ui.results.parts.ChartPane;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.Inquiry;
import org.headroom.ui.results.parts.Notice;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.QuestionPage;
import org.headroom.ui.results.parts.Sheet;
import org.headroom.ui.results.parts.Sources;
import org.headroom.ui.results.parts.Tone;
import org.headroom.workspace.CompiledModel;
import org.headroom.workspace.LiveAnalysis;

/** Results against one parameter, as a chart and a table. */
final class SweepPage extends QuestionPage<SweepPage.Swept> {
  record Swept(Sweep.Curves curves, boolean logarithmic) {}

  private record Row(Sweep.Sample sample, Standing standing, int position) {}

  /** What the chart can show. The first is the throughput that each class's target refers to. */
  private enum Plot {
    THROUGHPUT("Throughput", null),
    FLOW_THROUGHPUT("Throughput per flow", Metric.THROUGHPUT),
    CONGESTION("Congestion of flows", Metric.CONGESTION),
    USER_CONGESTION("Congestion of users", Metric.USER_CONGESTION),
    ARRIVAL_CONGESTION("Congested starts", Metric.ARRIVAL_CONGESTION),
    FLOWS("Flows in progress", Metric.MEAN_FLOWS),
    DURATION("Duration", Metric.MEAN_DURATION),
    BOTTLENECK("Bottleneck", Metric.BOTTLENECK),
    WORKLOAD("Workload", Metric.MEAN_WORKLOAD);

    private final String label;
    private final Metric metric;

    Plot(String label, Metric metric) {
      this.label = label;
      this.metric = metric;
    }
  }

  private final Sources drawnFrom = new Sources();
  private SweepForm form;
  private Combo plot;
  private Button logValues;
  private ChartPane pane;
  private Optional<Chart> chart = Optional.empty();

  SweepPage(PlanningView view) {
    super(
        view,
        Swept.class,
        new Texts(
            "sweep",
            "Sweep",
            "Sweep",
            "Sweeping",
            "Draws the selected classes, or else the worst served, against one parameter."),
        List.of(new Table<>("Samples", SweepPage::samples)));
  }

  @Override
  protected void createOptions(OptionBar bar) {
    form = new SweepForm(bar);
  }

  @Override
  protected void createActions(OptionBar bar) {
    plot =
        bar.choice(
            "Plot:", Arrays.stream(Plot.values()).map(one -> one.label).toList(), this::refresh);
    logValues = bar.option("Log y", "Plot on a logarithmic axis");
    logValues.addListener(SWT.Selection, event -> refresh());
  }

  @Override
  protected Composite createBody(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    pane = new ChartPane(sash);
    pane.control().setLayoutData(null);
    return sash;
  }

  @Override
  public void open() {
    form.focus();
  }

  @Override
  protected Inquiry.Work<Swept> work(Assessor assessor) {
    SweepForm.Request request = form.read(view().active().selection());
    return (model, progress) -> {
      Sweep sweep = request.resolve(model, assessor.analysis(), progress);
      return new Swept(
          sweep.run(model.problem(), assessor.analysis(), progress), request.logarithmic());
    };
  }

  @Override
  protected Notice summary(Swept swept) {
    List<String> warnings = swept.curves().warnings();
    if (!new SweepOutput(swept.curves(), metric()).hasValues()) {
      return Notice.warning(
          "There is nothing to plot: these methods do not give this metric here, or the range is overloaded.");
    }
    return warnings.isEmpty() ? Notice.NONE : Notice.warning("").and(warnings);
  }

  @Override
  protected void update(Optional<Inquiry.Answer<Swept>> answer, boolean outdated) {
    view()
        .active()
        .live()
        .flatMap(LiveAnalysis::solved)
        .ifPresent(solved -> form.offer(solved.model(), view().active().selection()));
    if (drawnFrom.replace(answer.orElse(null), metric().orElse(null), logValues.getSelection())) {
      chart =
          answer
              .map(Inquiry.Answer::value)
              .map(
                  swept ->
                      SweepChart.of(
                          swept.curves(), metric(), swept.logarithmic(), logValues.getSelection()));
    }
    pane.show(chart, outdated);
  }

  @Override
  protected void export(Swept swept) {
    Chart drawn = chart.orElseThrow();
    SweepOutput output = new SweepOutput(swept.curves(), metric());
    save(
        type ->
            switch (type) {
              case "svg" -> Exports.utf8(out -> out.write(drawn.toSvg()));
              case "png" -> out -> out.write(drawn.toPng());
              default -> Formats.of(output, type);
            },
        "csv",
        "svg",
        "png",
        "json");
  }

  private Optional<Metric> metric() {
    return Optional.ofNullable(Plot.values()[plot.getSelectionIndex()].metric);
  }

  private static Sheet samples(CompiledModel model, Swept swept) {
    Sweep sweep = swept.curves().sweep();
    Parameter parameter = sweep.parameter();
    List<Sweep.Sample> solved =
        swept.curves().samples().stream().filter(sample -> sample.refusal().isEmpty()).toList();
    IntFunction<Row> rows =
        row -> {
          Sweep.Sample sample = solved.get(row % solved.size());
          int curve = row / solved.size();
          return new Row(sample, sample.classes().get(curve), sweep.classes().get(curve));
        };
    Sheet sheet =
        new Sheet(solved.size() * sweep.classes().size())
            .linkedTo(row -> model.classes().get(rows.apply(row).position()))
            .toned(row -> Tone.of(rows.apply(row).standing().verdict()))
            .text(
                "Class",
                "Its label, or its id",
                row -> rows.apply(row).standing().traffic().label())
            .number(
                parameter.name(),
                parameter.title(),
                row -> rows.apply(row).sample().value(),
                parameter::format);
    StandingColumns columns = new StandingColumns(sheet, row -> rows.apply(row).standing());
    columns.throughput("Throughput").congestion("Congestion").verdict("Verdict");
    sheet.text(
        "Method",
        "The method that gave this row",
        row -> rows.apply(row).standing().result().method());
    columns.accuracy();
    return sheet;
  }
}
