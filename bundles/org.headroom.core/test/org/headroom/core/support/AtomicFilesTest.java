package org.headroom.core.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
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

  @Test
  void aFileIsReplacedOnlyByItsOwnKind() throws IOException {
    List<String> kinds =
        List.of(
            "<?xml version=\"1.0\"?>\n<!-- <svg> -->\n<h:Network xmlns:h=\"urn:headroom:network:1\"/>",
            "<!DOCTYPE html><html></html>",
            "<?xml version=\"1.0\"?><testsuites/>",
            "<svg/>",
            "<graphml/>",
            "{\"format\": \"headroom-baseline\"}",
            "{\"north\": {}}",
            "PK\3\4",
            "site,plan\nhill,100M\n");
    for (String old : kinds) {
      for (String fresh : kinds) {
        Path file = Files.writeString(folder.resolve("work"), old);
        if (old.equals(fresh)) {
          AtomicFiles.write(file, fresh + " ");
          assertEquals(fresh + " ", Files.readString(file));
        } else {
          assertThrows(InputException.class, () -> AtomicFiles.write(file, fresh), old + fresh);
          assertEquals(old, Files.readString(file));
        }
        assertEquals(List.of("work"), List.of(folder.toFile().list()));
      }
    }
  }

  @Test
  void aModelIsKnownInAnyEncodingAndByItsNameWhenDamaged() throws IOException {
    String model = "<h:Network xmlns:h=\"urn:headroom:network:1\"/>";
    assertEquals(
        FileKind.MODEL,
        FileKind.of(Files.writeString(folder.resolve("wide"), model, StandardCharsets.UTF_16)));
    Path damaged = Files.writeString(folder.resolve("Town.HEADROOM"), "<<<<<<< ours");
    assertThrows(InputException.class, () -> AtomicFiles.write(damaged, "id,load"));
    // An editor may save over it, but a command's new model may not.
    assertThrows(
        InputException.class, () -> AtomicFiles.requireReplaceable(damaged, FileKind.MODEL));
    AtomicFiles.write(damaged, model);
    assertEquals(model, Files.readString(damaged));
    AtomicFiles.write(Files.createFile(folder.resolve("empty")), model);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void theDraftHasTheOwnerAndModeFromItsFirstByte() throws IOException {
    Path file = Files.writeString(folder.resolve("private.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    if (System.getProperty("user.name").equals("root")) {
      Files.setAttribute(file, "unix:uid", 4321);
    }
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
    AtomicFiles.write(
        file,
        out -> {
          assertEquals(2, folder.toFile().list().length);
          for (String name : folder.toFile().list()) {
            assertEquals(before, Files.readAttributes(folder.resolve(name), "unix:uid,gid,mode"));
          }
        });
    assertEquals(before, Files.readAttributes(file, "unix:uid,gid,mode"));
  }
}
