package org.headroom.planning.dimension;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.headroom.core.Progress;

/** Spends a budget of analyses on making a safe design cheaper. Every step keeps it safe. */
final class CapacityTrimming {
  /** Trades cost a bisection per link, so they pay only where links are few. */
  private static final int FEW_LINKS = 6;

  /** Enough for a bisection to the last digit. */
  private static final int ANALYSES_PER_LINK = 32;

  private static final int MOST_ANALYSES_BEFORE_LAST_TRADE = 600;

  private final DesignSpace space;
  private final DesignTester tester;
  private final double[] floors;
  private final AnalysisBudget spending;
  private double[] design;

  private boolean minimal;

  /** Starts from a safe design, with this share of the whole budget to spend. */
  CapacityTrimming(
      DesignSpace space, DesignTester tester, double[] floors, double[] safe, double share) {
    this.space = space.efficient();
    this.tester = tester;
    this.floors = this.space.atLeast(floors);
    this.design = safe.clone();
    this.spending =
        new AnalysisBudget(
            tester, share, safe.length <= FEW_LINKS ? ANALYSES_PER_LINK * safe.length : 0);
  }

  /** The cheapest design that it reaches. */
  double[] lowest(Progress progress) {
    if (space.isContinuous() && Arrays.equals(design, space.tops())) {
      shrink();
    }
    settle(progress);
    if (space.isContinuous() && design.length > 1 && design.length <= FEW_LINKS) {
      trade();
      settle(progress);
    }
    return design.clone();
  }

  /** Whether every link of the result was tried one size lower, and failed. */
  boolean isMinimal() {
    return minimal;
  }

  /** Halves all links together, so that the first to be lowered does not take all the slack. */
  private void shrink() {
    while (true) {
      double[] from = design;
      double[] half =
          space.atLeast(
              IntStream.range(0, from.length)
                  .mapToDouble(link -> Math.max(floors[link], from[link] / 2))
                  .toArray());
      if (Arrays.equals(half, from) || !accepts(half)) {
        return;
      }
      design = half;
    }
  }

  private void settle(Progress progress) {
    double[] before;
    do {
      before = design;
      design = lowered(design, -1);
      progress.report(spending.used());
    } while (spending.remains() && !Arrays.equals(before, design));
    minimal = spending.remains();
  }

  /** Raises one link at a time by ever less, and keeps it if the others then save more. */
  private void trade() {
    for (double part = 0.3; part > 0.002; part /= 3) {
      boolean gained = true;
      while (gained) {
        gained = false;
        for (int link = 0; link < design.length && canTrade(); link++) {
          double[] raised = design.clone();
          raised[link] = space.get(link).atLeast(design[link] * (1 + part));
          if (Double.isFinite(raised[link]) && accepts(raised)) {
            double[] traded = lowered(raised, link);
            if (DesignSpace.isCheaper(space.cost(traded), space.cost(design))) {
              design = traded;
              gained = true;
            }
          }
        }
      }
    }
  }

  /** Lowers each link but one as far as it goes, the dearest first. */
  private double[] lowered(double[] safe, int kept) {
    double[] result = safe.clone();
    List<Integer> order =
        IntStream.range(0, safe.length)
            .filter(link -> link != kept && safe[link] > floors[link])
            .boxed()
            .sorted(Comparator.comparingDouble(link -> -space.get(link).cost(safe[link])))
            .toList();
    for (int link : order) {
      DoublePredicate accepted =
          size -> {
            double[] changed = result.clone();
            changed[link] = size;
            return accepts(changed);
          };
      result[link] = space.get(link).lowest(floors[link], result[link], accepted);
    }
    return result;
  }

  private boolean accepts(double[] candidate) {
    return spending.spendOn(candidate) && tester.accepts(candidate);
  }

  /** Half the effort is kept for settling afterwards. */
  private boolean canTrade() {
    return spending.used() < 0.5 && spending.analyses() < MOST_ANALYSES_BEFORE_LAST_TRADE;
  }
}
