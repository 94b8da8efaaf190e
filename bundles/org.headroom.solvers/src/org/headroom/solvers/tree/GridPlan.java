package org.headroom.solvers.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.headroom.solvers.common.RateGrid;

/**
 * The grid step of each link. The exact step is the gcd of the rates that enter it; the link's own
 * capacity need not be a multiple. Where that grid is too fine, a coarser one stands in.
 */
final class GridPlan {
  private static final int MAX_EXACT_POINTS = 1 << 22;
  private static final double MAX_EXACT_OPERATIONS = 2.5e10;
  private static final double MAX_KEPT_POINTS = 5e7;
  private static final double MAX_COARSE_OPERATIONS = 4e9;
  private static final int MOST_COARSE_POINTS = 1 << 18;
  private static final int FEWEST_COARSE_POINTS = 1 << 10;

  /** What a convolution costs beyond its arithmetic, which is most of it in a deep, narrow tree. */
  private static final double OPERATIONS_PER_TRANSFORM = 100;

  /** Steps and counts must fit an int, with room for a sum of two. */
  private static final double MAX_INDEX = 1e9;

  /** What a link needs whatever its grid: the exact step, and the bit/s that its window spans. */
  private record GridNeeds(
      double exactStep, double span, double variance, double highestPeak, double flows) {}

  private final List<TreeLink> links;
  private final GridNeeds[] needs;
  private final int points;
  private final double[] steps;
  private boolean exact = true;
  private double operations;
  private double keptPoints;

  private GridPlan(List<TreeLink> links, GridNeeds[] needs, int points) {
    this.links = links;
    this.needs = needs;
    this.points = points;
    steps = new double[links.size()];
  }

  private static GridPlan of(List<TreeLink> links, GridNeeds[] needs, int points) {
    GridPlan plan = new GridPlan(links, needs, points);
    plan.chooseSteps();
    return plan;
  }

  private void chooseSteps() {
    for (TreeLink link : links) {
      GridNeeds need = needs[link.index];
      double finest = Math.max(need.span() / points, link.capacity / MAX_INDEX);
      boolean fits = link.overloaded || need.exactStep() >= finest;
      steps[link.index] = fits ? need.exactStep() : coarseStep(link.capacity, finest);
      exact &= fits;
      if (!link.overloaded) {
        addCost(link);
      }
    }
  }

  /** The exact grids if affordable, else the finest that are; nothing if no grid would do. */
  static Optional<GridPlan> of(List<TreeLink> topDown) {
    GridNeeds[] needs = measure(topDown);
    if (!isCountable(needs)) {
      return Optional.empty();
    }
    GridPlan plan = of(topDown, needs, MAX_EXACT_POINTS);
    if (plan.exact && plan.isWithin(MAX_EXACT_OPERATIONS)) {
      return Optional.of(plan);
    }
    for (int points = MOST_COARSE_POINTS; points >= FEWEST_COARSE_POINTS; points /= 2) {
      plan = of(topDown, needs, points);
      if (plan.isWithin(MAX_COARSE_OPERATIONS)) {
        break;
      }
    }
    return Optional.of(plan);
  }

  /** Grids of at most so many points, which are the exact ones where those fit. */
  static Optional<GridPlan> of(List<TreeLink> topDown, int points) {
    GridNeeds[] needs = measure(topDown);
    return isCountable(needs) ? Optional.of(of(topDown, needs, points)) : Optional.empty();
  }

  /** A plan with other steps on every coarse link, whose results show the error of this one. */
  GridPlan coarser() {
    return of(links, needs, points / 4);
  }

  boolean isExact() {
    return exact;
  }

  double operations() {
    return operations;
  }

  double step(TreeLink link) {
    return steps[link.index];
  }

  private boolean isWithin(double mostOperations) {
    return operations <= mostOperations && keptPoints <= MAX_KEPT_POINTS;
  }

  private static boolean isCountable(GridNeeds[] needs) {
    return Arrays.stream(needs).allMatch(need -> need.flows() <= MAX_INDEX);
  }

  private static GridNeeds[] measure(List<TreeLink> topDown) {
    GridNeeds[] needs = new GridNeeds[topDown.size()];
    for (int index = needs.length - 1; index >= 0; index--) {
      needs[index] = measure(topDown.get(index), needs);
    }
    return needs;
  }

  private static GridNeeds measure(TreeLink link, GridNeeds[] needs) {
    if (link.overloaded) {
      return new GridNeeds(link.capacity, 0, 0, 0, 0);
    }
    LinkSources.Sums own = link.sources.sums();
    double step = RateGrid.gcd(own.step(), link.constant);
    double variance = own.variance();
    double peak = own.highestPeak();
    for (TreeLink child : link.children) {
      GridNeeds below = needs[child.index];
      step = RateGrid.gcd(RateGrid.gcd(child.capacity, below.exactStep()), step);
      variance += child.copies * below.variance();
      peak = Math.max(peak, below.highestPeak());
    }
    // Nine deviations hold all but 1e-18 of a normal law; the peaks allow for a Poisson tail.
    double spread = 9 * Math.sqrt(variance);
    double top = Math.min(link.capacity, link.carried + spread + 30 * peak);
    double span = top - Math.max(0, link.carried - spread);
    return new GridNeeds(step > 0 ? step : link.capacity, span, variance, peak, own.flows());
  }

  /** A round step keeps round rates on the grid, and one that divides C keeps "exactly full". */
  private static double coarseStep(double capacity, double finest) {
    double decade = Math.pow(10, Math.floor(Math.log10(finest)));
    double round = decade * (finest <= 2 * decade ? 2 : finest <= 5 * decade ? 5 : 10);
    return capacity / Math.ceil(RateGrid.snap(capacity / round));
  }

  private void addCost(TreeLink link) {
    double step = step(link);
    double window = 1 + needs[link.index].span() / step;
    double inputs = 1;
    double leaves = window;
    for (TreeLink child : link.children) {
      double own = needs[child.index].span() / step;
      inputs += child.copies > 1 ? 2 : 1;
      leaves += own + (child.copies > 1 ? Math.min(window, own * child.copies) : 0);
    }
    for (int position : link.sources.heavy()) {
      TreeSource source = link.sources.get(position);
      inputs++;
      leaves += Math.min(window, 2 * Math.sqrt(source.subscribers()) * source.peak() / step);
    }
    LinkSources.Sums sums = link.sources.sums();
    // A subscriber's divided differences take a step for each pair of links above her.
    double sourceWork =
        2.0 * link.depth * link.depth * sums.groups()
            + 100.0 * (link.depth + 3) * link.sources.size()
            + Math.min(window * link.sources.size(), 100 * sums.peaks() / step);
    double treePoints = Math.min(inputs * window, leaves * Math.log(2 * inputs) / Math.log(2));
    double transforms = 2 * (link.depth + 3) + 3;
    operations += sourceWork + transforms * (30 * treePoints + OPERATIONS_PER_TRANSFORM * inputs);
    keptPoints += window + treePoints + link.depth;
  }
}
