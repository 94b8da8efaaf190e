package org.headroom.planning.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.headroom.core.Accuracy;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.planning.Assessment;
import org.headroom.planning.Studies;
import org.junit.jupiter.api.Test;

class SweepTest {
  private final Problem problem =
      new Problem(Studies.links(10), List.of(Studies.flows("c", 4, 3, 0)));

  private List<Double> throughputs(String name, Double... values) {
    Sweep sweep =
        new Sweep(Parameter.named(problem, name), List.of(values), List.of("auto"), List.of(0));
    return sweep.run(problem, Studies.AUTO.analysis(), Progress.NONE).samples().stream()
        .map(sample -> Math.rint(1e9 * sample.classes().get(0).safeThroughput()) / 1e9)
        .toList();
  }

  @Test
  void tracesCapacityLessTraffic() {
    assertEquals(List.of(0.0, 1.0, 16.0), throughputs("l0.capacity", 4.0, 5.0, 20.0));
    assertEquals(List.of(10.0, 3.0), throughputs("c.traffic", 0.0, 7.0));
    assertEquals(List.of(8.0, 2.0), throughputs("traffic", 0.5, 2.0));
    assertEquals(List.of(7.5, 1.0), throughputs("load", 0.25, 0.9));
    assertEquals(List.of(6.0, 6.0), throughputs("alpha", 2.0, Double.POSITIVE_INFINITY));
  }

  @Test
  void sketchesALargeNetworkCloseToItsAnalyses() {
    Problem problem = Studies.isp(84, 0.7, 0.9);
    for (String name : List.of("traffic", "u300.count")) {
      List<Double> values =
          "traffic".equals(name)
              ? List.of(0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.15, 1.2, 1.25)
              : List.of(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 40.0);
      Parameter parameter = Parameter.named(problem, name);
      Sweep.Curves curves =
          new Sweep(parameter, values, List.of("auto"), List.of(301, 9000))
              .sketch(problem, Studies.AUTO.analysis(), Progress.NONE);
      assertTrue(curves.estimated());
      Sweep.Sample last = curves.samples().get(values.size() - 1);
      Assessment full = Studies.AUTO.assess(parameter.apply(problem, last.value()), Progress.NONE);
      double speed = full.group(301).speed().orElseThrow();
      assertEquals(speed, last.classes().get(0).speed().orElseThrow(), 0.01 * speed);
      assertEquals(Accuracy.APPROXIMATE, last.classes().get(0).accuracy());
      assertEquals(full.unsafeClasses().size(), last.unsafe(), 0.05 * full.unsafeClasses().size());
    }
  }

  @Test
  void holdsForEveryHourBesideReservedTrafficOnASector() {
    // At 21:00 the far flows take 2 × 2 of the capacity, the near ones 1, and 3 is reserved.
    Problem problem =
        new Problem(
            List.of(new Link("l", 20).withReserved(3).asSector()),
            List.of(
                Studies.withRadio(0.5, Studies.peakingAt(21, 0.25, Studies.flows("far", 2, 5, 0))),
                Studies.peakingAt(11, 0.5, Studies.flows("near", 2, 5, 0))));
    Sweep sweep =
        new Sweep(
            Parameter.named(problem, "l.capacity"),
            List.of(16.0, 20.0),
            List.of("auto"),
            List.of(0));
    for (Sweep.Sample sample :
        sweep.run(problem, Studies.AUTO.analysis(), Progress.NONE).samples()) {
      assertEquals((sample.value() - 8) / 2, sample.classes().get(0).speed().orElseThrow(), 1e-6);
      assertEquals(sample.value() < 18 ? 1 : 0, sample.unsafe());
    }
  }

  @Test
  void spacesRangesAndKeepsCountsWhole() {
    assertEquals(
        List.of(1.0, 10.0, 100.0), Parameter.named(problem, "traffic").range(1, 100, 3, true));
    assertEquals(
        List.of(1.0, 2.0, 3.0),
        new Parameter(Parameter.Kind.COUNT, 0, "u.count").range(1, 3, 9, false));
  }

  @Test
  void refusesWhatCannotVary() {
    InputException unknown = assertThrows(InputException.class, () -> throughputs("c.count", 1.0));
    assertEquals("There is no 'c.count' to vary. Use c.traffic.", unknown.getMessage());
    assertThrows(InputException.class, () -> throughputs("l0.capacity", 0.0));
  }
}
