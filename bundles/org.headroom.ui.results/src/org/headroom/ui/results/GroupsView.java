package org.headroom.ui.results;

import java.util.ArrayList;
import java.util.List;
import org.headroom.answers.Answer;
import org.headroom.answers.Exhibit;
import org.headroom.answers.Table;
import org.headroom.answers.questions.GroupTable;
import org.headroom.answers.questions.SimulatedValues;
import org.headroom.planning.Assessment;

/** What every group gets, and whether that is enough. */
public final class GroupsView extends AnalysisView {
  /** The view's id. */
  public static final String ID = "org.headroom.ui.results.classes";

  @Override
  List<Exhibit> exhibits(Assessment state, Answer whole, SimulatedValues simulated) {
    List<Exhibit> exhibits = new ArrayList<>(List.of(GroupTable.of(state, simulated)));
    exhibits.addAll(simulatedTables(whole));
    exhibits.addAll(whole.charts());
    return exhibits;
  }

  /** Those between the groups and the links, such as the speed tests. */
  @Override
  List<Table> simulatedTables(Answer answer) {
    List<Table> all = answer.tables();
    return all.size() < 2 ? List.of() : all.subList(1, all.size() - 1);
  }
}
