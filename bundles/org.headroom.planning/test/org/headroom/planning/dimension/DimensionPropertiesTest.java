package org.headroom.planning.dimension;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Accuracy;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.topology.Offer;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessor;
import org.headroom.planning.Studies;
import org.headroom.planning.growth.GrowthSearch;
import org.headroom.planning.growth.Headroom;
import org.junit.jupiter.api.Test;

class DimensionPropertiesTest {
  private static final Assessor BOUNDS = new Assessor(Studies.AUTO.analysis(), "bounds");
  private static final Assessor TREE = new Assessor(Studies.AUTO.analysis(), "tree");

  @Property(seed = "61", tries = 80)
  void agreesWithExhaustiveSearchOnTrees(@ForAll long seed, @ForAll boolean greenfield) {
    Random random = new Random(seed);
    compare(RandomStudies.of(random, 2 + random.nextInt(3), false, true), greenfield, Studies.AUTO);
  }

  @Property(seed = "62", tries = 25)
  void agreesWithExhaustiveSearchUnderBounds(@ForAll long seed, @ForAll boolean greenfield) {
    compare(RandomStudies.of(new Random(seed), 3, true, true), greenfield, BOUNDS);
  }

  @Property(seed = "64", tries = 40)
  void agreesWithExhaustiveSearchWithHoursSectorsAndTests(
      @ForAll long seed, @ForAll boolean greenfield) {
    Random random = new Random(seed);
    compare(RandomStudies.withEverything(random, 1 + random.nextInt(3)), greenfield, TREE);
  }

  @Property(seed = "65", tries = 12)
  void headroomCallsDueTodayWhatThePlanBuys(@ForAll long seed) {
    Study study = RandomStudies.of(new Random(seed), 3, false, true);
    Plan plan = Dimensioner.plan(study, DimensionOptions.UPGRADE, Studies.AUTO, Progress.NONE);
    List<Headroom.Deadline> due =
        GrowthSearch.headroom(study, OptionalDouble.empty(), Studies.AUTO, Progress.NONE)
            .deadlines();
    assertEquals(
        plan.changes().stream().map(Plan.Change::link).toList(),
        due.stream().filter(Headroom.Deadline::now).map(Headroom.Deadline::link).sorted().toList());
  }

  @Test
  void aSearchOnMergedSubscribersGivesAPlanThatHoldsForEach() {
    List<Offer> offers = List.of(new Offer(1500, 2), new Offer(2500, 3), new Offer(1e5, 30));
    Study study = Study.of("isp", Studies.isp(84, 0.9, 0.9), offers);
    Plan plan = Dimensioner.plan(study, DimensionOptions.UPGRADE, Studies.AUTO, Progress.NONE);
    assertFalse(plan.before().isSafe());
    assertTrue(isSafe(built(study, plan), Studies.AUTO));
    // Ports hardly affect one another, so a port whose users are content needs nothing.
    Set<Integer> inTrouble =
        plan.before().unsafeClasses().stream()
            .map(c -> study.problem().classes().get(c).route().link(1))
            .collect(Collectors.toSet());
    assertEquals(
        inTrouble, plan.changes().stream().map(Plan.Change::link).collect(Collectors.toSet()));
  }

  @Property(seed = "63", tries = 12)
  void leavesNoSlackWithoutModules(@ForAll long seed) {
    Study study = RandomStudies.of(new Random(seed), 3, false, false);
    DimensionOptions options = new DimensionOptions(true, false, OptionalDouble.of(0.5));
    Plan plan = Dimensioner.plan(study, options, Studies.AUTO, Progress.NONE);
    Problem built = built(study, plan);
    assertTrue(isSafe(built, Studies.AUTO));
    assertTrue(plan.lowerBound() <= plan.cost());
    for (int link = 0; link < 3; link++) {
      double less = built.links().get(link).capacity() - 0.5;
      assertFalse(less > 0 && isSafe(built.withCapacity(link, less), Studies.AUTO));
    }
  }

  private static void compare(Study study, boolean greenfield, Assessor assessor) {
    double cheapest = cheapest(study, study.problem(), 0, greenfield, assessor);
    Plan plan =
        Dimensioner.plan(study, new DimensionOptions(greenfield, false), assessor, Progress.NONE);
    assertEquals(plan.meetsTargets(), isSafe(built(study, plan), assessor));
    if (Double.isInfinite(cheapest)) {
      assertFalse(plan.meetsTargets());
      assertTrue(plan.outcome() == Plan.Outcome.IMPOSSIBLE || plan.accuracy() != Accuracy.EXACT);
    } else {
      assertEquals(Plan.Outcome.OPTIMAL, plan.outcome());
      assertEquals(cheapest, plan.cost(), 1e-9);
      assertEquals(cheapest, plan.lowerBound(), 1e-9);
    }
  }

  /** Tries every choice for the links from {@code link} on, with no pruning at all. */
  private static double cheapest(
      Study study, Problem problem, int link, boolean greenfield, Assessor assessor) {
    if (link == problem.links().size()) {
      return isSafe(problem, assessor) ? 0 : Double.POSITIVE_INFINITY;
    }
    double present = problem.links().get(link).capacity();
    boolean fixed = study.topology().spans().get(link).fixed();
    List<Offer> choices = new ArrayList<>(fixed ? List.of() : study.offers());
    if (fixed || !greenfield) {
      choices.removeIf(offer -> offer.capacity() <= present);
      choices.add(new Offer(present, 0));
    }
    double best = Double.POSITIVE_INFINITY;
    for (Offer offer : choices) {
      Problem chosen = problem.withCapacity(link, offer.capacity());
      best = Math.min(best, offer.cost() + cheapest(study, chosen, link + 1, greenfield, assessor));
    }
    return best;
  }

  private static Problem built(Study study, Plan plan) {
    Problem problem = study.problem();
    for (Plan.Change change : plan.changes()) {
      problem = problem.withCapacity(change.link(), change.after());
    }
    return problem;
  }

  private static boolean isSafe(Problem problem, Assessor assessor) {
    return assessor.assess(problem, Progress.NONE).isSafe();
  }
}
