package org.headroom.ui.results;

import java.util.Optional;
import org.headroom.core.Analysis;
import org.headroom.ui.widgets.Notice;
import org.headroom.workspace.LiveAnalysis;

/** Says why a model's results are missing or out of date. */
final class AnalysisNotice {
  private AnalysisNotice() {}

  /** Empty when the results are those of the model. */
  static Optional<Notice> of(LiveAnalysis live) {
    String stale = live.isStale() ? "Out of date. " : "";
    if (live.isConfirming()) {
      return Optional.of(
          Notice.plain("Simulating what is not certain…").offering("Stop", live::cancel));
    }
    if (live.solved().isPresent() && !live.isStale() && live.phase() != LiveAnalysis.Phase.FAILED) {
      return Optional.empty();
    }
    String changed = "Out of date: the model, the method or the hour has changed.";
    Notice idle = live.isStale() ? Notice.warning(changed) : Notice.plain("Not analysed yet.");
    return Optional.of(
        switch (live.phase()) {
          case ANALYSING, DONE -> Notice.plain(stale + "Analysing…").offering("Stop", live::cancel);
          case IDLE -> idle.offering("Analyse", live::analyse);
          case INVALID -> Notice.error(stale + LiveAnalysis.firstError(live.findings()));
          case FAILED -> failed(live, Notice.error(stale + live.failure()));
        });
  }

  private static Notice failed(LiveAnalysis live, Notice notice) {
    return live.method().equals(Analysis.AUTO)
        ? notice
        : notice.offering("Use auto", () -> live.setMethod(Analysis.AUTO));
  }
}
