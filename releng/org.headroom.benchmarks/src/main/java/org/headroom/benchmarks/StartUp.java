package org.headroom.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.headroom.benchmarks.Command.Times;
import org.headroom.benchmarks.empty.EmptyApplication;

/** A small analysis against an empty application on Eclipse's bare runtime and launcher. */
final class StartUp {
  private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final Pattern RUNTIME =
      Pattern.compile(
          "#|org\\.osgi\\.|org\\.apache\\.felix\\.scr,|org\\.eclipse\\.(osgi"
              + "|core\\.(runtime|jobs|contenttype)"
              + "|equinox\\.(app|common|preferences|registry|simpleconfigurator)),");
  private static final String MANIFEST =
      """
      Manifest-Version: 1.0
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: empty;singleton:=true
      Bundle-Version: 1.0.0
      Require-Bundle: org.eclipse.equinox.app
      """;
  private static final String PLUGIN =
      "<plugin><extension id='application' point='org.eclipse.core.runtime.applications'>"
          + ("<application><run class='" + EmptyApplication.class.getName() + "'/></application>")
          + "</extension></plugin>";

  private StartUp() {}

  static List<Figure> measure(Bench bench) throws IOException {
    Command empty =
        bench.command(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:+UseParallelGC",
            "-XX:-UsePerfData",
            "-jar",
            launcher(bench.product()),
            "-configuration",
            configuration(bench),
            "-application",
            "empty.application",
            "-data",
            "@none");
    // The first start resolves the bundles.
    empty.run();
    Times times = Command.race(bench.headroom("analyze", bench.unpack("tree.headroom")), empty);
    String what = "analyze a small model / an empty OSGi application";
    return List.of(Figure.atMost(1.5, what, times.ratio(), times.toString()));
  }

  private static Path launcher(Path product) throws IOException {
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(product.resolve("plugins"), "org.eclipse.equinox.launcher_*")) {
      return jars.iterator().next();
    }
  }

  private static Path configuration(Bench bench) throws IOException {
    Path installed = bench.product().resolve("configuration");
    Path folder = bench.scratch().resolve("empty");
    Files.createDirectories(folder.resolve(BUNDLES).resolveSibling(""));
    Files.write(folder.resolve("config.ini"), withoutHeadroom(installed.resolve("config.ini")));
    List<String> bundles = new ArrayList<>(Files.readAllLines(installed.resolve(BUNDLES)));
    bundles.removeIf(line -> !RUNTIME.matcher(line).lookingAt());
    bundles.add("empty,1.0.0," + emptyBundle(folder.resolve("empty.jar")).toUri() + ",4,false");
    Files.write(folder.resolve(BUNDLES), bundles);
    return folder;
  }

  private static List<String> withoutHeadroom(Path file) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    lines.removeIf(line -> line.matches("(eclipse\\.\\w+=)?org\\.headroom\\..*"));
    return lines;
  }

  private static Path emptyBundle(Path jar) throws IOException {
    String classFile = EmptyApplication.class.getName().replace('.', '/') + ".class";
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
        InputStream code = EmptyApplication.class.getResourceAsStream("/" + classFile)) {
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      zip.write(MANIFEST.getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("plugin.xml"));
      zip.write(PLUGIN.getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry(classFile));
      code.transferTo(zip);
    }
    return jar;
  }
}
