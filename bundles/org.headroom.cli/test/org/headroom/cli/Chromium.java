package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A headless browser that opens local files, with its profile in a scratch folder. */
record Chromium(Path program, Path scratch) {
  private static final int HUNG_AFTER_MINUTES = 5;
  private static final String OFFLINE =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync";

  /** Skips the test if there is none on the PATH. */
  static Chromium find(Path scratch) {
    Optional<Path> program =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(program.isPresent(), "skipped: Chromium is not on the PATH");
    return new Chromium(program.get(), scratch);
  }

  /** The page as the browser understood it. */
  String document(Path page) throws IOException, InterruptedException {
    return run("--dump-dom", page);
  }

  long printedPages(Path page) throws IOException, InterruptedException {
    Path pdf = scratch.resolve("printed.pdf");
    run("--print-to-pdf=" + pdf, page);
    String printed = Files.readString(pdf, StandardCharsets.ISO_8859_1);
    return Pattern.compile("/Type /Page\\b").matcher(printed).results().count();
  }

  private String run(String action, Path page) throws IOException, InterruptedException {
    Path out = scratch.resolve("browser.out");
    Path err = scratch.resolve("browser.err");
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(List.of(OFFLINE.split(" ")));
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium will not start as root otherwise.
      command.add("--no-sandbox");
    }
    command.addAll(
        List.of("--user-data-dir=" + scratch.resolve("profile"), action, page.toUri().toString()));
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertTrue(process.waitFor(HUNG_AFTER_MINUTES, TimeUnit.MINUTES), "Chromium hangs");
    } finally {
      process.destroyForcibly();
    }
    assertEquals(0, process.exitValue(), Files.readString(err));
    return Files.readString(out);
  }
}
