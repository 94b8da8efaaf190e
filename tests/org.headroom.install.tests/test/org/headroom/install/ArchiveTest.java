package org.headroom.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Linux archive, unpacked read-only in a path with spaces and accents. */
@EnabledOnOs(OS.LINUX)
class ArchiveTest {
  @TempDir static Path shared;
  private static Path installed;
  private static Map<Path, FileTime> unpacked;

  @TempDir Path home;

  @BeforeAll
  static void install() throws IOException {
    installed = Build.unpack(shared.resolve("Réseau à Žilina"));
    new Launch(shared, "chmod", "-R", "a-w", installed).output();
    unpacked = contents();
  }

  @AfterAll
  static void allowCleaning() throws IOException {
    new Launch(shared, "chmod", "-R", "u+w", installed).output();
  }

  /** Permissions do not stop root, so look at what happened too. */
  @AfterEach
  void nothingWasWrittenToTheInstallation() throws IOException {
    assertEquals(unpacked, contents());
  }

  /** This Java, and any later one in the usual place. */
  static Collection<Path> javas() throws IOException {
    Map<Integer, Path> byVersion =
        new TreeMap<>(Map.of(Runtime.version().feature(), Build.JAVA_HOME));
    for (File java :
        Objects.requireNonNullElse(new File("/usr/lib/jvm").listFiles(), new File[0])) {
      Path release = java.toPath().resolve("release");
      Matcher version =
          Pattern.compile("JAVA_VERSION=\"(\\d+)")
              .matcher(Files.exists(release) ? Files.readString(release) : "");
      if (version.find() && Integer.parseInt(version.group(1)) >= 17) {
        byVersion.putIfAbsent(Integer.valueOf(version.group(1)), java.toPath());
      }
    }
    return byVersion.values();
  }

  @ParameterizedTest
  @MethodSource("javas")
  void analysesWithoutAWord(Path java) throws IOException {
    Path model = Files.writeString(home.resolve("vallée nord.headroom"), Build.MODEL);
    Launch launch =
        new Launch(
                home,
                installed.resolve("headroom"),
                "analyze",
                model.getFileName(),
                "--format",
                "json")
            .with("JAVA_HOME", java)
            .with("LC_ALL", "C");
    assertEquals(320e6, Build.throughput(launch.output()), 1);
    assertEquals("", launch.errors());
    assertEquals(
        2,
        new Launch(home, installed.resolve("headroom"), "validate", "-clean")
            .with("JAVA_HOME", java)
            .exitCode());
  }

  @Test
  void theWorkbenchOpensAModel() throws IOException, InterruptedException {
    assumeTrue(System.getenv("DISPLAY") != null, "there is no display");
    Path model = Files.writeString(home.resolve("vallée nord.headroom"), Build.MODEL);
    Launch launch = new Launch(home, installed.resolve("headroom"), "workbench", model);
    Process workbench = launch.start();
    try {
      for (int second = 0; !workspaceMentions("nord.headroom"); second++) {
        assertTrue(second < Launch.PATIENCE_SECONDS, "the model never opened");
        assertFalse(workbench.waitFor(1, TimeUnit.SECONDS), launch.errors());
      }
    } finally {
      workbench.descendants().forEach(ProcessHandle::destroyForcibly);
      workbench.destroyForcibly().waitFor();
    }
  }

  @Test
  void theManualsSolverIsFoundOnceItIsDroppedIn() throws IOException {
    Files.writeString(
        home.resolve("SpareCapacity.java"), Build.blocks("extending.md", "java").get(1));
    Files.writeString(home.resolve("MANIFEST.MF"), Build.blocks("extending.md", "text").get(1));
    Files.writeString(home.resolve("spare.xml"), Build.blocks("extending.md", "xml").get(1));
    Path dropins = Files.createDirectory(home.resolve("mes méthodes"));
    Path tools = Build.JAVA_HOME.resolve("bin");
    new Launch(
            home,
            tools.resolve("javac"),
            "-cp",
            installed + "/plugins/*",
            "-d",
            ".",
            "SpareCapacity.java")
        .output();
    new Launch(
            home,
            tools.resolve("jar"),
            "--create",
            "--file",
            dropins.resolve("spare.jar"),
            "--manifest",
            "MANIFEST.MF",
            "example",
            "spare.xml")
        .output();
    Path model = Files.writeString(home.resolve("my.headroom"), Build.MODEL);
    Launch launch =
        new Launch(
            home,
            installed.resolve("headroom"),
            "analyze",
            model,
            "--method",
            "spare",
            "--format",
            "json");
    assertEquals(2, launch.exitCode());
    assertEquals(400e6, Build.throughput(launch.with("HEADROOM_DROPINS", dropins).output()), 1);
  }

  @Test
  void theManualsProgramGetsFromAFileToAResult() throws IOException {
    Path source =
        Files.writeString(
            home.resolve("Upgrade.java"), Build.blocks("extending.md", "java").get(2));
    Files.createSymbolicLink(home.resolve("examples"), installed.resolve("examples"));
    Launch launch =
        new Launch(
            home, Build.JAVA_HOME.resolve("bin/java"), "-cp", installed + "/plugins/*", source);
    assertEquals(Build.blocks("extending.md", "text").get(2), launch.output());
  }

  @Test
  void everyThirdPartyBundleHasItsLicenceListed() throws IOException {
    List<Pattern> listed =
        Pattern.compile("`([\\w.*-]+)`")
            .matcher(Files.readString(installed.resolve("docs/licences.md")))
            .results()
            .map(
                name ->
                    Pattern.compile(
                        name.group(1).replace(".", "\\.").replace("*", ".*") + "_\\d.*"))
            .toList();
    try (Stream<Path> bundles = Files.list(installed.resolve("plugins"))) {
      assertEquals(
          List.of(),
          bundles
              .map(bundle -> bundle.getFileName().toString())
              .filter(name -> !name.startsWith("org.headroom."))
              .filter(name -> listed.stream().noneMatch(pattern -> pattern.matcher(name).matches()))
              .toList());
    }
  }

  /** A running workbench links the model into a project. */
  private boolean workspaceMentions(String name) throws IOException {
    Path project = home.resolve("headroom-workspace/Opened Files/.project");
    return Files.exists(project) && Files.readString(project).contains(name);
  }

  private static Map<Path, FileTime> contents() throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    try (Stream<Path> files = Files.walk(installed)) {
      for (Path file : files.toList()) {
        times.put(file, Files.getLastModifiedTime(file));
      }
    }
    return times;
  }
}
