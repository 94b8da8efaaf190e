package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.headroom.answers.Estimate;
import org.headroom.answers.Note;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.SubscriberSite;
import org.headroom.planning.dimension.Plan;
import org.headroom.planning.growth.Headroom;

/**
 * The first screen of a report.
 *
 * @param caution why none of it may hold; may be empty
 * @param headline the verdict
 * @param detail what a reader who stops there must know too
 * @param figures the key figures
 */
public record Summary(String caution, Note headline, String detail, List<KeyFigure> figures) {
  /** One figure, between its title and a few words on it. */
  public record KeyFigure(String title, String figure, String detail) {}

  /** Copies the list. */
  public Summary {
    figures = List.copyOf(figures);
  }

  static Summary of(Plan plan, Headroom headroom, List<SubscriberSite> sites, String caution) {
    Assessment today = headroom.today();
    Note headline = AnalysisAnswer.headline(today);
    if (today.groupCount() == 0) {
      return new Summary(caution, headline, "", List.of());
    }
    List<String> detail = new ArrayList<>(List.of(usersAtRisk(today, sites)));
    if (!plan.changes().isEmpty() || !today.isSafe() || plan.options().survive()) {
      detail.add(new PlanAnswer(plan).headline());
    } else if (today.verdict() == Verdict.MET) {
      detail.add("No upgrade is needed today.");
    } else {
      detail.add("Without targets, nothing says whether the speeds are good enough.");
    }
    detail.add(new PlanAnswer(plan).doubt());
    if (today.accuracy() == Accuracy.APPROXIMATE) {
      detail.add("Some figures are estimates with no guarantee; see the last section.");
    }
    detail.removeIf(String::isEmpty);
    List<KeyFigure> figures =
        List.of(worstServed(today), fullest(today), HeadroomAnswer.figure(headroom), upgrade(plan));
    return new Summary(caution, headline, String.join(" ", detail), figures);
  }

  /** A site's people have a group for each direction, so they count in the worse one. */
  private static String usersAtRisk(Assessment today, List<SubscriberSite> sites) {
    ToLongFunction<List<Integer>> atRisk =
        some ->
            some.stream()
                .filter(c -> !today.verdicts().get(c).isSafe())
                .mapToLong(c -> today.traffic(c).source().users().orElse(0))
                .sum();
    List<Integer> others = new ArrayList<>(today.unsafeClasses());
    others.removeIf(c -> today.traffic(c).source().hasAccessLines());
    long count = atRisk.applyAsLong(others);
    for (SubscriberSite site : sites) {
      count += site.directions().stream().mapToLong(atRisk).max().orElse(0);
    }
    boolean uncounted = others.stream().anyMatch(c -> today.traffic(c).source().users().isEmpty());
    String users = (uncounted ? "over " : "") + Units.count(count, "user.", "users.");
    return count == 0 ? "" : "That concerns " + users;
  }

  private static KeyFigure worstServed(Assessment today) {
    GroupOutcome worst = today.group(today.worst().orElseThrow());
    Estimate speed = TargetKind.SPEED.estimate(worst);
    String range = speed.text().substring(speed.brief().length());
    String who = worst.traffic().label() + Words.at(worst.result().hour());
    String detail = (range + " of " + Units.rate(worst.nominalPeak()) + ", for " + who).strip();
    return new KeyFigure(
        "Worst served", speed.text().isEmpty() ? "not known" : speed.brief(), detail);
  }

  private static KeyFigure fullest(Assessment today) {
    List<LinkResult> links = today.result().links();
    LinkResult fullest = Collections.max(links, Comparator.comparingDouble(LinkResult::load));
    Link link = today.link(links.indexOf(fullest));
    String where = "on " + link.label() + Words.at(fullest.hour());
    String title = link.sector() ? "Most airtime" : "Highest load";
    return new KeyFigure(title, Units.percent(fullest.load()), where);
  }

  private static KeyFigure upgrade(Plan plan) {
    if (plan.changes().isEmpty()) {
      boolean aimless = plan.before().verdict() == Verdict.NO_TARGET;
      String safe = aimless ? "needed to avoid overload" : "needed today";
      return new KeyFigure("Upgrade", "None", plan.meetsTargets() ? safe : "found that helps");
    }
    String doubt = plan.byEstimate().isEmpty() ? "" : ", if needed at all";
    String limit = plan.meetsTargets() ? doubt : ", and not enough for all";
    return new KeyFigure(
        plan.priced() ? "Upgrade cost" : "Capacity to add",
        new PlanAnswer(plan).cost(plan.cost()),
        "for " + Words.links(plan.changes().size()) + limit);
  }
}
