package org.headroom.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every {@code console} block of the manual against the built product, each page in a copy of
 * the examples. A line "..." stands for any lines, and "..." within a line for any text.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(Checkout.files(Checkout.ROOT.resolve("docs"), ".md"));
    pages.add(Checkout.ROOT.resolve("README.md"));
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  @EnabledOnOs(OS.LINUX)
  void commandsPrintWhatIsShown(Path page, @TempDir Path folder) throws Exception {
    Checkout.run(folder, Map.of(), "cp", "-R", Checkout.ROOT.resolve("examples").toString(), ".");
    Files.createSymbolicLink(folder.resolve("headroom"), Checkout.INSTALLED.resolve("headroom"));
    Files.createDirectory(folder.resolve("target"));
    Matcher block = BLOCK.matcher(Files.readString(page));
    while (block.find()) {
      String[] steps = block.group(1).replace("\\\n", "").split("(?m)^\\$ ");
      for (String step : Arrays.asList(steps).subList(1, steps.length)) {
        String[] parts = step.split("\n", 2);
        Checkout.Outcome ran = Checkout.run(folder, Map.of(), "sh", "-c", "exec 2>&1; " + parts[0]);
        assertTrue(
            matches(parts[1], ran.out()), () -> page + ": " + parts[0] + " printed\n" + ran.out());
        assertFalse(ran.exitCode() > 1 && !parts[1].contains("error"), parts[0] + ": " + ran.out());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    List<String> broken =
        LINK.matcher(Files.readString(page))
            .results()
            .map(link -> link.group(1))
            .filter(target -> !Files.exists(page.resolveSibling(target)))
            .toList();
    assertEquals(List.of(), broken);
  }

  @Test
  void aWrongNumberDoesNotMatch() {
    assertTrue(matches("a ... c\n...\nz\n", "a b c\n\ny\nz\n"));
    assertFalse(matches("...\n358 Mbit/s\n", "x\n359 Mbit/s\n"));
    assertFalse(matches("a\n", "a\nb\n"));
  }

  private static boolean matches(String shown, String printed) {
    String pattern =
        shown.strip().lines().map(ManualTest::linePattern).collect(Collectors.joining());
    return Pattern.matches(pattern, printed.isBlank() ? "" : printed.strip() + "\n");
  }

  private static String linePattern(String line) {
    if (line.strip().equals("...")) {
      return "(?s:.*?)(?m:^|\\z)";
    }
    return Arrays.stream(line.strip().split("\\.\\.\\.", -1))
        .map(Pattern::quote)
        .collect(Collectors.joining(".*", " *", " *\n"));
  }
}
