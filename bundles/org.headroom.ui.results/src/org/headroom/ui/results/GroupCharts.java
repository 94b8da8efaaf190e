package org.headroom.ui.results;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.headroom.answers.Answer;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Mark;
import org.headroom.answers.questions.DayAnswer;
import org.headroom.answers.questions.GrowthCurves;
import org.headroom.answers.questions.RouteCostTable;
import org.headroom.answers.questions.SpeedTestsAnswer;
import org.headroom.answers.questions.SweepAnswer;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.LinkCosts;
import org.headroom.planning.curves.DayCurves;
import org.headroom.planning.curves.PooledTests;
import org.headroom.planning.sweep.Sweep;
import org.headroom.workspace.CompiledModel;
import org.headroom.workspace.Solved;
import org.headroom.workspace.Solvers;

/** The charts of one group and one link, gathered from the answers to several questions. */
record GroupCharts(CompiledModel model, Answer answer) {
  /** Takes the worst served group, and the link to blame for it, where none is given. */
  static GroupCharts of(Solved solved, OptionalInt chosen, OptionalInt link, Progress progress) {
    Assessment today = solved.state();
    Problem problem = today.problem();
    Assessor assessor = new Assessor(Solvers.analysis(), solved.method());
    int group = chosen.orElseGet(() -> today.worst().orElseThrow());
    String name = today.traffic(group).label();
    Answer answer =
        Answer.of(
            "Charts", Tone.PLAIN, "For " + name + (chosen.isEmpty() ? ", the worst served." : "."));
    if (problem.hasProfiles()) {
      int drawn =
          link.orElseGet(() -> today.linkToBlame(group).orElse(today.linksWorstFirst().get(0)));
      DayCurves day =
          DayCurves.of(problem, List.of(group), List.of(drawn), assessor, progress.slice(0, 0.3));
      answer = answer.and(DayAnswer.of(today, day));
    }
    answer = addGrowth(answer, today, group, assessor, progress.slice(0.3, 0.7));
    Progress costing = progress.slice(0.7, 0.9);
    var costs = LinkCosts.of(assessor.analysis(), problem, solved.method(), group, costing);
    answer = answer.show(RouteCostTable.of(today, group, costs));
    if (problem.classes().stream().anyMatch(c -> c.traits().testSpeed().isPresent())) {
      answer = answer.and(SpeedTestsAnswer.of(PooledTests.of(today, progress.slice(0.9, 1))));
    }
    return new GroupCharts(solved.model(), answer);
  }

  private static Answer addGrowth(
      Answer start, Assessment today, int group, Assessor assessor, Progress progress) {
    Sweep.Curves curves = GrowthCurves.of(today, List.of(group), assessor, progress);
    Chart speed = GrowthCurves.chart(today, curves);
    Answer answer = start.show(speed).noteIf(curves.estimated(), Tone.DOUBTFUL, Words.COARSE);
    for (TargetKind kind : EnumSet.complementOf(EnumSet.of(TargetKind.SPEED))) {
      SweepAnswer other = new SweepAnswer(curves, Optional.of(kind.metric(today.traffic(group))));
      if (other.hasValues()) {
        Chart swept = other.chart(false, false);
        Set<Mark> marks = new LinkedHashSet<>(swept.marks());
        marks.add(Mark.atX("Today", 1));
        String title = kind.title() + " as traffic grows";
        Chart chart =
            new Chart(
                title, kind.help() + ".", speed.x(), swept.y(), swept.series(), List.copyOf(marks));
        answer = answer.show(chart);
      }
    }
    return answer;
  }
}
