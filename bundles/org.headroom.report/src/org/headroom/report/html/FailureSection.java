package org.headroom.report.html;

import java.util.List;
import org.headroom.core.support.Units;
import org.headroom.planning.failures.FailureReport;

/** The single failures that do most harm to today's network. */
record FailureSection(Facts facts, FailureReport report) {
  private static final int ROWS = 12;
  private static final int NAMES = 2;

  void write(Page page) {
    List<FailureReport.Case> harmful =
        report.cases().stream()
            .filter(one -> !one.isHarmless())
            .sorted(FailureReport.Case.WORST_FIRST)
            .toList();
    page.heading("If something fails");
    page.paragraph(
        "Each link, site and risk group of today's network was failed in turn, and traffic rerouted. "
            + (harmful.isEmpty()
                ? "None of the "
                    + Units.count(report.cases().size())
                    + " failures cuts anyone off or misses a target."
                : "In "
                    + Units.count(harmful.size())
                    + " of the "
                    + Units.count(report.cases().size(), "case", "cases")
                    + ", users are cut off or fall short. The worst come first."));
    if (!harmful.isEmpty()) {
      page.table(
          new Table<FailureReport.Case>(ROWS)
              .text("Failure", one -> one.failure().name())
              .text("Cut off", this::cutOff)
              .number(
                  "Other groups short", one -> one.unsafe() == 0 ? "" : Units.count(one.unsafe()))
              .text(
                  "Overloaded links",
                  one -> Words.some(one.overloaded().stream().map(facts::linkName).toList(), NAMES))
              .number("Highest load", one -> Units.percent(one.highestLoad())),
          harmful);
    }
  }

  private String cutOff(FailureReport.Case one) {
    return one.cutOff().isEmpty()
        ? ""
        : Words.groups(one.cutOff().stream().map(facts.problem().classes()::get).toList());
  }
}
