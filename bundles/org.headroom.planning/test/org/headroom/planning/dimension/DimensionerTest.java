package org.headroom.planning.dimension;

import static org.headroom.planning.Studies.flows;
import static org.headroom.planning.Studies.links;
import static org.headroom.planning.Studies.study;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headroom.core.Analysis;
import org.headroom.core.Fit;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Solver;
import org.headroom.core.Source;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Offer;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessor;
import org.headroom.planning.Studies;
import org.headroom.planning.failures.Failure;
import org.junit.jupiter.api.Test;

class DimensionerTest {
  private static final List<Offer> OFFERS = List.of(new Offer(20, 3), new Offer(40, 5));

  private static Plan plan(Study study, DimensionOptions options) {
    return Dimensioner.plan(study, options, Studies.AUTO, Progress.NONE);
  }

  @Test
  void givesALoneLinkItsTrafficPlusTheTarget() {
    Plan plan =
        plan(study(links(10), List.of(), flows("c", 8.25, 4.5, 0)), DimensionOptions.UPGRADE);
    assertEquals(List.of(new Plan.Change(0, "l0", 10, 12.75, 2.75)), plan.changes());
    assertEquals(Plan.Outcome.OPTIMAL, plan.outcome());
  }

  @Test
  void roundsUpToTheStepOnly() {
    Study study = study(links(10), List.of(), flows("c", 8.25, 4.5, 0));
    Plan plan = plan(study, new DimensionOptions(false, false, OptionalDouble.of(0.1)));
    assertEquals(12.8, plan.changes().get(0).after());
  }

  @Test
  void invertsTheCongestionOfProcessorSharing() {
    // With a load of x, a flow spends 1 - (1 - x)^2 of its time beside others: 19 % at x = 0.1.
    TrafficClass traffic = flows("c", 3, 0, 0).withTargets(Targets.NONE.withMaxCongestion(0.19));
    Plan plan = plan(study(links(5), List.of(), traffic), DimensionOptions.UPGRADE);
    assertEquals(30, plan.changes().get(0).after(), 3e-5);
  }

  @Test
  void upgradesAnOverloadedLinkWithoutAnyTarget() {
    TrafficClass traffic = flows("c", 20, 0, 0).withTargets(Targets.NONE);
    Plan plan = plan(study(links(10), OFFERS, traffic), DimensionOptions.UPGRADE);
    assertEquals(40, plan.changes().get(0).after());
  }

  @Test
  void sizesForAPopulation() {
    // With x = 10 / C, two users get C (1 + x) / (1 + 2 x), which is 15 at C = 20.

    TrafficClass users =
        TrafficClass.of("p", new Source.Population(2, 10, 1, Double.POSITIVE_INFINITY), Route.of(0))
            .withTargets(Targets.NONE.withMinThroughput(15));
    Plan plan = plan(study(links(5), List.of(), users), DimensionOptions.UPGRADE);
    assertEquals(20, plan.changes().get(0).after(), 2e-5);
  }

  @Test
  void namesImpossibleTargetsAndPlansForTheRest() {
    TrafficClass slow =
        TrafficClass.of("slow", new Source.Subscribers(1, 2, 0.1), Route.of(1))
            .withTargets(Targets.NONE.withMinThroughput(3));
    Study study = study(links(10, 10), OFFERS, flows("big", 5, 50, 0), slow, flows("ok", 5, 9, 1));
    Plan plan = plan(study, DimensionOptions.UPGRADE);
    assertEquals(Plan.Outcome.IMPOSSIBLE, plan.outcome());
    assertEquals(
        List.of(Cause.Kind.LINK_TOO_SMALL, Cause.Kind.OWN_RATE),
        plan.obstacles().stream().map(obstacle -> obstacle.cause().kind()).toList());
    Cause.LinkNeed need = plan.obstacles().get(0).cause().need().orElseThrow();
    assertEquals(55, need.needed(), 1e-6);
    assertEquals(40, need.largest());
    assertEquals(List.of(new Plan.Change(1, "l1", 10, 20, 3)), plan.changes());
  }

