package org.headroom.ui.planning;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.headroom.core.Problem;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessor;
import org.headroom.planning.failures.Failure;
import org.headroom.planning.failures.FailureAnalysis;
import org.headroom.planning.failures.FailureReport;
import org.headroom.report.planning.FailureWording;
import org.headroom.report.planning.FailuresOutput;
import org.headroom.ui.results.parts.Inquiry;
import org.headroom.ui.results.parts.Notice;
import org.headroom.ui.results.parts.QuestionPage;
import org.headroom.ui.results.parts.Sheet;
import org.headroom.ui.results.parts.Tone;
import org.headroom.ui.results.parts.Words;
import org.headroom.workspace.CompiledModel;

/** What happens when each link, node and risk group fails. */
final class FailuresPage extends QuestionPage<FailureReport> {
  private static final int NAMES_SHOWN = 3;

  FailuresPage(PlanningView view) {
    super(
        view,
        FailureReport.class,
        new Texts(
            "failures",
            "Failures",
            "Try Failures",
            "Trying failures",
            "Fails each link with its twin, each node and each risk group in turn, and reroutes the traffic."),
        List.of(
            new Table<>("Failures", FailuresPage::cases),
            new Table<>("Worst per class", FailuresPage::classes),
            new Table<>("Worst per link", FailuresPage::links)));
  }

  @Override
  protected Inquiry.Work<FailureReport> work(Assessor assessor) {
    return (model, progress) -> FailureAnalysis.run(model.study(), assessor, progress);
  }

  @Override
  protected Notice summary(FailureReport report) {
    boolean harmless = report.cases().stream().allMatch(FailureReport.Case::isHarmless);
    return Notice.of(harmless ? Tone.PLAIN : Tone.WARNING, FailureWording.verdict(report))
        .and(report.warnings());
  }

  @Override
  protected void export(FailureReport report) {
    save(type -> Formats.of(new FailuresOutput(report), type), "csv", "json", "txt");
  }

  private static Sheet cases(CompiledModel model, FailureReport report) {
    Problem problem = model.problem();
    List<FailureReport.Case> cases =
        report.cases().stream().sorted(FailureReport.Case.WORST_FIRST).toList();
    return new Sheet(cases.size())
        .linkedToAll(
            row -> cases.get(row).failure().links().stream().map(model.links()::get).toList())
        .toned(row -> tone(!cases.get(row).cutOff().isEmpty(), !cases.get(row).isHarmless()))
        .text("Failure", "What fails", row -> cases.get(row).failure().name())
        .ranked(
            "Cut off",
            "The classes that are left without a path",
            row -> -cases.get(row).cutOff().size(),
            row -> some(cases.get(row).cutOff(), c -> problem.classes().get(c).label()))
        .number(
            "Off target",
            "How many other classes are overloaded, miss a target or may miss one",
            row -> cases.get(row).unsafe(),
            Units::number)
        .number(
            "Highest load",
            "The load of the busiest link",
            row -> cases.get(row).highestLoad(),
            Units::percent)
        .ranked(
            "Overloaded links",
            "The links that cannot carry their traffic",
            row -> -cases.get(row).overloaded().size(),
            row -> some(cases.get(row).overloaded(), link -> problem.links().get(link).label()));
  }

  private static Sheet classes(CompiledModel model, FailureReport report) {
    List<FailureReport.WorstForClass> worst = report.classes();
    Sheet sheet =
        new Sheet(worst.size())
            .linkedTo(model.classes()::get)
            .toned(
                row ->
                    tone(
                        !worst.get(row).cutOffBy().isEmpty(),
                        !worst.get(row).standing().verdict().isSafe()))
            .orderedBy(row -> -worst.get(row).standing().verdict().ordinal())
            .text(
                "Class", "Its label, or its id", row -> worst.get(row).standing().traffic().label())
            .text(
                "Target",
                "What it must get",
                row -> Words.targets(model.problem(), worst.get(row).standing().traffic()));
    new StandingColumns(sheet, report.intact()::standing).throughput("Intact");
    StandingColumns atWorst =
        new StandingColumns(sheet, row -> worst.get(row).standing())
            .throughput("At worst")
            .verdict("Verdict");
    sheet
        .text("When", "Its worst failure that leaves a path", row -> name(worst.get(row).failure()))
        .ranked(
            "Cut off by",
            "The failures that leave it without a path",
            row -> -worst.get(row).cutOffBy().size(),
            row -> some(worst.get(row).cutOffBy(), Failure::name));
    atWorst.congestion("Congestion at worst").accuracy();
    return sheet;
  }

  private static Sheet links(CompiledModel model, FailureReport report) {
    List<FailureReport.WorstForLink> worst = report.links();
    return new Sheet(worst.size())
        .linkedTo(model.links()::get)
        .toned(row -> tone(worst.get(row).result().overloaded(), false))
        .orderedBy(row -> -worst.get(row).result().load())
        .text("Link", "Its label, or its id", row -> model.problem().links().get(row).label())
        .number(
            "Intact",
            "Its load with nothing failed",
            row -> report.intact().result().links().get(row).load(),
            Units::percent)
        .number(
            "At worst", "Its highest load", row -> worst.get(row).result().load(), Units::percent)
        .text("When", "The failure that loads it most", row -> name(worst.get(row).failure()));
  }

  private static Tone tone(boolean grave, boolean harmful) {
    if (grave) {
      return Tone.ERROR;
    }
    return harmful ? Tone.WARNING : Tone.PLAIN;
  }

  private static String name(Optional<Failure> failure) {
    return failure.map(one -> one.name() + " fails").orElse("intact");
  }

  private static <T> String some(List<T> all, Function<T, String> name) {
    String first = all.stream().limit(NAMES_SHOWN).map(name).collect(Collectors.joining(", "));
    return all.size() > NAMES_SHOWN
        ? first + " and " + Units.count(all.size() - NAMES_SHOWN) + " more"
        : first;
  }
}
