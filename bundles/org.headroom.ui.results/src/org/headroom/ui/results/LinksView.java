package org.headroom.ui.results;

import java.util.List;
import org.headroom.answers.Table;
import org.headroom.answers.questions.LinkTable;
import org.headroom.answers.questions.SimulatedValues;
import org.headroom.planning.Assessment;

/** How full every link is, and how often it is the bottleneck. */
public final class LinksView extends AnalysisView {
  /** The view's id. */
  public static final String ID = "org.headroom.ui.results.links";

  /** An analysis without traffic has no tables, but its links still have their capacities. */
  @Override
  List<Table> tables(Assessment state, List<Table> all, SimulatedValues simulated) {
    return List.of(all.isEmpty() ? LinkTable.of(state, simulated) : all.get(all.size() - 1));
  }
}
