package org.headroom.ui.planning;

import java.util.OptionalDouble;
import org.headroom.planning.Assessor;
import org.headroom.planning.growth.Growth;
import org.headroom.report.output.HeadroomOutput;
import org.headroom.report.output.Output;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.results.parts.QuestionPage;

/** How much the network can grow, and when each link needs its upgrade. */
final class HeadroomPage extends QuestionPage<Output> {
  private static final Question<Output> QUESTION = new Question<>("Finding the headroom");

  private GrowthField growth;

  HeadroomPage(PlanningView view) {
    super(
        view,
        QUESTION,
        new Texts(
            "headroom",
            "Headroom",
            "Find",
            "Finds how much traffic can grow before a target is missed, which link gives way first, and how many more subscribers each site can take."));
  }

  @Override
  protected void createOptions(OptionBar bar) {
    growth = new GrowthField(bar);
  }

  @Override
  protected Question.Work<Output> work(Assessor assessor) {
    OptionalDouble yearly = growth.read();
    return (model, progress) ->
        new HeadroomOutput(Growth.headroom(model.study(), yearly, assessor, progress), yearly);
  }

  @Override
  protected Output output(Output found) {
    return found;
  }
}
