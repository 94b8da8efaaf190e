package org.headroom.ui.results;

import java.util.List;
import java.util.Optional;
import org.headroom.core.MethodException;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Sharing;
import org.headroom.core.SimulationOptions;
import org.headroom.core.Simulator;
import org.headroom.core.support.Units;
import org.headroom.ui.results.parts.Effort;
import org.headroom.ui.results.parts.Inquiry;
import org.headroom.ui.results.parts.Notice;
import org.headroom.ui.results.parts.Tone;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solved;
import org.headroom.workspace.Solvers;

/**
 * A simulation of a model, which the result views show beside the analysis.
 *
 * @param solved its results, which are partial if it was stopped
 * @param request how it ran
 */
public record Simulation(Solved solved, Request request) {
  /**
   * What to simulate.
   *
   * @param options when to stop, and the seed
   * @param sharing a policy in place of the model's own
   */
  public record Request(SimulationOptions options, Optional<Sharing> sharing) {}

  /** The simulation of a model. */
  public static Inquiry<Simulation> of(LiveAnalysis live) {
    return Inquiry.of(live, Simulation.class);
  }

  /** Starts simulating a model. */
  public static void start(LiveAnalysis live, Request request) {
    of(live)
        .start(
            "Simulating",
            (model, progress) -> {
              Simulator simulator = Simulator.in(Solvers.analysis());
              Problem problem =
                  request.sharing().map(model.problem()::withSharing).orElse(model.problem());
              try {
                Result result = simulator.simulate(problem, request.options(), progress);
                return new Simulation(new Solved(model, simulator.name(), result), request);
              } catch (MethodException e) {
                Request maxMin = new Request(request.options(), Optional.of(Sharing.MAX_MIN));
                if (problem.sharing().equals(Sharing.BALANCED)) {
                  Notice refusal = Notice.error(e.getMessage());
                  throw new Effort.Refusal(
                      refusal.offering("Simulate max-min", () -> start(live, maxMin)), e);
                }
                throw e;
              }
            });
  }

  /** What a view says about the simulation of a model; nothing if there was none. */
  static Notice notice(LiveAnalysis live) {
    Inquiry<Simulation> inquiry = of(live);
    return inquiry
        .progress()
        .or(inquiry::failure)
        .or(() -> inquiry.answer().map(answer -> answer.value().summary(live)))
        .orElse(Notice.NONE);
  }

  /** A policy in words. */
  static String name(Sharing sharing) {
    return switch (sharing.policy()) {
      case BALANCED -> "balanced fairness";
      case MAX_MIN -> "max-min per flow";
      case USER_MAX_MIN -> "max-min per user";
      case ALPHA_FAIR ->
          "α-fairness with α = "
              + (Double.isFinite(sharing.alpha()) ? Units.number(sharing.alpha()) : "∞");
    };
  }

  private Notice summary(LiveAnalysis live) {
    if (of(live).isStale()) {
      return Notice.warning("The simulation is out of date: the model has changed.")
          .offering("Simulate again", () -> start(live, request));
    }
    List<String> warnings = solved.result().warnings();
    String flows = Units.count(solved.result().completedFlows().orElse(0), "flow", "flows");
    Sharing sharing = request.sharing().orElse(solved.model().problem().sharing());
    return Notice.of(
            warnings.isEmpty() ? Tone.PLAIN : Tone.WARNING,
            "Simulated %s under %s, seed %s, with 95 %% confidence intervals."
                .formatted(flows, name(sharing), request.options().seed()))
        .and(warnings)
        .offering("Hide", of(live)::clear);
  }
}
