package org.headroom.solvers.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Analysis;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Profile;
import org.headroom.core.Result;
import org.headroom.core.Source;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;
import org.headroom.core.reduction.HourSelection;
import org.headroom.solvers.Networks;
import org.junit.jupiter.api.Test;

class HourSelectionTest {
  private static final Analysis ANALYSIS = Networks.ANALYSIS;

  @Property(seed = "5", tries = 40)
  void aDayIsTheWorstOfItsTwentyFourHours(@ForAll long seed, @ForAll Networks.Mix mix) {
    Random random = new Random(seed);
    Problem steady = Networks.random(seed, 1 + random.nextInt(3), 2 + random.nextInt(2), mix, 0.45);
    List<Profile> profiles = List.of(profile(random), profile(random));
    Problem day =
        steady.withClasses(
            steady.classes().stream()
                .map(
                    c ->
                        c.withTraits(Traits.NONE.withProfile(profiles.get(random.nextInt(2))))
                            .withTargets(Targets.NONE.withMaxCongestion(0.5)))
                .toList());
    Result whole = ANALYSIS.solve(day);
    List<Result> hours = new ArrayList<>();
    for (int hour = 0; hour < Profile.HOURS; hour++) {
      hours.add(ANALYSIS.solve(day.atHour(hour)));
    }
    for (int c = 0; c < day.classes().size(); c++) {
      ClassResult got = whole.classes().get(c);
      Metric speed = day.classes().get(c).throughputMetric();
      Metric congestion = day.classes().get(c).congestionMetric();
      double slowest = Double.POSITIVE_INFINITY;
      double mostCongested = 0;
      for (Result hour : hours) {
        slowest = Math.min(slowest, hour.classes().get(c).metrics().get(speed));
        mostCongested =
            Math.max(mostCongested, hour.classes().get(c).metrics().find(congestion).orElse(0));
      }
      assertEquals(slowest, got.metrics().get(speed), 1e-7 * slowest);
      assertEquals(
          slowest,
          hours.get(got.hour().orElseThrow()).classes().get(c).metrics().get(speed),
          1e-7 * slowest);
      assertEquals(mostCongested, got.metrics().find(congestion).orElse(0), 1e-7);
    }
    for (int l = 0; l < day.links().size(); l++) {
      int link = l;
      double fullest =
          hours.stream().mapToDouble(h -> h.links().get(link).load()).max().orElseThrow();
      assertEquals(fullest, whole.links().get(link).load(), 1e-7);
    }
  }

  @Test
  void busyHoursThatDoNotCoincideDoNotAdd() {
    Problem day = officesAndHomes(60, 70);
    assertEquals(List.of(11, 21), HourSelection.busiest(day));
    Result result = ANALYSIS.solve(day);
    assertEquals(OptionalInt.of(21), result.links().get(0).hour());
    assertEquals(100 - 70 - 6, result.classes().get(0).metrics().get(Metric.THROUGHPUT), 1e-9);
  }

  @Test
  void oneOverloadedHourOverloadsTheDay() {
    Result result = ANALYSIS.solve(officesAndHomes(99, 20));
    assertTrue(result.links().get(0).overloaded());
    assertFalse(result.classes().get(1).stable());
    assertEquals(OptionalInt.of(11), result.classes().get(1).hour());
  }

  @Test
  void aLoneSubscriberAmongConstantTrafficIsAlsoSolvedAtHerQuietest() {
    TrafficClass lone = peakingAt(21, 0).withSource(new Source.Subscribers(1, 50, 20));
    Problem day = new Problem(Networks.links(100), List.of(lone, Networks.flows(60, 0)));
    assertEquals(List.of(0, 21), HourSelection.likeliest(day));
    assertEquals(OptionalInt.of(0), ANALYSIS.solve(day).classes().get(0).hour());
  }

  private static Problem officesAndHomes(double offices, double homes) {
    return new Problem(Networks.links(100), List.of(peakingAt(11, offices), peakingAt(21, homes)));
  }

  private static TrafficClass peakingAt(int hour, double traffic) {
    double[] shares = new double[Profile.HOURS];
    Arrays.fill(shares, 0.1);
    shares[hour] = 1;
    return Networks.flows(traffic, 0).withTraits(Traits.NONE.withProfile(Profile.of(shares)));
  }

  /** Few levels, so that hours tie and cover one another, and idle hours too. */
  private static Profile profile(Random random) {
    return Profile.of(random.ints(Profile.HOURS, 0, 4).mapToDouble(level -> level / 3.0).toArray());
  }
}
