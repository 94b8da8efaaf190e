package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionCommandTest {
  @ParameterizedTest
  @CsvSource({
    "val, validate",
    "work, workbench",
    "validate --format j, json",
    "analyze --method mul, multirate"
  })
  void bashCompletes(String typed, String expected, @TempDir Path folder) throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "there is no bash");
    Path script = Files.writeString(folder.resolve("completion"), Run.of("completion").out());
    String complete =
        """
        source "$1"; COMP_LINE="headroom $2"; COMP_WORDS=($COMP_LINE)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_headroom; echo "${COMPREPLY[@]}"
        """;
    Process bash =
        new ProcessBuilder("/bin/bash", "-c", complete, "bash", script.toString(), typed)
            .directory(folder.toFile())
            .start();
    assertEquals(
        expected, new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip());
  }
}
