package org.headroom.ui.results;

import org.headroom.planning.Assessor;
import org.headroom.report.output.MethodsOutput;
import org.headroom.report.output.Output;
import org.headroom.ui.results.parts.ModelView;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.results.parts.QuestionPage;

/** Every method that applies, side by side. */
final class MethodsPage extends QuestionPage<MethodsOutput> {
  private static final Question<MethodsOutput> QUESTION = new Question<>("Comparing methods");

  MethodsPage(ModelView view) {
    super(
        view,
        QUESTION,
        new Texts(
            "methods",
            "Methods",
            "Compare",
            "Runs every method that applies, and shows their differences and times."));
  }

  @Override
  protected Question.Work<MethodsOutput> work(Assessor assessor) {
    return (model, progress) -> MethodsOutput.find(model.study(), assessor, progress);
  }

  @Override
  protected Output output(MethodsOutput found) {
    return found;
  }
}
