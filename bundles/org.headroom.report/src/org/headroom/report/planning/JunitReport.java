package org.headroom.report.planning;

import java.util.List;
import org.headroom.planning.check.ModelCheck;
import org.headroom.report.svg.Markup;

/** Checks as JUnit XML for a CI server: a suite per model, a case per test. */
public final class JunitReport {
  private static final int MOST_LINES = 200;

  private JunitReport() {}

  /** The whole document. */
  public static String of(List<ModelCheck> checks) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites name=\"headroom check\"").append(counts(checks)).append(">\n");
    for (ModelCheck check : checks) {
      String name = Markup.escape(check.name());
      xml.append("  <testsuite name=\"").append(name).append('"');
      xml.append(counts(List.of(check))).append(">\n");
      for (ModelCheck.Test test : tests(check)) {
        xml.append("    <testcase classname=\"").append(name);
        xml.append("\" name=\"").append(test.key()).append("\">");
        xml.append(body(check, test)).append("</testcase>\n");
      }
      xml.append("  </testsuite>\n");
    }
    return xml.append("</testsuites>\n").toString();
  }

  private static List<ModelCheck.Test> tests(ModelCheck check) {
    return check.isUnusable()
        ? List.of(ModelCheck.Test.INPUT)
        : List.of(ModelCheck.Test.OVERLOAD, ModelCheck.Test.TARGETS, ModelCheck.Test.DRIFT);
  }

  private static boolean isSkipped(ModelCheck check, ModelCheck.Test test) {
    return test == ModelCheck.Test.DRIFT
        && check.baseline() != ModelCheck.BaselineUse.COMPARED
        && check.findings(test).isEmpty();
  }

  private static String counts(List<ModelCheck> checks) {
    int tests = 0;
    int failures = 0;
    int errors = 0;
    int skipped = 0;
    for (ModelCheck check : checks) {
      for (ModelCheck.Test test : tests(check)) {
        tests++;
        errors += check.isUnusable() ? 1 : 0;
        failures += check.isUnusable() || check.findings(test).isEmpty() ? 0 : 1;
        skipped += isSkipped(check, test) ? 1 : 0;
      }
    }
    return " tests=\"%s\" failures=\"%s\" errors=\"%s\" skipped=\"%s\""
        .formatted(tests, failures, errors, skipped);
  }

  private static String body(ModelCheck check, ModelCheck.Test test) {
    if (isSkipped(check, test)) {
      return "<skipped message=\"not compared with a baseline\"/>";
    }
    List<String> lines =
        CheckOutput.lines(check.findings(test), MOST_LINES).stream().map(Markup::escape).toList();
    if (lines.isEmpty()) {
      return "";
    }
    return "<%1$s message=\"%2$s\">%3$s</%1$s>"
        .formatted(
            check.isUnusable() ? "error" : "failure", lines.get(0), String.join("\n", lines));
  }
}
