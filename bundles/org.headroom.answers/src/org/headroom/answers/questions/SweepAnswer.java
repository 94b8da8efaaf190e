package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.Estimate;
import org.headroom.answers.MetricWords;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.answers.chart.Axis;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Mark;
import org.headroom.answers.chart.Point;
import org.headroom.answers.chart.Series;
import org.headroom.core.Accuracy;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.sweep.Parameter;
import org.headroom.planning.sweep.Sweep;

/** How does a metric change with one quantity? A column and a curve for each group and method. */
public final class SweepAnswer {
  /** More curves than this cannot be told apart. */
  public static final int USUAL_CURVES = 6;

  /** One metric of one group or link by one method, at each value of the sweep. */
  private record Trace(String name, List<Estimate> values) {
    boolean hasValues() {
      return values.stream()
          .anyMatch(value -> !value.overloaded() && !Double.isNaN(value.sortKey()));
    }
  }

  private final Sweep.Curves curves;
  private final Optional<Metric> metric;
  private final List<Trace> traces = new ArrayList<>();

  private SweepAnswer(Sweep.Curves curves, Optional<Metric> metric) {
    this.curves = curves;
    this.metric = metric;
  }

  /** The answer for a metric; by default the speed that each group's target refers to. */
  public static SweepAnswer of(Sweep.Curves curves, Optional<Metric> metric) {
    SweepAnswer answer = new SweepAnswer(curves, metric);
    answer.addTraces();
    return answer;
  }

  /** Whether the metric was computed for any curve. */
  public boolean hasValues() {
    return traces.stream().anyMatch(Trace::hasValues);
  }

  /** The chart, a table with a column for each curve, and one with a row for each sample. */
  public Answer answer(boolean logX, boolean logY) {
    Sweep sweep = curves.sweep();
    int groups = curves.problem().classes().size();
    String chosen =
        sweep.classes().size() < groups && !isOfLinks()
            ? ", for " + sweep.classes().size() + " of " + Words.groups(groups)
            : "";
    return Answer.of(
            "Sweep", Tone.PLAIN, title() + " against " + sweep.parameter().name() + chosen + ".")
        .note(
            Tone.DOUBTFUL,
            hasValues()
                ? ""
                : "There is nothing to plot: these methods do not give this metric here, or the range is overloaded.")
        .note(curves.estimated() ? Words.COARSE : "")
        .show(chart(logX, logY))
        .show(values())
        .show(samples())
        .warnings(curves.warnings())
        .build();
  }

  /** A curve for each group and method. */
  public Chart chart(boolean logX, boolean logY) {
    Parameter parameter = curves.sweep().parameter();
    Axis.Unit unit =
        switch (parameter.kind()) {
          case CAPACITY, TRAFFIC -> Axis.Unit.RATE;
          case LOAD -> Axis.Unit.PERCENT;
          case COUNT, ALPHA, ALL_TRAFFIC -> Axis.Unit.NUMBER;
        };
    Axis y = Axis.of(title(), metric.orElse(Metric.THROUGHPUT));
    List<Mark> marks = new ArrayList<>();
    List<Double> values = curves.sweep().values();
    // A model without targets is an experiment, whose own value means nothing special.
    if (curves.problem().classes().stream().anyMatch(traffic -> !traffic.targets().isEmpty())) {
      parameter.current(curves.problem()).stream()
          .filter(now -> now > Collections.min(values) && now < Collections.max(values))
          .forEach(now -> marks.add(Mark.atX("Today", now)));
    }
    sharedTarget().ifPresent(target -> marks.add(Mark.atY("Target", target)));
    return new Chart(
        "",
        "",
        new Axis(parameter.title(), unit, logX),
        logY ? y.log() : y,
        traces.stream().filter(Trace::hasValues).map(this::series).toList(),
        marks);
  }

  private void addTraces() {
    Problem problem = curves.problem();
    List<Integer> subjects = isOfLinks() ? busiestLinks(problem) : curves.sweep().classes();
    for (int k = 0; k < subjects.size(); k++) {
      int position = subjects.get(k);
      int index = isOfLinks() ? position : k;
      String name =
          isOfLinks()
              ? problem.links().get(position).label()
              : problem.classes().get(position).label();
      for (String method : curves.sweep().methods()) {
        traces.add(
            new Trace(
                curves.sweep().methods().size() > 1 ? name + " (" + method + ")" : name,
                curves.of(method).stream().map(sample -> estimate(sample, index)).toList()));
      }
    }
  }

