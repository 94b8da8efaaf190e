package org.headroom.report.planning;

import java.util.List;
import org.headroom.core.support.Units;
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
            : "Of %s, %s someone off, and %s someone who has a path short of a target or overloaded."
                .formatted(all, some(cutting, "cuts", "cut"), some(failing, "leaves", "leave"));
    int already = report.intact().unsafeClasses().size();
    if (already > 0) {
      verdict +=
          " " + Units.count(already, "class falls", "classes fall") + " short with nothing failed.";
    }
    return verdict + Layout.caveat(report.intact());
  }

  private static String some(long count, String one, String many) {
    return count == 0 ? "none " + one : Units.count(count, one, many);
  }
}
