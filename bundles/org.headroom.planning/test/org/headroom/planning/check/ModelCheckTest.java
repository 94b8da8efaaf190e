package org.headroom.planning.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.planning.Assessment;
import org.headroom.planning.Studies;
import org.junit.jupiter.api.Test;

class ModelCheckTest {
  private static Assessment state(double capacity, String id) {
    Problem problem = new Problem(Studies.links(capacity), List.of(Studies.flows(id, 4, 3, 0)));
    return Studies.AUTO.assess(problem, Progress.NONE);
  }

  private static List<String> findings(Assessment now, ModelCheck.Test test, double tolerance) {
    Optional<Baseline> baseline = Optional.of(Baseline.of(state(10, "c").result()));
    return ModelCheck.of("m", now, baseline, tolerance).findings(test).stream()
        .map(ModelCheck.Finding::message)
        .toList();
  }

  @Test
  void reportsOnlyDriftBeyondTheTolerance() {
    assertEquals(List.of(), findings(state(10.1, "c"), ModelCheck.Test.DRIFT, 0.02));
    assertEquals(
        List.of(
            "class c: throughput rose from 6 bit/s to 6.1 bit/s, by 1.67 %",
            "link l0: bottleneck fell from 16 % to 15.7 %, by 1.97 %"),
        findings(state(10.1, "c"), ModelCheck.Test.DRIFT, 0.015));
  }

  @Test
  void noticesClassesThatComeAndGo() {
    assertEquals(
        List.of("class c: is gone", "class d: is new"),
        findings(state(10, "d"), ModelCheck.Test.DRIFT, 0));
  }

  @Test
  void reportsMissedTargetsAndOverload() {
    assertEquals(
        List.of("class c gets 2 bit/s, needs 3 bit/s"),
        findings(state(6, "c"), ModelCheck.Test.TARGETS, 0));
    assertEquals(
        List.of("link l0 is offered 4 bit/s, with a capacity of 3 bit/s"),
        findings(state(3, "c"), ModelCheck.Test.OVERLOAD, 0));
  }
}
