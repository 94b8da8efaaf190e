package org.headroom.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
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
record SimulationWarnings(
    Problem problem, SimulationOptions options, List<PartResult> parts, List<ClassResult> results) {
  private static final double NOTABLE_RESIDUAL = 1e-3;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  List<String> sentences(long flows, boolean cancelled) {
    List<String> sentences = onTheRun(Units.count(flows, "flow", "flows"), cancelled);
    boolean narrowed = parts.stream().anyMatch(PartResult::narrowed);
    about(
        sentences,
        (traffic, result) -> !result.stable(),
        "Overloaded, and so not simulated: %s."
            + (narrowed ? " That traffic counts as a constant rate on the links it shares." : ""));
    about(
        sentences,
        (traffic, result) -> result.stable() && !isIdle(traffic) && !isMeasured(result),
        "Too few flows completed to give results for %s.");
    about(
        sentences,
        (traffic, result) -> isMeasured(result) && lacksTests(traffic, result.metrics()),
        "Too few speed tests ran to give all their results for %s.");
    about(
        sentences,
        (traffic, result) -> result.stable() && isIdle(traffic),
        "With no traffic there are no flows to measure for %s.");
    about(
        sentences,
        (traffic, result) -> isMeasured(result) && Scenario.lacksSize(traffic),
        "No meanSize is given for %s, so the simulation takes "
            + Units.size(Scenario.DEFAULT_SIZE)
            + ". Durations are in proportion to it.");
    about(
        sentences,
        (traffic, result) ->
            isMeasured(result)
                && traffic.sizeLaw() instanceof SizeLaw.Pareto law
                && law.shape() <= 2,
        "Flow sizes have infinite variance for %s, so the intervals may be too narrow.");
    return sentences;
  }

  private List<String> onTheRun(String flows, boolean cancelled) {
    List<String> sentences = new ArrayList<>();
    if (cancelled) {
      sentences.add(
          "The simulation was cancelled after " + flows + "; these are its results so far.");
    }
    OptionalDouble missed = parts.stream().flatMapToDouble(p -> p.missedPrecision().stream()).max();
    if (missed.isPresent()) {
      double worst = missed.getAsDouble();
      String reached = worst < 1 ? " (the worst is ±" + Units.percent(worst) + ")" : "";
      sentences.add(
          "The simulation stopped at its limit, after %s, before every %s was within ±%s%s. Raise the limit or ask for less precision."
              .formatted(
                  flows,
                  hasPassRates() ? "speed and pass rate" : "speed",
                  Units.percent(options.precision()),
                  reached));
    }
    if (parts.stream().anyMatch(PartResult::underwarmed)) {
      sentences.add(
          "The run was too short for this network to settle after its empty start, so the results may be too optimistic. Simulate more flows.");
    }
    double worstResidual = parts.stream().mapToDouble(PartResult::residual).max().orElse(0);
    if (worstResidual > NOTABLE_RESIDUAL) {
      sentences.add(
          "In some states the shares did not converge; a link's load was off by up to %s."
              .formatted(Units.percent(worstResidual)));
    }
    return sentences;
  }

  private void about(
      List<String> sentences, BiPredicate<TrafficClass, ClassResult> applies, String sentence) {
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
