package org.headroom.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * What every benchmark works with.
 *
 * @param product the folder of an installed Headroom
 * @param scratch a folder for this run
 * @param small whether to shrink everything, only to see that it works
 */
record Bench(Path product, Path scratch, boolean small) {
  /** A size, or a hundredth of it in a small run. */
  int size(int full) {
    return small ? full / 100 : full;
  }

  Command command(Object... words) {
    return new Command(scratch.resolve("output.txt"), List.of(words));
  }

  /** The installed command with any options, writing JSON or a report. */
  Command headroom(String command, Path model) {
    List<Object> words = new ArrayList<>(List.of(command.split(" ")));
    words.add(0, product.resolve("headroom"));
    words.add(model);
    words.addAll(
        "report".equals(command)
            ? List.of("--output", scratch.resolve("report.html"))
            : List.of("--format", "json"));
    return new Command(scratch.resolve(command + ".json"), words);
  }

  /** The file of an {@link AccessNetwork}. */
  Path isp(int subscribers, String rates) {
    String name = "isp-" + subscribers + "-" + rates;
    Path known = scratch.resolve(name + ".headroom");
    try {
      return Files.exists(known)
          ? known
          : model(name, AccessNetwork.elements(subscribers, rates, k -> ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a model with these elements. */
  Path model(String name, CharSequence elements) throws IOException {
    return Files.writeString(
        scratch.resolve(name + ".headroom"),
        "<headroom:Network xmlns:headroom=\"urn:headroom:network:1\" name=\"%s\">%n%s</headroom:Network>%n"
            .formatted(name, elements));
  }

  /** Copies one of this module's resources. */
  Path unpack(String name) throws IOException {
    Path file = scratch.resolve(name);
    try (InputStream resource = Bench.class.getResourceAsStream(name)) {
      Files.copy(resource, file, StandardCopyOption.REPLACE_EXISTING);
    }
    return file;
  }

  /** Compiles a C++ resource, which needs these Debian packages. */
  Path compile(String name, List<String> flags, String... packages) throws IOException {
    Path program = scratch.resolve(name);
    List<Object> words = new ArrayList<>(List.of("g++", "-O2", "-std=c++17", "-o", program));
    words.add(unpack(name + ".cpp"));
    words.addAll(flags);
    command(words.toArray()).runOrAskFor(packages);
    return program;
  }

  /** A ratio of two times means nothing unless both runs found the same answer. */
  static void requireAgreement(String what, double one, double other, double tolerance) {
    if (!(Math.abs(one - other) <= tolerance)) {
      throw new IllegalStateException("the results differ in " + what + ": " + one + ", " + other);
    }
  }
}
