package org.headroom.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The numeric bundles as Maven artifacts, without OSGi. */
class LibraryTest {
  private static final Pattern DEPENDENCY =
      Pattern.compile(
          "(?s)<dependency>\\s*<groupId>(.*?)</groupId>\\s*<artifactId>(.*?)</artifactId>\\s*<version>(.*?)</version>(.*?)</dependency>");

  @Test
  void theManualsProgramRunsOnWhatThePomDeclares(@TempDir Path home) throws IOException {
    Path source =
        Files.writeString(
            home.resolve("Example.java"), Build.blocks("extending.md", "java").get(0));
    Launch launch =
        new Launch(
            home,
            Build.JAVA_HOME.resolve("bin/java"),
            "-cp",
            String.join(File.pathSeparator, classPath("org.headroom.solvers")),
            source);
    assertEquals(Build.blocks("extending.md", "text").get(0).strip(), launch.output().strip());
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "solvers", "simulation", "planning"})
  void eachHasSourcesJavadocAndAPlainPom(String name) throws IOException {
    String artifact = "org.headroom." + name;
    try (ZipFile sources = new ZipFile(jar(artifact, "-sources").toFile());
        ZipFile javadoc = new ZipFile(jar(artifact, "-javadoc").toFile())) {
      assertNotNull(sources.getEntry("org/headroom/" + name + "/package-info.java"));
      assertNotNull(javadoc.getEntry("index.html"));
    }
    String pom = pom(artifact);
    assertFalse(
        Pattern.compile("<parent>|eclipse-plugin|p2\\.|systemPath").matcher(pom).find(), pom);
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "solvers", "simulation", "planning"})
  void eachPomDeclaresAllThatItsCodeUses(String name) throws IOException {
    String artifact = "org.headroom." + name;
    StringWriter missing = new StringWriter();
    PrintWriter out = new PrintWriter(missing);
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(
            out,
            out,
            "--multi-release",
            "17",
            "--no-recursive",
            "--missing-deps",
            "-cp",
            String.join(File.pathSeparator, classPath(artifact)),
            jar(artifact, "").toString());
    assertEquals("", missing.toString().strip());
  }

  private static List<String> classPath(String artifact) throws IOException {
    List<String> jars = new ArrayList<>(List.of(jar(artifact, "").toString()));
    Matcher declared = DEPENDENCY.matcher(pom(artifact));
    while (declared.find()) {
      if (!declared.group(4).matches("(?s).*(test|provided|<optional>true).*")) {
        jars.add(locate(declared.group(1), declared.group(2), declared.group(3)).toString());
      }
    }
    return jars;
  }

  /** The pom that Maven installs. */
  private static String pom(String artifact) throws IOException {
    return Files.readString(target(artifact).resolveSibling(".tycho-consumer-pom.xml"));
  }

  private static Path locate(String group, String artifact, String version) {
    if ("org.headroom".equals(group)) {
      return jar(artifact, "");
    }
    return Path.of(
        System.getProperty("localRepository"),
        group.replace('.', '/'),
        artifact,
        version,
        artifact + "-" + version + ".jar");
  }

  private static Path jar(String artifact, String classifier) {
    return target(artifact)
        .resolve(artifact + "-" + System.getProperty("headroom.version") + classifier + ".jar");
  }

  private static Path target(String artifact) {
    return Build.ROOT.resolve("bundles").resolve(artifact).resolve("target");
  }
}
