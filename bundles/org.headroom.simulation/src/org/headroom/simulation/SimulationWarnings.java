package org.headroom.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.SimulationOptions;
import org.headroom.core.SizeLaw;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.simulation.traffic.Scenario;

/** Says what a simulation assumed, and where it fell short. */
final class SimulationWarnings {
  private static final double NOTABLE_RESIDUAL = 1e-3;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private final Problem problem;
  private final SimulationOptions options;
  private final List<String> sentences = new ArrayList<>();
  private List<ClassResult> results = List.of();
  private boolean gaveUp;
  private boolean underwarmed;
  private boolean narrowed;
  private double worstPrecision;
  private double worstResidual;

  SimulationWarnings(Problem problem, SimulationOptions options) {
    this.problem = problem;
    this.options = options;
  }

  /** Warnings that go on from what these have noted. */
  SimulationWarnings(SimulationWarnings earlier) {
    this(earlier.problem, earlier.options);
    this.gaveUp = earlier.gaveUp;
    this.underwarmed = earlier.underwarmed;
    this.narrowed = earlier.narrowed;
    this.worstPrecision = earlier.worstPrecision;
    this.worstResidual = earlier.worstResidual;
  }

  void note(PartRun run, boolean narrowedByOverload) {
    if (run.gaveUp() && options.stopCondition().isEmpty()) {
      gaveUp = true;
      worstPrecision = Math.max(worstPrecision, run.estimates().worstPrecision());
    }
    underwarmed |= run.isUnderwarmed();
    narrowed |= narrowedByOverload;
    worstResidual = Math.max(worstResidual, run.worstResidual());
  }

  List<String> sentences(List<ClassResult> classes, long flows, boolean cancelled) {
    results = classes;
    onTheRun(Units.count(flows, "flow", "flows"), cancelled);
    about(
        (traffic, result) -> !result.stable(),
        "Overloaded, and so not simulated: %s."
            + (narrowed ? " That traffic counts as a constant rate on the links it shares." : ""));
    about(
        (traffic, result) -> result.stable() && !isIdle(traffic) && !isMeasured(result),
        "Too few flows completed to give results for %s.");
    about(
        (traffic, result) -> isMeasured(result) && lacksTests(traffic, result.metrics()),
        "Too few speed tests ran to give all their results for %s.");
    about(
        (traffic, result) -> result.stable() && isIdle(traffic),
        "With no traffic there are no flows to measure for %s.");
    about(
        (traffic, result) -> isMeasured(result) && Scenario.lacksSize(traffic),
        "No meanSize is given for %s, so the simulation takes "
            + Units.size(Scenario.DEFAULT_SIZE)
            + ". Durations are in proportion to it.");
    about(
        (traffic, result) ->
            isMeasured(result)
                && traffic.sizeLaw() instanceof SizeLaw.Pareto law
                && law.shape() <= 2,
        "Flow sizes have infinite variance for %s, so the intervals may be too narrow.");
    return sentences;
  }

  private void onTheRun(String flows, boolean cancelled) {
    if (cancelled) {
      sentences.add(
          "The simulation was cancelled after " + flows + "; these are its results so far.");
    }
    if (gaveUp) {
      String reached =
          worstPrecision < 1 ? " (the worst is ±" + Units.percent(worstPrecision) + ")" : "";
      sentences.add(
          "The simulation stopped at its limit, after %s, before every %s was within ±%s%s. Raise the limit or ask for less precision."
              .formatted(
                  flows,
                  hasPassRates() ? "speed and pass rate" : "speed",
                  Units.percent(options.precision()),
                  reached));
    }
    if (underwarmed) {
      sentences.add(
          "The run was too short for this network to settle after its empty start, so the results may be too optimistic. Simulate more flows.");
    }
    if (worstResidual > NOTABLE_RESIDUAL) {
      sentences.add(
          "In some states the shares did not converge; a link's load was off by up to %s."
              .formatted(Units.percent(worstResidual)));
    }
  }

  private void about(BiPredicate<TrafficClass, ClassResult> applies, String sentence) {
    int[] classes =
        IntStream.range(0, results.size())
            .filter(c -> applies.test(problem.classes().get(c), results.get(c)))
            .toArray();
    if (classes.length > 0) {
      String others =
          classes.length == 1
              ? ""
              : " and " + Units.count(classes.length - 1L, "other group", "other groups");
      String id = asText(results.get(classes[0]).id());
      sentences.add(sentence.formatted("'" + id + "'" + others));
    }
  }

  /** An id without the characters that a terminal would obey. */
  static String asText(String id) {
    return CONTROL.matcher(id).replaceAll(" ");
  }

  private boolean hasPassRates() {
    return problem.classes().stream().anyMatch(c -> c.traits().testSpeed().isPresent());
  }

  private boolean lacksTests(TrafficClass traffic, Metrics metrics) {
    return (options.test().isPresent() && !metrics.has(Metric.TEST_SPEED_95))
        || (traffic.traits().testSpeed().isPresent() && !metrics.has(Metric.PASS_RATE));
  }

  private static boolean isIdle(TrafficClass traffic) {
    return traffic.source().offeredTraffic() == 0;
  }

  private static boolean isMeasured(ClassResult result) {
    return result.metrics().has(Metric.THROUGHPUT);
  }
}
