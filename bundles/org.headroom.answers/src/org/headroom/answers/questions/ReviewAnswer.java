package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.Estimate;
import org.headroom.answers.Note;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.SubscriberSite;
import org.headroom.planning.dimension.Plan;

/**
 * What a report says.
 *
 * @param name the model's
 * @param size its sites, links, groups and users
 * @param headline the verdict
 * @param detail what a reader who stops there must know too
 * @param figures the key figures
 * @param sections the answer to each question
 */
public record ReviewAnswer(
    String name,
    String size,
    Note headline,
    String detail,
    List<KeyFigure> figures,
    List<Answer> sections) {
  private static final int FEW_GROUPS = 30;

  /** One figure, between its title and a few words on it. */
  public record KeyFigure(String title, String figure, String detail) {}

  /** Copies the lists. */
  public ReviewAnswer {
    figures = List.copyOf(figures);
    sections = List.copyOf(sections);
  }

  /** Puts a review into words. */
  public static ReviewAnswer of(Review review) {
    Assessment today = review.today();
    String name = review.study().name().isBlank() ? "Network" : review.study().name();
    Note headline = AnalysisAnswer.headline(today);
    if (today.verdicts().isEmpty()) {
      return new ReviewAnswer(name, size(review.study()), headline, "", List.of(), List.of());
    }
    List<SubscriberSite> sites = SubscriberSite.of(review.study());
    String doubt =
        today.accuracy() == Accuracy.APPROXIMATE
            ? "Some figures are estimates with no guarantee; see the last section."
            : "";
    String detail =
        Stream.of(
                usersAtRisk(today, sites),
                review.plan().changes().isEmpty() && today.isSafe() && !review.options().survive()
                    ? (today.verdict() == Verdict.MET
                        ? "No upgrade is needed today."
                        : "Without targets, nothing says whether the speeds are good enough.")
                    : PlanAnswer.headline(review.plan()),
                PlanAnswer.doubt(review.plan()),
                doubt)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" "));
    return new ReviewAnswer(
        name,
        size(review.study()),
        headline,
        detail,
        List.of(
            worstServed(today),
            fullestLink(today),
            HeadroomAnswer.figure(review.headroom()),
            upgrade(review.plan())),
        sections(review, sites));
  }

  private static List<Answer> sections(Review review, List<SubscriberSite> sites) {
    Assessment today = review.today();
    List<Integer> listed = listed(today);
    String thinned =
        listed.size() < today.verdicts().size()
            ? "Of those with the same route and full speed, only the worst is listed."
            : "";
    Answer analysis =
        AnalysisAnswer.of(
            today,
            sites.stream().mapToLong(SubscriberSite::subscribers).sum(),
            listed,
            thinned,
            false);
    List<Answer> sections = new ArrayList<>();
    sections.add(
        today.verdicts().size() < 2
            ? analysis
            : analysis.toBuilder().show(SpeedCharts.spread(review.plan())).build());
    review.day().ifPresent(day -> sections.add(DayAnswer.of(today, day)));
    review.tests().map(SpeedTestsAnswer::of).ifPresent(sections::add);
    if (!review.sectors().isEmpty()) {
      sections.add(SectorsAnswer.of(today, review.sectors()));
    }
    sections.add(
        HeadroomAnswer.of(review.headroom()).toBuilder()
            .show(GrowthCurves.chart(today, review.curves()))
            .build());
    sections.add(
        PlanAnswer.of(
            review.plan(),
            listed.stream().filter(c -> !today.verdicts().get(c).isSafe()).toList()));
    review.failures().map(FailuresAnswer::of).ifPresent(sections::add);
    sections.add(AssumptionsAnswer.of(review));
    return sections;
  }

  /** Of many groups, the worst for each route and full speed, or neighbours would fill a table. */
  private static List<Integer> listed(Assessment today) {
    if (today.verdicts().size() <= FEW_GROUPS) {
      return today.worstFirst();
    }
    Map<Map.Entry<Route, Double>, Integer> worst = new HashMap<>();
    Comparator<Integer> order = today.groupOrder();
    for (int c = 0; c < today.verdicts().size(); c++) {
      TrafficClass group = today.problem().classes().get(c);
      worst.merge(
          Map.entry(group.route(), group.source().peakRate()),
          c,
          (one, other) -> order.compare(one, other) <= 0 ? one : other);
    }
    return worst.values().stream().sorted(order).toList();
  }

  private static String size(Study study) {
    int sites = study.topology().sites().size();
    return (sites == 0 ? "" : Units.count(sites, "site, ", "sites, "))
        + Words.links(study.problem().links().size())
        + ", "
        + Words.groups(study.problem().classes().size());
  }

  /** A site's people have a group for each direction, so they count in the worse one. */
  private static String usersAtRisk(Assessment today, List<SubscriberSite> sites) {
    List<TrafficClass> groups = today.problem().classes();
    ToLongFunction<List<Integer>> atRisk =
        some ->
            some.stream()
                .filter(c -> !today.verdicts().get(c).isSafe())
                .mapToLong(c -> groups.get(c).source().users().orElse(0))
                .sum();
    List<Integer> others =
        today.unsafeClasses().stream()
            .filter(c -> !groups.get(c).source().hasAccessLines())
            .toList();
    long count =
        atRisk.applyAsLong(others)
            + sites.stream()
                .mapToLong(site -> site.directions().stream().mapToLong(atRisk).max().orElse(0))
                .sum();
    boolean uncounted = others.stream().anyMatch(c -> groups.get(c).source().users().isEmpty());
    return count == 0
        ? ""
        : "That concerns " + (uncounted ? "over " : "") + Units.count(count, "user.", "users.");
  }

  private static KeyFigure worstServed(Assessment today) {
    GroupOutcome worst = today.group(today.worst().orElseThrow());
    Estimate speed = TargetKind.SPEED.estimate(worst);
    String range = speed.text().substring(speed.brief().length()).strip();
    return new KeyFigure(
        "Worst served",
        speed.text().isEmpty() ? "not known" : speed.brief(),
        (range
                + " of "
                + Units.rate(worst.nominalPeak())
                + ", for "
                + worst.traffic().label()
                + Words.at(worst.result().hour()))
            .strip());
  }

  private static KeyFigure fullestLink(Assessment today) {
    List<LinkResult> links = today.result().links();
    int fullest =
        IntStream.range(0, links.size())
            .boxed()
            .max(Comparator.comparingDouble(link -> links.get(link).load()))
            .orElseThrow();
    Link link = today.problem().links().get(fullest);
    return new KeyFigure(
        link.sector() ? "Most airtime" : "Highest load",
        Units.percent(links.get(fullest).load()),
        "on " + link.label() + Words.at(links.get(fullest).hour()));
  }

  private static KeyFigure upgrade(Plan plan) {
    if (plan.changes().isEmpty()) {
      String safe =
          plan.before().verdict() == Verdict.NO_TARGET
              ? "needed to avoid overload"
              : "needed today";
      return new KeyFigure("Upgrade", "None", plan.meetsTargets() ? safe : "found that helps");
    }
    String limit =
        !plan.meetsTargets()
            ? ", and not enough for all"
            : PlanAnswer.doubt(plan).isEmpty() ? "" : ", if needed at all";
    return new KeyFigure(
        plan.priced() ? "Upgrade cost" : "Capacity to add",
        PlanAnswer.cost(plan, plan.cost()),
        "for " + Words.links(plan.changes().size()) + limit);
  }
}
