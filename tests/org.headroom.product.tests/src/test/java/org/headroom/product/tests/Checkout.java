package org.headroom.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The repository under test, and the product that its build has left. */
final class Checkout {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final Path INSTALLED =
      ROOT.resolve("releng/org.headroom.product/target/products/headroom/linux/gtk/x86_64");

  /** How a process ended. */
  record Outcome(int exitCode, String out, String err) {}

  private Checkout() {}

  /** The files under a folder whose names end so. */
  static List<Path> files(Path folder, String ending) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  /** Runs a program with no display, with OSGi's state under target/ unless told otherwise. */
  static Outcome run(Path folder, Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("headroom", ".out");
    Path err = Files.createTempFile("headroom", ".err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
    builder
        .environment()
        .put("HEADROOM_CACHE", Path.of("target/state").toAbsolutePath().toString());
    // These runs are too short for the optimising compiler to pay.
    builder.environment().put("HEADROOM_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().putAll(environment);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(process.waitFor(10, TimeUnit.MINUTES), "hangs: " + List.of(command));
      return new Outcome(process.exitValue(), text(out), text(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
