package org.headroom.planning;

import static org.headroom.planning.Studies.flows;
import static org.headroom.planning.Studies.links;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Study;
import org.junit.jupiter.api.Test;

class AssessmentTest {
  private static Optional<Bottleneck> link(Bottleneck.Kind kind, int position) {
    return Optional.of(new Bottleneck(kind, OptionalInt.of(position)));
  }

  @Property(seed = "71", tries = 20)
  void ranksTheSameInAnyOrder(@ForAll long seed) {
    List<TrafficClass> classes =
        new ArrayList<>(
            List.of(
                flows("overloaded", 11, 0, 0),
                flows("missed", 1, 9.5, 1),
                flows("slow", 8, 1, 2),
                flows("twin-a", 2, 1, 3),
                flows("twin-b", 2, 1, 3)));
    List<String> expected = classes.stream().map(TrafficClass::id).toList();
    Collections.shuffle(classes, new Random(seed));
    Assessment state =
        Studies.AUTO.assess(new Problem(links(10, 10, 10, 10), classes), Progress.NONE);
    assertEquals(expected, state.worstFirst().stream().map(c -> classes.get(c).id()).toList());
    assertEquals(state.worstFirst().subList(0, 4), state.worstFirst(4));
    assertEquals(List.of(0, 1, 2, 3), state.linksWorstFirst());
  }

  @Test
  void blamesNothingAtFullSpeed() {
    TrafficClass web = TrafficClass.of("web", new Source.Flows(450, 100), Route.of(0));
    assertEquals(Optional.empty(), Studies.assess(links(1000), web).bottleneck(0));
    TrafficClass strict = web.withTargets(Targets.NONE.withMaxCongestion(1e-4));
    assertEquals(
        link(Bottleneck.Kind.BUSY_LINK, 0), Studies.assess(links(1000), strict).bottleneck(0));
  }

  @Test
  void namesALinkBelowThePlanAndAFullAccessLine() {
    Assessment state =
        Studies.assess(
            links(1000, 30),
            Studies.users("far", 1, 105, 0.1, 0, 1),
            Studies.users("hog", 1, 5, 6, 0));
    assertEquals(link(Bottleneck.Kind.SLOW_LINK, 1), state.bottleneck(0));
    assertEquals(OptionalInt.of(1), state.linkBelowPlan(0));
    assertEquals(Bottleneck.Kind.OWN_LINE, state.bottleneck(1).orElseThrow().kind());
  }

  @Test
  void blamesTheLinkThatIsFullInTheGroupsSlowestHour() {
    // Link l0 is the fuller at its own worst, but at 11:00 the group's own traffic fills l1 too.
    Assessment state =
        Studies.assess(
            links(100, 10),
            Studies.peakingAt(11, 0, flows("office", 8, 1, 0, 1)),
            Studies.peakingAt(21, 0, flows("homes", 90, 1, 0)));
    assertEquals(OptionalInt.of(1), state.linkToBlame(0));
    assertEquals(OptionalInt.of(0), state.linkToBlame(1));
  }

  @Test
  void putsBothDirectionsAtTheUsersSiteAndCountsThemOnce() {
    Study study =
        Studies.twoWay(
            links(100, 10, 100, 10),
            Studies.users("n-down", 15, 10, 1, 0),
            Studies.users("n-up", 15, 10, 0.5, 1),
            Studies.users("s-down", 9, 10, 1, 2),
            Studies.users("s-up", 9, 1, 0.1, 3));
    UserSites sites = UserSites.of(study);
    assertEquals(
        List.of(1, 1, 2, 2),
        IntStream.range(0, 4).mapToObj(c -> sites.siteOf(c).orElseThrow()).toList());
    assertEquals(24, SubscriberSite.count(study));
  }
}
