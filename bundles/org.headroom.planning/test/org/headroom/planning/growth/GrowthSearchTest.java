package org.headroom.planning.growth;

import static org.headroom.planning.Studies.flows;
import static org.headroom.planning.Studies.links;
import static org.headroom.planning.Studies.study;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;
import org.headroom.core.Verdict;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.Studies;
import org.junit.jupiter.api.Test;

class GrowthSearchTest {
  private static Headroom headroom(List<Link> links, TrafficClass... classes) {
    return GrowthSearch.headroom(
        study(links, List.of(), classes), OptionalDouble.empty(), Studies.AUTO, Progress.NONE);
  }

  @Test
  void datesEachLinkByItsSpareCapacity() {
    // The throughput is C - f A, so a target T holds up to f = (C - T) / A.
    Headroom headroom =
        headroom(
            links(10, 10, 1000), flows("a", 2, 4, 0), flows("b", 4, 3, 1), flows("c", 1, 1, 2));
    Headroom.Limit limit = headroom.limit().orElseThrow();
    assertEquals(1.75, limit.factor(), 1e-5);
    assertTrue(limit.factor() <= 1.75);
    assertEquals(OptionalInt.of(1), limit.link());
    assertEquals(
        List.of(1, 0), headroom.deadlines().stream().map(Headroom.Deadline::link).toList());
    assertEquals(3, headroom.deadlines().get(1).factor(), 0.005);
  }

  @Test
  void blamesTheLinkThatFillsNotTheNarrowOne() {
    // Class a loses most to its own narrow link, but it is the trunk that growth pushes over.
    Headroom headroom = headroom(links(100, 2), flows("a", 0.001, 1.9, 0, 1), flows("b", 50, 0, 0));
    assertEquals(OptionalInt.of(0), headroom.limit().orElseThrow().link());
    assertEquals(
        List.of(0), headroom.deadlines().stream().map(Headroom.Deadline::link).distinct().toList());
  }

  @Test
  void saysHowFarTrafficMustFall() {
    Headroom headroom = headroom(links(10), flows("a", 20, 4, 0));
    assertEquals(0.3, headroom.limit().orElseThrow().factor(), 1e-6);
    assertEquals(
        List.of(new Headroom.Deadline(0, 1, OptionalDouble.empty(), "a", Verdict.UNSTABLE, true)),
        headroom.deadlines());
  }

  @Test
  void blamesNoLinkForAFullAccessLine() {
    TrafficClass user = TrafficClass.of("u", new Source.Subscribers(1, 2, 0.5), Route.of(0));
    Headroom headroom = headroom(links(100), user);
    assertEquals(4, headroom.limit().orElseThrow().factor(), 1e-5);
    assertEquals(OptionalInt.empty(), headroom.limit().orElseThrow().link());
    assertEquals(List.of(), headroom.deadlines());
  }

  @Test
  void datesTheOverloadOfALinkWhoseClassIsBeyondHelp() {
    TrafficClass greedy = flows("a", 2, 5, 0).withSource(new Source.Flows(2, 1));
    Headroom headroom = headroom(links(10), greedy);
    assertEquals(0, headroom.limit().orElseThrow().factor());
    assertEquals(5, headroom.deadlines().get(0).factor(), 0.01);
  }

  @Test
  void findsNoLimitWithoutTraffic() {
    assertEquals(Optional.empty(), headroom(links(10), flows("a", 0, 4, 0)).limit());
  }

  @Test
  void countsTheSubscribersThatFit() {
    // With lines as fast as the link, an active user gets C - (n - 1) a: 6.05 allows n = 40.
    TrafficClass users =
        TrafficClass.of("u", new Source.Subscribers(12, 10, 0.1), Route.of(0))
            .withTargets(Targets.NONE.withMinThroughput(6.05));
    assertEquals(
        List.of(new Headroom.Site("u", List.of(0), 12, 28, true)),
        headroom(links(10), users).sites());
  }

  @Test
  void datesEachLinkByTheGrowthOfItsOwnGroups() {
    // Link l0 takes a factor of 3 at 50 % a year, and l1 one of 1.75 at the 10 % of the others.
    TrafficClass fast = flows("a", 2, 4, 0).withTraits(Traits.NONE.withGrowth(0.5));
    Study study = study(links(10, 10), List.of(), fast, flows("b", 4, 3, 1));
    Headroom headroom =
        GrowthSearch.headroom(study, OptionalDouble.of(0.1), Studies.AUTO, Progress.NONE);
    double years = Math.log(3) / Math.log(1.5);
    Headroom.Limit dated = headroom.dated().orElseThrow();
    assertEquals(years, dated.years().orElseThrow(), 1e-4);
    assertEquals((6 + 4 * Math.pow(1.1, years)) / 6, dated.factor(), 1e-4);
    assertEquals(1.75, headroom.limit().orElseThrow().factor(), 1e-5);
    assertEquals(
        List.of(0, 1), headroom.deadlines().stream().map(Headroom.Deadline::link).toList());
    assertEquals(
        Math.log(1.75) / Math.log(1.1), headroom.deadlines().get(1).years().orElseThrow(), 0.01);
    assertEquals(
        1,
        GrowthSearch.headroom(study, OptionalDouble.empty(), Studies.AUTO, Progress.NONE)
            .rates()
            .groupsWithout());
  }

