package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeCommandTest {
  /** A processor-sharing queue, whose throughput is the spare capacity. */
  private static final String ONE_LINK =
      """
      <link id="up" capacity="100 Mbit/s"/>
      <flows id="web" label="=1+1" route="up" traffic="75 Mbit/s" meanSize="25 Mbit" minThroughput="30M"/>
      """;

  @TempDir Path folder;

  @Test
  void textGivesTheVerdictFirst() throws IOException {
    assertEquals(
        List.of(
            "Test: 1 of 1 group misses its target.",
            "Worst served: =1+1 gets 25 Mbit/s, 25 % of its 100 Mbit/s, held back by up (75 % load)."),
        Run.of("analyze", model(ONE_LINK)).out().lines().limit(2).toList());
  }

  @Test
  void jsonIsInBaseUnits() throws IOException {
    String json = Run.of("analyze", model(ONE_LINK), "--format", "JSON").out();
    assertTrue(json.startsWith("{\"schema\":1,"), json);
    assertTrue(
        json.contains(
            "\"throughput\":2.5E7,\"meanFlows\":3.0,\"traffic\":7.5E7,\"meanDuration\":1.0"),
        json);
  }

  @Test
  void aLabelStaysTextInCsv() throws IOException {
    String row =
        Run.of("analyze", model(ONE_LINK), "--format", "csv").out().lines().toList().get(1);
    assertTrue(row.startsWith("class,web,'=1+1,multirate,exact,true,,,,25000000,3,"), row);
  }

  @Test
  void overloadIsAResult() throws IOException {
    Path file = model(ONE_LINK.replace("75 Mbit/s", "120 Mbit/s"));
    Run text = Run.of("analyze", file);
    assertEquals(0, text.exitCode());
    assertTrue(text.out().startsWith("Test: 1 link is overloaded."), text.out());
    String json = Run.of("analyze", file, "--format", "json").out();
    assertTrue(json.contains("\"stable\":false"), json);
    assertFalse(
        json.contains("throughput") || json.contains("NaN") || json.contains("Infinity"), json);
  }

  @Test
  void theBlameGoesToTheTightLinkNotTheFullest() throws IOException {
    Path file =
        model(
            """
            <link id="core" capacity="100G"/> <link id="radio" capacity="200M"/>
            <flows id="city" route="core" traffic="90G" peakRate="100M"/>
            <flows id="farm" route="core radio" traffic="120M" peakRate="100M"/>
            """);
    assertTrue(Run.of("analyze", file).out().contains("held back by radio (60 % load)"));
  }

  @Test
  void textStaysShort() throws IOException {
    String many =
        IntStream.range(0, 500)
            .mapToObj(
                k ->
                    "<subscribers id='u"
                        + k
                        + "' route='up' count='1' accessRate='50M' trafficEach='1M'/>")
            .collect(Collectors.joining("\n", "<link id='up' capacity='1G'/>", ""));
    String out = Run.of("analyze", model(many)).out();
    assertTrue(out.lines().count() < 32 && out.contains("and 490 more"), out);
  }

  @Test
  void mistakesAreNamedAndExitWithTwo() throws IOException {
    Path file = model(ONE_LINK);
    refuses(file + ": error: There is no method 'magic'", "analyze", file, "--method", "magic");
    refuses("missing.headroom", "analyze", folder.resolve("missing.headroom"));
    refuses("--top must be at least 1", "analyze", file, "--top", "0");
    refuses("analyze", "analyse", file);
    refuses("Missing required subcommand");
  }

  private static void refuses(String message, Object... args) {
    Run run = Run.of(args);
    assertEquals(2, run.exitCode(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(message), run.err());
    assertFalse(run.err().contains("\tat "), run.err());
  }

  private Path model(String body) throws IOException {
    String open = "<headroom:Network xmlns:headroom='urn:headroom:network:1' name='Test'>\n";
    return Files.writeString(folder.resolve("test.headroom"), open + body + "</headroom:Network>");
  }
}
