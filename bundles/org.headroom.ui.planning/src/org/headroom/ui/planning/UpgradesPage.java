package org.headroom.ui.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.headroom.core.support.InputException;
import org.headroom.model.network.Link;
import org.headroom.model.network.LinkModule;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.quantity.Rate;
import org.headroom.planning.Assessor;
import org.headroom.planning.dimension.DimensionOptions;
import org.headroom.planning.dimension.Dimensioner;
import org.headroom.planning.dimension.Plan;
import org.headroom.presentation.Edit;
import org.headroom.report.planning.PlanOutput;
import org.headroom.report.planning.PlanWording;
import org.headroom.ui.results.parts.ActiveModel;
import org.headroom.ui.results.parts.Editors;
import org.headroom.ui.results.parts.Fields;
import org.headroom.ui.results.parts.Inquiry;
import org.headroom.ui.results.parts.Notice;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.QuestionPage;
import org.headroom.ui.results.parts.Tone;

/** What to buy: previews the cheapest plan, and applies it as one edit. */
final class UpgradesPage extends QuestionPage<Plan> {
  static final String ID = "dimension";

  private Button greenfield;
  private Button survive;
  private Text step;
  private Button apply;

  UpgradesPage(PlanningView view) {
    super(
        view,
        Plan.class,
        new Texts(
            ID,
            "Upgrades",
            "Plan",
            "Looking for the cheapest upgrade",
            "Finds the cheapest capacities that meet every target. The model stays as it is until you apply the plan."),
        List.of(
            new Table<>("Purchases", PlanSheets::purchases),
            new Table<>("Classes", PlanSheets::classes),
            new Table<>("70 % rule", PlanSheets::rulePurchases)));
  }

  @Override
  protected void createOptions(OptionBar bar) {
    greenfield = bar.option("Greenfield", "Choose every link that is not fixed afresh");
    survive =
        bar.option("Survive failures", "Meet the targets in every failure that leaves a path");
    step = bar.text("Step:", "Without modules: buy in multiples of this rate", "", 8);
    step.setMessage("any rate");
  }

  @Override
  protected void createActions(OptionBar bar) {
    apply = bar.button("Apply", () -> current().ifPresent(this::apply));
    apply.setToolTipText("Give the links these capacities, as one edit that Undo takes back");
  }

  @Override
  protected Inquiry.Work<Plan> work(Assessor assessor) {
    OptionalDouble multiple = OptionalDouble.empty();
    if (step.isEnabled() && !step.getText().isBlank()) {
      multiple = OptionalDouble.of(Fields.value("Step", Rate.of(step.getText().strip())));
      if (multiple.getAsDouble() <= 0) {
        throw new InputException("Step: it must be above 0.");
      }
    }
    DimensionOptions options =
        new DimensionOptions(greenfield.getSelection(), survive.getSelection(), multiple);
    return (model, progress) -> Dimensioner.plan(model.study(), options, assessor, progress);
  }

  @Override
  protected Notice summary(Plan plan) {
    List<String> more = new ArrayList<>();
    plan.obstacles().stream()
        .findFirst()
        .ifPresent(
            first -> more.add("Class " + first.id() + ": " + PlanWording.reason(first) + "."));
    more.add(PlanWording.proof(plan));
    more.add(PlanWording.rule(plan));
    more.addAll(plan.after().result().warnings());
    more.removeIf(String::isEmpty);
    return Notice.of(plan.meetsTargets() ? Tone.PLAIN : Tone.ERROR, PlanWording.verdict(plan))
        .and(more);
  }

  @Override
  protected Optional<Notice> whenStale(Inquiry.Answer<Plan> answer) {
    List<Plan.Change> changes = answer.value().changes();
    boolean applied =
        !changes.isEmpty()
            && changes.stream()
                .allMatch(
                    change -> has(answer.model().links().get(change.link()).getCapacity(), change));
    return applied
        ? Optional.of(Notice.plain("This plan has been applied. Undo in the editor takes it back."))
        : Optional.empty();
  }

  @Override
  protected void update(Optional<Inquiry.Answer<Plan>> answer, boolean outdated) {
    ActiveModel active = view().active();
    step.setEnabled(
        active.live().filter(live -> live.network().getModules().isEmpty()).isPresent());
    apply.setEnabled(
        active.editor().isPresent()
            && current().filter(plan -> !plan.value().changes().isEmpty()).isPresent());
  }

  @Override
  protected void export(Plan plan) {
    save(type -> Formats.of(new PlanOutput(plan), type), "csv", "json", "txt");
  }

  private void apply(Inquiry.Answer<Plan> answer) {
    Network network = view().active().live().orElseThrow().network();
    Edit edit = new Edit("Apply Upgrade Plan");
    for (Plan.Change change : answer.value().changes()) {
      Link link = answer.model().links().get(change.link());
      if (!has(link.getCapacity(), change)) {
        edit.set(link, NetworkPackage.Literals.LINK__CAPACITY, written(network, change))
            .about(link);
      }
    }
    view()
        .active()
        .editor()
        .ifPresent(
            editor -> {
              Editors.execute(editor, edit);
              // Undo and Save act on the active part.
              editor.getSite().getPage().activate(editor);
            });
  }

  /** A module's capacity keeps the planner's own spelling, such as "STM-16". */
  private static Rate written(Network network, Plan.Change change) {
    return network.getModules().stream()
        .map(LinkModule::getCapacity)
        .filter(capacity -> has(capacity, change))
        .findFirst()
        .orElseGet(() -> Rate.of(change.after()));
  }

  private static boolean has(Rate capacity, Plan.Change change) {
    return capacity != null && Double.compare(capacity.value(), change.after()) == 0;
  }
}
