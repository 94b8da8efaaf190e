package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hours, growth, speed tests and sectors show where a model uses them, and only there. */
class OptionalAnswersTest {
  private static final String LINK = "<link id='up' capacity='100M'/>";

  @TempDir Path folder;

  private Path model(String body) throws IOException {
    return Models.write(folder.resolve("a.headroom"), body);
  }

  @Test
  void aPlainModelShowsNoneOfThem() throws IOException {
    Path model =
        model(
            LINK
                + "<subscribers id='s' route='up' count='20' accessRate='50M' trafficEach='2M' minThroughput='60 %'/>");
    Pattern optional =
        Pattern.compile(
            "(?i):00|\"hour|pass ?rate|speed ?test|with TCP|airtime|sector|radio|reserved|capacityToday|a year|simulated|confirmation");
    for (Run run :
        List.of(
            Run.of("report", model),
            Run.of("analyze", model, "--headroom"),
            Run.of("analyze", model, "--headroom", "--format=json"),
            Run.of("analyze", model, "--format=csv"))) {
      assertFalse(optional.matcher(run.words()).find(), run.words());
    }
  }

  @Test
  void theSlowestHourIsNamedAndTheDayIsDrawn() throws IOException {
    Path model =
        model(
            "<profile id='p' hours='"
                + "50 ".repeat(21)
                + "100 50 50'/><link id='up' capacity='100M' reserved='10M'/><flows id='f' route='up' traffic='60M' profile='p'/>");
    Run.of("report", model)
        .assertSays(
            "f gets 30 Mbit/s at 21:00",
            "up|100 Mbit/s|21:00|60 Mbit/s|10 Mbit/s|70 %|",
            "Speed through the day",
            "Load through the day",
            "18:0021:0024:00");
    Run.of("analyze", model, "--hour=3").assertSays("Test at 03:00", "f gets 60 Mbit/s");
  }

  @Test
  void theGrowthOfAGroupDatesTheUpgrade() throws IOException {
    // Traffic may double, which at 50 % a year takes ln 2 / ln 1.5 years.
    Path model =
        model(LINK + "<flows id='f' route='up' traffic='25M' minThroughput='50M' growth='50 %'/>");
    Run.of("analyze", model, "--headroom")
        .assertSays("At a growth of 50 % a year, the first upgrade is due in 20 months, for up.");
    assertEquals(
        Math.log(2) / Math.log(1.5),
        Run.of("analyze", model, "--headroom", "--format=json").number("\"years\":"),
        1e-4);
  }

  @Test
  void aPassRateLooksLikeAnEstimateBesideAnExactSpeed() throws IOException {
    Path model =
        model(
            LINK
                + "<flows id='f' route='up' traffic='50M' testSpeed='30M' minPassRate='70 %' meanSize='5 MB' rtt='20 ms'/>");
    for (String command : List.of("analyze", "report")) {
      Run.of(command, model)
          .assertSays(
              "f gets 50 Mbit/s,", "~87.5 % (", "is starting up, and no upgrade shortens that.");
    }
    Run.of("report", model).assertSays("Tests that reach each speed", "Promise 70 %");
    Run.of("simulate", model, "--test=10s", "--flows=20000")
        .assertSays("Timed pass rate 50 % reach 80 % reach 95 % reach");
  }

  @Test
  void passRatesArePooledByUsers() throws IOException {
    Path model =
        model(
            LINK
                + """
     <subscribers id='slow' route='up' count='30' accessRate='10M' trafficEach='1M' testSpeed='80 %'/>
     <subscribers id='fast' route='up' count='10' accessRate='50M' trafficEach='3M' testSpeed='80 %'/>
     """);
    Run.of("analyze", model)
        .assertSays(
            "of speed tests reach 80 % of the full speed.", "Whole network 40 ~", "10 Mbit/s 30 ~");
    List<Double> rates =
        Run.of("analyze", model, "--format=json").all("\"passRate\":([\\d.]+)").stream()
            .map(Double::valueOf)
            .toList();
    assertEquals(0.75 * rates.get(0) + 0.25 * rates.get(1), rates.get(2), 1e-12);
    Run csv = Run.of("analyze", model, "--format=csv");
    assertEquals(
        List.of("kind", "class", "class", "link", "network", "plan", "plan"),
        csv.all("(?m)^(\\w+),"));
    assertEquals(1, csv.out().lines().map(line -> line.split(",", -1).length).distinct().count());
  }

  @Test
  void aSectorHasAirtimeACapacityForItsCustomersAndTwoAnswers() throws IOException {
    // 9 x 2 / 100 + 2 / 10 = 38 % of the airtime carries 20 Mbit/s.
    Path model =
        model(
            """
        <link id='ap' capacity='100M' sector='true'/>
        <subscribers id='near' route='ap' count='9' accessRate='10M' trafficEach='2M' minThroughput='5M'/>
        <subscribers id='far' route='ap' count='1' accessRate='10M' trafficEach='2M' radioRate='10M' minThroughput='5M'/>
        """);
    for (Run run : List.of(Run.of("analyze", model, "--headroom"), Run.of("report", model))) {
      run.assertSays(
          "uses 38 % of its airtime",
          "it can carry 52.6 Mbit/s of its 100 Mbit/s",
          "far takes the most airtime for one customer: 20 %",
          "How many more customers fit");
      assertTrue(Pattern.compile("ap[ |]38 % airtime").matcher(run.words()).find(), run.words());
    }
    Run json = Run.of("analyze", model, "--headroom", "--format=json");
    assertEquals(20e6 / 0.38, json.number("\"capacityToday\":"), 1);
    assertEquals(0.2, json.number("\"loadIfMedian\":"), 1e-9);
    Run csv = Run.of("analyze", model, "--headroom", "--format=csv");
    assertEquals(
        json.all("\"radioRate\":[^,]*,\"more\":(\\d+)"),
        csv.all("(\\d+),\\w+,sector(?:Near|Far),"));
    List<String> headings = List.of(csv.all("(?m)^(factor,.*)").get(0).split(","));
    String[] most = csv.all("(?m)^(.*,mostAirtime,ap,.*)").get(0).split(",");
    assertEquals("far", most[headings.indexOf("forClass")]);
    assertEquals(0.2, Double.parseDouble(most[headings.indexOf("airtimeEach")]), 1e-9);
    assertEquals("10000000", most[headings.indexOf("radioRate")]);
  }
}
