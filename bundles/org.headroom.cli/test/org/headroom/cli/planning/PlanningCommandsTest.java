package org.headroom.cli.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.headroom.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanningCommandsTest {
  /** The throughput is the capacity less 60 Mbit/s. */
  private static final String MODEL =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <headroom:Network xmlns:headroom="urn:headroom:network:1" name="One link">
        <!-- Prices of this year. -->
        <module capacity="STM-1" cost="2.5"/>
        <module capacity="1G" cost="9"/>
        <link id="up" capacity="100 Mbit/s"/>
        <flows id="web" route="up" traffic="60 Mbit/s" minThroughput="%s"/>
      </headroom:Network>
      """;

  @TempDir Path folder;

  private Path model(String target) throws IOException {
    return Files.writeString(folder.resolve("one.headroom"), MODEL.replace("%s", target));
  }

  private static void assertShows(String text, String part) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void dimensionChangesOnlyTheCapacity() throws IOException {
    Path output = folder.resolve("new.headroom");
    Run run = Run.of("dimension", model("70M"), "--output", output, "--format", "json");
    assertEquals(0, run.exitCode(), run.err());
    assertShows(run.out(), "\"cost\":2.5");
    assertEquals(
        Files.readString(model("70M")).replace("100 Mbit/s", "STM-1"), Files.readString(output));
  }

  @Test
  void dimensionWritesNoModelForAnImpossibleTarget() throws IOException {
    Path output = folder.resolve("new.headroom");
    Run run = Run.of("dimension", model("2G"), "--output", output);
    assertEquals(1, run.exitCode());
    assertShows(run.out(), "would need at least 2.06 Gbit/s, but the largest module is 1 Gbit/s");
    assertFalse(Files.exists(output));
  }

  @Test
  void badOptionsAreBadInput() throws IOException {
    Path model = model("70M");
    for (List<Object> words :
        List.<List<Object>>of(
            List.of("dimension", model, "--output", model),
            List.of("dimension", model, "--step", "1M"),
            List.of("sweep", model, "--vary", "up.capacity", "--from", "10"),
            List.of("sweep", model, "--points", "1"),
            List.of("sweep", model, "--class", "nobody"),
            List.of("sweep", model, "--metric", "userThroughput"),
            List.of("sweep", model, "--chart", folder.resolve("chart.gif")),
            List.of("failures", model, "--method", "guess"),
            List.of("check", model, "--tolerance", "5"),
            List.of("check", model, "--junit", model))) {
      assertEquals(2, Run.of(words.toArray()).exitCode(), words.toString());
    }
  }

  @Test
  void sweepWritesATableAndAChart() throws IOException {
    Path chart = folder.resolve("chart.svg");
    Run run =
        Run.of("sweep", model("70M"), "--vary=up.capacity", "--values=50M,200M", "--chart", chart);
    assertEquals(
        List.of("50 Mbit/s overloaded 1", "200 Mbit/s 140 Mbit/s"),
        run.out().lines().skip(4).map(line -> line.strip().replaceAll(" +", " ")).toList());
    assertShows(Files.readString(chart), "Capacity of up");
  }

  @Test
  void failuresNameWhoIsCutOff() throws IOException {
    assertShows(Run.of("failures", model("1M"), "--format=json").out(), "\"cutOff\":[\"web\"]");
  }

  @Test
  void checkFailsOnDriftUntilTheBaselineIsUpdated() throws IOException {
    Path model = model("10M");
    assertEquals(1, Run.of("check", folder, "--require-baseline").exitCode());
    assertEquals(0, Run.of("check", folder, "--update-baseline").exitCode());
    assertEquals(0, Run.of("check", folder, "--require-baseline").exitCode());
    Files.writeString(model, Files.readString(model).replace("60 Mbit/s", "61 Mbit/s"));
    Run drifted = Run.of("check", folder);
    assertEquals(1, drifted.exitCode());
    assertShows(drifted.out(), "group web: throughput fell from 40 Mbit/s to 39 Mbit/s, by 2.5 %");
    assertEquals(0, Run.of("check", folder, "--tolerance", "10%").exitCode());
  }

  @Test
  void checkGoesOnPastABrokenModelAndWritesJunitXml() throws Exception {
    model("70M");
    Files.writeString(folder.resolve("a&b.headroom"), "<oops");
    Path xml = folder.resolve("junit.xml");
    assertEquals(1, Run.of("check", folder, "--exclude", "a&b.headroom").exitCode());
    assertEquals(2, Run.of("check", folder, "--junit", xml).exitCode());
    var report = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.toFile());
    assertEquals(1, report.getElementsByTagName("error").getLength());
    assertEquals(
        "group web gets 40 Mbit/s, needs 70 Mbit/s",
        report.getElementsByTagName("failure").item(0).getTextContent());
  }

  @ParameterizedTest
  @ValueSource(strings = {"analyze", "dimension", "failures", "sweep", "report"})
  void aMethodThatRefusesIsAnErrorThatNamesTheModelOnce(String command) throws IOException {
    Path model = model("10M");
    Run run = Run.of(command, model, "--method", "nope");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().startsWith(model + ": error: There is no method 'nope'."), run.err());
  }

  @Test
  void checkOfAFolderWithoutModelsDoesNotPass() {
    assertEquals(2, Run.of("check", folder).exitCode());
  }
}
