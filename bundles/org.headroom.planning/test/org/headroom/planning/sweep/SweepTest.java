package org.headroom.planning.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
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
