package org.headroom.install;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archives that cannot be run here at least hold what they need. */
class OtherSystemsTest {
  @Test
  void windows() throws IOException {
    try (ZipFile zip = new ZipFile(Build.only(Build.PRODUCT, "*windows*.zip").toFile())) {
      assertHolds(zip.stream().map(ZipEntry::getName).toList(), "headroom\\.cmd", "win32");
    }
  }

  @Test
  void macos(@TempDir Path folder) throws IOException {
    String names =
        new Launch(folder, "tar", "-tzf", Build.only(Build.PRODUCT, "*macos*.tar.gz")).output();
    assertHolds(names.lines().toList(), "headroom", "cocoa");
  }

  private static void assertHolds(List<String> names, String script, String windowSystem) {
    for (String path :
        List.of(
            script,
            "configuration/config\\.ini",
            "plugins/org\\.eclipse\\.equinox\\.launcher_.*",
            "plugins/org\\.eclipse\\.swt\\." + windowSystem + ".*",
            "plugins/org\\.headroom\\.cli_.*",
            "examples/.*\\.headroom")) {
      assertTrue(names.stream().anyMatch(name -> name.matches("headroom-[^/]+/" + path)), path);
    }
  }
}
