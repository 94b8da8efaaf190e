package org.headroom.install;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A new bundle or feature must not be forgotten when the checkout is imported into Eclipse. */
class EclipseProjectsTest {
  @ParameterizedTest
  @ValueSource(strings = {"bundles", "features", "tests"})
  void everyPlugInAndFeatureIsAProject(String parent) throws IOException {
    try (Stream<Path> folders = Files.list(Build.ROOT.resolve(parent))) {
      for (Path folder :
          folders.filter(each -> Files.exists(each.resolve("build.properties"))).toList()) {
        assertTrue(
            Files.readString(folder.resolve(".project"))
                .contains("<name>" + folder.getFileName() + "</name>"),
            folder.toString());
        for (String source : List.of("src", "src-gen")) {
          if (Files.isDirectory(folder.resolve(source))) {
            assertTrue(
                Files.readString(folder.resolve(".classpath")).contains("path=\"" + source + "\""),
                folder + " " + source);
          }
        }
      }
    }
  }
}
