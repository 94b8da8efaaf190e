package org.headroom.ui.planning;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.headroom.answers.Answer;
import org.headroom.answers.Note;
import org.headroom.answers.questions.DifferenceAnswer;
import org.headroom.core.Problem;
import org.headroom.core.support.InputException;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.validation.Validator;
import org.headroom.planning.Assessor;
import org.headroom.planning.compare.StudyDifference;
import org.headroom.planning.dimension.DimensionOptions;
import org.headroom.planning.dimension.Dimensioner;
import org.headroom.planning.dimension.Plan;
import org.headroom.report.output.DifferenceOutput;
import org.headroom.report.output.Output;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.results.parts.QuestionPage;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.WorkspaceModels;

/** Who gains, who loses and what changed, between the model and its plan or another model. */
final class ComparePage extends QuestionPage<ComparePage.Compared> {
  /** The difference, and which two networks it lies between, in a sentence. */
  record Compared(StudyDifference difference, String between) {}

  /** What the model can be compared with, in the order of the list. */
  private enum Other {
    PLAN("its upgrade plan"),
    SAVED("its saved file"),
    FILE("another model…");

    private final String label;

    Other(String label) {
      this.label = label;
    }
  }

  private static final Question<Compared> QUESTION = new Question<>("Comparing");

  private Combo other;

  ComparePage(PlanningView view) {
    super(
        view,
        QUESTION,
        new Texts(
            "compare",
            "Compare",
            "Compare",
            "Shows who gains, who loses and what changed: with the upgrade plan, since the model was saved, or since another model."));
  }

  @Override
  protected void createOptions(OptionBar bar) {
    other =
        bar.choice(
            "This model and", Stream.of(Other.values()).map(one -> one.label).toList(), () -> {});
  }

  @Override
  public void open() {
    other.setFocus();
  }

  @Override
  protected Question.Work<Compared> work(Assessor assessor) {
    LiveAnalysis live = view().active().live().orElseThrow();
    Optional<Path> own = WorkspaceModels.pathOf(live.network());
    return switch (Other.values()[other.getSelectionIndex()]) {
      case PLAN -> withPlan(UpgradesPage.QUESTION.about(live).current(), assessor);
      case SAVED ->
          since(
              own.orElseThrow(() -> new InputException("The model has no saved file.")), assessor);
      case FILE ->
          since(
              Exports.askForModel(view().getSite().getShell(), own)
                  .orElseThrow(CancellationException::new),
              assessor);
    };
  }

  @Override
  protected Output output(Compared compared) {
    return new DifferenceOutput(compared.difference(), "");
  }

  @Override
  protected void show(Question.Found<Compared> found) {
    pane().show(() -> answer(found.value()), Optional.of(found.model()), found);
  }

  private static Answer answer(Compared compared) {
    Answer plain = DifferenceAnswer.of(compared.difference());
    Note headline = plain.headline();
    return Answer.of(plain.title(), headline.tone(), compared.between() + " " + headline.text())
        .include(plain)
        .build();
  }

  /** The plan is the one on the Upgrades tab, if that has one. */
  private static Question.Work<Compared> withPlan(
      Optional<Question.Found<Plan>> known, Assessor assessor) {
    return (model, progress) -> {
      Plan plan =
          known
              .map(Question.Found::value)
              .orElseGet(
                  () ->
                      Dimensioner.plan(
                          model.study(), DimensionOptions.UPGRADE, assessor, progress));
      return new Compared(
          StudyDifference.of(plan.before(), plan.after()), "From this model to its plan:");
    };
  }

  private static Question.Work<Compared> since(Path file, Assessor assessor) {
    return (model, progress) -> {
      Problem earlier = Validator.check(ModelFiles.load(file)).requireStudy().problem();
      Assessor reusing = assessor.remembering();
      return new Compared(
          StudyDifference.of(
              reusing.assess(earlier, progress.slice(0, 0.5)),
              reusing.assess(model.problem(), progress.slice(0.5, 1))),
          "From the file " + file.getFileName() + " to the model in the editor:");
    };
  }
}
