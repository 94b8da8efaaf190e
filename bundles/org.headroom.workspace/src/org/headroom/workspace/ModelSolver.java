package org.headroom.workspace;

import java.util.OptionalInt;
import org.headroom.core.Analysis;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.ConfirmOptions;

/** Solves one model as it is edited, and reuses what an edit leaves unchanged. For one job. */
final class ModelSolver {
  /** What is asked: by which method, for which hour, and whether to simulate what is in doubt. */
  record Request(String method, OptionalInt hour, boolean confirm) {}

  /**
   * The results for the whole day, and those for the hour of the request, which may be the same.
   */
  record Results(Request request, Solved day, Solved shown) {}

  private Analysis installed;
  private Analysis remembering;
  private Results last;

  /** Whether the day of this model needs no new analysis. */
  boolean knows(CompiledModel model, String method) {
    return last != null
        && installed == Solvers.analysis()
        && last.request().method().equals(method)
        && last.day().model().problem().equals(model.problem());
  }

  Results solve(CompiledModel model, Request request, Progress progress) {
    boolean known = knows(model, request.method());
    Analysis now = Solvers.analysis();
    Analysis analysis = now == installed ? remembering : now.remembering();
    Assessor plain = new Assessor(analysis, request.method());
    Assessor assessor = request.confirm() ? plain.confirming(ConfirmOptions.DEFAULT) : plain;
    Problem problem = model.problem();
    OptionalInt hour = request.hour();
    boolean hourly = hour.isPresent() && model.hasProfiles();
    Progress ofDay = progress.slice(0, hourly ? 0.5 : 1);
    Assessment state = known ? again(last.day(), assessor, ofDay) : assessor.assess(problem, ofDay);
    Solved day = new Solved(model, request.method(), state, OptionalInt.empty());
    Solved shown = day;
    if (hourly) {
      Progress ofHour = progress.slice(0.5, 1);
      Assessment then =
          known && last.shown().hour().equals(hour)
              ? again(last.shown(), assessor, ofHour)
              : assessor.assess(problem.atHour(hour.getAsInt()), ofHour);
      shown = new Solved(model, request.method(), then, hour);
    }
    installed = now;
    remembering = analysis;
    last = new Results(request, day, shown);
    return last;
  }

  private static Assessment again(Solved earlier, Assessor assessor, Progress progress) {
    Assessment state = earlier.state();
    return state.confirmation().isPresent() ? state : assessor.confirm(state, progress);
  }
}
