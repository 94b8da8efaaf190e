package org.headroom.ui.results;

import java.util.Optional;
import org.headroom.report.Summary;
import org.headroom.ui.results.parts.Notice;
import org.headroom.ui.results.parts.Sheet;
import org.headroom.ui.results.parts.Tone;
import org.headroom.workspace.Solved;

/** What every class gets, and whether that is enough. */
public final class ClassesView extends ResultTableView {
  /** The view's id. */
  public static final String ID = "org.headroom.ui.results.classes";

  @Override
  Sheet sheet(Solved solved, Optional<Simulated> simulated) {
    return ClassSheet.of(solved, simulated);
  }

  @Override
  Notice summary(Solved solved) {
    Summary summary = new Summary(solved.model().problem(), solved.result());
    Tone tone =
        summary.standings().stream()
            .findFirst()
            .map(worst -> Tone.of(worst.verdict()))
            .orElse(Tone.PLAIN);
    return Notice.of(tone, summary.verdict()).and(solved.result().warnings());
  }
}
