package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
  @TempDir Path folder;

  @Test
  void aWarningLeavesTheModelValid() throws IOException {
    Path file = model("<link id='a' capacity='1G'/><flows id='f' route='a' traffic='2G'/>");
    Run run = Run.of("validate", file);
    assertEquals(ExitCode.DONE, run.exitCode());
    assertTrue(run.out().startsWith(file + ":2: warning: link \"a\""), run.out());
    assertTrue(run.out().contains("valid, with 1 link and 1 group, 1 warning."), run.out());
  }

  @Test
  void aFloodIsSummarisedAsTextOnly() throws IOException {
    Path file =
        model(
            IntStream.range(0, 50)
                .mapToObj(k -> "<link id='a" + k + "' capacity='1'/>")
                .collect(Collectors.joining("\n")));
    Run text = Run.of("validate", file);
    assertEquals(ExitCode.BAD_INPUT, text.exitCode());
    assertEquals(12, text.out().lines().count());
    assertTrue(text.out().contains("and 40 more"), text.out());
    assertEquals(51, Run.of("validate", "--all", file).out().lines().count());
    assertEquals(51, Run.of("validate", "--format", "csv", file).out().lines().count());
  }

  @Test
  void anUnreadableFileDoesNotHideTheNext() throws IOException {
    Run run =
        Run.of(
            "validate",
            "--format",
            "json",
            folder.resolve("absent.headroom"),
            model("<link id='a'/>"));
    assertEquals(ExitCode.BAD_INPUT, run.exitCode());
    assertTrue(run.err().contains("absent.headroom: error: cannot read it"), run.err());
    assertTrue(
        run.out().contains("\"valid\":false") && run.out().contains("\"rule\":\"unreadable\""),
        run.out());
    assertTrue(
        run.out()
            .contains(
                "\"line\":2,\"severity\":\"error\",\"rule\":\"missing-value\",\"id\":\"a\",\"attribute\":\"capacity\""),
        run.out());
  }

  private Path model(String body) throws IOException {
    return Files.writeString(
        folder.resolve("m.headroom"),
        "<h:Network xmlns:h='urn:headroom:network:1'>\n" + body + "</h:Network>");
  }
}
