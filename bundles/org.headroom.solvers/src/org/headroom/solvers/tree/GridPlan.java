package org.headroom.solvers.tree;

import java.util.List;
import java.util.Optional;
import org.headroom.solvers.shape.Grid;

/**
 * The grid step of each stage. The exact step is the gcd of the rates that enter it; the stage's
 * own capacity need not be a multiple. Where that grid is too fine, a coarser one stands in.
 */
final class GridPlan {
  private static final int MAX_EXACT_POINTS = 1 << 22;
  private static final double MAX_EXACT_OPERATIONS = 2.5e10;
  private static final double MAX_KEPT_POINTS = 5e7;
  private static final double MAX_COARSE_OPERATIONS = 4e9;
  private static final int MOST_COARSE_POINTS = 1 << 18;
  private static final int FEWEST_COARSE_POINTS = 1 << 10;

  /** Steps and counts must fit an int, with room for a sum of two. */
  private static final double MAX_INDEX = 1e9;

  /** What a stage needs whatever its grid: the exact step, and the bit/s that its window spans. */
  private record Extent(double exactStep, double span, double variance, double highestPeak) {}

  private final List<Stage> stages;
  private final Extent[] extents;
  private final int points;
  private final double[] steps;
  private boolean exact = true;
  private double operations;
  private double keptPoints;

  private GridPlan(List<Stage> stages, Extent[] extents, int points) {
    this.stages = stages;
    this.extents = extents;
    this.points = points;
    steps = new double[stages.size()];
    for (Stage stage : stages) {
      Extent extent = extents[stage.index];
      double finest = Math.max(extent.span() / points, stage.capacity / MAX_INDEX);
      boolean fits = stage.overloaded || extent.exactStep() >= finest;
      steps[stage.index] = fits ? extent.exactStep() : coarseStep(stage.capacity, finest);
      exact &= fits;
      if (!stage.overloaded) {
        addCost(stage);
      }
    }
  }

  /** The exact grids if affordable, else the finest that are; nothing if no grid would do. */
  static Optional<GridPlan> of(List<Stage> topDown) {
    Extent[] extents = new Extent[topDown.size()];
    for (int index = extents.length - 1; index >= 0; index--) {
      Stage stage = topDown.get(index);
      double flows = stage.demands.stream().mapToDouble(d -> d.total() / d.peak()).sum();
      if (flows > MAX_INDEX) {
        return Optional.empty();
      }
      extents[index] = measure(stage, extents);
    }
    GridPlan plan = new GridPlan(topDown, extents, MAX_EXACT_POINTS);
    if (plan.exact && plan.isWithin(MAX_EXACT_OPERATIONS)) {
      return Optional.of(plan);
    }
    for (int points = MOST_COARSE_POINTS; points >= FEWEST_COARSE_POINTS; points /= 2) {
      plan = new GridPlan(topDown, extents, points);
      if (plan.isWithin(MAX_COARSE_OPERATIONS)) {
        break;
      }
    }
    return Optional.of(plan);
  }

  /** A plan with other steps on every coarse stage, whose results show the error of this one. */
  GridPlan coarser() {
    return new GridPlan(stages, extents, points / 4);
  }

  boolean isExact() {
    return exact;
  }

  double operations() {
    return operations;
  }

  double step(Stage stage) {
    return steps[stage.index];
  }

  private boolean isWithin(double mostOperations) {
    return operations <= mostOperations && keptPoints <= MAX_KEPT_POINTS;
  }

  private static Extent measure(Stage stage, Extent[] extents) {
    if (stage.overloaded) {
      return new Extent(stage.capacity, 0, 0, 0);
    }
    double step = stage.constant;
    double variance = 0;
    double peak = 0;
    for (Demand demand : stage.demands) {
      step = Grid.gcd(demand.peak(), step);
      variance += demand.total() * demand.peak();
      peak = Math.max(peak, demand.peak());
    }
    for (Stage child : stage.children) {
      Extent below = extents[child.index];
      step = Grid.gcd(Grid.gcd(child.capacity, below.exactStep()), step);
      variance += below.variance();
      peak = Math.max(peak, below.highestPeak());
    }
    // Nine deviations hold all but 1e-18 of a normal law; the peaks allow for a Poisson tail.
    double spread = 9 * Math.sqrt(variance);
    double top = Math.min(stage.capacity, stage.carried + spread + 30 * peak);
    double span = top - Math.max(0, stage.carried - spread);
    return new Extent(step > 0 ? step : stage.capacity, span, variance, peak);
  }

  /** A round step keeps round rates on the grid, and one that divides C keeps "exactly full". */
  private static double coarseStep(double capacity, double finest) {
    double decade = Math.pow(10, Math.floor(Math.log10(finest)));
    double round = decade * (finest <= 2 * decade ? 2 : finest <= 5 * decade ? 5 : 10);
    return capacity / Math.ceil(Grid.snap(capacity / round));
  }

  private void addCost(Stage stage) {
    double step = step(stage);
    double window = 1 + extents[stage.index].span() / step;
    double inputs = 1;
    double leaves = window;
    for (Stage child : stage.children) {
      inputs++;
      leaves += extents[child.index].span() / step;
    }
    double sourceWork = 0;
    for (Demand demand : stage.demands) {
      sourceWork += 100 * (stage.depth + 3) + Math.min(window, 100 * demand.peak() / step);
      if (demand.isHeavy()) {
        inputs++;
        leaves += Math.min(window, 2 * Math.sqrt(demand.subscribers()) * demand.peak() / step);
      }
    }
    double treePoints = Math.min(inputs * window, leaves * Math.log(2 * inputs) / Math.log(2));
    double transforms = 2 * (stage.depth + 3) + 3;
    operations += sourceWork + 30 * transforms * treePoints;
    keptPoints += window + treePoints;
  }
}
