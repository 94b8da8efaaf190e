package org.headroom.solvers.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headroom.core.Problem;

/**
 * A link or an access line: the rates of some axes, each over its rate alone, sum to 1 at most.
 *
 * @param bitTimes for each of these axes, the seconds that one bit takes of the link
 */
record Constraint(int[] axes, double[] bitTimes) {
  private static Constraint of(double[] byAxis) {
    int[] axes = IntStream.range(0, byAxis.length).filter(a -> byAxis[a] > 0).toArray();
    return new Constraint(axes, Arrays.stream(axes).mapToDouble(a -> byAxis[a]).toArray());
  }

  /** The constraints of a problem, without those that another implies. */
  static List<Constraint> of(Problem problem, List<StateAxis> axes) {
    Map<Integer, double[]> ofLink = new HashMap<>();
    Map<Integer, double[]> ofOwner = new HashMap<>();
    for (int a = 0; a < axes.size(); a++) {
      StateAxis axis = axes.get(a);
      for (int link : axis.path()) {
        ofLink.computeIfAbsent(link, any -> new double[axes.size()])[a] =
            problem.cost(problem.classes().get(axis.trafficClass()), link)
                / problem.links().get(link).capacity();
      }
      if (axis.source().hasAccessLines()) {
        ofOwner.computeIfAbsent(axis.owner(), any -> new double[axes.size()])[a] =
            1 / axis.source().peakRate();
      }
    }
    List<double[]> kept = new ArrayList<>();
    ofLink.values().forEach(row -> keep(row, kept));
    ofOwner.values().forEach(row -> keep(row, kept));
    return kept.stream().map(Constraint::of).toList();
  }

  private static void keep(double[] row, List<double[]> kept) {
    if (kept.stream().noneMatch(other -> implies(other, row))) {
      kept.removeIf(other -> implies(row, other));
      kept.add(row);
    }
  }

  private static boolean implies(double[] stricter, double[] row) {
    return IntStream.range(0, row.length).allMatch(a -> stricter[a] >= row[a]);
  }
}
