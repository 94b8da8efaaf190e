package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Text, plan and report must not contradict one another. */
class SameAnswerTest {
  private static final Pattern FIRST_GROUP = Pattern.compile("Groups, worst[^\n]*\n(.*)\n(.*)\n");

  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../../examples"))) {
      return files
          .filter(
              file -> file.toString().endsWith(".headroom") && !file.toString().contains("sweeps"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyOutputNamesTheSameWorstGroupAndLinkToBlame(Path model) {
    Run analysis = Run.of("analyze", model);
    assertEquals(0, analysis.exitCode(), analysis.err());
    Map<String, String> inText = firstRowOfText(analysis.out());
    Map<String, String> inReport = firstRowOfPage(Run.of("report", model).out());
    assertFalse(inText.get("Group").isEmpty());
    assertEquals(inText.get("Group"), inReport.get("Group"));
    assertEquals(
        inText.get("Group"), firstRowOfText(Run.of("dimension", model).out()).get("Group"));
    String blamed = inText.getOrDefault("Held back by", "");
    assertEquals(blamed, inReport.getOrDefault("Held back by", ""));
    String sentences = analysis.out().replace('\n', ' ');
    assertEquals(
        !blamed.isEmpty(),
        sentences.contains("Worst served: " + inText.get("Group") + " "),
        sentences);
    assertEquals(
        !blamed.isEmpty(),
        sentences.contains("held back by " + blamed.replaceFirst(" \\(.*", "")),
        sentences);
  }

  /** The cells that are aligned to the left start where their headings do. */
  private static Map<String, String> firstRowOfText(String text) {
    Matcher table = FIRST_GROUP.matcher(text.replace("\r", ""));
    assertTrue(table.find(), text);
    Map<String, String> cells = new HashMap<>();
    for (String heading : List.of("Group", "Held back by")) {
      int start = table.group(1).indexOf(heading);
      if (start >= 0 && start < table.group(2).length()) {
        cells.put(heading, table.group(2).substring(start).split("  ")[0]);
      }
    }
    return cells;
  }

  private static Map<String, String> firstRowOfPage(String html) {
    String table = html.substring(html.indexOf("<table>"));
    Matcher headings =
        Pattern.compile("<th [^>]*>(.*?)</th>")
            .matcher(table.substring(0, table.indexOf("</thead>")));
    Matcher values = Pattern.compile("<td [^>]*>(.*?)</td>").matcher(table);
    Map<String, String> cells = new HashMap<>();
    while (headings.find() && values.find()) {
      cells.put(headings.group(1), values.group(1).replace("&#39;", "'").replace("&amp;", "&"));
    }
    return cells;
  }
}
