package org.headroom.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A program written against a release keeps working. Each release has a list, never edited. */
class ReleasedSurfaceTest {
  static final Path RELEASED = Path.of("src/test/released").toAbsolutePath();

  /** EMF numbers data types after all classes, and a class's own features after inherited ones. */
  private static final Pattern RENUMBERED =
      Pattern.compile(
          "model\\.network\\.NetworkPackage\\.(POLICY|RATE|SIZE|TIME|SHARE|THROUGHPUT_TARGET|COUNT|DECIMAL|\\w+_FEATURE_COUNT"
              + "|(FLOWS|SUBSCRIBERS|POPULATION)__(TRAFFIC|PEAK_RATE|COUNT|ACCESS_RATE|TRAFFIC_EACH|THINK_TIME)) = \\d+");

  @Test
  @EnabledOnOs(OS.LINUX)
  void nothingThatWasReleasedIsGoneOrChanged() throws Exception {
    Set<String> today = PublicSurface.of(Checkout.INSTALLED);
    Set<String> released = new HashSet<>();
    for (Path list : Checkout.files(RELEASED, ".txt")) {
      released.addAll(Files.readAllLines(list));
    }
    assertTrue(released.removeIf(RENUMBERED.asMatchPredicate()));
    assertEquals(List.of(), breaks(released, today));
  }

  @Test
  void aRemovalAndANewDutyAreBreaksButAnAdditionIsNot() {
    String solver = "abstract interface core.Solver";
    String duty = PublicSurface.TO_IMPLEMENT + "abstract int core.Solver.rank()";
    assertEquals(
        List.of("gone: core.Link(String)"),
        breaks(Set.of("core.Link(String)"), Set.of("core.Link(String,int)")));
    assertEquals(List.of("new " + duty), breaks(Set.of(solver), Set.of(solver, duty)));
    assertEquals(List.of(), breaks(Set.of(), Set.of(solver, duty)));
  }

  private static List<String> breaks(Set<String> released, Set<String> today) {
    List<String> breaks = new ArrayList<>();
    released.stream()
        .filter(line -> !today.contains(line))
        .sorted()
        .forEach(line -> breaks.add("gone: " + line));
    for (String line : today) {
      if (line.startsWith(PublicSurface.TO_IMPLEMENT)
          && !released.contains(line)
          && released.contains(
              "abstract interface " + line.replaceAll(".* ([\\w.$]+)\\.\\w+\\(.*", "$1"))) {
        breaks.add("new " + line);
      }
    }
    return breaks;
  }
}
