package org.headroom.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The command {@code ./benchmark}. Exits with 1 if a benchmark fails, but not for a miss. */
public final class Main {
  private interface Measurement {
    List<Figure> take(Bench bench) throws IOException;
  }

  private record Benchmark(String name, Measurement measurement) {}

  private static final List<Benchmark> ALL =
      List.of(
          new Benchmark("startup", StartUp::measure),
          new Benchmark("analyze", WholeCommands::analyze),
          new Benchmark("mesh", WholeCommands::mesh),
          new Benchmark("searches", WholeCommands::searches),
          new Benchmark("million", WholeCommands::million),
          new Benchmark("hours", Features::hours),
          new Benchmark("calibrate", Calibrating::measure),
          new Benchmark("pass-rates", Features::passRates),
          new Benchmark("sectors", Features::sectors),
          new Benchmark("awkward", AwkwardShapes::measure),
          new Benchmark("cores", Kernels::cores),
          new Benchmark("subsets", Kernels::subsets),
          new Benchmark("erlang", Kernels::erlang),
          new Benchmark("convolution", Kernels::convolution),
          new Benchmark("simgrid", Simulations::simGrid),
          new Benchmark("sim-link", Simulations::scaling),
          new Benchmark("sim-tree", Simulations::scalingInTree));

  private Main() {}

  /** Takes the product's folder, then the user's arguments. */
  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    List<String> names = new ArrayList<>(List.of(args).subList(1, args.length));
    boolean small = names.removeIf("--small"::equals);
    List<String> known = ALL.stream().map(Benchmark::name).toList();
    if (!known.containsAll(names)) {
      System.out.println("Usage: ./benchmark [--small] [NAME...]");
      System.out.println("Names (default: all): " + String.join(" ", known));
      System.out.println("--small shrinks the networks, only to see that everything runs.");
      System.out.println("./benchmark tcp --help measures real TCP; it runs only when named.");
      System.exit(names.contains("--help") ? 0 : 2);
    }
    Path scratch = Files.createTempDirectory("headroom-benchmark");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(scratch)));
    Bench bench = new Bench(Path.of(args[0]), scratch, small);
    // The first start of an installation prepares its caches.
    bench.headroom("analyze", bench.unpack("tree.headroom")).run();
    System.out.printf(
        "Java %s on %s %s, %d cores.%s%n%-11s  %7s  Target%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        small ? " A small run: the ratios mean nothing." : "",
        "Name",
        "Ratio");
    boolean failed = false;
    for (Benchmark benchmark : ALL) {
      if (names.isEmpty() || names.contains(benchmark.name())) {
        failed |= !run(benchmark, bench);
      }
    }
    System.exit(failed ? 1 : 0);
  }

  private static boolean run(Benchmark benchmark, Bench bench) {
    try {
      benchmark.measurement().take(bench).forEach(figure -> print(benchmark, figure.line()));
    } catch (Unavailable e) {
      print(benchmark, "skipped: " + e.getMessage() + ".");
    } catch (IOException | RuntimeException e) {
      print(benchmark, "FAILED: " + e);
      return false;
    }
    return true;
  }

  private static void print(Benchmark benchmark, String text) {
    System.out.printf("%-11s  %s%n", benchmark.name(), text);
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException e) {
      System.err.println("warning: could not remove " + folder);
    }
  }
}
