package org.headroom.core.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("net.headroom"), "old");
    AtomicFiles.Content diskFills =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    InputException error =
        assertThrows(InputException.class, () -> AtomicFiles.write(file, diskFills));
    assertEquals(file + ": error: cannot write it: No space left on device", error.getMessage());
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("net.headroom"), List.of(folder.toFile().list()));
  }

  @Test
  void anInputIsRecognisedUnderAnotherName() throws IOException {
    Path file = Files.writeString(folder.resolve("in.csv"), "old");
    assertThrows(
        InputException.class,
        () -> AtomicFiles.requireDistinct(folder.resolve("./in.csv"), List.of(file)));
  }
}
