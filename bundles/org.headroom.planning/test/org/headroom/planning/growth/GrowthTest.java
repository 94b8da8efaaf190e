package org.headroom.planning.growth;

import static org.headroom.planning.Studies.flows;
import static org.headroom.planning.Studies.links;
import static org.headroom.planning.Studies.study;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.headroom.core.Link;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.planning.Studies;
import org.junit.jupiter.api.Test;

class GrowthTest {
  private static Headroom headroom(List<Link> links, TrafficClass... classes) {
    return Growth.headroom(study(links, List.of(), classes), Studies.AUTO, Progress.NONE);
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
  void compoundsYearlyGrowth() {
    assertEquals(2, Headroom.years(1.69, 0.3), 1e-12);
    assertEquals(0, Headroom.years(0.5, 0.3));
  }
}
