package org.headroom.ui.results;

import java.util.List;
import org.headroom.answers.Answer;
import org.headroom.answers.Exhibit;
import org.headroom.answers.questions.LinkTable;
import org.headroom.answers.questions.SimulatedValues;
import org.headroom.planning.Assessment;

/** How full every link is, and how often it is the bottleneck. */
public final class LinksView extends AnalysisView {
  /** The view's id. */
  public static final String ID = "org.headroom.ui.results.links";

  @Override
  List<Exhibit> exhibits(Assessment state, Answer whole, SimulatedValues simulated) {
    return List.of(LinkTable.of(state, simulated));
  }
}
