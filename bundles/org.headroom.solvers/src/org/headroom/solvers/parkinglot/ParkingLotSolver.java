package org.headroom.solvers.parkinglot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Accuracy;
import org.headroom.core.Fit;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.core.support.LinkTree;
import org.headroom.solvers.common.ClassMetrics;
import org.headroom.solvers.common.Conditions;
import org.headroom.solvers.common.NamedSolver;
import org.headroom.solvers.common.StablePart;
import org.osgi.service.component.annotations.Component;

/**
 * The parking lot of Bonald and Virtamo, <i>Calculating flow level performance under balanced
 * fairness</i>, 2003. With R the traffic of each link from a class's leaf up to the root (equation
 * 8),
 *
 * <pre>1 / throughput = 1 / (C₁ − R₁) + Σ (1 / (Cₗ − Rₗ) − 1 / (Cₗ − Rₗ₋₁))</pre>
 *
 * This is exact for a chain of links without rate limits. On other trees it frees the cross traffic
 * of every other link and limit (4.3 and 5.2), which the paper conjectures to give a lower bound.
 * Flows at the same leaf with a peak no higher than the class's own get that peak.
 */
@Component(service = Solver.class)
public final class ParkingLotSolver extends NamedSolver {

  public ParkingLotSolver() {
    super(
        "parking-lot",
        Use.BY_NAME,
        25,
        "Trees: exact on a chain of links, otherwise a cautious estimate.");
  }

  @Override
  public Fit assess(Problem problem) {
    return Conditions.noPopulation(problem).orElseGet(() -> assessShape(problem));
  }

  private static Fit assessShape(Problem problem) {
    Optional<LinkTree> tree = LinkTree.of(problem);
    return tree.isPresent()
        ? new Fit.Applies(isExact(problem, tree.get()) ? 0 : 0.1, 200 * Conditions.hops(problem))
        : new Fit.Refuses("the network is no tree");
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    StablePart part = StablePart.of(problem);
    LinkTree tree = LinkTree.of(part.problem()).orElseThrow();
    ParkingLot lot = ParkingLot.of(part.problem(), tree);
    List<Metrics> classes = new ArrayList<>();
    for (int c = 0; c < part.problem().classes().size(); c++) {
      progress.checkCancelled();
      classes.add(new ClassMetrics(part.problem().classes().get(c), lot.time(c)).build());
    }
    boolean exact = isExact(part.problem(), tree);
    return part.result(name(), exact ? Accuracy.EXACT : Accuracy.APPROXIMATE, classes::get);
  }

  private static boolean isExact(Problem problem, LinkTree tree) {
    int[] parents = tree.topDown().stream().mapToInt(tree::parent).filter(p -> p >= 0).toArray();
    return Arrays.stream(parents).distinct().count() == parents.length
        && Conditions.unlimitedFlows(problem).isEmpty();
  }
}