  private Estimate estimate(Sweep.Sample sample, int index) {
    if (sample.refusal().isPresent()) {
      return Estimate.NONE;
    }
    if (isOfLinks()) {
      Accuracy accuracy =
          sample.classes().stream()
              .map(group -> group.result().accuracy())
              .reduce(Accuracy.EXACT, Assessment::lessSure);
      LinkResult link = sample.links().get(index);
      return new Estimate(
          link.metrics(),
          metric.orElseThrow(),
          accuracy,
          link.overloaded() && !link.metrics().has(metric.get()));
    }
    GroupOutcome group = sample.classes().get(index);
    Estimate value = Estimate.of(group.result(), metric.orElse(group.traffic().throughputMetric()));
    return new Estimate(
        value.metrics(), value.metric(), value.accuracy(), !group.result().stable());
  }

  private Table values() {
    Parameter parameter = curves.sweep().parameter();
    List<Sweep.Sample> first = curves.of(curves.sweep().methods().get(0));
    TableBuilder<Integer> table =
        Table.of(title(), first.size(), row -> row)
            .extent(Table.Extent.ALL)
            .number(
                parameter.name(),
                parameter.title(),
                row -> first.get(row).value(),
                parameter::format);
    traces.forEach(trace -> table.result(trace.name, title(), trace.values::get));
    return table
        .count(
            "Groups at risk",
            "How many of all groups are overloaded, miss a target or may miss one",
            row -> first.get(row).unsafe())
        .count(
            "Not certain",
            "How many of those only may miss a target",
            row -> first.get(row).uncertain())
        .build();
  }

  private Table samples() {
    Sweep sweep = curves.sweep();
    List<Sweep.Sample> solved =
        curves.samples().stream().filter(sample -> sample.refusal().isEmpty()).toList();
    Function<Integer, GroupOutcome> group =
        row -> solved.get(row % solved.size()).classes().get(row / solved.size());
    TableBuilder<Integer> table =
        Table.of("Samples", solved.size() * sweep.classes().size(), row -> row)
            .extent(Table.Extent.NONE)
            .about(row -> Subject.group(sweep.classes().get(row / solved.size())))
            .toned(row -> Tone.of(group.apply(row).verdict()));
    GroupColumns<Integer> columns = new GroupColumns<>(table, group).name();
    table.number(
        sweep.parameter().name(),
        sweep.parameter().title(),
        row -> solved.get(row % solved.size()).value(),
        sweep.parameter()::format);
    Stream.of(TargetKind.values()).forEach(kind -> columns.value(kind, kind.title()));
    return columns.verdict("Verdict").method().build();
  }

  private Series series(Trace trace) {
    List<Double> xs = curves.sweep().values();
    List<Point> points =
        IntStream.range(0, xs.size())
            .mapToObj(
                k ->
                    Point.of(
                        xs.get(k), trace.values.get(k).metrics(), trace.values.get(k).metric()))
            .sorted(Comparator.comparingDouble(Point::x))
            .toList();
    Accuracy accuracy =
        trace.values.stream().map(Estimate::accuracy).reduce(Accuracy.EXACT, Assessment::lessSure);
    return new Series(
        trace.name + (accuracy == Accuracy.APPROXIMATE ? ", approximate" : ""),
        points,
        accuracy != Accuracy.SIMULATED);
  }

  /** The target of the metric, if it is the same for every curve at every point. */
  private OptionalDouble sharedTarget() {
    Set<OptionalDouble> targets = new HashSet<>();
    curves.samples().stream()
        .flatMap(sample -> sample.classes().stream())
        .forEach(
            group -> {
              Metric shown = metric.orElse(group.traffic().throughputMetric());
              Stream.of(TargetKind.values())
                  .filter(kind -> kind.metric(group.traffic()) == shown)
                  .forEach(kind -> targets.add(kind.target(group)));
            });
    return targets.size() == 1 ? targets.iterator().next() : OptionalDouble.empty();
  }

  private String title() {
    return MetricWords.of(metric.orElse(Metric.USER_THROUGHPUT)).title();
  }

  private boolean isOfLinks() {
    return metric.filter(MetricWords::isOfLinks).isPresent();
  }

  private static List<Integer> busiestLinks(Problem problem) {
    double[] demand = problem.openDemand();
    return IntStream.range(0, demand.length)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                link -> -demand[link] / problem.links().get(link).available()))
        .limit(USUAL_CURVES)
        .sorted()
        .toList();
  }
}
