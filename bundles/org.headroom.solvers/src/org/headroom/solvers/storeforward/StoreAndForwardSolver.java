package org.headroom.solvers.storeforward;

import java.util.ArrayList;
import java.util.List;
import org.headroom.core.Accuracy;
import org.headroom.core.Fit;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;
import org.headroom.solvers.common.BitTime;
import org.headroom.solvers.common.ClassMetrics;
import org.headroom.solvers.common.Conditions;
import org.headroom.solvers.common.NamedSolver;
import org.headroom.solvers.common.SourceRates;
import org.headroom.solvers.common.StablePart;
import org.headroom.solvers.common.TimeBounds;
import org.osgi.service.component.annotations.Component;

/**
 * The lower bound of Bonald and Virtamo, <i>Calculating flow level performance under balanced
 * fairness</i>, 2003, 4.3: flows that cross their links one after another take Σ 1 / (C − A) per
 * bit. A rate limit is one more step, and so is a subscriber's line. Time is linear in the hops.
 */
@Component(service = Solver.class)
public final class StoreAndForwardSolver extends NamedSolver {

  public StoreAndForwardSolver() {
    super(
        "store-and-forward",
        Use.BY_NAME,
        20,
        "Any network: the classic lower bound on throughput.");
  }

  @Override
  public Fit assess(Problem problem) {
    return Conditions.noPopulation(problem)
        .orElseGet(() -> new Fit.Applies(0.5, 50 * Conditions.hops(problem)));
  }

  @Override
  public Result solve(Problem problem, Progress progress) {
    StablePart part = StablePart.of(problem);
    TimeBounds atWorst = TimeBounds.of(part.problem());
    TimeBounds atBest = TimeBounds.of(part.atBest());
    List<Metrics> classes = new ArrayList<>();
    for (TrafficClass traffic : part.problem().classes()) {
      progress.checkCancelled();
      BitTime time = time(part.problem(), traffic, atWorst);
      classes.add(new ClassMetrics(traffic, time).between(atBest.shortest(traffic), time).build());
    }
    return part.result(name(), Accuracy.BOUNDED, classes::get);
  }

  private static BitTime time(Problem problem, TrafficClass traffic, TimeBounds links) {
    double own = SourceRates.lineTraffic(traffic.source());
    double flow = 0;
    double activity = 0;
    Route route = traffic.route();
    if (Conditions.hasRateLimit(problem, traffic) || (own > 0 && !route.isSinglePath())) {
      flow = 1 / (traffic.source().peakRate() - own);
      activity = BitTime.activity(traffic.source().peakRate() - own, own);
    }
    for (int hop = 0; hop < route.size(); hop++) {
      double spare = links.spare(route.link(hop));
      flow += route.share(hop) / spare;
      activity += route.share(hop) * BitTime.activity(spare, route.share(hop) * own);
    }
    return BitTime.ofSubscriber(flow, own, activity);
  }
}
