package org.headroom.answers.questions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.answers.Answer;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.dimension.Plan;

/** What is the cheapest upgrade that meets the targets? */
public record PlanAnswer(Plan plan) {
  private static final String RULE_LOAD = Units.percent(Plan.RuleOfThumb.LOAD);

  /** What to buy, what it changes for these groups, and what the rule of thumb would do instead. */
  public Answer about(List<Integer> groups) {
    String title = plan.meetsTargets() ? "Purchases" : "Purchases for the other groups";
    String without = "Without the simulation, the plan would take ";
    Plan.RuleOfThumb rule = plan.rule();
    String buys = rule.changes().isEmpty() ? "change nothing" : "take " + purchase(rule.changes());
    String fails = rule.failed().isEmpty() ? "no group" : Words.groups(rule.failed().size());
    return Answer.of("Upgrade plan", tone(), headline())
        .note(Tone.DOUBTFUL, doubt())
        .note(ConfirmationNote.of(plan.confirmation()))
        .note(plan.unconfirmed().map(dearer -> without + purchase(dearer) + ".").orElse(""))
        .note(proof())
        .noteIf(
            !plan.meetsTargets() && !plan.changes().isEmpty(),
            "The best found for the other groups is " + purchase(plan.changes()) + ".")
        .note(
            "The rule \"upgrade above %s load\" would %s and leave %s at risk."
                .formatted(RULE_LOAD, buys, fails))
        .show(obstacles("Not satisfied", plan.obstacles()))
        .show(purchases(title, plan.changes(), plan.after()).extent(Table.Extent.WHOLE))
        .show(groups(groups))
        .show(obstacles("Left at risk by the " + RULE_LOAD + " rule", rule.failed()))
        .show(
            purchases("Bought by that rule", rule.changes(), rule.after())
                .extent(Table.Extent.NONE))
        .warnings(plan.after().result().warnings());
  }

  /** Whether the targets can be met, and with what. */
  public String headline() {
    if (!plan.meetsTargets()) {
      String who = Words.groups(plan.obstacles().size());
      return plan.outcome() == Plan.Outcome.IMPOSSIBLE
          ? "No plan meets every target: " + who + " cannot be satisfied."
          : "No plan was found that meets every target: " + who + " could not be satisfied.";
    }
    String goal = hasTargets() ? "every target is met" : "no link is overloaded";
    if (plan.options().survive()) {
      String failures = Units.count(plan.failureCases(), "single failure", "single failures");
      goal += ", also in " + failures + " wherever a path remains";
    }
    return plan.changes().isEmpty()
        ? "Nothing needs to change: " + goal + "."
        : "With " + purchase(plan.changes()) + ", " + goal + ".";
  }

  /** What is proved about the cost, and what is not. May be empty. */
  public String proof() {
    boolean exact = plan.accuracy() == Accuracy.EXACT;
    String which = exact ? "plan" : "plan that leaves no target in doubt";
    String harm = exact ? "missing a target" : "putting a target in doubt";
    String bound = "No " + which + " costs less than " + cost(plan.lowerBound()) + ".";
    String proof =
        switch (plan.outcome()) {
          case OPTIMAL ->
              plan.changes().isEmpty() ? "" : "This is proved to be the cheapest " + which + ".";
          case MINIMAL -> "No link can be smaller without " + harm + ". " + bound;
          case HEURISTIC -> "A cheaper plan may exist. " + bound;
          case NOT_FOUND -> "It is not proved that there is none.";
          case IMPOSSIBLE -> "";
        };
    if (!hasTargets()) {
      proof += " No group has a target, so this says nothing about the speed that users get.";
    }
    return (proof + " " + Words.caveat(plan.accuracy())).strip();
  }

