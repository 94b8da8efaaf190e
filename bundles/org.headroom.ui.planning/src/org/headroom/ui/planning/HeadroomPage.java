package org.headroom.ui.planning;

import java.util.OptionalDouble;
import org.headroom.planning.Assessor;
import org.headroom.report.output.HeadroomOutput;
import org.headroom.report.output.Output;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.results.parts.QuestionPage;

/** How much the network can grow, when each link needs its upgrade, and who fits on each sector. */
final class HeadroomPage extends QuestionPage<HeadroomOutput> {
  private static final Question<HeadroomOutput> QUESTION = new Question<>("Finding the headroom");

  private GrowthField growth;

  HeadroomPage(PlanningView view) {
    super(
        view,
        QUESTION,
        new Texts(
            "headroom",
            "Headroom",
            "Find",
            "Finds how much traffic can grow before a target is missed, which link gives way first, and how many more subscribers each site or radio sector can take."));
  }

  @Override
  protected void createOptions(OptionBar bar) {
    growth = new GrowthField(bar);
  }

  @Override
  protected Question.Work<HeadroomOutput> work(Assessor assessor) {
    OptionalDouble yearly = growth.read();
    return (model, progress) -> HeadroomOutput.find(model.study(), yearly, assessor, progress);
  }

  @Override
  protected Output output(HeadroomOutput found) {
    return found;
  }
}
