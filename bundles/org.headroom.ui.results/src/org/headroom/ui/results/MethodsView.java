package org.headroom.ui.results;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.headroom.planning.Assessor;
import org.headroom.report.output.MethodsOutput;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.ModelView;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Page;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.results.parts.QuestionPage;

/** Every method that applies to the active model, side by side. */
public final class MethodsView extends ModelView {
  /** The view's id. */
  public static final String ID = "org.headroom.ui.results.compare";

  private static final Question<MethodsOutput> QUESTION = new Question<>("Comparing methods");

  private final Page page =
      new QuestionPage<>(this, "methods", "Methods", QUESTION) {
        @Override
        protected void fill(OptionBar bar) {
          String purpose = "Runs every method that applies, and shows their differences and times.";
          addStart(bar, "Compare", purpose);
        }

        @Override
        protected Question.Work<MethodsOutput> work(Assessor assessor) {
          return (model, progress) -> MethodsOutput.find(model.study(), assessor, progress);
        }
      };

  @Override
  protected void createContents(Composite parent) {
    page.create(parent);
  }

  @Override
  protected void refresh() {
    page.refresh();
  }

  @Override
  protected Optional<Exports.Offer> export() {
    return page.export();
  }

  void compare() {
    page.open();
  }
}
