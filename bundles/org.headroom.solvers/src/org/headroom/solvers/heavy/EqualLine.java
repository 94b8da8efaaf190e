package org.headroom.solvers.heavy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.headroom.core.Fit;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Sharing;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.Conditions;
import org.headroom.solvers.line.Line;

/**
 * A stable line of equal links in the terms of Lieshout, Borst and Mandjes (2006): class 0 crosses
 * every link and class i only link i. Here the links are numbered from 1 by falling load, and a
 * link without cross traffic has a class with none.
 *
 * @param numbers by position in the problem, the number of each link; the other arrays are by
 *     number
 */
record EqualLine(Problem problem, int[] numbers, double[] loads, double[] sizes, double[] weights) {

  /** Numbers the links; of equally loaded ones, sizes and weights decide, not the file's order. */
  static EqualLine of(Problem problem) {
    int links = problem.links().size();
    EqualLine line =
        new EqualLine(
            problem,
            new int[links],
            new double[links + 1],
            new double[links + 1],
            new double[links + 1]);
    Arrays.fill(line.sizes, 1);
    Arrays.fill(line.weights, 1);
    List<TrafficClass> across =
        problem.classes().stream()
            .filter(each -> !Line.isLong(each))
            .sorted(
                Comparator.<TrafficClass>comparingDouble(each -> -each.source().offeredTraffic())
                    .thenComparingDouble(each -> -each.meanSize().orElse(1))
                    .thenComparingDouble(TrafficClass::weight))
            .toList();
    for (int rank = 0; rank < across.size(); rank++) {
      line.numbers[across.get(rank).route().link(0)] = rank + 1;
    }
    for (TrafficClass each : problem.classes()) {
      int i = line.number(each);
      line.loads[i] = each.source().offeredTraffic() / line.capacity();
      line.sizes[i] = each.meanSize().orElse(1);
      line.weights[i] = problem.sharing().policy() == Sharing.Policy.ALPHA_FAIR ? each.weight() : 1;
    }
    return line;
  }

  /** Gives cross classes that nothing tells apart the mean of their values, which are by number. */
  void averageOverEqualClasses(double[] values) {
    for (int from = 1, to = 2; from < values.length; to++) {
      if (to == values.length || !Arrays.equals(traits(from), traits(to))) {
        Arrays.fill(values, from, to, Arrays.stream(values, from, to).sum() / (to - from));
        from = to;
      }
    }
  }

  private double[] traits(int i) {
    return new double[] {loads[i], sizes[i], weights[i]};
  }

  /** Why a problem is no such line, if it is not. Overload is no reason. */
  static Optional<Fit> refusal(Problem problem) {
    Predicate<TrafficClass> differs =
        c -> c.meanSize().isPresent() != problem.classes().get(0).meanSize().isPresent();
    String reason =
        "it needs a mean size for every class or for none, and '%s' differs from the first";
    return Line.refusal(problem)
        .or(() -> Optional.ofNullable(fault(problem)).map(Fit.Refuses::new))
        .or(() -> Conditions.none(problem, differs, reason));
  }

  private static String fault(Problem problem) {
    if (problem.links().size() < 2 || problem.classes().stream().noneMatch(Line::isLong)) {
      return "it needs a line of at least two links";
    }
    if (problem.links().stream().map(Link::capacity).distinct().count() > 1) {
      return "it needs links of equal capacity";
    }
    long routes =
        problem.classes().stream()
            .map(c -> Line.isLong(c) ? -1 : c.route().link(0))
            .distinct()
            .count();
    return routes < problem.classes().size()
        ? "it takes one long class and at most one class across each link"
        : null;
  }

  int number(TrafficClass traffic) {
    return Line.isLong(traffic) ? 0 : numbers[traffic.route().link(0)];
  }

  int links() {
    return numbers.length;
  }

  double capacity() {
    return problem.links().get(0).capacity();
  }

  double alpha() {
    return problem.sharing().alpha();
  }

  /** ρᵢ. */
  double load(int i) {
    return loads[i];
  }

  /** 1 / μᵢ, up to a common factor. */
  double size(int i) {
    return sizes[i];
  }

  /** κᵢ. */
  double weight(int i) {
    return weights[i];
  }

  /** 1 − ρ₀ − ρᵢ. */
  double slack(int link) {
    return 1 - loads[0] - loads[link];
  }

  /** (xᵅ + yᵅ)^(1/α), which for infinite α is the larger. */
  double norm(double x, double y) {
    double larger = Math.max(x, y);
    if (larger == 0 || Double.isInfinite(alpha())) {
      return larger;
    }
    return larger * Math.pow(1 + Math.pow(Math.min(x, y) / larger, alpha()), 1 / alpha());
  }

  /** The mean workload of a link under proportional fairness: equation 7. */
  double meanWorkload(int link) {
    double queues = 1;
    for (int i = 1; i < loads.length; i++) {
      queues += loads[i] / slack(i);
    }
    return sizes[link] * loads[link] / slack(link) + sizes[0] * loads[0] / (1 - loads[0]) * queues;
  }
}
