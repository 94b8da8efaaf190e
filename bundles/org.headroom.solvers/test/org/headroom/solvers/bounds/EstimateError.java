package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.List;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.support.Units;
import org.headroom.solvers.Networks;

/**
 * The error of the estimate of {@code bounds} against {@code states} on seeded meshes. Its main
 * method prints the table of docs/methods.md.
 *
 * @param speed the sorted relative errors of every class's throughput, the user's for subscribers
 * @param congestion the sorted absolute errors of its congestion
 */
record EstimateError(double[] speed, double[] congestion) {
  static EstimateError of(Networks.Mix mix, int classes, double load, int meshes) {
    List<Double> speed = new ArrayList<>();
    List<Double> congestion = new ArrayList<>();
    for (int seed = 0; seed < meshes; seed++) {
      Problem mesh = Networks.mesh(seed, classes, mix, load);
      Result exact = Networks.solve(mesh, "states");
      Result estimate = Networks.solve(mesh, "bounds");
      for (int c = 0; c < classes; c++) {
        Metric metric = mesh.classes().get(c).throughputMetric();
        speed.add(Networks.of(estimate, c, metric) / Networks.of(exact, c, metric) - 1);
        metric = mesh.classes().get(c).congestionMetric();
        congestion.add(Networks.of(estimate, c, metric) - Networks.of(exact, c, metric));
      }
    }
    return new EstimateError(sortedSizes(speed), sortedSizes(congestion));
  }

  static double quantile(double[] sorted, double share) {
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  public static void main(String[] args) {
    for (Networks.Mix mix : Networks.Mix.values()) {
      for (double load : mix == Networks.Mix.POPULATIONS ? List.of(0.8, 2.0) : List.of(0.5, 0.8)) {
        EstimateError error = of(mix, 4, load, Integer.parseInt(args[0]));
        System.out.println(
            String.join(
                " | ",
                mix.toString(),
                Units.percent(load),
                Units.percent(quantile(error.speed, 0.5)),
                Units.percent(quantile(error.speed, 0.95)),
                Units.percent(quantile(error.speed, 1)),
                Units.percent(quantile(error.congestion, 0.5)),
                Units.percent(quantile(error.congestion, 1))));
      }
    }
  }

  private static double[] sortedSizes(List<Double> errors) {
    return errors.stream().mapToDouble(Math::abs).sorted().toArray();
  }
}
