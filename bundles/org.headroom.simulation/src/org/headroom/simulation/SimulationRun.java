package org.headroom.simulation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.SimulationOptions;
import org.headroom.core.TestSpeed;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Overload;
import org.headroom.core.support.Part;
import org.headroom.simulation.traffic.Scenario;

/**
 * One simulation: sets the overloaded classes aside, and runs each independent part of the rest.
 */
final class SimulationRun {
  /**
   * Parts advance together, so that a cancelled run has something of each, but memory is finite.
   */
  private static final int PARTS_AT_ONCE = 8;

  private record Running(Part part, PartRun run, double share) {}

  private final Problem problem;
  private final SimulationOptions options;
  private final Progress progress;
  private final Overload overload;
  private final List<PartResult> finished = new ArrayList<>();

  /** The position in the problem of each class that is simulated. */
  private final int[] simulated;

  private final SplittableRandom random;
  private int classesStarted;
  private double done;
  private double reported;

  private SimulationRun(
      Problem problem,
      SimulationOptions options,
      Progress progress,
      Overload overload,
      int[] simulated) {
    this.problem = problem;
    this.options = options;
    this.progress = progress;
    this.overload = overload;
    this.simulated = simulated;
    this.random = new SplittableRandom(options.seed());
  }

  static Result run(Problem problem, SimulationOptions options, Progress progress) {
    Overload overload = Overload.of(problem);
    List<TrafficClass> classes = problem.classes();
    int[] simulated =
        IntStream.range(0, classes.size())
            .filter(c -> !overload.isUnstable(c) && classes.get(c).source().offeredTraffic() > 0)
            .toArray();
    return new SimulationRun(problem, options, progress, overload, simulated).runParts();
  }

  private Result runParts() {
    List<TrafficClass> stable =
        IntStream.of(simulated)
            .mapToObj(c -> withFixedTestSpeed(problem.classes().get(c)))
            .toList();
    List<Part> parts =
        progress.isCancelled()
            ? List.of()
            : Part.of(new Problem(overload.linksLeft(), stable, problem.sharing()));
    List<Running> running = new ArrayList<>();
    int started = 0;
    try (WorkerThreads workers = new WorkerThreads(options.threads())) {
      while ((started < parts.size() || !running.isEmpty()) && !progress.isCancelled()) {
        if (started < parts.size() && running.size() < PARTS_AT_ONCE) {
          running.add(start(parts.get(started++)));
        } else if (round(running, workers) && options.stopCondition().isPresent()) {
          Result interim = resultWith(running, false);
          if (options.stopCondition().get().test(interim)) {
            return interim;
          }
        }
      }
    }
    return resultWith(running, classesStarted < simulated.length || !running.isEmpty());
  }

  /** Advances the parts, drops those that end, and returns whether any has reached a goal. */
  private boolean round(List<Running> running, WorkerThreads workers) {
    workers.run(
        running.stream().flatMap(r -> r.run().round(progress::isCancelled).stream()).toList());
    boolean reviewed = false;
    for (Running part : running) {
      reviewed |= part.run().review();
    }
    List<Running> ended = running.stream().filter(r -> r.run().isFinished()).toList();
    running.removeIf(r -> r.run().isFinished());
    for (Running part : ended) {
      finished.add(resultOf(part));
      done += part.share();
      part.run().passBudgetTo(running.stream().map(Running::run).toList());
    }
    report(running);
    return reviewed;
  }

  private Result resultWith(List<Running> running, boolean cancelled) {
    List<PartResult> all = new ArrayList<>(finished);
    running.forEach(part -> all.add(resultOf(part)));
    return new ResultCollector(problem, overload, options).result(all, cancelled);
  }

  /** A share of the peak refers to the whole links, not to what overload leaves of them. */
  private TrafficClass withFixedTestSpeed(TrafficClass traffic) {
    OptionalDouble speed = problem.testSpeed(traffic);
    return speed.isEmpty()
        ? traffic
        : traffic.withTraits(traffic.traits().withTestSpeed(TestSpeed.ofRate(speed.getAsDouble())));
  }

  private Running start(Part part) {
    // Congestion is measured against the whole links, not what overload leaves of them.
    Map<TrafficClass, Double> peaks = new IdentityHashMap<>();
    for (int c = 0; c < part.classes().size(); c++) {
      TrafficClass whole = problem.classes().get(simulated[part.classes().get(c)]);
      peaks.put(part.problem().classes().get(c), problem.effectivePeak(whole));
    }
    double from = classesStarted / (double) simulated.length;
    classesStarted += part.classes().size();
    double to = classesStarted / (double) simulated.length;
    Scenario scenario = Scenario.of(part.problem(), peaks::get, options.test());
    PartRun run = new PartRun(scenario, options, RunBudget.of(options, from, to), random.split());
    return new Running(part, run, to - from);
  }

  private PartResult resultOf(Running running) {
    List<Integer> classes = running.part().classes().stream().map(c -> simulated[c]).toList();
    return PartResult.of(running.run(), classes, running.part().links(), overload, options);
  }

  private void report(List<Running> running) {
    double fraction =
        done + running.stream().mapToDouble(r -> r.share() * r.run().progress()).sum();
    reported = Math.max(reported, Math.min(1, fraction));
    progress.report(reported);
  }
}
