package org.headroom.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Another program, which writes to a file and must succeed. */
final class Command {
  private static final int LEAST_REPEATS = 2;
  private static final int MOST_REPEATS = 9;
  private static final double ENOUGH_SECONDS = 8;

  /** The least wall-clock seconds of two commands. */
  record Times(double first, double second) {
    double ratio() {
      return first / second;
    }

    @Override
    public String toString() {
      return Figure.against(first, second);
    }
  }

  private final ProcessBuilder builder;
  private final Path output;
  private final Path errors;

  Command(Path output, List<?> words) {
    this.output = output;
    this.errors = output.resolveSibling("errors.txt");
    this.builder =
        new ProcessBuilder(words.stream().map(Object::toString).toList())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
  }

  /** Runs two commands in turn, again while there is time, and keeps the best of each. */
  static Times race(Command first, Command second) throws IOException {
    Times best = new Times(Double.MAX_VALUE, Double.MAX_VALUE);
    double spent = 0;
    for (int round = 0;
        round < LEAST_REPEATS || round < MOST_REPEATS && spent < ENOUGH_SECONDS;
        round++) {
      Times now = new Times(first.run(), second.run());
      best = new Times(Math.min(best.first, now.first), Math.min(best.second, now.second));
      spent += now.first + now.second;
    }
    return best;
  }

  /** Gives Headroom this much heap, such as "1g", beside any flags that the user has set. */
  Command withHeap(String size) {
    builder.environment().merge("HEADROOM_OPTS", "-Xmx" + size, (own, heap) -> own + " " + heap);
    return this;
  }

  /** Runs it, and returns the wall-clock seconds. */
  double run() throws IOException {
    long start = System.nanoTime();
    int exitCode = builder.start().onExit().join().exitValue();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (exitCode != 0) {
      String said = Files.readString(errors).strip();
      throw new IOException(
          "%s ended with %d: %s"
              .formatted(
                  builder.command(), exitCode, said.substring(Math.max(0, said.length() - 400))));
    }
    return seconds;
  }

  /** Runs a peer, whose failure means that these Debian packages are missing. */
  Command runOrAskFor(String... packages) {
    try {
      run();
      return this;
    } catch (IOException e) {
      throw new Unavailable("install " + String.join(" ", packages) + " (Debian's names)", e);
    }
  }

  /** The number that it printed as {@code name=number}. */
  double printed(String name) throws IOException {
    Matcher field = Pattern.compile("\\b" + name + "=(\\S+)").matcher(Files.readString(output));
    if (!field.find()) {
      throw new IOException(builder.command() + " did not print " + name);
    }
    return Double.parseDouble(field.group(1));
  }

  Path output() {
    return output;
  }
}
