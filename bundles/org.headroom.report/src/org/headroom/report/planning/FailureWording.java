package org.headroom.report.planning;

import java.util.List;
import org.headroom.core.Accuracy;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.failures.FailureReport;

/** The sentences that describe failures, the same in every view. */
public final class FailureWording {
  private FailureWording() {}

  /** How many failures cut someone off, and how many leave someone short. */
  public static String verdict(FailureReport report) {
    List<FailureReport.Case> cases = report.cases();
    String all = Units.count(cases.size(), "single failure", "single failures");
    long cutting = cases.stream().filter(one -> !one.cutOff().isEmpty()).count();
    long failing = cases.stream().filter(one -> one.unsafe() > 0).count();
    String verdict =
        cutting + failing == 0
            ? "In " + all + ", every class keeps a path and no target is missed."
            : "Of %s, %s a class off and %s a class short of what it needs."
                .formatted(all, some(cutting, "cuts", "cut"), some(failing, "leaves", "leave"));
    int already = report.intact().unsafeClasses().size();
    if (already > 0) {
      verdict +=
          " " + Units.count(already, "class falls", "classes fall") + " short with nothing failed.";
    }
    Accuracy accuracy =
        report.classes().stream()
            .map(worst -> worst.standing().accuracy())
            .reduce(report.intact().accuracy(), Assessment::lessSure);
    return verdict + Layout.caveat(accuracy);
  }

  private static String some(long count, String one, String many) {
    return count == 0 ? "none " + one : Units.count(count, one, many);
  }
}
