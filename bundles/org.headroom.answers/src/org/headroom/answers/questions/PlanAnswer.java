package org.headroom.answers.questions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.Link;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.dimension.Plan;

/** What is the cheapest upgrade that meets the targets? */
public final class PlanAnswer {
  private final Plan plan;

  /** The groups that the plan or the rule fails, by id. */
  private final Map<String, Integer> positions = new HashMap<>();

  private PlanAnswer(Plan plan) {
    this.plan = plan;
    Stream.concat(plan.obstacles().stream(), plan.rule().failed().stream())
        .forEach(obstacle -> positions.put(obstacle.id(), 0));
    List<TrafficClass> classes = plan.before().problem().classes();
    IntStream.range(0, classes.size()).forEach(c -> positions.replace(classes.get(c).id(), c));
  }

  /** What to buy, what it changes, and what the usual rule of thumb would do instead. */
  public static Answer of(Plan plan) {
    return of(plan, GroupColumns.worstFirst(plan.before()));
  }

  static Answer of(Plan plan, List<Integer> groups) {
    return new PlanAnswer(plan).build(groups);
  }

  /** Whether the targets can be met, and with what. */
  public static String headline(Plan plan) {
    if (!plan.meetsTargets()) {
      String who = Words.groups(plan.obstacles().size());
      return plan.outcome() == Plan.Outcome.IMPOSSIBLE
          ? "No plan meets every target: " + who + " cannot be satisfied."
          : "No plan was found that meets every target: " + who + " could not be satisfied.";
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
        plan.accuracy() == Accuracy.EXACT ? "plan" : "plan that leaves no target in doubt";
    String bound = "No " + which + " costs less than " + cost(plan, plan.lowerBound()) + ".";
    String proof =
        switch (plan.outcome()) {
          case OPTIMAL ->
              plan.changes().isEmpty() ? "" : "This is proved to be the cheapest " + which + ".";
          case MINIMAL ->
              "No link can be smaller without "
                  + (plan.accuracy() == Accuracy.EXACT
                      ? "missing a target. "
                      : "putting a target in doubt. ")
                  + bound;
          case HEURISTIC -> "A cheaper plan may exist. " + bound;
          case NOT_FOUND -> "It is not proved that there is none.";
          case IMPOSSIBLE -> "";
        };
    String aimless =
        hasTargets(plan)
            ? ""
            : " No group has a target, so this says nothing about the speed that users get.";
    return (proof + aimless + " " + Words.caveat(plan.accuracy())).strip();
  }

  /** A cost with all its digits: a price, or the capacity bought where there are no modules. */
  public static String cost(Plan plan, double value) {
    if (!plan.priced()) {
      return Units.exactRate(BigDecimal.valueOf(value).round(new MathContext(7)).doubleValue());
    }
    BigDecimal price = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
    return (String.format(Locale.ROOT, "%,." + Math.max(0, price.scale()) + "f", price)
            + " "
            + plan.currency())
        .strip();
  }

  /** Why a group is not satisfied, with the failure in which it is not. */
  public static String reason(Plan.Obstacle obstacle) {
    return obstacle
            .during()
            .map(failure -> "when " + FailuresAnswer.name(failure) + " fails, ")
            .orElse("")
        + ObstacleWords.of(obstacle.outcome(), obstacle.cause());
  }

  /** Says so if some purchases answer a doubt, and no known miss; otherwise nothing. */
  public static String doubt(Plan plan) {
    return plan.byEstimate()
        .map(
            fewer ->
                "%s: by the estimates, %s. Confirm by simulation before buying."
                    .formatted(
                        fewer.isEmpty()
                            ? "These upgrades may not be needed"
                            : "Part of this may not be needed",
                        fewer.isEmpty()
                            ? "every target is met without them"
                            : purchase(plan, fewer, Plan.total(fewer)) + " would do"))
        .orElse("");
  }

  /** Bad only where a group is known to fail; a plan that answers a doubt is doubtful. */
  private Tone tone() {
    return plan.obstacles().stream()
        .map(obstacle -> Tone.of(obstacle.outcome().verdict()))
        .max(Comparator.naturalOrder())
        .orElse(plan.byEstimate().isPresent() ? Tone.DOUBTFUL : Tone.GOOD);
  }

  private String spared() {
    return plan.unconfirmed()
        .map(
            dearer ->
                "Without the simulation, the plan would take "
                    + purchase(plan, dearer, Plan.total(dearer))
                    + ".")
        .orElse("");
  }

  private Answer build(List<Integer> groups) {
    String title = plan.meetsTargets() ? "Purchases" : "Purchases for the other groups";
    String partial =
        plan.meetsTargets() || plan.changes().isEmpty()
            ? ""
            : "The best found for the other groups is "
                + purchase(plan, plan.changes(), plan.cost())
                + ".";
    return Answer.of("Upgrade plan", tone(), headline(plan))
        .note(Tone.DOUBTFUL, doubt(plan))
        .note(ConfirmationNote.of(plan.confirmation()))
        .note(spared())
        .note(proof(plan))
        .note(partial)
        .note(rule())
        .show(obstacles("Not satisfied", plan.obstacles()))
        .show(purchases(title, plan.changes(), plan.after()).extent(Table.Extent.WHOLE).build())
        .show(groups(groups))
        .show(
            obstacles(
                "Left at risk by the " + Units.percent(Plan.RuleOfThumb.LOAD) + " rule",
                plan.rule().failed()))
        .show(
            purchases("Bought by that rule", plan.rule().changes(), plan.rule().after())
                .extent(Table.Extent.NONE)
                .build())
        .warnings(plan.after().result().warnings())
        .build();
  }

  private TableBuilder<Plan.Change> purchases(
      String title, List<Plan.Change> changes, Assessment after) {
    Function<Plan.Change, Link> link = change -> after.problem().links().get(change.link());
    return Table.of(title, changes)
        .about(change -> Subject.link(change.link()))
        .text("Link", Words.NAME_HELP, link.andThen(Link::label))
        .number("Today", "Its capacity", Plan.Change::before, Units::exactRate)
        .number("Buy", "Its new capacity", Plan.Change::after, Units::exactRate)
        .number(
            plan.priced() ? "Cost" : "Bought",
            "What this change counts for in the total",
            Plan.Change::cost,
            cost -> cost(plan, cost))
        .load(
            "Load today",
            Words.LOAD_HELP,
            link,
            change -> plan.before().result().links().get(change.link()).load())
        .load(
            "Load after",
            "The same with the new capacity",
            link,
            change -> after.result().links().get(change.link()).load());
  }

  private Table groups(List<Integer> rows) {
    GroupColumns<Integer> today =
        GroupColumns.table("Groups, worst today first", plan.before(), rows)
            .target()
            .service(" today")
            .verdict("Today");
    if (!plan.changes().isEmpty()) {
      today.in(plan.after()::group).service(" after").verdict("After");
    }
    today.table().details(true);
    return today
        .in(plan.rule().after()::group)
        .value(TargetKind.SPEED, "Speed by the rule")
        .in(plan.after()::group)
        .method()
        .build();
  }

  private Table obstacles(String title, List<Plan.Obstacle> obstacles) {
    return Table.of(title, obstacles)
        .about(obstacle -> Subject.group(positions.get(obstacle.id())))
        .toned(obstacle -> Tone.of(obstacle.outcome().verdict()))
        .text(
            "Group",
            Words.NAME_HELP,
            obstacle -> plan.before().problem().classes().get(positions.get(obstacle.id())).label())
        .text("Why", "Why it does not get what it must", PlanAnswer::reason)
        .build();
  }

  private String rule() {
    Plan.RuleOfThumb rule = plan.rule();
    String buys =
        rule.changes().isEmpty()
            ? "change nothing"
            : "take " + purchase(plan, rule.changes(), rule.cost());
    String fails = rule.failed().isEmpty() ? "no group" : Words.groups(rule.failed().size());
    return "The rule \"upgrade above %s load\" would %s and leave %s at risk."
        .formatted(Units.percent(Plan.RuleOfThumb.LOAD), buys, fails);
  }

  private static String purchase(Plan plan, List<Plan.Change> changes, double cost) {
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
