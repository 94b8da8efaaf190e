package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.core.Fit;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.solvers.Networks;

/**
 * The error of the estimate of {@code bounds} against {@code states} on seeded meshes. Its main
 * method prints the table of docs/methods.md.
 *
 * @param speed the relative error of every class's throughput, the user's for subscribers
 * @param congestion the absolute error of its congestion
 * @param rareCongestion the same, where the estimate is low enough to meet a usual target
 */
record EstimateError(List<Double> speed, List<Double> congestion, List<Double> rareCongestion) {
  private static final double RARE = 0.1;
  private static final int MESHES = 40;

  /** Measures on the meshes that {@code states} can solve. */
  static EstimateError of(Stream<Problem> meshes) {
    EstimateError error =
        new EstimateError(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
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

  public static void main(String[] args) {
    for (Networks.Mix mix : Networks.Mix.values()) {
      if (mix.compareTo(Networks.Mix.POPULATIONS) < 0) {
        of(loaded(mix, 4, 0.3, MESHES)).print(mix + ", 30 to 80 %");
        of(loaded(mix, 3, 0.7, MESHES)).print(mix + ", 70 to 80 %");
      } else {
        of(asked(mix, 4, 0.8, MESHES)).print(mix + ", up to 80 %");
        of(asked(mix, 4, 0.8, MESHES).map(Networks::withEagerPopulations))
            .print(mix + ", saturated");
      }
    }
    List<Double> rare = of(light(10 * MESHES)).rareCongestion();
    System.out.println(
        row(
            "rare congestion",
            rare.size(),
            DoubleStream.of(
                quantile(rare, 0.5),
                quantile(rare, 0.95),
                Collections.min(rare),
                Collections.max(rare))));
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
    Result estimate = Networks.solve(mesh, "bounds");
    for (int c = 0; c < mesh.classes().size(); c++) {
      Metric metric = mesh.classes().get(c).throughputMetric();
      speed.add(Networks.of(estimate, c, metric) / Networks.of(exact, c, metric) - 1);
      metric = mesh.classes().get(c).congestionMetric();
      double estimated = Networks.of(estimate, c, metric);
      double error = estimated - Networks.of(exact, c, metric);
      congestion.add(error);
      if (estimated <= RARE) {
        rareCongestion.add(error);
      }
    }
  }

  private void print(String family) {
    DoubleStream figures =
        DoubleStream.of(
            quantile(speed, 0.5),
            quantile(speed, 0.95),
            Collections.min(speed),
            Collections.max(speed),
            quantile(congestion, 0.5),
            Collections.min(congestion),
            Collections.max(congestion));
    System.out.println(row(family, speed.size(), figures));
  }

  private static String row(String family, int classes, DoubleStream figures) {
    return figures
        .mapToObj(figure -> String.format(Locale.ROOT, "%.1f", 100 * figure))
        .collect(Collectors.joining(" | ", family + " | " + classes + " | ", ""));
  }
}
