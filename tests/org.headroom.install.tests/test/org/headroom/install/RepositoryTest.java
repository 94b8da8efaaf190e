package org.headroom.install;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pom has installed a plain platform, and then our feature from the p2 repository. */
class RepositoryTest {
  @Test
  void theInstalledFeatureAnalyses(@TempDir Path home) throws IOException {
    Path launcher =
        Build.only(
            Path.of("target/platform/plugins").toAbsolutePath(),
            "org.eclipse.equinox.launcher_*.jar");
    Path model = Files.writeString(home.resolve("my.headroom"), Build.MODEL);
    Launch launch =
        new Launch(
            home,
            Build.JAVA_HOME.resolve("bin/java"),
            "-jar",
            launcher,
            "-application",
            "org.headroom.cli.headless",
            "-data",
            "@none",
            "analyze",
            model,
            "--format",
            "json");
    assertEquals(320e6, Build.throughput(launch.output()), 1);
  }

  @Test
  void theSiriusFeatureIsOnOffer() throws IOException {
    Build.only(Build.PRODUCT.resolve("repository/features"), "org.headroom.design.feature_*.jar");
    Build.only(Build.PRODUCT.resolve("repository/plugins"), "org.headroom.design_*.jar");
  }
}
