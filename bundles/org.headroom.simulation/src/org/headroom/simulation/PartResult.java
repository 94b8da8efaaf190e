package org.headroom.simulation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.headroom.core.Metrics;
import org.headroom.core.SimulationOptions;
import org.headroom.core.support.Overload;

/**
 * What the run of one part has found so far.
 *
 * @param classes their positions in the whole problem, as for the links
 * @param ofClasses their metrics; none if they cannot be trusted
 * @param narrowed whether overloaded traffic takes some of a link
 * @param missedPrecision the worst, if it gave up on the one asked for
 * @param residual the worst error that an iteration left in a link's load
 */
record PartResult(
    List<Integer> classes,
    List<Metrics> ofClasses,
    List<Integer> links,
    List<Metrics> ofLinks,
    long flows,
    boolean narrowed,
    boolean underwarmed,
    OptionalDouble missedPrecision,
    double residual) {
  static PartResult of(
      PartRun run,
      List<Integer> classes,
      List<Integer> links,
      Overload overload,
      SimulationOptions options) {
    PartEstimates estimates = run.estimates();
    boolean decides = options.stopCondition().isPresent();
    // A run that has not forgotten its empty start must not settle a question.
    int trusted = decides && run.isUnderwarmed() ? 0 : classes.size();
    // Beside a backlog that grows for ever there is no mean workload.
    boolean narrowed = links.stream().anyMatch(overload::narrows);
    return new PartResult(
        classes,
        IntStream.range(0, trusted).mapToObj(estimates::ofClass).toList(),
        links,
        IntStream.range(0, links.size()).mapToObj(l -> estimates.ofLink(l, !narrowed)).toList(),
        run.completed(),
        narrowed,
        run.isUnderwarmed(),
        run.gaveUp() && !decides
            ? OptionalDouble.of(estimates.worstPrecision())
            : OptionalDouble.empty(),
        run.worstResidual());
  }
}
