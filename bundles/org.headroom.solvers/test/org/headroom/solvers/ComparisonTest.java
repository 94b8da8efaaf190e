package org.headroom.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Accuracy;
import org.headroom.core.Analysis;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Solver;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Comparison;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  @Test
  void sourceModelsBracketTheSubscribersAtTheSameLoad() {
    for (double load : new double[] {0.3, 0.8, 0.99}) {
      Source users = new Source.Subscribers(20, 1, load / 2);
      Problem link = new Problem(Networks.links(10), List.of(Networks.on(users, 0)));
      Comparison comparison = Comparison.run(Networks.ANALYSIS, link, Progress.NONE);
      Comparison.Entry infinite = entry(comparison, "infinite-source");
      Comparison.Entry finite = entry(comparison, "finite-source");
      // As Bonald and Comte find, the one is pessimistic and the other optimistic.
      assertTrue(comparison.difference(infinite, 0).orElseThrow() < 0);
      assertTrue(comparison.difference(finite, 0).orElseThrow() > 0);
      assertEquals(load, finite.result().links().get(0).load(), 1e-7);
      assertEquals(load, infinite.result().links().get(0).load(), 1e-12);
      assertEquals(Accuracy.APPROXIMATE, finite.accuracy());
      assertEquals(0, comparison.largestDifference(entry(comparison, "tree")).orElseThrow());
    }
  }

  @Property(seed = "71", tries = 60)
  void everyMethodAnswersOrSaysWhyNot(@ForAll long seed, @ForAll Networks.Mix mix) {
    Random random = new Random(seed);
    double load = List.of(1e-9, 0.4, 0.99999, 1.0, 3.0).get(random.nextInt(5));
    Problem loaded = Networks.random(seed, 1 + random.nextInt(3), 1 + random.nextInt(2), mix, load);
    List<TrafficClass> classes = new ArrayList<>(loaded.classes());
    classes.add(Networks.flows(0, 0));
    Problem problem = loaded.withClasses(classes);
    List<Solver> quick =
        Networks.ANALYSIS.solvers().stream()
            .filter(s -> load < 0.5 || !s.name().equals("states"))
            .toList();
    Comparison comparison = Comparison.run(new Analysis(quick), problem, Progress.NONE);
    long answers = comparison.entries().stream().filter(entry -> !entry.isSourceModel()).count();
    assertEquals(quick.size() + 1, answers + comparison.refusals().size());
    for (Comparison.Entry entry : comparison.entries()) {
      if (entry.accuracy() == Accuracy.EXACT) {
        Networks.assertAgree(comparison.reference().result(), entry.result(), 1e-6);
      }
    }
  }

  private static Comparison.Entry entry(Comparison comparison, String name) {
    return comparison.entries().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
