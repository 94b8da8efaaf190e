package org.headroom.report.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.headroom.core.Accuracy;
import org.headroom.core.support.Units;
import org.headroom.planning.dimension.Plan;

/** The sentences that describe a plan, the same in every view. */
public final class PlanWording {
  private PlanWording() {}

  /** A cost with all its digits: a price, or the capacity bought where there are no modules. */
  public static String cost(Plan plan, double value) {
    if (!plan.priced()) {
      return Units.exactRate(BigDecimal.valueOf(value).round(new MathContext(7)).doubleValue());
    }
    BigDecimal price = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, price.scale()) + "f", price);
  }

  /** Whether the targets can be met, and with what. */
  public static String verdict(Plan plan) {
    if (!plan.meetsTargets()) {
      String who = Layout.classes(plan.obstacles().size());
      return plan.outcome() == Plan.Outcome.IMPOSSIBLE
          ? "No design meets every target: " + who + " cannot be satisfied."
          : "No design was found that meets every target: " + who + " could not be satisfied.";
    }
    String goal = hasTargets(plan) ? "every target is met" : "no link is overloaded";
    if (plan.options().survive()) {
      goal +=
          ", also in %s wherever a path remains"
              .formatted(Units.count(plan.failureCases(), "single failure", "single failures"));
    }
    return plan.changes().isEmpty()
        ? "Nothing needs to change: " + goal + "."
        : "With " + purchase(plan, plan.changes(), plan.cost()) + ", " + goal + ".";
  }

  /** What is proved about the cost, and what is not. May be empty. */
  public static String proof(Plan plan) {
    String which =
        plan.accuracy() == Accuracy.EXACT ? "design" : "design that the analysis confirms";
    String bound = "No " + which + " costs less than " + cost(plan, plan.lowerBound()) + ".";
    String proof =
        switch (plan.outcome()) {
          case OPTIMAL ->
              plan.changes().isEmpty() ? "" : "This is proved to be the cheapest " + which + ".";
          case MINIMAL -> "No link can be smaller without missing a target. " + bound;
          case HEURISTIC -> "The design is heuristic: a cheaper one may exist. " + bound;
          case NOT_FOUND -> "It is not proved that there is none.";
          case IMPOSSIBLE -> "";
        };
    if (!hasTargets(plan)) {
      proof += " No class has a target, so this says nothing about the speed that users get.";
    }
    return (proof + Layout.caveat(plan.accuracy())).strip();
  }

  /** What the rule of thumb would buy, and how many classes it would fail. */
  public static String rule(Plan plan) {
    Plan.RuleOfThumb rule = plan.rule();
    String buys =
        rule.changes().isEmpty()
            ? "change nothing"
            : "take " + purchase(plan, rule.changes(), rule.cost());
    String fails = rule.failed().isEmpty() ? "no class" : Layout.classes(rule.failed().size());
    return "The rule \"upgrade above %s load\" would %s and fail %s."
        .formatted(Units.percent(Plan.RuleOfThumb.LOAD), buys, fails);
  }

  /** Why a class is not satisfied, with the failure in which it is not. */
  public static String reason(Plan.Obstacle obstacle) {
    return obstacle.failure().map(name -> "when " + name + " fails, ").orElse("")
        + obstacle.reason();
  }

  static String purchase(Plan plan, List<Plan.Change> changes, double cost) {
    String what =
        plan.options().greenfield()
            ? Units.count(changes.size(), "new link", "new links")
            : Units.count(changes.size(), "upgrade", "upgrades");
    return plan.priced()
        ? what + " at a cost of " + cost(plan, cost)
        : what + " of " + cost(plan, cost) + " in all";
  }

  private static boolean hasTargets(Plan plan) {
    return plan.after().problem().classes().stream().anyMatch(c -> !c.targets().isEmpty());
  }
}