  @Test
  void showsWhatTheRuleOfThumbWastesAndWhomItFails() {
    Study study = study(links(10, 10), OFFERS, flows("keen", 5, 8, 0), flows("lax", 8, 1, 1));
    Plan plan = plan(study, DimensionOptions.UPGRADE);
    assertEquals(List.of(new Plan.Change(0, "l0", 10, 20, 3)), plan.changes());
    assertEquals(List.of(new Plan.Change(1, "l1", 10, 20, 3)), plan.rule().changes());
    assertEquals(List.of("keen"), plan.rule().failed().stream().map(Plan.Obstacle::id).toList());
  }

  @Test
  void sizesTheDetourToSurvive() {
    Study study = Studies.triangle(OFFERS);
    assertEquals(List.of(), plan(study, DimensionOptions.UPGRADE).changes());
    Plan plan = plan(study, new DimensionOptions(false, true));
    assertEquals(List.of(new Plan.Change(1, "l1", 10, 20, 3)), plan.changes());
    assertEquals(Optional.of("link l0"), plan.rule().failed().get(0).during().map(Failure::name));
  }

  @Test
  void needsFewAnalysesForALargeNetworkAndAdmitsThatItIsHeuristic() {
    Random random = new Random(7);
    List<TrafficClass> classes = new ArrayList<>();
    for (int c = 0; c < 6000; c++) {
      Source user = new Source.Subscribers(1, 1 + random.nextInt(6), 0.1 * random.nextDouble());
      classes.add(
          TrafficClass.of("u" + c, user, Route.of(0, 1 + c / 200))
              .withTargets(Targets.NONE.withMinShareOfPeak(0.8)));
    }
    List<Offer> offers =
        IntStream.range(0, 16)
            .mapToObj(k -> new Offer(Math.rint(12 * Math.pow(1.3, k)), 10 + 3 * k * k))
            .toList();
    double[] capacities = DoubleStream.generate(() -> 12).limit(31).toArray();
    Study study = Study.of("large", new Problem(links(capacities), classes), offers);
    AtomicInteger analyses = new AtomicInteger();
    Assessor counting =
        new Assessor(new Analysis(List.of(new CountingSolver(Analysis.fromClassPath(), analyses))));
    Plan plan = Dimensioner.plan(study, DimensionOptions.UPGRADE, counting, Progress.NONE);
    assertEquals(Plan.Outcome.HEURISTIC, plan.outcome());
    assertTrue(Studies.AUTO.assess(plan.after().problem(), Progress.NONE).isSafe());
    assertTrue(plan.lowerBound() > 0 && plan.lowerBound() < plan.cost());
    assertTrue(analyses.get() > 3 && analyses.get() <= 30, analyses + " analyses");
  }

  @Test
  void stopsWhenCancelled() {
    Study study = Studies.triangle(OFFERS);
    assertThrows(
        CancellationException.class,
        () -> Dimensioner.plan(study, DimensionOptions.UPGRADE, Studies.AUTO, Studies.cancelled()));
  }

  private record CountingSolver(Analysis auto, AtomicInteger analyses) implements Solver {
    @Override
    public String name() {
      return "counting";
    }

    @Override
    public String description() {
      return "What auto gives";
    }

    @Override
    public boolean isAutomatic() {
      return true;
    }

    @Override
    public Solver coarse() {
      return new CountingSolver(auto.coarse(), analyses);
    }

    @Override
    public Fit assess(Problem problem) {
      return auto.assess(problem, Analysis.AUTO);
    }

    @Override
    public Result solve(Problem problem, Progress progress) {
      analyses.incrementAndGet();
      return auto.solve(problem, Analysis.AUTO, progress);
    }
  }
}
