package org.headroom.ui.planning;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.swt.widgets.Combo;
import org.headroom.core.Problem;
import org.headroom.core.support.InputException;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.validation.Validator;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.compare.StudyDifference;
import org.headroom.planning.dimension.DimensionOptions;
import org.headroom.planning.dimension.Dimensioner;
import org.headroom.planning.dimension.Plan;
import org.headroom.report.output.DifferenceOutput;
import org.headroom.ui.results.parts.Computation;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.results.parts.QuestionPage;

/** Who gains, who loses and what changed, between the model and its plan or another model. */
final class ComparePage extends QuestionPage<DifferenceOutput> {
  private static final Question<DifferenceOutput> QUESTION = new Question<>("Comparing");
  private static final String PURPOSE =
      "Shows who gains, who loses and what changed: with the upgrade plan, since the model was saved, or since another model.";
  private static final String PLAN = "its upgrade plan";
  private static final String SAVED = "its saved file";

  private Combo other;

  ComparePage(PlanningView view) {
    super(view, "compare", "Compare", QUESTION);
  }

  @Override
  protected void fill(OptionBar bar) {
    other = bar.choice("This model and", List.of(PLAN, SAVED, "another model…"), () -> {});
    addStart(bar, "Compare", PURPOSE);
  }

  @Override
  public void open() {
    other.setFocus();
  }

  @Override
  protected Question.Work<DifferenceOutput> work(Assessor assessor) {
    if (other.getText().equals(PLAN)) {
      return withPlan(assessor);
    }
    Optional<Path> own = view.active().file();
    Path file =
        other.getText().equals(SAVED)
            ? own.orElseThrow(() -> new InputException("The model has no saved file."))
            : Exports.askForModel(view.getSite().getShell(), own)
                .orElseThrow(CancellationException::new);
    return (model, progress) -> {
      Problem earlier = Validator.check(ModelFiles.load(file)).requireStudy().problem();
      Assessor reusing = assessor.remembering();
      Assessment before = reusing.assess(earlier, progress.slice(0, 0.5));
      Assessment after = reusing.assess(model.problem(), progress.slice(0.5, 1));
      String between = "From the file " + file.getFileName() + " to the model in the editor: ";
      return new DifferenceOutput(StudyDifference.of(before, after), between);
    };
  }

  /** The plan is the one on the Upgrades tab, if that has one. */
  private Question.Work<DifferenceOutput> withPlan(Assessor assessor) {
    var known =
        view.active().live().map(UpgradesPage.QUESTION::about).flatMap(Computation::current);
    return (model, progress) -> {
      Plan plan =
          known.isPresent()
              ? known.get().value().plan()
              : Dimensioner.plan(model.study(), DimensionOptions.UPGRADE, assessor, progress);
      StudyDifference difference = StudyDifference.of(plan.before(), plan.after());
      return new DifferenceOutput(difference, "From this model to its plan: ");
    };
  }
}
