package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.headroom.answers.Answer;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.support.IndexedList;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.failures.Failure;
import org.headroom.planning.failures.FailureReport;
import org.headroom.planning.failures.FailureReport.Basis;
import org.headroom.planning.failures.FailureReport.Case;

/** What happens when each link, site and risk group fails? */
public final class FailuresAnswer {
  private FailuresAnswer() {}

  /** The harmful failures, the worst case of each group and of each link, then every failure. */
  public static Answer of(FailureReport report) {
    Assessment intact = report.intact();
    List<Case> cases = report.cases().stream().sorted(Case.WORST_FIRST).toList();
    List<Case> harmful = cases.stream().filter(one -> !one.isHarmless()).toList();
    long estimated = cases.stream().filter(one -> one.basis() == Basis.ESTIMATED).count();
    int already = intact.unsafeClasses().size();
    String atRisk =
        Units.count(already, "group is", "groups are") + " at risk with nothing failed.";
    Accuracy accuracy =
        report.classes().stream()
            .map(worst -> worst.outcome().accuracy())
            .reduce(intact.accuracy(), Assessment::lessSure);
    Tone tone = Tone.worst(cases.stream().map(FailuresAnswer::tone));
    return Answer.of("If something fails", tone == Tone.PLAIN ? Tone.GOOD : tone, headline(cases))
        .noteIf(already > 0, Tone.DOUBTFUL, atRisk)
        .note(Words.caveat(accuracy))
        .noteIf(
            estimated > 0,
            "The effects of %s are estimates from coarser analyses, since full ones would take too long."
                .formatted(Units.count(estimated, "failure", "failures")))
        .noteIf(
            cases.stream().anyMatch(one -> one.basis() == Basis.INTACT),
            "Where a failure only cuts groups off, the others keep today's verdicts: it can only relieve them.")
        .show(failures("Harmful failures, worst first", intact, harmful))
        .show(groups(intact, report.classes()))
        .show(links(intact, report.links()))
        .show(failures("All failures", intact, cases).extent(Table.Extent.NONE))
        .warnings(report.warnings());
  }

  /** What fails, as "link backhaul" or "site hill". */
  public static String name(Failure failure) {
    return switch (failure.kind()) {
      case LINK -> "link " + failure.id();
      case NODE -> "site " + failure.id();
      case RISK_GROUP -> "risk group " + failure.id();
    };
  }

  private static String headline(List<Case> cases) {
    String all = Units.count(cases.size(), "single failure", "single failures");
    long cutting = cases.stream().filter(one -> !one.cutOff().isEmpty()).count();
    long failing = cases.stream().filter(one -> one.unsafe() > one.uncertain()).count();
    long doubtful = cases.stream().filter(one -> one.unsafe() > 0).count() - failing;
    if (cutting + failing + doubtful == 0) {
      return "In " + all + ", every group keeps a path and no target is missed.";
    }
    String more = Units.count(doubtful) + (failing == 0 ? "" : " more");
    String doubt = doubtful == 0 ? "" : " In " + more + ", a target is not certain.";
    return "Of %s, %s a group off and %s a group overloaded or short of its target.%s"
        .formatted(all, some(cutting, "cuts", "cut"), some(failing, "leaves", "leave"), doubt);
  }

  private static TableBuilder<Case> failures(String title, Assessment intact, List<Case> cases) {
    return Table.of(title, cases)
        .aboutAll(one -> one.failure().links().stream().map(Subject::link).toList())
        .toned(FailuresAnswer::tone)
        .text("Failure", "What fails; a link fails with its twin", one -> name(one.failure()))
        .column("Highest load", "The load of the fullest link")
        .number(Case::highestLoad, Units::percent)
        .column(
            "Groups at risk",
            "How many groups keep a path but are overloaded, miss a target or may miss one")
        .count(Case::unsafe)
        .column("Not certain", "How many of those only may miss a target")
        .count(Case::uncertain)
        .column("Cut off", "The groups that are left without a path")
        .text(one -> Words.some(one.cutOff(), c -> intact.traffic(c).label()))
        .column("Overloaded links", "The links that cannot carry their traffic")
        .text(one -> Words.some(one.overloaded(), link -> intact.link(link).label()));
  }

  private static TableBuilder<?> groups(
      Assessment intact, List<FailureReport.WorstForClass> worst) {
    Function<Integer, GroupOutcome> atWorst = c -> worst.get(c).outcome();
    List<Integer> rows = new ArrayList<>(IndexedList.upTo(worst.size()));
    rows.sort(Comparator.comparing(atWorst, GroupOutcome.RANKING));
    String title = "The worst case of each group that keeps a path";
    GroupColumns<Integer> columns = GroupColumns.table(title, intact, rows).in(atWorst);
    TableBuilder<Integer> table =
        columns.verdict("Verdict").target().hour().service(" at worst").table();
    table
        .toned(
            c -> worst.get(c).cutOffBy().isEmpty() ? Tone.of(atWorst.apply(c).verdict()) : Tone.BAD)
        .text("Failure", "Its worst failure that leaves a path", c -> cause(worst.get(c).failure()))
        .details(true)
        .column("Cut off by", "The failures that leave it without a path")
        .text(c -> Words.some(worst.get(c).cutOffBy(), FailuresAnswer::name));
    columns.in(intact::group).service(" today");
    return columns.method();
  }

  private static TableBuilder<?> links(Assessment intact, List<FailureReport.WorstForLink> worst) {
    List<Integer> rows = new ArrayList<>(IndexedList.upTo(worst.size()));
    rows.sort(Comparator.comparingDouble(link -> -worst.get(link).result().load()));
    return Table.of("The worst case of each link", rows)
        .about(Subject::link)
        .toned(link -> Tone.BAD.when(worst.get(link).result().overloaded()))
        .names("Link", link -> intact.link(link).label())
        .column("Load today", Words.LOAD_HELP)
        .load(intact, link -> link)
        .column("At worst", "Its highest load in any failure")
        .load(intact::link, link -> worst.get(link).result().load())
        .column("Failure", "The failure that loads it most")
        .text(link -> cause(worst.get(link).failure()));
  }

  private static Tone tone(Case one) {
    return one.cutOff().isEmpty() && one.overloaded().isEmpty() && one.unsafe() == one.uncertain()
        ? Tone.DOUBTFUL.when(!one.isHarmless())
        : Tone.BAD;
  }

  private static String cause(Optional<Failure> failure) {
    return failure.map(FailuresAnswer::name).orElse("none");
  }

  private static String some(long count, String one, String many) {
    return count == 0 ? "none " + one : Units.count(count, one, many);
  }
}
