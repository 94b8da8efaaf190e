package org.headroom.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Accuracy;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.junit.jupiter.api.Test;

/** The parking-lot, deterministic and store-and-forward figures of Bonald and Virtamo. */
class TreeApproximationsTest {
  /** The tree of their Figure 8; the second class is the one of Figure 9. */
  private static final Problem FIGURE_8 =
      new Problem(
          Networks.links(15, 7, 10),
          List.of(
              Networks.on(new Source.Flows(1, 1), 0, 1),
              Networks.on(new Source.Flows(4, 3), 0, 1),
              Networks.on(new Source.Flows(1, 2), 0, 2),
              Networks.on(new Source.Flows(1, 4), 0, 2)));

  @Property(seed = "61", tries = 50)
  void theParkingLotIsExactOnAChain(@ForAll long seed) {
    Random random = new Random(seed);
    List<TrafficClass> classes =
        IntStream.range(0, 5)
            .mapToObj(c -> Networks.flows(random.nextDouble(), IntStream.range(c, 5).toArray()))
            .toList();
    Problem chain =
        Networks.atLoad(
            new Problem(Networks.links(random.doubles(5, 1, 9).toArray()), classes), 0.9);
    Result result = Networks.solve(chain, "parking-lot");
    assertEquals(Accuracy.EXACT, result.classes().get(0).accuracy());
    Networks.assertAgree(Networks.solve(chain, "subsets"), result, 1e-11);
  }

  @Property(seed = "62", tries = 100)
  void withoutRateLimitsTheyLieInTheOrderOfFigure7(@ForAll long seed) {
    Problem tree = Networks.tree(seed, 6, false, 0.85);
    List<Result> rising =
        Stream.of("store-and-forward", "parking-lot", "subsets", "deterministic")
            .map(method -> Networks.solve(tree, method))
            .toList();
    for (int c = 0; c < 6; c++) {
      for (int k = 1; k < rising.size(); k++) {
        assertTrue(speed(rising.get(k - 1), c) <= speed(rising.get(k), c) * (1 + 1e-12));
      }
    }
  }

  @Test
  void withRateLimitsTheParkingLotIsThePapersSimplifiedSystem() {
    Problem relaxed =
        FIGURE_8.withClasses(
            List.of(Networks.on(new Source.Flows(5, 3), 0, 1), Networks.flows(2, 0)));
    Result result = Networks.solve(FIGURE_8, "parking-lot");
    assertEquals(Accuracy.APPROXIMATE, result.classes().get(1).accuracy());
    assertEquals(speed(Networks.solve(relaxed, "tree"), 0), speed(result, 1), 1e-12);
    assertTrue(speed(result, 1) < speed(Networks.solve(FIGURE_8, "tree"), 1));
  }

  @Test
  void withRateLimitsTheDeterministicEstimateFreezesSlowerTraffic() {
    Problem tightened =
        new Problem(
            Networks.links(13, 6, 9),
            List.of(
                Networks.on(new Source.Flows(4, 3), 0, 1),
                Networks.on(new Source.Flows(1, 3), 0, 2)));
    double estimate = speed(Networks.solve(FIGURE_8, "deterministic"), 1);
    assertEquals(speed(Networks.solve(tightened, "tree"), 0), estimate, 1e-12);
    assertTrue(estimate > speed(Networks.solve(FIGURE_8, "tree"), 1));
  }

  @Test
  void aLoneSubscriberBesideUnlimitedFlowsIsAParkingLot() {
    Problem link =
        new Problem(
            Networks.links(10),
            List.of(Networks.on(new Source.Subscribers(1, 4, 3), 0), Networks.flows(5, 0)));
    Networks.assertAgree(Networks.solve(link, "tree"), Networks.solve(link, "parking-lot"), 1e-12);
  }

  @Test
  void storeAndForwardAddsTheInverseSpareCapacities() {
    double time = 1.0 / 3 + 1.0 / (15 - 7) + 1.0 / (7 - 5);
    assertEquals(1 / time, speed(Networks.solve(FIGURE_8, "store-and-forward"), 1), 1e-14);
  }

  private static double speed(Result result, int c) {
    return Networks.of(result, c, Metric.THROUGHPUT);
  }
}
