package org.headroom.ui.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.dimension.Plan;
import org.headroom.report.planning.PlanWording;
import org.headroom.ui.results.parts.Sheet;
import org.headroom.ui.results.parts.Tone;
import org.headroom.ui.results.parts.Words;
import org.headroom.workspace.CompiledModel;

/** The tables that preview a plan. */
final class PlanSheets {
  private PlanSheets() {}

  static Sheet purchases(CompiledModel model, Plan plan) {
    return changes(model, plan, plan.changes(), plan.after());
  }

  static Sheet rulePurchases(CompiledModel model, Plan plan) {
    return changes(model, plan, plan.rule().changes(), plan.rule().after());
  }

  static Sheet classes(CompiledModel model, Plan plan) {
    Problem problem = plan.after().problem();
    Map<String, String> reasons = reasons(plan.obstacles());
    Map<String, String> ruleReasons = reasons(plan.rule().failed());
    IntFunction<TrafficClass> traffic = problem.classes()::get;
    Sheet sheet =
        new Sheet(problem.classes().size())
            .linkedTo(model.classes()::get)
            .toned(row -> reasons.containsKey(traffic.apply(row).id()) ? Tone.ERROR : Tone.PLAIN)
            .orderedBy(
                row ->
                    reasons.containsKey(traffic.apply(row).id())
                        ? Double.NEGATIVE_INFINITY
                        : -plan.before().verdicts().get(row).ordinal())
            .text("Class", "Its label, or its id", row -> traffic.apply(row).label())
            .text("Target", "What it must get", row -> Words.targets(problem, traffic.apply(row)));
    new StandingColumns(sheet, plan.before()::standing)
        .throughput("Today")
        .verdict("Verdict today");
    StandingColumns after =
        new StandingColumns(sheet, plan.after()::standing).throughput("With the plan");
    if (problem.classes().stream().anyMatch(c -> c.targets().maxCongestion().isPresent())) {
      after.congestion("Congestion with the plan");
    }
    if (!reasons.isEmpty()) {
      sheet.text(
          "The plan fails it because",
          "Why it does not get what it must",
          row -> reasons.getOrDefault(traffic.apply(row).id(), ""));
    }
    new StandingColumns(sheet, plan.rule().after()::standing).throughput("With the 70 % rule");
    after.accuracy();
    if (!ruleReasons.isEmpty()) {
      sheet.text(
          "The rule fails it because",
          "Why upgrading above 70 % load would not be enough",
          row -> ruleReasons.getOrDefault(traffic.apply(row).id(), ""));
    }
    return sheet;
  }

  private static Sheet changes(
      CompiledModel model, Plan plan, List<Plan.Change> changes, Assessment after) {
    return new Sheet(changes.size())
        .linkedTo(row -> model.links().get(changes.get(row).link()))
        .text(
            "Link",
            "Its label, or its id",
            row -> model.problem().links().get(changes.get(row).link()).label())
        .number("Today", "Its capacity", row -> changes.get(row).before(), Units::exactRate)
        .number("Buy", "Its new capacity", row -> changes.get(row).after(), Units::exactRate)
        .number(
            plan.priced() ? "Cost" : "Capacity bought",
            "What this change counts for in the total",
            row -> changes.get(row).cost(),
            cost -> PlanWording.cost(plan, cost))
        .number(
            "Load today",
            "Traffic over capacity",
            row -> plan.before().result().links().get(changes.get(row).link()).load(),
            Units::percent)
        .number(
            "Load after",
            "Traffic over the new capacity",
            row -> after.result().links().get(changes.get(row).link()).load(),
            Units::percent);
  }

  private static Map<String, String> reasons(List<Plan.Obstacle> obstacles) {
    Map<String, String> byClass = new HashMap<>();
    obstacles.forEach(obstacle -> byClass.putIfAbsent(obstacle.id(), PlanWording.reason(obstacle)));
    return byClass;
  }
}
