package org.headroom.ui.diagram;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Widget;
import org.headroom.answers.Words;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.diagram.Colouring;
import org.headroom.diagram.DiagramResults;
import org.headroom.diagram.Shading;
import org.headroom.diagram.WhatIf;
import org.headroom.planning.Assessment;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.ui.editing.EditorSettings;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.widgets.Background;
import org.headroom.workspace.MonitorProgress;
import org.headroom.workspace.Solved;
import org.headroom.workspace.Solvers;

/**
 * Chooses the results to draw, and prepares them in a job: a view's what-if, an hour, or the day.
 */
final class ShownResults {
  private final OpenModel model;
  private final Background preparing;
  private final Runnable changed;
  private DiagramResults results = DiagramResults.NONE;
  private Colouring colouring = EditorSettings.colouring();
  private OptionalInt hour = OptionalInt.empty();
  private Solved solved;
  private WhatIf whatIf;

  ShownResults(OpenModel model, Widget owner, Runnable changed) {
    this.model = model;
    this.changed = changed;
    preparing = new Background("Colouring the diagram", owner);
  }

  Shading shading() {
    return new Shading(colouring, results, model.isStale() || preparing.isBusy());
  }

  OptionalInt hour() {
    return hour;
  }

  void colour(Colouring other) {
    colouring = other;
    changed.run();
  }

  /** Shows one hour, or each site and link at its worst. */
  void showHour(OptionalInt other) {
    hour = other;
    ShownWhatIf.of(model.network()).dismiss();
    whatIf = null;
    prepare();
  }

  /** Follows the analysis and the views. */
  void update() {
    Solved latest = model.solved().orElse(null);
    WhatIf asked = ShownWhatIf.of(model.network()).get().orElse(null);
    if (latest != solved || asked != whatIf) {
      solved = latest;
      whatIf = asked;
      prepare();
    } else {
      changed.run();
    }
  }

  private void prepare() {
    if (solved == null) {
      preparing.cancel();
      accept(DiagramResults.NONE);
      return;
    }
    Solved today = solved;
    Optional<WhatIf> other = Optional.ofNullable(whatIf);
    OptionalInt at = hour;
    preparing.compute(
        monitor ->
            other
                .or(() -> atHour(today, at, monitor))
                .map(shown -> DiagramResults.of(today.model().study(), shown))
                .orElseGet(
                    () ->
                        DiagramResults.of(
                            today.model().study(),
                            Assessment.of(today.model().problem(), today.result()))),
        this::accept,
        failure -> {
          accept(DiagramResults.NONE);
          model.complain("The diagram shows no results. " + failure);
        });
    changed.run();
  }

  private static Optional<WhatIf> atHour(Solved today, OptionalInt at, IProgressMonitor monitor) {
    if (at.isEmpty() || !today.model().problem().hasProfiles()) {
      return Optional.empty();
    }
    Problem problem = today.model().problem().atHour(at.getAsInt());
    Result result =
        Solvers.analysis().solve(problem, today.method(), new MonitorProgress(monitor, ""));
    return Optional.of(WhatIf.of("At " + Words.hour(at.getAsInt()), problem, result));
  }

  private void accept(DiagramResults fresh) {
    results = fresh;
    changed.run();
  }
}
