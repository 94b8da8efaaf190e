package org.headroom.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Analysis;
import org.headroom.core.MethodException;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Sharing;
import org.headroom.core.SimulationOptions;
import org.headroom.core.Simulator;
import org.headroom.planning.Assessment;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.results.parts.Computation;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.widgets.Notice;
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
  private static final Question<Simulation> QUESTION = new Question<>("Simulating");

  /**
   * What to simulate.
   *
   * @param options when to stop, the seed, and any timed tests
   * @param sharing a policy in place of the model's own
   */
  public record Request(SimulationOptions options, Optional<Sharing> sharing) {}

  /** The simulation of a model. */
  public static Computation<Question.Found<Simulation>> of(LiveAnalysis live) {
    return QUESTION.about(live);
  }

  /** Starts simulating a model, in the hour that the views show. */
  public static void start(LiveAnalysis live, Request request) {
    OptionalInt chosen = live.hour();
    QUESTION.ask(
        live,
        (model, progress) -> {
          OptionalInt hour = model.hasProfiles() ? chosen : OptionalInt.empty();
          Problem timed =
              hour.isPresent() ? model.problem().atHour(hour.getAsInt()) : model.problem();
          Problem problem = request.sharing().map(timed::withSharing).orElse(timed);
          Analysis analysis = Solvers.analysis();
          try {
            Result result = analysis.simulate(problem, request.options(), progress);
            String name = Simulator.in(analysis).name();
            return new Simulation(
                new Solved(model, name, Assessment.of(problem, result), hour), request);
          } catch (MethodException e) {
            if (problem.sharing().equals(Sharing.BALANCED)) {
              Request maxMin = new Request(request.options(), Optional.of(Sharing.MAX_MIN));
              Notice why =
                  Notice.error(e.getMessage())
                      .offering("Simulate max-min", () -> start(live, maxMin));
              // Before the plain failure arrives, which this one then replaces.
              Ui.later(() -> of(live).fail(why));
            }
            throw e;
          }
        });
  }

  /** Whether there is one, and it is of an earlier model or another hour than the views show. */
  static boolean isStale(LiveAnalysis live) {
    return of(live).isStale()
        || of(live)
            .found()
            .filter(run -> run.model().hasProfiles())
            .filter(run -> !run.value().solved().hour().equals(live.hour()))
            .isPresent();
  }

  /** What a view says about the simulation of a model; nothing if there was none. */
  static Notice notice(LiveAnalysis live) {
    return of(live)
        .status()
        .or(() -> of(live).found().map(run -> run.value().summary(live)))
        .orElse(Notice.NONE);
  }

  private Notice summary(LiveAnalysis live) {
    if (isStale(live)) {
      return Notice.warning("The simulation is out of date: the model or the hour has changed.")
          .offering("Simulate again", () -> start(live, request))
          .offering("Hide", of(live)::clear);
    }
    List<String> warnings = solved.result().warnings();
    String flows = Words.transfers(solved.result().completedFlows().orElse(0));
    String policy = Words.policy(solved.state().problem().sharing());
    return Notice.of(
            Tone.DOUBTFUL.when(!warnings.isEmpty()),
            "Simulated %s under %s, seed %s, with 95 %% confidence intervals."
                .formatted(flows, policy, request.options().seed()))
        .and(warnings)
        .offering("Hide", of(live)::clear);
  }
}
