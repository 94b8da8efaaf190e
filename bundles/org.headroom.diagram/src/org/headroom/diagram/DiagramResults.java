package org.headroom.diagram;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.headroom.answers.Estimate;
import org.headroom.answers.Words;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.UserSites;

/**
 * What a picture shows of an analysis. It goes by ids, and so outlasts an edit that adds or removes
 * elements. Making it reads every group, which belongs in a job.
 */
public final class DiagramResults {
  /** Before the first analysis. */
  public static final DiagramResults NONE = new DiagramResults("", Set.of());

  /** Where a group's users are: at a site, or else at the far end of a link. */
  private record Spot(boolean isSite, String id) {}

  private final String title;
  private final Set<String> failedLinks;
  private final Map<String, LinkResult> links = new HashMap<>();
  private final Map<String, Band> blame = new HashMap<>();
  private final Map<String, String> newCapacities = new HashMap<>();
  private final Map<Spot, SiteSpeed> speeds = new HashMap<>();

  private DiagramResults(String title, Set<String> failedLinks) {
    this.title = title;
    this.failedLinks = failedLinks;
  }

  /** The results of a study's own groups. */
  public static DiagramResults of(Study study, Assessment assessment) {
    return of(study, assessment, OptionalInt.empty());
  }

  /** The same for one hour, or for the whole day. */
  public static DiagramResults of(Study study, Assessment assessment, OptionalInt hour) {
    String title = hour.isPresent() ? "At " + Words.hour(hour.getAsInt()) : "";
    DiagramResults results = new DiagramResults(title, Set.of());
    results.read(assessment, spots(study));
    return results;
  }

  /** Other results for the sites and links of a study. */
  public static DiagramResults of(Study study, WhatIf whatIf) {
    DiagramResults results = new DiagramResults(whatIf.title(), whatIf.failedLinks());
    IntFunction<Spot> spots = spots(study);
    Map<String, Spot> byGroup = new HashMap<>();
    List<TrafficClass> groups = study.problem().classes();
    for (int c = 0; c < groups.size(); c++) {
      byGroup.put(groups.get(c).id(), spots.apply(c));
      if (whatIf.cutOffGroups().contains(groups.get(c).id())) {
        results.speeds.put(
            spots.apply(c), new SiteSpeed(Verdict.UNSTABLE, "cut off", groups.get(c).label(), -1));
      }
    }
    Problem problem = whatIf.problem();
    results.read(
        Assessment.of(problem, whatIf.result()), c -> byGroup.get(problem.classes().get(c).id()));
    for (Link today : study.problem().links()) {
      results
          .link(today.id())
          .filter(link -> link.capacity() != today.capacity())
          .ifPresent(link -> results.newCapacities.put(link.id(), Units.rate(link.capacity())));
    }
    return results;
  }

  /** What is shown, if it is not today. */
  public String title() {
    return title;
  }

  /** What a link sees. */
  public Optional<LinkResult> link(String id) {
    return Optional.ofNullable(links.get(id));
  }

  /** How much a link is to blame; {@link Band#UNKNOWN} if no group is held back most by it. */
  public Band blame(String linkId) {
    return blame.getOrDefault(linkId, Band.UNKNOWN);
  }

  /** What the users at a site get, if it has any. */
  public Optional<SiteSpeed> site(String id) {
    return Optional.ofNullable(speeds.get(new Spot(true, id)));
  }

  /** Whether a link is down. */
  public boolean isDown(String linkId) {
    return failedLinks.contains(linkId);
  }

  /** A link's capacity, if it is not today's. */
  public Optional<String> newCapacity(String linkId) {
    return Optional.ofNullable(newCapacities.get(linkId));
  }

  /** What the users at each vertex get, for the vertices that have any. */
  public Map<Integer, SiteSpeed> speedsIn(DiagramGraph graph) {
    Map<Integer, SiteSpeed> found = new HashMap<>();
    for (int vertex = 0; vertex < graph.vertices().size(); vertex++) {
      Optional<SiteSpeed> speed =
          graph.vertices().get(vertex).site().flatMap(own -> site(own.id()));
      if (speed.isPresent()) {
        found.put(vertex, speed.get());
      }
    }
    for (DiagramGraph.Cable cable : graph.cables()) {
      for (int link : cable.directions()) {
        SiteSpeed speed = speeds.get(new Spot(false, graph.wires().get(link).id()));
        if (speed != null) {
          found.merge(link == cable.link() ? cable.to() : cable.from(), speed, SiteSpeed::and);
        }
      }
    }
    return found;
  }

  boolean hasTraffic() {
    return !speeds.isEmpty();
  }

  boolean hasSiteThatIs(Verdict verdict) {
    return speeds.values().stream().anyMatch(speed -> speed.verdict() == verdict);
  }

  boolean blames(Band band) {
    return blame.containsValue(band);
  }

  private static IntFunction<Spot> spots(Study study) {
    UserSites sites = UserSites.of(study);
    return group -> {
      OptionalInt site = sites.siteOf(group);
      Route route = study.problem().classes().get(group).route();
      return site.isPresent()
          ? new Spot(true, study.topology().sites().get(site.getAsInt()).id())
          : new Spot(false, study.problem().links().get(route.link(route.size() - 1)).id());
    };
  }

  private void read(Assessment assessment, IntFunction<Spot> spots) {
    List<LinkResult> results = assessment.result().links();
    results.forEach(link -> links.put(link.id(), link));
    assessment
        .overloadedLinks()
        .forEach(link -> blame.put(results.get(link).id(), Band.OVERLOADED));
    Comparator<Integer> order = assessment.groupOrder();
    BinaryOperator<Band> graver = BinaryOperator.maxBy(Comparator.naturalOrder());
    Map<Spot, Integer> worst = new HashMap<>();
    Map<Spot, Verdict> verdicts = new HashMap<>();
    for (int c = 0; c < assessment.verdicts().size(); c++) {
      Verdict verdict = assessment.verdicts().get(c);
      Spot spot = spots.apply(c);
      worst.merge(spot, c, BinaryOperator.minBy(order));
      verdicts.merge(spot, verdict, Verdict::orWorse);
      Band band =
          verdict.isSafe() ? Band.MODERATE : verdict == Verdict.UNCERTAIN ? Band.HIGH : Band.SEVERE;
      assessment
          .linkToBlame(c)
          .ifPresent(link -> blame.merge(results.get(link).id(), band, graver));
    }
    // A what-if may have groups that the model lacks.
    worst.remove(null);
    List<Integer> ranked = worst.values().stream().sorted(order).toList();
    for (int rank = 0; rank < ranked.size(); rank++) {
      Spot spot = spots.apply(ranked.get(rank));
      GroupOutcome group = assessment.group(ranked.get(rank));
      String speed = Estimate.speed(group.traffic(), group.result()).brief();
      speeds.putIfAbsent(
          spot, new SiteSpeed(verdicts.get(spot), speed, group.traffic().label(), rank));
    }
  }
}
