package org.headroom.install;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** A program to run in a folder that is also its user's home. */
final class Launch {
  static final int PATIENCE_SECONDS = 300;

  private final ProcessBuilder builder;
  private final Path out;
  private final Path err;

  Launch(Path folder, Object... command) throws IOException {
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("HEADROOM_") || name.startsWith("XDG_"));
    with("HOME", folder).with("JAVA_HOME", Build.JAVA_HOME);
    // These runs are too short for the optimising compiler to pay.
    with("HEADROOM_OPTS", "-XX:TieredStopAtLevel=1");
  }

  Launch with(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  Process start() throws IOException {
    return builder.start();
  }

  /** Runs it to its end, which must be a success, and returns its standard output. */
  String output() throws IOException {
    assertEquals(0, exitCode(), builder.command() + "\n" + Files.readString(out) + errors());
    return Files.readString(out);
  }

  int exitCode() throws IOException {
    Process process = start();
    try {
      return process.onExit().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join().exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  String errors() throws IOException {
    return Files.readString(err);
  }
}
