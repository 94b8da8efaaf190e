package org.headroom.report.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.LinkResult;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.diagram.Colouring;
import org.headroom.diagram.NetworkPicture;
import org.headroom.planning.Assessment;
import org.headroom.planning.Standing;
import org.headroom.planning.dimension.Plan;
import org.headroom.planning.growth.Headroom;
import org.headroom.report.planning.HeadroomWording;
import org.headroom.report.planning.PlanWording;

/** What a reader who stops after the first page must know. */
record SummarySection(Facts facts) {
  void write(Page page) {
    if (facts.problem().classes().isEmpty()) {
      page.verdict(Tone.PLAIN, "The model has no traffic.", "There is nothing to assess yet.");
    } else {
      page.note(size());
      verdict(page);
      page.tiles(List.of(worstServed(), busiestLink(), room(), upgrade()));
    }
    if (!facts.problem().links().isEmpty()) {
      page.figure(
          NetworkPicture.svg(facts.study(), facts.today().result(), Colouring.LOAD),
          "The network in the busy hour. Colour and width show each link's load.");
    }
  }

  private String size() {
    int sites = facts.study().topology().sites().size();
    return (sites == 0 ? "" : Units.count(sites, "site, ", "sites, "))
        + Units.count(facts.problem().links().size(), "link, ", "links, ")
        + Words.groups(facts.problem().classes());
  }

  private void verdict(Page page) {
    List<String> sentences = new ArrayList<>();
    int overloaded = facts.today().overloadedLinks().size();
    if (overloaded > 0) {
      sentences.add(Units.count(overloaded, "link is", "links are") + " overloaded.");
    }
    count(Verdict.UNSTABLE, "Traffic piles up without end for %s.").ifPresent(sentences::add);
    count(Verdict.MISSED, "Targets are missed for %s.").ifPresent(sentences::add);
    count(Verdict.UNCERTAIN, "It is not certain that targets are met for %s.")
        .ifPresent(sentences::add);
    if (facts.today().isSafe() && with(Verdict.MET).isEmpty()) {
      sentences.add("No link is overloaded. The model sets no targets.");
    } else {
      String met = facts.today().isSafe() ? "Every target is met." : "Targets are met for %s.";
      count(Verdict.MET, met).ifPresent(sentences::add);
      count(Verdict.NO_TARGET, "No target is set for %s.").ifPresent(sentences::add);
    }
    Tone tone = overloaded > 0 ? Tone.BAD : Tone.of(Collections.max(facts.today().verdicts()));
    String headline = sentences.remove(0);
    sentences.add(PlanSection.conclusion(facts.plan()));
    if (facts.today().result().classes().stream()
        .anyMatch(c -> c.accuracy() == Accuracy.APPROXIMATE)) {
      sentences.add("Some figures are estimates with no guarantee; see the last section.");
    }
    page.verdict(tone, headline, String.join(" ", sentences));
  }

  private Optional<String> count(Verdict verdict, String sentence) {
    return Optional.of(with(verdict))
        .filter(classes -> !classes.isEmpty())
        .map(classes -> sentence.formatted(Words.groups(classes)));
  }

  private List<TrafficClass> with(Verdict verdict) {
    Assessment today = facts.today();
    return IntStream.range(0, today.verdicts().size())
        .filter(c -> today.verdicts().get(c) == verdict)
        .mapToObj(today.problem().classes()::get)
        .toList();
  }

  private Standing worst() {
    return facts.today().standing(facts.worstFirst().get(0));
  }

  private Page.Tile worstServed() {
    Standing worst = worst();
    String name = worst.traffic().label();
    if (!worst.result().stable()) {
      return new Page.Tile("Worst served", "Overloaded", name);
    }
    String[] speed = Words.speed(worst).split(" (?=\\()", 2);
    String interval = speed.length > 1 ? speed[1] + " " : "";
    String of = "of " + Units.rate(worst.nominalPeak()) + ", for " + name;
    return new Page.Tile(
        "Worst served", speed[0].isEmpty() ? "Not known" : speed[0], interval + of);
  }

  private Page.Tile busiestLink() {
    List<LinkResult> links = facts.today().result().links();
    int busiest =
        IntStream.range(0, links.size())
            .boxed()
            .max(Comparator.comparingDouble(link -> links.get(link).load()))
            .orElseThrow();
    return new Page.Tile(
        "Highest load", Units.percent(links.get(busiest).load()), "on " + facts.linkName(busiest));
  }

  private Page.Tile room() {
    Optional<Headroom.Limit> limit = facts.headroom().limit();
    if (limit.isEmpty()) {
      return new Page.Tile("Room to grow", "No limit", "growth misses no target");
    }
    if (!facts.today().isSafe()) {
      return new Page.Tile("Room to grow", "None", "the limit is already passed");
    }
    double factor = limit.get().factor();
    String time =
        facts.options().yearlyGrowth().isPresent()
            ? ", reached " + HeadroomWording.when(factor, facts.options().yearlyGrowth())
            : "";
    return new Page.Tile("Room to grow", Words.growth(factor), "more traffic" + time);
  }

  private Page.Tile upgrade() {
    Plan plan = facts.plan();
    if (plan.changes().isEmpty()) {
      return new Page.Tile(
          "Upgrade", "None", plan.meetsTargets() ? "needed today" : "found that helps");
    }
    String links = "for " + Units.count(plan.changes().size(), "link", "links");
    return new Page.Tile(
        plan.priced() ? "Upgrade cost" : "Capacity to add",
        PlanWording.cost(plan, plan.cost()),
        links + (plan.meetsTargets() ? "" : ", and not enough for all"));
  }
}
