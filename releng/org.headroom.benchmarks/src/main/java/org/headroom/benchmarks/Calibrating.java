package org.headroom.benchmarks;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.benchmarks.Command.Times;
import org.headroom.core.support.Units;

/** {@code calibrate} on four weeks of 5-minute samples, against a JVM that only parses them. */
public final class Calibrating {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final LocalDateTime START = LocalDateTime.of(2026, 7, 1, 0, 0);
  private static final int ROWS = 28 * 288;
  private static final int LINKS_A_HUB = 10;

  private Calibrating() {}

  /** The floor: parses each time and number in a folder's tables, and prints their sum. */
  public static void main(String[] args) throws IOException {
    double sum = 0;
    long seconds = 0;
    try (Stream<Path> files = Files.list(Path.of(args[0]))) {
      for (Path file : files.toList()) {
        try (BufferedReader lines = Files.newBufferedReader(file)) {
          for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] cells = line.split(",");
            for (int k = 1; k < cells.length && !"Time".equals(cells[0]); k++) {
              sum += Double.parseDouble(cells[k]);
              seconds +=
                  k == 1 ? LocalDateTime.parse(cells[0], TIME).toEpochSecond(ZoneOffset.UTC) : 0;
            }
          }
        }
      }
    }
    System.out.println("sum=" + sum + " seconds=" + seconds);
  }

  static List<Figure> measure(Bench bench) throws IOException {
    int links = bench.size(1000);
    StringBuilder elements = new StringBuilder();
    for (int link = 0; link < links; link++) {
      int hub = link - link % LINKS_A_HUB;
      elements.append("<link id='l" + link + "' capacity='10G'/>\n");
      elements.append(
          "<subscribers id='u" + link + "' count='100' accessRate='100M' trafficEach='1M'");
      elements.append(" route='l" + hub + (link == hub ? "" : " l" + link) + "'/>\n");
    }
    Path model = bench.model("measured", elements);
    return List.of(
        race(bench, model, links, links, "in one table"),
        race(bench, model, links, 1, "in a file each"));
  }

  private static Figure race(Bench bench, Path model, int links, int columns, String what)
      throws IOException {
    Path folder = Files.createDirectory(bench.scratch().resolve("counters-" + columns));
    List<String> times =
        IntStream.rangeClosed(1, ROWS)
            .mapToObj(row -> TIME.format(START.plusMinutes(5L * row)))
            .toList();
    Random random = new Random(1);
    for (int first = 0; first < links; first += columns) {
      try (Writer out = Files.newBufferedWriter(folder.resolve(first + ".csv"))) {
        out.write("Time" + cells(first, columns, ",l", link -> link));
        for (int row = 0; row < ROWS; row++) {
          double usual = 1e8 * (2 + Math.sin(2 * Math.PI * row / 288));
          out.write(
              times.get(row)
                  + cells(
                      first,
                      columns,
                      ",",
                      link ->
                          Math.round(
                              usual
                                  * (link % LINKS_A_HUB == 0 ? LINKS_A_HUB : 1)
                                  * (0.9 + 0.2 * random.nextDouble()))));
        }
      }
    }
    List<Object> words =
        new ArrayList<>(List.of(bench.product().resolve("headroom"), "calibrate", model, folder));
    words.addAll(
        List.of("--unit", "bit/s", "--timezone", "Europe/Berlin", "--format", "csv", "--output"));
    words.add(bench.scratch().resolve("fitted.headroom"));
    Command calibrate = new Command(bench.scratch().resolve("fit.csv"), words).withHeap("1g");
    Command parse =
        bench.command(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx1g",
            "-XX:+UseParallelGC",
            "-cp",
            System.getProperty("java.class.path").split(File.pathSeparator)[0],
            Calibrating.class.getName(),
            folder);
    Times best = Command.race(calibrate, parse);
    double fitted =
        Files.readAllLines(calibrate.output()).stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[3]))
            .sum();
    Bench.requireAgreement("the mean rate", fitted / 24 / (parse.printed("sum") / ROWS), 1, 1e-6);
    return Figure.atMost(
        3,
        "calibrate / parse, " + Units.count(links) + " links " + what,
        best.ratio(),
        best.toString());
  }

  private static String cells(int first, int columns, String before, IntToLongFunction value) {
    StringBuilder text = new StringBuilder();
    IntStream.range(first, first + columns)
        .forEach(link -> text.append(before).append(value.applyAsLong(link)));
    return text.append('\n').toString();
  }
}
