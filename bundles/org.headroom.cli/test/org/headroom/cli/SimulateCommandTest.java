package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.headroom.core.Analysis;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.SimulationOptions;
import org.headroom.core.Simulator;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.validation.Validator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    Files.writeString(folder.resolve("sizes.txt"), "0 0\n1 80\n5 100\n");
    model =
        Files.writeString(
            folder.resolve("village.headroom"),
            """
            <headroom:Network xmlns:headroom="urn:headroom:network:1" name="Village">
              <link id="trunk" capacity="10 Mbit/s"/>
              <link id="radio" capacity="6 Mbit/s"/>
              <subscribers id="homes" route="trunk radio" count="3" accessRate="4 Mbit/s" trafficEach="1 Mbit/s"
                  sizeDistribution="measured(file=sizes.txt, unit=MB, interpolation=linear)"/>
              <flows id="guests" route="trunk" traffic="3 Mbit/s" peakRate="5 Mbit/s" meanSize="1 MB"/>
            </headroom:Network>
            """);
  }

  @Test
  void agreesWithTheExactMethodOnEveryMetric() {
    Problem problem = Validator.check(ModelFiles.load(model)).requireStudy().problem();
    Analysis analysis = Analysis.fromClassPath();
    Result exact = analysis.solve(problem, "tree", Progress.NONE);
    Result simulated =
        Simulator.in(analysis)
            .simulate(problem, SimulationOptions.DEFAULT.withFlows(500_000), Progress.NONE);
    for (int row = 0; row < 2; row++) {
      assertAgrees(exact.classes().get(row).metrics(), simulated.classes().get(row).metrics());
      assertAgrees(exact.links().get(row).metrics(), simulated.links().get(row).metrics());
    }
  }

  @Test
  void printsTheFlowsAndIntervals() {
    Run run = Run.of("simulate", model, "--flows", "2e4", "--format", "json");
    assertEquals(0, run.exitCode(), run.err());
    assertEquals("", run.err());
    for (String words : List.of("20000", "\"simulated\"", "\"intervals\"", "\"durationP99\"")) {
      assertTrue(run.out().contains(words), words);
    }
    Run other =
        Run.of("simulate", model, "--flows", "2e4", "--format", "json", "--policy", "maxMin");
    assertEquals(0, other.exitCode(), other.err());
    assertNotEquals(run.out(), other.out());
  }

  @ParameterizedTest
  @CsvSource({
    "--precision 1, percentage",
    "--precision 0%, percentage",
    "--flows 0, whole number",
    "--limit 1.5, whole number",
    "--flows 10 --precision 1%, leave out",
    "--threads 0, at least 1",
    "--policy fifo, must be balanced",
    "--policy alphaFair, needs --alpha",
    "--policy maxMin --alpha 2, only with"
  })
  void explainsBadOptions(String options, String complaint) {
    List<Object> args = new ArrayList<>(List.of("simulate", model));
    args.addAll(List.of(options.split(" ")));
    Run run = Run.of(args.toArray());
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(complaint), run.err());
  }

  private static void assertAgrees(Metrics exact, Metrics simulated) {
    for (Metric metric : Metric.values()) {
      if (exact.has(metric)) {
        Interval range = simulated.interval(metric).orElseThrow();
        double width = range.high() - range.low();
        assertEquals(exact.get(metric), simulated.get(metric), width, metric.key());
        assertTrue(width < 0.1 * exact.get(metric), metric.key());
      }
    }
  }
}
