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

/** Most figures are those of processor sharing: flows get the capacity less the traffic. */
class ReportCommandTest {
  private static final String HOSTILE = "</td></text><script>document.write('ran')</script> & <b>";

  @TempDir Path folder;

  private Path model(String name, String body) throws IOException {
    return Files.writeString(
        folder.resolve("model.headroom"),
        "<headroom:Network xmlns:headroom='urn:headroom:network:1' name=\"%s\">%s</headroom:Network>"
            .formatted(name, body));
  }

  private Path oneLink(String traffic, String target) throws IOException {
    return model(
        "One link",
        """
        <module capacity='120 Mbit/s' cost='1200'/><module capacity='200 Mbit/s' cost='2500'/>
        <link id='uplink' capacity='100 Mbit/s'/>
        <flows id='web' route='uplink' traffic='%s' minThroughput='%s'/>
        """
            .formatted(traffic, target));
  }

  private Path hostile() throws IOException {
    String label = HOSTILE.replace("&", "&amp;").replace("<", "&lt;");
    return model(
        label,
        """
        <node id='a' label="%1$s"/><node id='b'/>
        <link id='l' label="%1$s" from='a' to='b' capacity='100 Mbit/s'/>
        <flows id='f' label="%1$s" from='a' to='b' traffic='60 Mbit/s' minThroughput='50 Mbit/s'/>
        """
            .formatted(label));
  }

  /** The page's words, with a bar between table cells. */
  private static String text(Object... arguments) {
    Run run = Run.of(arguments);
    assertEquals(0, run.exitCode(), run.err());
    return run.words();
  }

