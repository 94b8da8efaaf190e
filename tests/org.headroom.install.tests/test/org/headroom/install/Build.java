package org.headroom.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the build has left, as seen from this module's folder. */
final class Build {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final Path PRODUCT = ROOT.resolve("releng/org.headroom.product/target");
  static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  /** Two servers at a load of 0.6: Erlang's formula gives a throughput of 320 Mbit/s. */
  static final String MODEL =
      """
      <headroom:Network xmlns:headroom="urn:headroom:network:1">
        <link id="backhaul" capacity="1 Gbit/s"/>
        <flows id="web" route="backhaul" traffic="600 Mbit/s" peakRate="500 Mbit/s"/>
      </headroom:Network>
      """;

  private Build() {}

  /** The one entry of a folder whose name matches a glob. */
  static Path only(Path folder, String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    try (var entries = Files.newDirectoryStream(folder, glob)) {
      entries.forEach(found::add);
    }
    assertEquals(1, found.size(), folder + " should hold one " + glob);
    return found.get(0);
  }

  /** Unpacks the Linux archive into a folder, and returns the installation. */
  static Path unpack(Path folder) throws IOException {
    Files.createDirectories(folder);
    new Launch(folder, "tar", "-xzf", only(PRODUCT, "*linux*.tar.gz")).output();
    return only(folder, "headroom-*");
  }

  /** The code blocks in a language on a page of the manual. */
  static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(ROOT.resolve("docs").resolve(page)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /** The first throughput in JSON output. */
  static double throughput(String json) {
    Matcher number = Pattern.compile("\"throughput\":([^,}]+)").matcher(json);
    assertTrue(number.find(), json);
    return Double.parseDouble(number.group(1));
  }
}
