package org.headroom.ui.results;

import java.util.List;
import org.headroom.answers.Table;
import org.headroom.answers.questions.SimulatedValues;
import org.headroom.planning.Assessment;

/** What every group gets, and whether that is enough. */
public final class GroupsView extends AnalysisView {
  /** The view's id. */
  public static final String ID = "org.headroom.ui.results.classes";

  @Override
  List<Table> tables(Assessment state, List<Table> all, SimulatedValues simulated) {
    return all.subList(0, Math.max(0, all.size() - 1));
  }

  /** Those between the groups and the links, such as the speed tests. */
  @Override
  List<Table> simulatedTables(List<Table> all) {
    return all.size() < 2 ? List.of() : all.subList(1, all.size() - 1);
  }
}
