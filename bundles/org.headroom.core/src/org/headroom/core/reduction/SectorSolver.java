package org.headroom.core.reduction;

import org.headroom.core.Fit;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;

/**
 * Lets a solver of wired networks take sectors. A lone one is exact ({@link LoneSector}). In a
 * network a class loses to its sector what it would lose there alone, and to the other links what
 * it loses to them when a wired link stands in for the sector ({@link SectorCorrection}).
 *
 * @param wired solves the network
 * @param oneLink solves each sector and each stand-in alone
 */
public record SectorSolver(Solver wired, Solving oneLink) implements Solver {
  /** The median error against the sum over states is lower; this ranks it below exact methods. */
  private static final double TYPICAL_ERROR = 0.005;

  private static final double OPERATIONS_PER_CLASS = 20_000;

  /** Whether a class of this problem crosses a link on which airtime differs from bits. */
  public static boolean isNeededFor(Problem problem) {
    if (problem.links().stream().noneMatch(Link::sector)) {
      return false;
    }
    return problem.classes().stream()
        .anyMatch(
            c ->
                c.traits().radioShare() != 1
                    && c.route().links().anyMatch(link -> problem.links().get(link).sector()));
  }

  @Override
  public String name() {
    return wired.name();
  }

  @Override
  public String description() {
    return wired.description();
  }

  @Override
  public boolean assumesBalancedFairness() {
    return wired.assumesBalancedFairness();
  }

  @Override
  public Fit assess(Problem problem) {
    if (problem.links().size() == 1) {
      return wired.assess(LoneSector.inAirtime(problem));
    }
    Fit fit = wired.assess(SectorStandIns.of(problem).wired());
    return fit instanceof Fit.Applies applies
        ? new Fit.Applies(
            applies.typicalError() + TYPICAL_ERROR,
            applies.operations() + OPERATIONS_PER_CLASS * problem.classes().size())
        : fit;
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    if (problem.links().size() == 1) {
      return LoneSector.inBits(problem, wired.solve(LoneSector.inAirtime(problem), progress));
    }
    SectorStandIns standIns = SectorStandIns.of(problem);
    Result network = wired.solve(standIns.wired(), progress.slice(0, 0.5));
    return new SectorCorrection(problem, standIns, oneLink)
        .applyTo(network, progress.slice(0.5, 1));
  }
}
