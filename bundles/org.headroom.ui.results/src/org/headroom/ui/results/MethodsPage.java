package org.headroom.ui.results;

import org.headroom.planning.Assessor;
import org.headroom.planning.methods.Comparison;
import org.headroom.report.output.MethodsOutput;
import org.headroom.report.output.Output;
import org.headroom.ui.results.parts.ModelView;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.results.parts.QuestionPage;

/** Every method that applies, side by side. */
final class MethodsPage extends QuestionPage<Comparison> {
  private static final Question<Comparison> QUESTION = new Question<>("Comparing methods");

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
  protected Question.Work<Comparison> work(Assessor assessor) {
    return (model, progress) -> Comparison.run(assessor.analysis(), model.problem(), progress);
  }

  @Override
  protected Output output(Comparison comparison) {
    return new MethodsOutput(comparison);
  }
}
