package org.headroom.answers.questions;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.headroom.answers.Answer;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.failures.Failure;
import org.headroom.planning.failures.FailureReport;

/** What happens when each link, site and risk group fails? */
public final class FailuresAnswer {
  private FailuresAnswer() {}

  /** The harmful failures, the worst case of each group and of each link, then every failure. */
  public static Answer of(FailureReport report) {
    List<FailureReport.Case> cases =
        report.cases().stream().sorted(FailureReport.Case.WORST_FIRST).toList();
    List<FailureReport.Case> harmful = cases.stream().filter(one -> !one.isHarmless()).toList();
    String all = Units.count(cases.size(), "single failure", "single failures");
    long cutting = cases.stream().filter(one -> !one.cutOff().isEmpty()).count();
    long failing = cases.stream().filter(one -> one.unsafe() > one.uncertain()).count();
    long doubtful = cases.stream().filter(one -> one.unsafe() > 0).count() - failing;
    String headline =
        cutting + failing + doubtful == 0
            ? "In " + all + ", every group keeps a path and no target is missed."
            : "Of %s, %s a group off and %s a group overloaded or short of its target.%s"
                .formatted(
                    all,
                    some(cutting, "cuts", "cut"),
                    some(failing, "leaves", "leave"),
                    doubtful == 0
                        ? ""
                        : " In "
                            + Units.count(doubtful)
                            + (failing == 0 ? "" : " more")
                            + ", a target is not certain.");
    long estimated =
        cases.stream().filter(one -> one.basis() == FailureReport.Basis.ESTIMATED).count();
    boolean kept = cases.stream().anyMatch(one -> one.basis() == FailureReport.Basis.INTACT);
    int already = report.intact().unsafeClasses().size();
    Accuracy accuracy =
        report.classes().stream()
            .map(worst -> worst.outcome().accuracy())
            .reduce(report.intact().accuracy(), Assessment::lessSure);
    return Answer.of(
            "If something fails",
            cases.stream()
                .map(FailuresAnswer::tone)
                .max(Comparator.naturalOrder())
                .filter(tone -> tone != Tone.PLAIN)
                .orElse(Tone.GOOD),
            headline)
        .note(
            Tone.DOUBTFUL,
            already == 0
                ? ""
                : Units.count(already, "group is", "groups are") + " at risk with nothing failed.")
        .note(Words.caveat(accuracy))
        .note(
            estimated == 0
                ? ""
                : "The effects of "
                    + Units.count(estimated, "failure", "failures")
                    + " are estimates from coarser analyses, since full ones would take too long.")
        .note(
            kept
                ? "Where a failure only cuts groups off, the others keep today's verdicts: it can only relieve them."
                : "")
        .show(failures("Harmful failures, worst first", report, harmful).build())
        .show(groups(report))
        .show(links(report))
        .show(failures("All failures", report, cases).extent(Table.Extent.NONE).build())
        .warnings(report.warnings())
        .build();
  }

  /** What fails, as "link backhaul" or "site hill". */
  public static String name(Failure failure) {
    return switch (failure.kind()) {
          case LINK -> "link ";
          case NODE -> "site ";
          case RISK_GROUP -> "risk group ";
        }
        + failure.id();
  }

  private static TableBuilder<FailureReport.Case> failures(
      String title, FailureReport report, List<FailureReport.Case> cases) {
    Problem problem = report.intact().problem();
    return Table.of(title, cases)
        .aboutAll(one -> one.failure().links().stream().map(Subject::link).toList())
        .toned(FailuresAnswer::tone)
        .text("Failure", "What fails; a link fails with its twin", one -> name(one.failure()))
        .number(
            "Highest load",
            "The load of the fullest link",
            FailureReport.Case::highestLoad,
            Units::percent)
        .count(
            "Groups at risk",
            "How many groups keep a path but are overloaded, miss a target or may miss one",
            FailureReport.Case::unsafe)
        .count(
            "Not certain",
            "How many of those only may miss a target",
            FailureReport.Case::uncertain)
        .text(
            "Cut off",
            "The groups that are left without a path",
            one -> Words.some(one.cutOff(), c -> problem.classes().get(c).label()))
        .text(
            "Overloaded links",
            "The links that cannot carry their traffic",
            one -> Words.some(one.overloaded(), link -> problem.links().get(link).label()));
  }

  private static Table groups(FailureReport report) {
    List<FailureReport.WorstForClass> worst = report.classes();
    Function<Integer, GroupOutcome> atWorst = c -> worst.get(c).outcome();
    List<Integer> rows =
        IntStream.range(0, worst.size())
            .boxed()
            .sorted(Comparator.comparing(atWorst, GroupOutcome.RANKING))
            .toList();
    GroupColumns<Integer> columns =
        GroupColumns.table("The worst case of each group that keeps a path", report.intact(), rows)
            .in(atWorst)
            .verdict("Verdict")
            .target()
            .hour()
            .service(" at worst");
    columns
        .table()
        .toned(
            c -> worst.get(c).cutOffBy().isEmpty() ? Tone.of(atWorst.apply(c).verdict()) : Tone.BAD)
        .text("Failure", "Its worst failure that leaves a path", c -> cause(worst.get(c).failure()))
        .details(true)
        .text(
            "Cut off by",
            "The failures that leave it without a path",
            c -> Words.some(worst.get(c).cutOffBy(), FailuresAnswer::name));
    columns.in(report.intact()::group).service(" today");
    return columns.method().build();
  }

  private static Table links(FailureReport report) {
    List<FailureReport.WorstForLink> worst = report.links();
    List<Link> links = report.intact().problem().links();
    List<Integer> rows =
        IntStream.range(0, worst.size())
            .boxed()
            .sorted(Comparator.comparingDouble(link -> -worst.get(link).result().load()))
            .toList();
    return Table.of("The worst case of each link", rows)
        .about(Subject::link)
        .toned(link -> Tone.BAD.when(worst.get(link).result().overloaded()))
        .text("Link", Words.NAME_HELP, link -> links.get(link).label())
        .load(
            "Load today",
            Words.LOAD_HELP,
            links::get,
            link -> report.intact().result().links().get(link).load())
        .load(
            "At worst",
            "Its highest load in any failure",
            links::get,
            link -> worst.get(link).result().load())
        .text("Failure", "The failure that loads it most", link -> cause(worst.get(link).failure()))
        .build();
  }

  private static Tone tone(FailureReport.Case one) {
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
