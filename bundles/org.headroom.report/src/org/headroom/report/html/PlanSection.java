package org.headroom.report.html;

import java.util.Comparator;
import java.util.List;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.dimension.Plan;
import org.headroom.report.planning.PlanWording;

/** What to buy, what it changes, and what the usual rule of thumb would do instead. */
record PlanSection(Facts facts) {
  private static final int PURCHASES = 20;
  private static final int ROWS = 10;
  private static final int NAMES = 5;

  /** The plan in one sentence. */
  static String conclusion(Plan plan) {
    String scope =
        plan.options().survive() ? ", even in any single failure that leaves a path" : "";
    if (!plan.meetsTargets()) {
      return (plan.outcome() == Plan.Outcome.IMPOSSIBLE
              ? "No upgrade can meet"
              : "No upgrade was found that meets")
          + " every target"
          + scope
          + ".";
    }
    if (plan.changes().isEmpty()) {
      return "No upgrade is needed today" + scope + ".";
    }
    boolean targets = plan.after().verdicts().contains(Verdict.MET);
    return purchase(plan, plan.changes(), plan.cost(), "Upgrading ")
        + (targets ? " meets every target" : " ends the overload")
        + scope
        + ".";
  }

  void write(Page page) {
    Plan plan = facts.plan();
    page.heading("Upgrade plan");
    page.paragraph(conclusion(plan) + (plan.changes().isEmpty() ? "" : " " + certainty()));
    if (!plan.changes().isEmpty()) {
      purchases(page);
    }
    if (!plan.meetsTargets()) {
      page.subheading("Targets that stay out of reach");
      page.table(
          new Table<Plan.Obstacle>(ROWS)
              .text("Group", row -> facts.className(row.id()))
              .text("After the failure of", row -> row.failure().orElse(""))
              .text("Reason", Plan.Obstacle::reason),
          plan.obstacles());
    }
    List<Integer> helped =
        facts.listed().stream().filter(c -> !plan.before().verdicts().get(c).isSafe()).toList();
    if (!plan.changes().isEmpty() && !helped.isEmpty()) {
      page.subheading("What changes for those who fall short today");
      page.paragraph("The worst served come first." + facts.listedNote());
      page.table(
          new Table<Integer>(ROWS)
              .text("Group", c -> facts.problem().classes().get(c).label())
              .number("Speed today", c -> Words.speed(plan.before().standing(c)))
              .verdict("Status today", plan.before().verdicts()::get)
              .number("Speed after", c -> Words.speed(plan.after().standing(c)))
              .verdict("Status after", plan.after().verdicts()::get),
          helped);
    }
    page.subheading("Compared with upgrading at " + Units.percent(Plan.RuleOfThumb.LOAD) + " load");
    page.paragraph(ruleOfThumb());
  }

  private void purchases(Page page) {
    Plan plan = facts.plan();
    page.table(
        new Table<Plan.Change>(PURCHASES)
            .text("Link", change -> facts.linkName(change.link()))
            .number("Capacity today", change -> Units.exactRate(change.before()))
            .number("Capacity after", change -> Units.exactRate(change.after()))
            .number("Load today", change -> load(plan.before(), change))
            .number("Load after", change -> load(plan.after(), change))
            .number("Cost", change -> plan.priced() ? PlanWording.cost(plan, change.cost()) : ""),
        plan.changes().stream()
            .sorted(
                Comparator.comparingDouble(Plan.Change::cost)
                    .thenComparingDouble(
                        change -> plan.before().result().links().get(change.link()).load())
                    .reversed())
            .toList());
    if (plan.changes().size() > PURCHASES) {
      page.note("The total covers them all; 'headroom dimension --format csv' lists every one.");
    }
  }

  private String certainty() {
    Plan plan = facts.plan();
    return switch (plan.outcome()) {
      case OPTIMAL -> "No cheaper plan does.";
      case MINIMAL ->
          "The model lists no prices, so these are the least capacities: no one link can do with less.";
      case HEURISTIC ->
          "A cheaper plan may exist, but none for less than "
              + PlanWording.cost(plan, plan.lowerBound())
              + ".";
      case NOT_FOUND, IMPOSSIBLE ->
          purchase(plan, plan.changes(), plan.cost(), "Upgrading ")
              + " is the best found for the others.";
    };
  }

  private String ruleOfThumb() {
    Plan plan = facts.plan();
    Plan.RuleOfThumb rule = plan.rule();
    String buys =
        rule.changes().isEmpty()
            ? "That common rule would buy nothing"
            : purchase(plan, rule.changes(), rule.cost(), "That common rule would upgrade ");
    if (rule.failed().isEmpty()) {
      return buys + ", and no one would fall short.";
    }
    List<String> names =
        rule.failed().stream().limit(NAMES).map(row -> facts.className(row.id())).toList();
    return buys
        + ", and "
        + Units.count(rule.failed().size(), "group", "groups")
        + " would fall short"
        + (rule.failed().size() > NAMES ? ", among them " : ": ")
        + String.join(", ", names)
        + ".";
  }

  private static String purchase(Plan plan, List<Plan.Change> changes, double cost, String verb) {
    return verb
        + Units.count(changes.size(), "link", "links")
        + (plan.priced() ? " at a cost of " : " by a total of ")
        + PlanWording.cost(plan, cost);
  }

  private static String load(Assessment state, Plan.Change change) {
    return Units.percent(state.result().links().get(change.link()).load());
  }
}
