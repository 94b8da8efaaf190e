package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each link is a processor-sharing queue, whose speed is its spare capacity. */
class CompareCommandTest {
  private static final String MODEL =
      """
      <link id='a' capacity='%s'/><link id='b' capacity='100M'/><link id='c' capacity='100M'/>
      <flows id='x' route='a' traffic='60M' minThroughput='50M'/><flows id='y' route='b' traffic='%s'/>
      <flows id='%s' route='c' traffic='10M'/>
      """;

  @TempDir Path folder;
  private Path before;
  private Path after;

  @BeforeEach
  void writeModels() throws IOException {
    before = Models.write(folder.resolve("a.headroom"), MODEL.formatted("100M", "20M", "old"));
    after = Models.write(folder.resolve("b.headroom"), MODEL.formatted("120M", "40M", "new"));
  }

  @Test
  void textSaysWhoGainsWhoLosesAndWhatChanged() {
    Run.of("compare", before, after)
        .assertSays(
            "1 group gains, and 1 loses.",
            "y 80 Mbit/s 60 Mbit/s -25 %",
            "x 40 Mbit/s 60 Mbit/s +50 % missed met",
            "link a capacity 100 Mbit/s 120 Mbit/s",
            "group new added",
            "group old removed",
            "b 20 % 40 %");
    Run.of("compare", before, before).assertSays("No group gains or loses.", "differ in nothing");
  }

  @Test
  void jsonAndCsvHaveEveryGroup() {
    Run json = Run.of("compare", before, after, "--format=json");
    assertEquals(List.of("loses", "gains", "removed", "added"), json.all("\"effect\":\"(\\w+)"));
    assertEquals(-0.25, json.number("\"speedChange\":"), 1e-12);
    Run csv = Run.of("compare", before, after, "--format=csv");
    assertEquals(List.of("y", "x", "new"), csv.all("(?m)^after,.*,class,(\\w+)"));
    assertEquals(1, csv.out().lines().map(line -> line.split(",", -1).length).distinct().count());
  }

  @Test
  void aMissingFileIsNamed() {
    Run run = Run.of("compare", before, folder.resolve("gone.headroom"));
    assertEquals(ExitCode.BAD_INPUT, run.exitCode());
    assertTrue(run.err().contains("gone.headroom: error:"), run.err());
  }
}
