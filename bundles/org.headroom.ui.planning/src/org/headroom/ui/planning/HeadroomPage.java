package org.headroom.ui.planning;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Text;
import org.headroom.model.quantity.Share;
import org.headroom.planning.Assessor;
import org.headroom.report.output.HeadroomOutput;
import org.headroom.ui.results.parts.Fields;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.results.parts.QuestionPage;

/** How much the network can grow, when each link needs its upgrade, and who fits on each sector. */
final class HeadroomPage extends QuestionPage<HeadroomOutput> {
  private static final Question<HeadroomOutput> QUESTION = new Question<>("Finding the headroom");
  private static final String PURPOSE =
      "Finds how much traffic can grow before a target is missed, which link gives way first, and how many more subscribers each site or radio sector can take.";

  private Supplier<OptionalDouble> growth;

  HeadroomPage(PlanningView view) {
    super(view, "headroom", "Headroom", QUESTION);
  }

  /** Adds the field for the optional yearly growth, and returns what reads it. */
  static Supplier<OptionalDouble> addGrowth(OptionBar bar) {
    String hint = "Of the groups that state none. It turns headroom into time";
    Text text = bar.text("Yearly growth:", hint, "", 9);
    text.setMessage("e.g. 30 %");
    return () -> Fields.positive("Yearly growth", text, Share::of);
  }

  @Override
  protected void fill(OptionBar bar) {
    growth = addGrowth(bar);
    addStart(bar, "Find", PURPOSE);
  }

  @Override
  protected Question.Work<HeadroomOutput> work(Assessor assessor) {
    OptionalDouble yearly = growth.get();
    return (model, progress) -> HeadroomOutput.find(model.study(), yearly, assessor, progress);
  }
}
