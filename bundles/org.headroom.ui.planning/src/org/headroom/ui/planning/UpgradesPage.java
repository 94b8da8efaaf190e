package org.headroom.ui.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.headroom.core.Verdict;
import org.headroom.diagram.WhatIf;
import org.headroom.model.change.AttributeChange;
import org.headroom.model.change.CapacityChanges;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.quantity.Rate;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.ConfirmOptions;
import org.headroom.planning.dimension.DimensionOptions;
import org.headroom.planning.dimension.Dimensioner;
import org.headroom.planning.dimension.Plan;
import org.headroom.presentation.Edit;
import org.headroom.report.output.PlanOutput;
import org.headroom.ui.results.parts.Editors;
import org.headroom.ui.results.parts.Fields;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.results.parts.QuestionPage;
import org.headroom.ui.widgets.Notice;

/** What to buy: previews the cheapest plan, on the diagram too, and applies it as one edit. */
final class UpgradesPage extends QuestionPage<PlanOutput> {
  static final String ID = "dimension";
  static final Question<PlanOutput> QUESTION = new Question<>("Looking for the cheapest upgrade");

  private static final String PURPOSE =
      "Finds the cheapest capacities that meet every target. The model stays as it is until you apply the plan.";

  private final DiagramOverlay overlay = new DiagramOverlay();
  private Button greenfield;
  private Button survive;
  private Text step;
  private Button apply;
  private Button confirm;

  UpgradesPage(PlanningView view) {
    super(view, ID, "Upgrades", QUESTION);
  }

  @Override
  protected void fill(OptionBar bar) {
    greenfield = bar.option("Greenfield", "Choose every link that is not fixed afresh");
    survive =
        bar.option("Survive failures", "Meet the targets in every failure that leaves a path");
    String hint =
        "Buy in multiples of this rate. For real sizes and prices, fill in the editor's Modules table";
    step = bar.text("Step:", hint, "", 8);
    step.setMessage("any rate");
    addStart(bar, "Plan", PURPOSE);
    apply = bar.button("Apply", () -> current().ifPresent(this::apply));
    apply.setToolTipText("Give the links these capacities, as one edit that Undo takes back");
    confirm = bar.confirm(() -> start(assessor -> assessor.confirming(ConfirmOptions.DEFAULT)));
    pane.onSelection(this::draw);
  }

  @Override
  protected Question.Work<PlanOutput> work(Assessor assessor) {
    OptionalDouble multiple =
        lacksModules() ? Fields.positive("Step", step, Rate::of) : OptionalDouble.empty();
    var options = new DimensionOptions(greenfield.getSelection(), survive.getSelection(), multiple);
    return (model, bar) -> new PlanOutput(Dimensioner.plan(model.study(), options, assessor, bar));
  }

  @Override
  protected Optional<Notice> whenStale(Question.Found<PlanOutput> found) {
    List<Plan.Change> bought = found.value().plan().changes();
    boolean applied =
        !bought.isEmpty() && bought.stream().allMatch(change -> isMade(found, change));
    return applied
        ? Optional.of(Notice.plain("This plan has been applied. Undo takes it back."))
        : Optional.empty();
  }

  @Override
  public void refresh() {
    super.refresh();
    Optional<Plan> plan = current().map(found -> found.value().plan());
    OptionBar.include(step, lacksModules());
    apply.setEnabled(
        view.active().editor().isPresent()
            && plan.filter(found -> !found.changes().isEmpty()).isPresent());
    OptionBar.include(confirm, plan.filter(UpgradesPage::restsOnDoubt).isPresent());
    if (!overlay.keepOnlyFor(current())) {
      draw();
    }
  }

  @Override
  public void rest() {
    overlay.withdraw();
  }

  private static boolean isMade(Question.Found<PlanOutput> found, Plan.Change change) {
    Rate capacity = found.model().links().get(change.link()).getCapacity();
    return capacity != null && Double.compare(capacity.value(), change.after()) == 0;
  }

  private static boolean restsOnDoubt(Plan plan) {
    return plan.confirmation().isEmpty()
        && (plan.byEstimate().isPresent() || plan.before().verdicts().contains(Verdict.UNCERTAIN));
  }

  private boolean lacksModules() {
    return view.active().live().filter(live -> live.network().getModules().isEmpty()).isPresent();
  }

  private void draw() {
    Question.Found<PlanOutput> found = current().orElse(null);
    if (found != null && !found.value().plan().changes().isEmpty()) {
      Assessment after = found.value().plan().after();
      overlay.draw(
          view.active().live().orElseThrow(),
          found,
          progress -> WhatIf.of("With the upgrade plan", after.problem(), after.result()));
    }
  }

  private void apply(Question.Found<PlanOutput> found) {
    Map<Link, Double> capacities = new HashMap<>();
    for (Plan.Change change : found.value().plan().changes()) {
      capacities.put(found.model().links().get(change.link()), change.after());
    }
    Network network = view.active().live().orElseThrow().network();
    Edit edit = new Edit("Apply Upgrade Plan");
    for (AttributeChange change : CapacityChanges.of(network, capacities)) {
      edit.set(change.element(), change.attribute(), change.value());
      if (change.element() instanceof Link) {
        edit.about(change.element());
      }
    }
    IEditorPart editor = view.active().editor().orElse(null);
    if (editor != null) {
      Editors.execute(editor, edit);
      // Save acts on the active part.
      editor.getSite().getPage().activate(editor);
    }
  }
}
