package org.headroom.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  private static final List<Link> LINKS =
      List.of(new Link("a", 10), new Link("idle", 5), new Link("b", 20), new Link("c", 20));
  private static final Problem TWO_PARTS =
      new Problem(LINKS, List.of(flows("long", 3, 2), flows("lone", 0), flows("short", 3)));

  private static final Solver ONE_LINK =
      new Fake(
          "one",
          0,
          p ->
              p.links().size() == 1 ? new Fit.Applies(0, 1) : new Fit.Refuses("it takes one link"));
  private static final Solver ROUGH = new Fake("rough", 9, p -> new Fit.Applies(0.1, 1));
  private static final Solver SLOW = new Fake("slow", 9, p -> new Fit.Applies(0, 1e15));

  /** Gives each class the capacity of its first link, which shows what problem it was handed. */
  private record Fake(String name, int priority, Function<Problem, Fit> fit) implements Solver {
    @Override
    public String description() {
      return name;
    }

    @Override
    public boolean isAutomatic() {
      return true;
    }

    @Override
    public Fit assess(Problem problem) {
      return fit.apply(problem);
    }

    @Override
    public Result solve(Problem problem, Progress progress) {
      List<ClassResult> classes =
          problem.classes().stream()
              .map(c -> resultOf(c, problem.links().get(c.route().link(0))))
              .toList();
      return new Result(
          problem.links().stream().map(l -> LinkResult.of(l, 1)).toList(), classes, List.of());
    }

    private ClassResult resultOf(TrafficClass traffic, Link first) {
      Metrics metrics =
          Metrics.builder()
              .set(Metric.THROUGHPUT, first.capacity())
              .interval(Metric.THROUGHPUT, 0, 99)
              .build();
      return new ClassResult(traffic.id(), true, name, Accuracy.EXACT, metrics);
    }
  }

  @Test
  void eachPartGetsTheBestAffordableMethodAndResultsKeepTheirOrder() {
    Result result = new Analysis(List.of(SLOW, ROUGH, ONE_LINK)).solve(TWO_PARTS);
    assertEquals(
        List.of("long rough 20.0", "lone one 10.0", "short rough 20.0"),
        result.classes().stream()
            .map(c -> c.id() + " " + c.method() + " " + c.metrics().get(Metric.THROUGHPUT))
            .toList());
    assertEquals(
        List.of("a 1.0", "idle 0.0", "b 1.0", "c 1.0"),
        result.links().stream().map(l -> l.id() + " " + l.traffic()).toList());
  }

  @Test
  void aMethodThatDoesNotApplySaysWhichDo() {
    Analysis analysis = new Analysis(List.of(ROUGH, ONE_LINK));
    assertEquals(
        "The method 'one' does not apply: it takes one link. These do: auto, rough.",
        assertThrows(MethodException.class, () -> analysis.solve(TWO_PARTS, "one", Progress.NONE))
            .getMessage());
    assertEquals(
        "There is no method 'on'. The methods are: auto, one, rough.",
        assertThrows(MethodException.class, () -> analysis.solve(TWO_PARTS, "on", Progress.NONE))
            .getMessage());
  }

  @Test
  void anotherPolicyMakesResultsApproximateUnlessItProvablyAgrees() {
    Analysis analysis = new Analysis(List.of(ROUGH));
    Result maxMin = analysis.solve(TWO_PARTS.withSharing(Sharing.MAX_MIN));
    assertEquals(
        List.of(Accuracy.APPROXIMATE, Accuracy.EXACT, Accuracy.APPROXIMATE), accuracies(maxMin));
    assertTrue(maxMin.classes().get(0).metrics().hasIntervals());
    assertEquals(1, maxMin.warnings().size());

    Problem proportional = TWO_PARTS.withSharing(Sharing.alphaFair(1));
    assertEquals(Accuracy.EXACT, accuracies(analysis.solve(proportional)).get(0));
    assertEquals(
        Accuracy.APPROXIMATE, accuracies(analysis.solve(proportional.withCapacity(2, 21))).get(0));
    List<TrafficClass> weighted = List.of(flows("x", 0).withWeight(2), flows("y", 0));
    assertEquals(
        Accuracy.APPROXIMATE,
        accuracies(analysis.solve(proportional.withClasses(weighted))).get(0));
    List<TrafficClass> limited =
        List.of(flows("x", 0).withSource(new Source.Flows(1, 2)), flows("y", 0));
    assertEquals(
        Accuracy.APPROXIMATE, accuracies(analysis.solve(proportional.withClasses(limited))).get(0));
  }

  private static List<Accuracy> accuracies(Result result) {
    return result.classes().stream().map(ClassResult::accuracy).toList();
  }

  private static TrafficClass flows(String id, int... route) {
    return TrafficClass.of(id, new Source.Flows(1), Route.of(route));
  }
}
