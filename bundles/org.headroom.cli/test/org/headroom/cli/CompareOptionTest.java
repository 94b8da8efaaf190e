package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompareOptionTest {
  private static final Path MODEL = Path.of("../../examples/papers/parking-lot.headroom");

  @Test
  void textShowsDifferencesAndWhyAMethodIsLeftOut() {
    Run run = Run.of("analyze", MODEL, "--compare");
    assertEquals(ExitCode.DONE, run.exitCode(), run.err());
    assertTrue(run.out().matches("(?s).*subsets +exact +0 % .*"), run.out());
    assertTrue(run.out().matches("(?s).*population +there is no population\\s.*"), run.out());
  }

  @Test
  void csvHasARowForEachClassAndMethod() {
    List<String> rows =
        Run.of("analyze", MODEL, "--compare", "--format", "csv").out().lines().toList();
    assertTrue(rows.get(0).startsWith("id,label,method,accuracy,stable,speed,"), rows.get(0));
    String[] cells =
        rows.stream()
            .filter(row -> row.startsWith("far,far,deterministic,"))
            .findFirst()
            .orElseThrow()
            .split(",");
    double exactTime = 1.0 / 12 + 1.0 / 14 - 1.0 / 22 + 1.0 / 16 - 1.0 / 24;
    assertEquals(12e6, Double.parseDouble(cells[5]), 1e-3);
    assertEquals(12 * exactTime - 1, Double.parseDouble(cells[8]), 1e-12);
  }

  @Test
  void jsonHoldsEachResultAndRefusal() {
    String json =
        Run.of("analyze", MODEL, "--compare", "--format", "json").out().replaceAll("\\s", "");
    assertTrue(
        json.startsWith("{\"schema\":1,\"reference\":\"auto\",\"methods\":[{\"name\":\"auto\""),
        json);
    assertTrue(json.contains("\"id\":\"near\",\"stable\":true,\"method\":\"parking-lot\""), json);
    assertTrue(json.contains("{\"name\":\"population\",\"reason\":\"thereisnopopulation\"}"), json);
  }
}
