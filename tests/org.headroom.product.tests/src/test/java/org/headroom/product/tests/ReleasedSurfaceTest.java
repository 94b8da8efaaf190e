package org.headroom.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A program written against a release keeps working. Each release has a list, never edited. */
class ReleasedSurfaceTest {
  static final Path RELEASED = Path.of("src/test/released").toAbsolutePath();

  @Test
  @EnabledOnOs(OS.LINUX)
  void nothingThatWasReleasedIsGoneOrChanged() throws Exception {
    Set<String> today = PublicSurface.of(Checkout.INSTALLED);
    assertEquals(
        List.of(), breaks(Set.copyOf(Files.readAllLines(RELEASED.resolve("64bf3db.txt"))), today));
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
