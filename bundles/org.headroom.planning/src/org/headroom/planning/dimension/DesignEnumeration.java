package org.headroom.planning.dimension;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.headroom.core.Progress;
import org.headroom.planning.support.Parallel;

/**
 * Analyses the designs above the floors in order of cost, so the first safe one is the cheapest. It
 * assumes nothing else: under balanced fairness a larger link can make a class elsewhere slower.
 */
final class DesignEnumeration {
  /** With more links to choose for, a search that cannot finish is unlikely to find anything. */
  private static final int MOST_LINKS_UNFINISHED = 8;

  /** Without modules, a link with more steps to try is left to bisection. */
  private static final int MOST_STEPS = 20;

  /** However many regions share the effort, a small one gets its proof. */
  private static final int FEW_DESIGNS = 200;

  private static final int MOST_DESIGNS = 200_000;
  private static final int BATCH = 32;

  /**
   * What the enumeration showed.
   *
   * @param cheapest the cheapest safe design, if it met one
   * @param bound no safe design costs less; the limit itself if it finished without meeting one
   */
  record EnumerationResult(Optional<double[]> cheapest, double bound) {}

  /** A design: its parent's, with one link, later than any that the parent moved, on a choice. */
  private record DesignStep(DesignStep parent, int link, int choice, double cost) {}

  private final DesignSpace space;
  private final double limit;
  private final DesignTester tester;
  private final double share;
  private final List<List<Double>> choices = new ArrayList<>();

  /** For the designs that cost less than {@code limit}, with this share of the whole budget. */
  DesignEnumeration(DesignSpace space, double limit, DesignTester tester, double share) {
    this.space = space;
    this.limit = limit;
    this.tester = tester;
    this.share = share;
  }

  EnumerationResult search(double[] floors, Progress progress) {
    DesignSpace efficient = space.efficient();
    double[] cheapest = efficient.atLeast(floors);
    double least = space.cost(cheapest);
    if (!DesignSpace.isCheaper(least, limit)) {
      return new EnumerationResult(Optional.empty(), limit);
    }
    if (!listChoices(floors, cheapest, limit - least)) {
      return new EnumerationResult(Optional.empty(), least);
    }
    PriorityQueue<DesignStep> queue =
        new PriorityQueue<>(Comparator.comparingDouble(DesignStep::cost));
    queue.add(new DesignStep(null, -1, 0, least));
    int granted = floors.length <= MOST_LINKS_UNFINISHED ? FEW_DESIGNS : 0;
    double budget = Math.min(MOST_DESIGNS, Math.max(granted, share * tester.affordable(cheapest)));
    long free = choices.stream().filter(options -> options.size() > 1).count();
    boolean mustFinish = free > MOST_LINKS_UNFINISHED || space.isContinuous();
    List<DesignStep> designs = new ArrayList<>();
    while (!queue.isEmpty() && designs.size() < budget) {
      DesignStep node = queue.remove();
      designs.add(node);
      expand(node, queue);
      if (mustFinish && designs.size() + queue.size() > Math.ceil(budget)) {
        return new EnumerationResult(Optional.empty(), least);
      }
    }
    double beyond = queue.isEmpty() ? limit : queue.element().cost();
    return analyse(designs, beyond, new AnalysisBudget(tester, share, granted), progress);
  }

  /** Lists each link's sizes by cost; false if they are too many to list. */
  private boolean listChoices(double[] floors, double[] cheapest, double slack) {
    for (int link = 0; link < floors.length; link++) {
      LinkSizes sizes = space.get(link);
      double most = sizes.cost(cheapest[link]) + slack;
      List<Double> options = new ArrayList<>();
      for (double size = floors[link]; Double.isFinite(size); size = sizes.above(size)) {
        if (sizes.cost(size) <= most) {
          options.add(size);
        } else if (sizes instanceof ContinuousSizes) {
          break;
        }
        if (sizes instanceof ContinuousSizes && options.size() > MOST_STEPS) {
          return false;
        }
      }
      options.sort(Comparator.comparingDouble(sizes::cost));
      choices.add(options);
    }
    return true;
  }

  private void expand(DesignStep node, PriorityQueue<DesignStep> queue) {
    if (node.link() >= 0) {
      offer(node.parent(), node.link(), node.choice() + 1, queue);
    }
    for (int link = node.link() + 1; link < choices.size(); link++) {
      offer(node, link, 1, queue);
    }
  }

  private void offer(DesignStep parent, int link, int choice, PriorityQueue<DesignStep> queue) {
    List<Double> options = choices.get(link);
    if (choice < options.size()) {
      LinkSizes sizes = space.get(link);
      double cost = parent.cost() + sizes.cost(options.get(choice)) - sizes.cost(options.get(0));
      if (DesignSpace.isCheaper(cost, limit)) {
        queue.add(new DesignStep(parent, link, choice, cost));
      }
    }
  }

  /** Designs differ widely in what they take to solve, so the effort may end before the list. */
  private EnumerationResult analyse(
      List<DesignStep> designs, double beyond, AnalysisBudget spending, Progress progress) {
    Progress quiet = progress.quiet();
    int next = 0;
    while (next < designs.size() && spending.remains()) {
      List<double[]> batch = new ArrayList<>();
      while (batch.size() < BATCH && next < designs.size() && spending.remains()) {
        double[] design = design(designs.get(next++));
        spending.spendOn(design);
        batch.add(design);
      }
      int safe = Parallel.map(batch.size(), quiet, k -> tester.accepts(batch.get(k))).indexOf(true);
      if (safe >= 0) {
        return new EnumerationResult(Optional.of(batch.get(safe)), space.cost(batch.get(safe)));
      }
      progress.report(Math.max(spending.used(), next / (double) designs.size()));
    }
    return new EnumerationResult(
        Optional.empty(), next < designs.size() ? designs.get(next).cost() : beyond);
  }

  private double[] design(DesignStep node) {
    double[] design = choices.stream().mapToDouble(options -> options.get(0)).toArray();
    for (DesignStep at = node; at.parent() != null; at = at.parent()) {
      design[at.link()] = choices.get(at.link()).get(at.choice());
    }
    return design;
  }
}