  @Test
  void growsTheBusiestHourAndLeavesReservedTraffic() {
    // At 21:00 the link has 4 + 1 of traffic that grows, and 2 that does not.
    Headroom headroom =
        headroom(
            List.of(new Link("l", 20).withReserved(2)),
            Studies.peakingAt(21, 0.25, flows("homes", 4, 3, 0)),
            Studies.peakingAt(11, 0.5, flows("offices", 2, 3, 0)));
    assertEquals((20 - 2 - 3) / 5.0, headroom.limit().orElseThrow().factor(), 1e-5);
    assertTrue(headroom.limit().orElseThrow().isCertain());
  }

  @Test
  void addsNewcomersToBothDirections() {
    // Upwards 6.05 allows 40 users, downwards far more.
    Targets targets = Targets.NONE.withMinThroughput(6.05);
    Study study =
        Studies.twoWay(
            links(100, 10, 100, 10),
            Studies.users("down", 12, 100, 0.5, 0).withTargets(targets),
            Studies.users("up", 12, 10, 0.1, 1).withTargets(targets));
    assertEquals(
        List.of(new Headroom.Site("n", List.of(0, 1), 12, 28, true)),
        GrowthSearch.headroom(study, OptionalDouble.empty(), Studies.AUTO, Progress.NONE).sites());
  }

  @Test
  void aTargetAtRiskClosesOnlyTheLinkToBlame() {
    Targets fast = Targets.NONE.withMinThroughput(6.05);
    TrafficClass content = Studies.users("content", 12, 10, 0.1, 0, 1).withTargets(fast);
    TrafficClass crowded = Studies.users("crowded", 60, 10, 0.1, 0, 2).withTargets(fast);
    Map<String, Long> rooms =
        headroom(links(1000, 10, 10), content, crowded).sites().stream()
            .collect(Collectors.toMap(Headroom.Site::name, Headroom.Site::more));
    assertEquals(Map.of("content", 28L, "crowded", 0L), rooms);
  }

  @Test
  void tellsABoundFromAMiss() {
    Study ring =
        study(
            links(10, 10, 10),
            List.of(),
            flows("a", 2, 3, 0, 1),
            flows("b", 2, 3, 1, 2),
            flows("c", 2, 3, 2, 0));
    Assessor bounds = new Assessor(Studies.AUTO.analysis(), "bounds");
    Headroom.Limit limit =
        GrowthSearch.headroom(ring, OptionalDouble.empty(), bounds, Progress.NONE)
            .limit()
            .orElseThrow();
    assertFalse(limit.isCertain());
    double estimate = limit.estimatedFactor().orElseThrow();
    assertTrue(estimate > limit.factor());
    Assessment then = bounds.assess(ring.problem().scaled(estimate), Progress.NONE);
    assertEquals(3, then.group(0).speed().orElseThrow(), 1e-4);
  }

  private static Problem grown(Problem problem, Headroom.Site site, double more) {
    List<TrafficClass> classes = new ArrayList<>(problem.classes());
    for (int k = 0; k < more; k++) {
      classes.add(classes.get(site.classes().get(k % site.classes().size())));
    }
    return problem.withClasses(classes);
  }

  @Test
  void estimatesALargeNetworkClosely() {
    Problem problem = Studies.isp(84, 0.5, 0.8);
    Headroom headroom =
        GrowthSearch.headroom(
            Study.of("isp", problem, List.of()),
            OptionalDouble.empty(),
            Studies.AUTO,
            Progress.NONE);
    assertTrue(headroom.estimated());
    double factor = headroom.limit().orElseThrow().factor();
    assertTrue(Studies.AUTO.assess(problem.scaled(factor), Progress.NONE).isSafe());
    assertFalse(Studies.AUTO.assess(problem.scaled(factor * 1.03), Progress.NONE).isSafe());
    for (int k = 0; k < headroom.sites().size(); k += 28) {
      Headroom.Site site = headroom.sites().get(k);
      assertFalse(site.verified());
      assertTrue(
          Studies.AUTO.assess(grown(problem, site, site.more() / 1.15), Progress.NONE).isSafe());
      assertFalse(
          Studies.AUTO.assess(grown(problem, site, site.more() * 1.15), Progress.NONE).isSafe());
    }
    // Behind a core that is kept ample, a port fares as it would alone.
    for (int k = 0; k < headroom.deadlines().size(); k += 8) {
      Headroom.Deadline due = headroom.deadlines().get(k);
      Problem port =
          problem.withClasses(
              problem.classes().stream().filter(c -> c.route().link(1) == due.link()).toList());
      if (due.link() > 0) {
        assertTrue(Studies.AUTO.assess(port.scaled(due.factor() / 1.03), Progress.NONE).isSafe());
        assertFalse(Studies.AUTO.assess(port.scaled(due.factor() * 1.06), Progress.NONE).isSafe());
      }
    }
  }
}
