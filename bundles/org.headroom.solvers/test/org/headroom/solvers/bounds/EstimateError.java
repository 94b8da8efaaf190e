package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.core.Fit;
import org.headroom.core.Interval;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.solvers.Networks;

/**
 * The error of {@code bounds} against {@code states} on seeded meshes, class by class. Its main
 * method prints the tables of docs/meshes.md. All but the first list leave out the correction of
 * sparse routes, which on so small a mesh hides what a large one gets.
 *
 * @param corrected the relative error of the speed, the user's for subscribers
 * @param speed the same without the correction
 * @param safeEnd the relative distance of the interval's low end from the speed
 * @param congestion the absolute error of the congestion
 * @param outside how far the congestion lies above its interval, or if negative below
 */
record EstimateError(
    List<Double> corrected,
    List<Double> speed,
    List<Double> safeEnd,
    List<Double> congestion,
    List<Double> outside) {
  private static final int MESHES = 40;
  private static final double ROUNDING = 1e-9;

  /** Measures on the meshes that {@code states} can solve. */
  static EstimateError of(Stream<Problem> meshes) {
    EstimateError error =
        new EstimateError(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    meshes
        .filter(mesh -> Networks.ANALYSIS.assess(mesh, "states") instanceof Fit.Applies)
        .forEach(error::add);
    return error;
  }

  /** Meshes of open traffic whose links each have a load between this and 80 %. */
  static Stream<Problem> loaded(Networks.Mix mix, int classes, double lowest, int count) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(seed -> Networks.mesh(seed, classes, mix, 0.8))
        .map(mesh -> resized(mesh, random.doubles(mesh.links().size(), lowest, 0.8).toArray()));
  }

  /** Meshes whose fullest link is asked for this load. */
  static Stream<Problem> asked(Networks.Mix mix, int classes, double load, int count) {
    return IntStream.range(0, count).mapToObj(seed -> Networks.mesh(seed, classes, mix, load));
  }

  /** Meshes of every mix whose fullest link is asked for a load between 5 and 60 %. */
  static Stream<Problem> light(int countPerMix) {
    Random random = new Random(countPerMix);
    return Stream.of(Networks.Mix.values())
        .flatMap(
            mix ->
                IntStream.range(0, countPerMix)
                    .mapToObj(seed -> Networks.mesh(seed, 4, mix, random.nextDouble(0.05, 0.6))));
  }

  /** A quantile of the sizes of some errors. */
  static double quantile(List<Double> errors, double share) {
    double[] sizes = errors.stream().mapToDouble(Math::abs).sorted().toArray();
    return sizes[(int) Math.round(share * (sizes.length - 1))];
  }

  /** The share of the classes whose congestion lies in its interval. */
  double coverage() {
    return outside.stream().filter(by -> Math.abs(by) < ROUNDING).count() / (double) outside.size();
  }

  public static void main(String[] args) {
    Map<String, Stream<Problem>> samples = new LinkedHashMap<>();
    for (Networks.Mix mix : Networks.Mix.values()) {
      if (mix.compareTo(Networks.Mix.POPULATIONS) < 0) {
        samples.put(mix + ", 30 to 80 %", loaded(mix, 4, 0.3, MESHES));
        samples.put(mix + ", 70 to 80 %", loaded(mix, 3, 0.7, MESHES));
      } else {
        samples.put(mix + ", up to 80 %", asked(mix, 4, 0.8, MESHES));
        samples.put(
            mix + ", saturated", asked(mix, 4, 0.8, MESHES).map(Networks::withEagerPopulations));
      }
    }
    samples.put("light", light(10 * MESHES));
    samples.put("two links", IntStream.range(0, 10 * MESHES).mapToObj(Networks::twoLinks));
    samples.forEach((name, meshes) -> System.out.println(name + " | " + of(meshes).row()));
  }

  private static Problem resized(Problem mesh, double[] loads) {
    Problem sized = mesh;
    double[] traffic = mesh.openTraffic();
    for (int link = 0; link < traffic.length; link++) {
      sized =
          sized.withCapacity(link, Math.max(1, Math.ceil(10 * traffic[link] / loads[link])) / 10);
    }
    return sized;
  }

  private void add(Problem mesh) {
    Result exact = Networks.solve(mesh, "states");
    Result full = Networks.solve(mesh, "bounds");
    Result plain = Networks.ANALYSIS.coarse().solve(mesh, "bounds", Progress.NONE);
    for (int c = 0; c < mesh.classes().size(); c++) {
      Metrics got = plain.classes().get(c).metrics();
      Metric metric = mesh.classes().get(c).throughputMetric();
      double truth = Networks.of(exact, c, metric);
      corrected.add(Networks.of(full, c, metric) / truth - 1);
      speed.add(got.get(metric) / truth - 1);
      safeEnd.add(got.interval(metric).orElseThrow().low() / truth - 1);
      metric = mesh.classes().get(c).congestionMetric();
      truth = Networks.of(exact, c, metric);
      Interval range = got.interval(metric).orElseThrow();
      congestion.add(got.get(metric) - truth);
      outside.add(truth - Math.max(range.low(), Math.min(range.high(), truth)));
    }
  }

  private String row() {
    return DoubleStream.of(
            quantile(corrected, 0.5),
            quantile(corrected, 1),
            quantile(speed, 0.5),
            quantile(speed, 0.95),
            Collections.min(speed),
            Collections.max(speed),
            quantile(safeEnd, 0.5),
            Collections.max(safeEnd),
            quantile(congestion, 0.5),
            Collections.min(congestion),
            Collections.max(congestion),
            coverage(),
            Collections.max(outside))
        .mapToObj(figure -> String.format(Locale.ROOT, "%.1f", 100 * figure))
        .collect(Collectors.joining(" | ", speed.size() + " | ", ""));
  }
}