  private static void assertShows(String page, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(page.contains(phrase), () -> "no '" + phrase + "' in " + page);
    }
  }

  @Test
  void placeholderTrafficIsSaidBeforeTheVerdict() throws IOException {
    Path model = oneLink("60 Mbit/s", "30 Mbit/s");
    assertFalse(text("report", model).contains("placeholder"));
    Files.writeString(
        model, Files.readString(model).replace(" name=", " placeholderTraffic='true' name="));
    assertShows(
        text("report", model),
        "only a placeholder, so they do not describe the real network.Every target is met.",
        "Calibrate it with counters");
  }

  @Test
  void otherWarningsOfTheModelAreCountedFirstAndListedLast() throws IOException {
    String link = "<node id='a'/><node id='b'/><link id='up' from='a' to='b' capacity='100M'/>";
    String tooMuch = "<flows id='web' route='up' traffic='160M'/>";
    String lone = "<node id='x'/><node id='y'/><node id='z'/>";
    assertFalse(text("report", model("Full", link + tooMuch)).contains("The model may hold"));
    for (String body : List.of(lone + link + tooMuch, lone + link)) {
      assertShows(
          text("report", model("Lone", body)),
          "The model may hold mistakes: see 3 warnings in the last section.",
          "no link starts or ends here. Connect it or remove it. And 2 more of this kind.");
    }
  }

  @Test
  void aMissedTargetComesWithItsPlanAndTheRuleOfThumb() throws IOException {
    assertShows(
        text("report", oneLink("60 Mbit/s", "50 Mbit/s")),
        "1 of 1 group misses its target.",
        "web|missed|100 Mbit/s|40 Mbit/s|",
        "83 % of today",
        "With 1 upgrade at a cost of 1,200, every target is met.",
        "proved to be the cheapest plan.",
        "uplink|100 Mbit/s|120 Mbit/s|1,200|60 %|50 %|",
        "web|≥ 50 Mbit/s|40 Mbit/s|missed|60 Mbit/s|met|",
        "would change nothing and leave 1 group at risk.",
        "exact under these assumptions.");
  }

  @Test
  void costsHaveTheCurrencyOfTheModel() throws IOException {
    Path model = oneLink("60 Mbit/s", "50 Mbit/s");
    Files.writeString(model, Files.readString(model).replace(" name=", " currency='EUR' name="));
    assertShows(text("report", model), "Upgrade cost1,200 EUR", "at a cost of 1,200 EUR, every");
  }

  @Test
  void aGrowthRateDatesTheLimit() throws IOException {
    // Traffic may double, which at 50 % a year takes 12 ln 2 / ln 1.5 = 20.5 months.
    assertShows(
        text("report", oneLink("25 Mbit/s", "50 Mbit/s"), "--growth", "50%"),
        "Every target is met.",
        "Traffic can grow by 100 %",
        "an upgrade is due in 20 months",
        "Nothing needs to change");
  }

  @Test
  void anOverloadIsAResultAndAnImpossibleTargetIsNamed() throws IOException {
    String page = text("report", oneLink("300 Mbit/s", "50 Mbit/s"));
    assertShows(page, "1 link is overloaded.", "No plan meets every target", "Not satisfied");
    assertFalse(page.contains("NaN") || page.contains("Infinity"));
  }

  @Test
  void failuresAreShownWhenAskedFor() throws IOException {
    Path model = oneLink("25 Mbit/s", "50 Mbit/s");
    assertShows(text("report", model), "Failures were not examined.");
    assertShows(text("report", model, "--failures"), "link uplink|0 %|web|");
  }

  @Test
  void anEstimateNeverLooksExact() throws IOException {
    String page = text("report", oneLink("25 Mbit/s", "50 Mbit/s"), "--method", "bounds");
    assertShows(page, "web|met|100 Mbit/s|~75 Mbit/s|", "An estimate (~), with the range");
  }

  @Test
  void aModelWithoutTrafficSaysSo() throws IOException {
    assertShows(text("report", model("Empty", "")), "There is no traffic");
  }

  @Test
  void aLargeModelGivesAShortPage() throws IOException {
    String classes =
        IntStream.range(0, 500)
            .mapToObj(
                i ->
                    "<subscribers id='s%s' route='l' count='200' accessRate='%s00M' trafficEach='%s kbit/s'/>"
                        .formatted(i, 1 + i % 20, 100 + i))
            .collect(Collectors.joining());
    Path model = model("Large", "<link id='l' capacity='50 Gbit/s'/>" + classes);
    String page = text("report", model);
    assertShows(
        page,
        "500 groups, 100,000 subscribers",
        "only the worst is listed",
        "The first 10 of 20 are shown.");
    assertTrue(page.length() < 10_000, page);
  }

  @Test
  void thePageNeedsNoOtherFileAndHoldsNoMarkupOfTheModel() throws IOException {
    String html = Run.of("report", hostile(), "--failures").out();
    for (String foreign : List.of("<script", "<b>", "<link", " src=", "href=", "url(", "@import")) {
      assertFalse(html.contains(foreign), foreign);
    }
  }

  @Test
  void badInputLosesNothing() throws IOException {
    Path model = oneLink("25 Mbit/s", "50 Mbit/s");
    String before = Files.readString(model);
    Path old = Files.writeString(folder.resolve("old.html"), "old");
    assertEquals(2, Run.of("report", model, "--output", model).exitCode());
    assertEquals(2, Run.of("report", model, "--output", old, "--growth", "-5%").exitCode());
    assertEquals(2, Run.of("report", model, "--output", old, "--method", "guess").exitCode());
    assertEquals(List.of(before, "old"), List.of(Files.readString(model), Files.readString(old)));
  }

  @Test
  void aBrowserShowsLabelsAsTextAndPrintsAFewPages() throws Exception {
    Chromium browser = Chromium.find(folder);
    Path page = folder.resolve("report.html");
    assertEquals(0, Run.of("report", hostile(), "--output", page).exitCode());

    String dom = browser.document(page);
    String asText = HOSTILE.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    assertShows(dom, "<h1>" + asText + "</h1>", "<td class=\"text\">" + asText + "</td>");
    assertShows(dom, ">Of full speed (%)</text>", "<h2>Assumptions and accuracy</h2>");
    assertFalse(dom.contains("<script"));
    long pages = browser.printedPages(page);
    assertTrue(pages >= 2 && pages <= 5, pages + " pages");
  }
}
