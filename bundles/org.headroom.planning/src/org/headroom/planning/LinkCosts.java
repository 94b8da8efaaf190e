package org.headroom.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.headroom.core.Analysis;
import org.headroom.core.ClassResult;
import org.headroom.core.Fit;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;

/** What each link on a class's route costs it, found by solving again with that link made ample. */
public final class LinkCosts {
  /** A link with this many times its capacity, or its traffic, no longer matters. */
  private static final int AMPLE = 100;

  private static final int MOST_LINKS = 12;

  /**
   * One link's cost. Throughputs are of the metric that the class's target refers to, and 0 where
   * the class is not stable.
   *
   * @param link its position in the problem
   * @param throughputNow the class's throughput today
   * @param throughputWithout the same if this link alone were ample
   */
  public record Cost(int link, double throughputNow, double throughputWithout) {
    /** The bit/s that the class would gain. Negative if its rivals would gain more. */
    public double lost() {
      return throughputWithout - throughputNow;
    }
  }

  private LinkCosts() {}

  /** The links of a class's route, costliest first; of over 12, the fullest. Each takes a solve. */
  public static List<Cost> of(
      Analysis analysis, Problem problem, String method, int trafficClass, Progress progress) {
    TrafficClass traffic = problem.classes().get(trafficClass);
    Route route = traffic.route();
    Analysis reusing = analysis.remembering();
    int count = Math.min(MOST_LINKS, route.size());
    double each = 1.0 / (count + 1);
    Result today = reusing.solve(problem, method, progress.slice(0, each));
    double now = throughput(traffic, today.classes().get(trafficClass));
    List<Cost> costs = new ArrayList<>();
    List<Integer> fullest =
        route
            .links()
            .boxed()
            .sorted(Comparator.comparingDouble(link -> -today.links().get(link).load()))
            .toList();
    for (int k = 0; k < count; k++) {
      int link = fullest.get(k);
      double factor = AMPLE * Math.max(1, Math.ceil(today.links().get(link).load()));
      Problem ample = problem.withCapacity(link, factor * problem.links().get(link).capacity());
      // A method for one shape of network, such as equal links, may not take the changed one.
      String usable =
          analysis.assess(ample, method) instanceof Fit.Applies ? method : Analysis.AUTO;
      Result then = reusing.solve(ample, usable, progress.slice((k + 1) * each, (k + 2) * each));
      costs.add(new Cost(link, now, throughput(traffic, then.classes().get(trafficClass))));
    }
    costs.sort(Comparator.comparingDouble(Cost::lost).reversed());
    return costs;
  }

  private static double throughput(TrafficClass traffic, ClassResult result) {
    return result
        .metrics()
        .find(traffic.throughputMetric())
        .orElse(result.metrics().find(Metric.THROUGHPUT).orElse(0));
  }
}
