package org.headroom.ui.diagram;

import org.eclipse.swt.widgets.Widget;
import org.headroom.diagram.Colouring;
import org.headroom.diagram.DiagramResults;
import org.headroom.diagram.Shading;
import org.headroom.diagram.WhatIf;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.ui.editing.EditorSettings;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.widgets.Background;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solved;

/**
 * Chooses the results to draw, and prepares them in a job: a view's what-if, an hour, or the day.
 */
final class ShownResults {
  private final OpenModel model;
  private final Background preparing;
  private final Runnable changed;
  private DiagramResults results = DiagramResults.NONE;
  private Colouring colouring = EditorSettings.colouring();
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

  void colour(Colouring other) {
    colouring = other;
    changed.run();
  }

  /** Follows the analysis and the views. */
  void update() {
    Solved latest = model.analysis().flatMap(LiveAnalysis::shown).orElse(null);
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
    WhatIf other = whatIf;
    preparing.compute(
        monitor ->
            other == null
                ? DiagramResults.of(today.model().study(), today.state(), today.hour())
                : DiagramResults.of(today.model().study(), other),
        this::accept,
        failure -> {
          accept(DiagramResults.NONE);
          model.complain("The diagram shows no results. " + failure);
        });
    changed.run();
  }

  private void accept(DiagramResults fresh) {
    results = fresh;
    changed.run();
  }
}