  /** Says so if some purchases answer a doubt, and no known miss; otherwise nothing. */
  public String doubt() {
    if (plan.byEstimate().isEmpty()) {
      return "";
    }
    List<Plan.Change> fewer = plan.byEstimate().get();
    String instead =
        fewer.isEmpty() ? "every target is met without them" : purchase(fewer) + " would do";
    return "%s may not be needed: by the estimates, %s. Confirm by simulation before buying."
        .formatted(fewer.isEmpty() ? "These upgrades" : "Part of this", instead);
  }

  /** Why a group is not satisfied, with the failure in which it is not. */
  public static String reason(Plan.Obstacle obstacle) {
    Optional<String> failure = obstacle.during().map(FailuresAnswer::name);
    String when = failure.map(name -> "when " + name + " fails, ").orElse("");
    return when + ObstacleWords.of(obstacle.outcome(), obstacle.cause());
  }

  /** A cost with all its digits: a price, or the capacity bought where there are no modules. */
  String cost(double value) {
    if (!plan.priced()) {
      return Units.exactRate(Units.round(value, 7));
    }
    BigDecimal price = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
    String format = "%,." + Math.max(0, price.scale()) + "f %s";
    return String.format(Locale.ROOT, format, price, plan.currency()).strip();
  }

  /** Bad only where a group is known to fail; a plan that answers a doubt is doubtful. */
  private Tone tone() {
    return plan.obstacles().stream()
        .map(obstacle -> Tone.of(obstacle.outcome().verdict()))
        .max(Comparator.naturalOrder())
        .orElse(plan.byEstimate().isPresent() ? Tone.DOUBTFUL : Tone.GOOD);
  }

  private TableBuilder<?> purchases(String title, List<Plan.Change> changes, Assessment after) {
    return Table.of(title, changes)
        .about(change -> Subject.link(change.link()))
        .names("Link", change -> after.link(change.link()).label())
        .column("Today", "Its capacity")
        .number(Plan.Change::before, Units::exactRate)
        .column("Buy", "Its new capacity")
        .number(Plan.Change::after, Units::exactRate)
        .column(plan.priced() ? "Cost" : "Bought", "What this change counts for in the total")
        .number(Plan.Change::cost, this::cost)
        .column("Load today", Words.LOAD_HELP)
        .load(plan.before(), Plan.Change::link)
        .column("Load after", "The same with the new capacity")
        .load(after, Plan.Change::link);
  }

  private TableBuilder<?> groups(List<Integer> rows) {
    GroupColumns<Integer> today =
        GroupColumns.table("Groups, worst today first", plan.before(), rows);
    today.target().service(" today").verdict("Today");
    if (!plan.changes().isEmpty()) {
      today.in(plan.after()::group).service(" after").verdict("After");
    }
    today.table().details(true);
    today.in(plan.rule().after()::group).value(TargetKind.SPEED, "Speed by the rule");
    return today.in(plan.after()::group).method();
  }

  private TableBuilder<?> obstacles(String title, List<Plan.Obstacle> obstacles) {
    Assessment today = plan.before();
    Map<String, Integer> positions = new HashMap<>();
    obstacles.forEach(obstacle -> positions.put(obstacle.id(), 0));
    IntStream.range(0, today.groupCount())
        .forEach(c -> positions.replace(today.traffic(c).id(), c));
    return Table.of(title, obstacles)
        .about(obstacle -> Subject.group(positions.get(obstacle.id())))
        .toned(obstacle -> Tone.of(obstacle.outcome().verdict()))
        .names("Group", obstacle -> today.traffic(positions.get(obstacle.id())).label())
        .text("Why", "Why it does not get what it must", PlanAnswer::reason);
  }

  private String purchase(List<Plan.Change> changes) {
    String one = plan.options().greenfield() ? "new link" : "upgrade";
    String what = Units.count(changes.size(), one, one + "s");
    String cost = cost(Plan.total(changes));
    return plan.priced() ? what + " at a cost of " + cost : what + " of " + cost + " in all";
  }

  private boolean hasTargets() {
    return plan.after().problem().classes().stream().anyMatch(c -> !c.targets().isEmpty());
  }
}
