package org.headroom.ui.planning;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.statushandlers.StatusManager;
import org.headroom.core.Progress;
import org.headroom.diagram.WhatIf;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.widgets.Background;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.MonitorProgress;

/** What one page has drawn on the diagram in place of today's results. For the UI thread. */
final class DiagramOverlay {
  private final Background solving = new Background("Working out what to draw");
  private ShownWhatIf diagram;
  private Question.Found<?> source;

  /** Works out a part of what was found, in a job, and draws it. */
  void draw(LiveAnalysis live, Question.Found<?> found, Function<Progress, WhatIf> work) {
    keepOnlyFor(Optional.of(found));
    source = found;
    // Plans and failures are for the whole day, and the diagram must not claim an hour for them.
    if (live.hour().isPresent()) {
      live.setHour(OptionalInt.empty());
    }
    diagram = ShownWhatIf.of(live.network());
    solving.compute(
        monitor -> work.apply(new MonitorProgress(monitor, "")),
        whatIf -> diagram.show(this, whatIf),
        why -> {
          withdraw();
          StatusManager.getManager()
              .handle(Status.error("The diagram cannot show this. " + why), StatusManager.SHOW);
        });
  }

  /** Withdraws the drawing unless it came from this, and says whether it did come from it. */
  boolean keepOnlyFor(Optional<? extends Question.Found<?>> current) {
    boolean same = current.filter(found -> found == source).isPresent();
    if (!same) {
      withdraw();
    }
    return same;
  }

  void withdraw() {
    solving.cancel();
    if (diagram != null) {
      diagram.withdraw(this);
    }
    diagram = null;
    source = null;
  }
}
