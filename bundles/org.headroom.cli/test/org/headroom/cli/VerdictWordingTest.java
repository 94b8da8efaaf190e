package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A doubt is never worded as a pass or as a fact, in any command. */
class VerdictWordingTest {
  private static final Pattern JARGON =
      Pattern.compile(
          "(?i)steady state|safe end|unstable|unconfirmed|throughput|\\b(class|classes|node|nodes)\\b");

  @TempDir Path folder;

  /** Eight links of 1 Gbit/s at 75 % load; each route takes three. */
  private Path ring(String sharing, double target) throws IOException {
    StringBuilder body = new StringBuilder(sharing);
    for (int k = 0; k < 8; k++) {
      body.append("<link id='l%s' capacity='1G'/>".formatted(k));
      body.append(
          "<flows id='f%1$s' route='l%1$s l%2$s l%3$s' traffic='250M' peakRate='500M' minThroughput='%4$s bit/s'/>"
              .formatted(k, (k + 1) % 8, (k + 2) % 8, (long) target));
    }
    return Models.write(folder.resolve("ring.headroom"), body.toString());
  }

  /** A target that the ring's estimate meets, but not the low end of its range. */
  private double doubtfulTarget() throws IOException {
    Run run = Run.of("analyze", ring("", 1e6), "--format=json");
    return (run.number("\"throughput\":") + run.number("\"throughput\":[")) / 2;
  }

  @Test
  void knowingLessNeverTurnsADoubtIntoAPass() throws IOException {
    double target = doubtfulTarget();
    for (String sharing : List.of("", "<sharing policy='maxMin'/>")) {
      Run run = Run.of("check", ring(sharing, target));
      assertEquals(ExitCode.FAILED, run.exitCode(), sharing);
      run.assertSays("1 model fails only because a target is not certain.", "(not certain)");
    }
  }

  @Test
  void aTargetThatIsMetIsNotGivenAsAReason() throws IOException {
    // Transfers get 40 Mbit/s, and are alone on the link for well under half of their time.
    String body =
        "<link id='l' capacity='100M'/><flows id='f' route='l' traffic='60M' minThroughput='%s' maxCongestion='5 %%'/>";
    Run one = Run.of("check", Models.write(folder.resolve("a.headroom"), body.formatted("30M")));
    one.assertSays("group f is congested");
    assertFalse(one.out().contains("needs"), one.out());
    Run.of("check", Models.write(folder.resolve("a.headroom"), body.formatted("50M")))
        .assertSays("group f gets 40 Mbit/s, needs 50 Mbit/s; is congested");
  }

  @Test
  void aBoundIsNotWordedAsAFactAndComesWithTheEstimate() throws IOException {
    Path model = ring("", doubtfulTarget());
    Run report = Run.of("report", model);
    report.assertSays(
        "8 of 8 groups are not certain to meet their targets.",
        "It is not certain that there is room to grow",
        "By the estimates, traffic can grow by about",
        "These upgrades may not be needed",
        "if needed at all");
    assertFalse(
        Pattern.compile("no room|is missed|misses its|miss their").matcher(report.words()).find(),
        report.words());
  }

  @Test
  void roomThatRestsOnABoundIsALeastFigure() throws IOException {
    Run.of("report", ring("", 50e6))
        .assertSays(
            "more traffic at least",
            "Traffic can grow by at least ",
            "By the estimates, traffic can grow by about ");
  }

  @Test
  void headroomAndThePlanNameTheSameLinks() throws IOException {
    Path model =
        Models.write(
            folder.resolve("tree.headroom"),
            """
        <link id='up' capacity='200M'/><link id='a' capacity='100M'/><link id='b' capacity='1G'/>
        <module capacity='1G' cost='1'/>
        <flows id='x' route='up a' traffic='70M' minThroughput='50M'/>
        <flows id='y' route='up b' traffic='10M' minThroughput='20M'/>
        """);
    List<String> due =
        Run.of("analyze", model, "--growth=10%", "--format=json")
            .all("\\{\"link\":\"(\\w+)\",\"factor\":[\\d.]+,\"years\":0.0,");
    assertEquals(List.of("a"), due);
    assertEquals(due, Run.of("dimension", model, "--format=csv").all("(?m)^(\\w+),\\d"));
  }

  @Test
  void textAndReportShareTheThresholdOfFullSpeed() throws IOException {
    for (String traffic : List.of("100M", "450M", "600M")) {
      Path model =
          Models.write(
              folder.resolve("a.headroom"),
              "<link id='up' capacity='1G'/><flows id='f' route='up' peakRate='100M' traffic='"
                  + traffic
                  + "'/>");
      boolean slowed = Run.of("analyze", model, "--format=json").number("\"throughput\":") < 99.5e6;
      for (String command : List.of("analyze", "report")) {
        assertEquals(
            slowed,
            Run.of(command, model).words().contains("held back by up ("),
            command + " " + traffic);
      }
    }
  }

  @Test
  void aLinkBelowThePlanIsNamed() throws IOException {
    Path model =
        Models.write(
            folder.resolve("a.headroom"),
            "<link id='radio' capacity='30M'/><subscribers id='farm' route='radio' count='1' accessRate='105M' trafficEach='1M'/>");
    for (String command : List.of("analyze", "report")) {
      Run.of(command, model)
          .assertSays(
              "farm cannot reach its full speed of 105 Mbit/s: radio gives it at most 30 Mbit/s.",
              "radio (too small)");
    }
  }

  @Test
  void aSiteWithBothDirectionsHasOneRowWithTheLesserRoom() throws IOException {
    String network =
        """
        <node id='pop'/><node id='n'/>
        <link id='down' from='pop' to='n' capacity='1G' twin='up'/><link id='up' from='n' to='pop' capacity='300M'/>
        <subscribers id='d' from='pop' to='n' count='150' accessRate='300M' trafficEach='3.5M' minThroughput='70 %'/>
        """;
    String upload =
        "<subscribers id='u' from='n' to='pop' count='150' accessRate='50M' trafficEach='1M' minThroughput='70 %'/>";
    Run one = Run.of("analyze", Models.write(folder.resolve("a.headroom"), network), "--headroom");
    Run both =
        Run.of(
            "analyze", Models.write(folder.resolve("b.headroom"), network + upload), "--headroom");
    both.assertSays("2 groups, 150 subscribers.");
    String row = "(?m)^  n +150 +(\\d+)$";
    assertEquals(1, both.all(row).size());
    assertEquals(one.all(row), both.all(row));
  }

  @Test
  void noAnswerOrHelpUsesTheWordsOfThePapers() throws IOException {
    Path model =
        Models.write(
            folder.resolve("a.headroom"),
            """
        <node id='a'/><node id='b'/><link id='l' from='a' to='b' capacity='100M'/><link id='m' from='b' to='a' capacity='1G'/>
        <flows id='f' from='a' to='b' traffic='120M'/><flows id='g' from='b' to='a' traffic='500M' minThroughput='600M'/>
        """);
    for (String command :
        List.of(
            "validate",
            "analyze --headroom",
            "simulate --flows=2000",
            "dimension",
            "failures",
            "check",
            "sweep --points=2",
            "report --failures",
            "compare " + model)) {
      List<String> words = List.of(command.split(" ", 2));
      for (Run run :
          List.of(
              Run.of(Stream.concat(words.stream(), Stream.of(model)).toArray()),
              Run.of(words.get(0), "--help"))) {
        String said = (run.words() + run.err()).replace("--class", "");
        assertFalse(JARGON.matcher(said).find(), command + ": " + said);
      }
    }
  }
}
