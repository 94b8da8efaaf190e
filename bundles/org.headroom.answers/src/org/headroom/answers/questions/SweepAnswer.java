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
import org.headroom.core.support.IndexedList;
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
      return values.stream().anyMatch(one -> !one.overloaded() && !Double.isNaN(one.sortKey()));
    }
  }

  private final Sweep.Curves curves;
  private final Sweep sweep;
  private final Parameter parameter;
  private final Problem problem;
  private final Optional<Metric> metric;
  private final String title;
  private final boolean ofLinks;
  private final List<Trace> traces = new ArrayList<>();

  /** The answer for a metric; by default the speed that each group's target refers to. */
  public SweepAnswer(Sweep.Curves curves, Optional<Metric> metric) {
    this.curves = curves;
    this.metric = metric;
    sweep = curves.sweep();
    parameter = sweep.parameter();
    problem = curves.problem();
    title = MetricWords.of(metric.orElse(Metric.USER_THROUGHPUT)).title();
    ofLinks = metric.filter(MetricWords::isOfLinks).isPresent();
    if (ofLinks) {
      busiestLinks().forEach(link -> addTraces(problem.links().get(link).label(), link));
    } else {
      for (int k = 0; k < sweep.classes().size(); k++) {
        addTraces(problem.classes().get(sweep.classes().get(k)).label(), k);
      }
    }
  }

  /** Whether the metric was computed for any curve. */
  public boolean hasValues() {
    return traces.stream().anyMatch(Trace::hasValues);
  }

  /** The chart, a table with a column for each curve, and one with a row for each sample. */
  public Answer answer(boolean logX, boolean logY) {
    int groups = problem.classes().size();
    int shown = sweep.classes().size();
    String chosen =
        shown < groups && !ofLinks ? ", for " + shown + " of " + Words.groups(groups) : "";
    return Answer.of("Sweep", Tone.PLAIN, title + " against " + parameter.name() + chosen + ".")
        .noteIf(
            !hasValues(),
            Tone.DOUBTFUL,
            "There is nothing to plot: these methods do not give this metric here, or the range is overloaded.")
        .noteIf(curves.estimated(), Words.COARSE)
        .show(chart(logX, logY))
        .show(values())
        .show(samples())
        .warnings(curves.warnings());
  }

  /** A curve for each group and method. */
  public Chart chart(boolean logX, boolean logY) {
    Axis.Unit unit =
        switch (parameter.kind()) {
          case CAPACITY, TRAFFIC -> Axis.Unit.RATE;
          case LOAD -> Axis.Unit.PERCENT;
          case COUNT, ALPHA, ALL_TRAFFIC -> Axis.Unit.NUMBER;
        };
    Axis x = new Axis(parameter.title(), unit, logX);
    Axis y = Axis.of(title, metric.orElse(Metric.THROUGHPUT), logY);
    List<Mark> marks = new ArrayList<>();
    // A model without targets is an experiment, whose own value means nothing special.
    if (problem.classes().stream().anyMatch(traffic -> !traffic.targets().isEmpty())) {
      parameter.current(problem).stream()
          .filter(
              now -> now > Collections.min(sweep.values()) && now < Collections.max(sweep.values()))
          .forEach(now -> marks.add(Mark.atX("Today", now)));
    }
    sharedTarget().ifPresent(target -> marks.add(Mark.atY("Target", target)));
    List<Series> series = traces.stream().filter(Trace::hasValues).map(this::series).toList();
    return new Chart("", "", x, y, series, marks);
  }

  /** Adds one for each method, of the group or link at this index in the samples. */
  private void addTraces(String name, int index) {
    for (String method : sweep.methods()) {
      List<Estimate> values = curves.of(method).stream().map(at -> estimate(at, index)).toList();
      traces.add(new Trace(sweep.methods().size() > 1 ? name + " (" + method + ")" : name, values));
    }
  }

  private Estimate estimate(Sweep.Sample sample, int index) {
    if (sample.refusal().isPresent()) {
      return Estimate.NONE;
    }
    if (ofLinks) {
      Accuracy accuracy = leastSure(sample.classes().stream().map(one -> one.result().accuracy()));
      LinkResult link = sample.links().get(index);
      boolean overloaded = link.overloaded() && !link.metrics().has(metric.orElseThrow());
      return new Estimate(link.metrics(), metric.orElseThrow(), accuracy, overloaded);
    }
    GroupOutcome group = sample.classes().get(index);
    Estimate got = Estimate.of(group.result(), metric.orElse(group.traffic().throughputMetric()));
    return new Estimate(got.metrics(), got.metric(), got.accuracy(), !group.result().stable());
  }

  private TableBuilder<?> values() {
    List<Sweep.Sample> first = curves.of(sweep.methods().get(0));
    TableBuilder<Integer> table = Table.of(title, IndexedList.upTo(first.size()));
    table
        .column(parameter.name(), parameter.title())
        .number(row -> first.get(row).value(), parameter::format);
    traces.forEach(trace -> table.column(trace.name, title).result(trace.values::get));
    return table
        .extent(Table.Extent.ALL)
        .column(
            "Groups at risk",
            "How many of all groups are overloaded, miss a target or may miss one")
        .count(row -> first.get(row).unsafe())
        .column("Not certain", "How many of those only may miss a target")
        .count(row -> first.get(row).uncertain());
  }

  private TableBuilder<?> samples() {
    List<Sweep.Sample> solved =
        curves.samples().stream().filter(sample -> sample.refusal().isEmpty()).toList();
    int each = solved.size();
    Function<Integer, GroupOutcome> group = row -> solved.get(row % each).classes().get(row / each);
    TableBuilder<Integer> table =
        Table.of("Samples", IndexedList.upTo(each * sweep.classes().size()))
            .extent(Table.Extent.NONE)
            .about(row -> Subject.group(sweep.classes().get(row / each)))
            .toned(row -> Tone.of(group.apply(row).verdict()))
            .names("Group", row -> group.apply(row).traffic().label())
            .column(parameter.name(), parameter.title())
            .number(row -> solved.get(row % each).value(), parameter::format);
    GroupColumns<Integer> columns = new GroupColumns<>(table, group);
    Stream.of(TargetKind.values()).forEach(kind -> columns.value(kind, kind.title()));
    return columns.verdict("Verdict").method();
  }

  private Series series(Trace trace) {
    List<Point> points = new ArrayList<>();
    for (Estimate value : trace.values) {
      points.add(Point.of(sweep.values().get(points.size()), value.metrics(), value.metric()));
    }
    points.sort(Comparator.comparingDouble(Point::x));
    Accuracy accuracy = leastSure(trace.values.stream().map(Estimate::accuracy));
    String name = trace.name + (accuracy == Accuracy.APPROXIMATE ? ", approximate" : "");
    return new Series(name, points, accuracy != Accuracy.SIMULATED);
  }

  /** The target of the metric, if it is the same for every curve at every point. */
  private OptionalDouble sharedTarget() {
    Set<OptionalDouble> targets = new HashSet<>();
    for (Sweep.Sample sample : curves.samples()) {
      for (GroupOutcome group : sample.classes()) {
        Metric shown = metric.orElse(group.traffic().throughputMetric());
        Stream.of(TargetKind.values())
            .filter(kind -> kind.metric(group.traffic()) == shown)
            .forEach(kind -> targets.add(kind.target(group)));
      }
    }
    return targets.size() == 1 ? targets.iterator().next() : OptionalDouble.empty();
  }

  private Stream<Integer> busiestLinks() {
    double[] demand = problem.openDemand();
    List<Integer> links = new ArrayList<>(IndexedList.upTo(demand.length));
    links.sort(Comparator.comparingDouble(k -> -demand[k] / problem.links().get(k).available()));
    return links.stream().limit(USUAL_CURVES).sorted();
  }

  private static Accuracy leastSure(Stream<Accuracy> accuracies) {
    return accuracies.reduce(Accuracy.EXACT, Assessment::lessSure);
  }
}
