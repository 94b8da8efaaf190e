package org.headroom.ui.results;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.headroom.answers.Answer;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Tone;
import org.headroom.answers.chart.Axis;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Mark;
import org.headroom.answers.questions.RouteCostTable;
import org.headroom.answers.questions.SweepAnswer;
import org.headroom.core.Analysis;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.TrafficClass;
import org.headroom.planning.Assessment;
import org.headroom.planning.LinkCosts;
import org.headroom.planning.sweep.Parameter;
import org.headroom.planning.sweep.Sweep;
import org.headroom.workspace.CompiledModel;
import org.headroom.workspace.Solved;
import org.headroom.workspace.Solvers;

/** The charts of one group and one link, gathered from the answers to several questions. */
record GroupCharts(CompiledModel model, Answer answer) {
  private static final int STEPS = 24;

  /** Takes the worst served group, and the link to blame for it, where none is given. */
  static GroupCharts of(Solved solved, OptionalInt chosen, OptionalInt link, Progress progress) {
    Assessment today = solved.state();
    Problem problem = today.problem();
    Analysis analysis = Solvers.analysis();
    int group = chosen.orElseGet(() -> today.worst().orElseThrow());
    TrafficClass traffic = problem.classes().get(group);
    Answer.Builder answer =
        Answer.of(
            "Charts", Tone.PLAIN, traffic.label() + (chosen.isEmpty() ? ", the worst served" : ""));
    double load =
        IntStream.range(0, traffic.route().size())
            .mapToDouble(hop -> today.result().links().get(traffic.route().link(hop)).load())
            .max()
            .orElse(1);
    double reach = Math.max(1.2, Math.min(10, 1 / load));
    Sweep.Curves curves =
        new Sweep(
                new Parameter(Parameter.Kind.ALL_TRAFFIC, 0, "traffic"),
                IntStream.rangeClosed(1, STEPS)
                    .mapToObj(step -> reach * step / (STEPS + 0.25))
                    .toList(),
                List.of(solved.method()),
                List.of(group))
            .sketch(problem, analysis, progress.slice(0, 0.5));
    for (TargetKind kind : TargetKind.values()) {
      SweepAnswer sweep = SweepAnswer.of(curves, Optional.of(kind.metric(traffic)));
      if (sweep.hasValues()) {
        answer.show(growth(kind, sweep.chart(false, false)));
      }
    }
    List<LinkCosts.Cost> costs =
        LinkCosts.of(analysis, problem, solved.method(), group, progress.slice(0.5, 1));
    return new GroupCharts(
        solved.model(), answer.show(RouteCostTable.of(today, group, costs)).build());
  }

  /** The view names the group, so the legend need only say what else its name did. */
  private static Chart growth(TargetKind kind, Chart swept) {
    Set<Mark> marks = new LinkedHashSet<>(List.of(Mark.atX("Today", 1)));
    marks.addAll(swept.marks());
    return new Chart(
        kind.title() + " as traffic grows",
        "",
        new Axis("Traffic, compared with today", Axis.Unit.PERCENT),
        new Axis(kind.title(), swept.y().unit()),
        swept.series(),
        List.copyOf(marks));
  }
}
