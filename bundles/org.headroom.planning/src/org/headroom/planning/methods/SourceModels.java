package org.headroom.planning.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.Analysis;
import org.headroom.core.ClassResult;
import org.headroom.core.Fit;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;

/**
 * Subscribers as the older models would have them, at the same load (Bonald and Comte, <i>The
 * multi-source model for dimensioning data networks</i>, 2016, section 4.5). In both, a user has
 * one flow at a time, so what a flow gets stands for what she gets.
 */
final class SourceModels {
  private static final double OPERATIONS_TO_MATCH_LOAD = 1e10;
  private static final int FEWEST_ROUNDS = 3;
  private static final int MOST_ROUNDS = 100;
  private static final double MATCHED = 1e-8;
  private static final double WORTH_A_WARNING = 1e-3;
  private static final double LONGEST_STRIDE = 1000;

  private final Analysis analysis;
  private final Problem problem;
  private final Result multiSource;

  SourceModels(Analysis analysis, Problem problem, Result multiSource) {
    this.analysis = analysis;
    this.problem = problem;
    this.multiSource = multiSource;
  }

  /** Each group becomes Poisson flows with its traffic, limited to its access rate. */
  Result infinite(Progress progress) {
    List<TrafficClass> classes =
        IntStream.range(0, problem.classes().size()).mapToObj(this::asFlows).toList();
    return restated(analysis.solve(problem.withClasses(classes), Analysis.AUTO, progress), 0);
  }

  /** Each group becomes a population that thinks for just so long as to carry its traffic. */
  Result finite(Progress progress) {
    // Per bit, a user with traffic a thinks for 1 / a less the time that her flows take.
    double[] thinks = new double[problem.classes().size()];
    Arrays.setAll(thinks, c -> canThink(c) ? cycle(c) - 1 / speed(multiSource, c) : 0);
    double operations =
        analysis.assess(asPopulations(thinks), Analysis.AUTO) instanceof Fit.Applies fit
            ? fit.operations()
            : 0;
    double rounds =
        Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, OPERATIONS_TO_MATCH_LOAD / operations));
    double lastMiss = 0;

    for (int round = 1; ; round++) {
      Progress slice = progress.slice(1 - 1.0 / round, 1 - 1.0 / (round + 1));
      Result result = analysis.solve(asPopulations(thinks), Analysis.AUTO, slice);
      double worst = 0;
      double miss = 0;
      double[] misses = new double[thinks.length];
      for (int c = 0; c < thinks.length; c++) {
        if (canThink(c) && result.classes().get(c).stable()) {
          misses[c] = cycle(c) - thinks[c] - 1 / speed(result, c);
          worst = Math.max(worst, Math.abs(misses[c]) / cycle(c));
          miss += misses[c] / cycle(c);
        }
      }
      if (worst < MATCHED || round >= rounds) {
        return restated(result, worst);
      }
      // Near full load the miss shrinks slowly, so every other step goes as far as a secant would.
      double secant = lastMiss / (lastMiss - miss);
      double stride = round % 2 == 0 && secant > 1 ? Math.min(LONGEST_STRIDE, secant) : 1;
      lastMiss = miss;
      for (int c = 0; c < thinks.length; c++) {
        thinks[c] = Math.max(thinks[c] / 2, thinks[c] + stride * misses[c]);
      }
    }
  }

  private TrafficClass asFlows(int c) {
    TrafficClass traffic = problem.classes().get(c);
    Source group = traffic.source();
    return group.hasAccessLines()
        ? traffic.withSource(new Source.Flows(group.offeredTraffic(), group.peakRate()))
        : traffic;
  }

  /** No population carries nothing, or more than its links let through. */
  private boolean canThink(int c) {
    Source group = problem.classes().get(c).source();
    return group.hasAccessLines()
        && group.offeredTraffic() > 0
        && multiSource.classes().get(c).stable();
  }

  private double cycle(int c) {
    Source group = problem.classes().get(c).source();
    return group.users().orElseThrow() / group.offeredTraffic();
  }

  private static double speed(Result result, int c) {
    Metrics metrics = result.classes().get(c).metrics();
    return metrics.find(Metric.USER_THROUGHPUT).orElseGet(() -> metrics.get(Metric.THROUGHPUT));
  }

  private Problem asPopulations(double[] thinks) {
    List<TrafficClass> classes = new ArrayList<>(problem.classes());
    for (int c = 0; c < thinks.length; c++) {
      TrafficClass traffic = classes.get(c);
      if (canThink(c)) {
        Source group = traffic.source();
        double size = traffic.meanSize().orElse(1);
        double time = size * Math.max(thinks[c], Math.ulp(cycle(c)));
        Source users =
            new Source.Population(group.users().orElseThrow(), size, time, group.peakRate());
        classes.set(c, traffic.withSource(users));
      }
    }
    return problem.withClasses(classes);
  }

  /** Gives the subscribers their own metrics back. It is another model, so nothing is exact. */
  private Result restated(Result result, double loadError) {
    List<ClassResult> classes = new ArrayList<>();
    for (int c = 0; c < problem.classes().size(); c++) {
      TrafficClass traffic = problem.classes().get(c);
      ClassResult got = result.classes().get(c);
      Metrics metrics = got.metrics().withoutErrorClaims();
      if (traffic.source().hasAccessLines() && got.stable()) {
        Metrics.Builder user = Metrics.builder().set(Metric.USER_THROUGHPUT, speed(result, c));
        metrics.find(Metric.CONGESTION).ifPresent(p -> user.set(Metric.USER_CONGESTION, p));
        metrics.find(Metric.USER_CONGESTION).ifPresent(p -> user.set(Metric.USER_CONGESTION, p));
        metrics =
            user.throughput(traffic, metrics.get(Metric.TRAFFIC), metrics.get(Metric.THROUGHPUT))
                .build();
      }
      classes.add(
          new ClassResult(
              got.id(), got.stable(), got.method(), Accuracy.APPROXIMATE, metrics, got.hour()));
    }
    List<String> warnings = new ArrayList<>(result.warnings());
    if (loadError > WORTH_A_WARNING) {
      warnings.add("Its load matches the model's to " + Units.percent(loadError) + " only.");
    }
    return new Result(result.links(), classes, warnings);
  }
}
