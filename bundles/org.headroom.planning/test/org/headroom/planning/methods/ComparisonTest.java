package org.headroom.planning.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.headroom.core.Accuracy;
import org.headroom.core.Analysis;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.planning.Studies;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  @Test
  void sourceModelsBracketTheSubscribersAtTheSameLoad() {
    for (double load : new double[] {0.3, 0.8, 0.99}) {
      Source users = new Source.Subscribers(20, 1, load / 2);
      Problem link =
          new Problem(Studies.links(10), List.of(TrafficClass.of("users", users, Route.of(0))));
      Comparison comparison = Comparison.run(Studies.AUTO.analysis(), link, Progress.NONE);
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

  @Test
  void everyMethodAnswersOrSaysWhyNot() {
    Analysis analysis = Studies.AUTO.analysis();
    for (double traffic : new double[] {0, 4, 30}) {
      Problem link =
          new Problem(
              Studies.links(10),
              List.of(TrafficClass.of("f", new Source.Flows(traffic, 2), Route.of(0))));
      Comparison comparison = Comparison.run(analysis, link, Progress.NONE);
      long answers = comparison.entries().stream().filter(entry -> !entry.isSourceModel()).count();
      assertEquals(analysis.solvers().size() + 1, answers + comparison.refusals().size());
    }
  }

  private static Comparison.Entry entry(Comparison comparison, String name) {
    return comparison.entries().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
