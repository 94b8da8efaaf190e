package org.headroom.ui.planning;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.answers.questions.FailuresAnswer;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.topology.Study;
import org.headroom.diagram.WhatIf;
import org.headroom.planning.Assessor;
import org.headroom.planning.failures.Failure;
import org.headroom.planning.failures.FailureAnalysis;
import org.headroom.planning.failures.FailureReport;
import org.headroom.report.output.FailuresOutput;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.results.parts.QuestionPage;
import org.headroom.ui.widgets.DataTable;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solvers;

/** What happens when each link, site and risk group fails. The selected failure is drawn. */
final class FailuresPage extends QuestionPage<FailuresOutput> {
  private static final Question<FailuresOutput> QUESTION = new Question<>("Trying failures");
  private static final String PURPOSE =
      "Fails each link with its twin, each site and each risk group in turn, and reroutes the traffic. Select a failure to see it on the diagram.";

  private final DiagramOverlay overlay = new DiagramOverlay();

  FailuresPage(PlanningView view) {
    super(view, "failures", "Failures", QUESTION);
  }

  @Override
  protected void fill(OptionBar bar) {
    addStart(bar, "Try Failures", PURPOSE);
    pane.onSelection(this::drawSelected);
  }

  @Override
  protected Question.Work<FailuresOutput> work(Assessor assessor) {
    return (model, bar) -> new FailuresOutput(FailureAnalysis.run(model.study(), assessor, bar));
  }

  @Override
  public void refresh() {
    super.refresh();
    overlay.keepOnlyFor(current());
  }

  @Override
  public void rest() {
    overlay.withdraw();
  }

  /** Every table of the answer names a failure in each row. */
  private void drawSelected() {
    DataTable table = pane.table();
    int column = table.headings().indexOf("Failure");
    OptionalInt line = IntStream.range(0, table.lineCount()).filter(table::isSelected).findFirst();
    String name = column < 0 || line.isEmpty() ? "" : table.text(line.getAsInt(), column);
    Optional<Failure> failure =
        current().stream()
            .flatMap(found -> found.value().report().cases().stream())
            .map(FailureReport.Case::failure)
            .filter(one -> FailuresAnswer.name(one).equals(name))
            .findFirst();
    if (failure.isEmpty()) {
      overlay.withdraw();
      return;
    }
    LiveAnalysis live = view.active().live().orElseThrow();
    Question.Found<FailuresOutput> found = current().orElseThrow();
    Assessor assessor = new Assessor(Solvers.analysis(), live.method());
    overlay.draw(
        live, found, progress -> during(failure.get(), found.model().study(), assessor, progress));
  }

  private static WhatIf during(Failure failure, Study study, Assessor assessor, Progress progress) {
    Failure.Outage outage = failure.applyTo(study);
    Problem intact = study.problem();
    return new WhatIf(
        "If " + FailuresAnswer.name(failure) + " fails",
        outage.problem(),
        assessor.assess(outage.problem(), progress).result(),
        failure.links().stream().map(k -> intact.links().get(k).id()).collect(Collectors.toSet()),
        outage.cutOff().stream()
            .map(c -> intact.classes().get(c).id())
            .collect(Collectors.toSet()));
  }
}
