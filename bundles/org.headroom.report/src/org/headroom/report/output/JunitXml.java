package org.headroom.report.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.answers.questions.CheckFinding;
import org.headroom.planning.check.CheckResult;
import org.headroom.report.TextRenderer;
import org.headroom.report.svg.Markup;

/** Checks as JUnit XML for a CI server: a suite and a class per model, a case per test. */
public final class JunitXml {
  private static final int MOST_LINES = 200;

  private enum Outcome {
    PASSED,
    FAILURE,
    ERROR,
    SKIPPED
  }

  private record Case(CheckFinding.Test test, Outcome outcome, List<String> lines) {}

  private JunitXml() {}

  /** The whole document. */
  public static String of(List<CheckResult> checks) {
    StringBuilder suites = new StringBuilder();
    List<Case> all = new ArrayList<>();
    for (CheckResult check : checks) {
      List<Case> cases = cases(check);
      all.addAll(cases);
      suites.append("  <testsuite " + summary(check.name(), cases, check.seconds()) + ">\n");
      String type = Markup.escape(className(check.name()));
      String time = time(check.seconds() / cases.size());
      for (Case one : cases) {
        suites.append("    <testcase classname=\"" + type + "\" name=\"" + one.test.key() + "\" ");
        suites.append(time + ">" + body(one) + "</testcase>\n");
      }
      suites.append("  </testsuite>\n");
    }
    double seconds = checks.stream().mapToDouble(CheckResult::seconds).sum();
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + ("<testsuites " + summary("headroom check", all, seconds) + ">\n")
        + (suites + "</testsuites>\n");
  }

  /** CI servers split at the last dot, so folders become a package and the model its class. */
  private static String className(String file) {
    return Stream.of(file.replaceFirst("(?i)(?<=[^/\\\\])\\.headroom$", "").split("[/\\\\]"))
        .filter(part -> !part.matches("\\.*"))
        .map(part -> part.replace('.', '_'))
        .collect(Collectors.joining("."));
  }

  private static List<Case> cases(CheckResult check) {
    List<Case> cases = new ArrayList<>();
    for (CheckFinding.Test test : CheckFinding.Test.values()) {
      if (check.error().isPresent() == (test == CheckFinding.Test.INPUT)) {
        List<String> lines =
            CheckFinding.lines(check, test, MOST_LINES).stream()
                .map(TextRenderer::printable)
                .map(Markup::escape)
                .toList();
        boolean skipped =
            test == CheckFinding.Test.DRIFT
                && check.baseline() != CheckResult.BaselineState.COMPARED;
        Outcome bad = check.error().isPresent() ? Outcome.ERROR : Outcome.FAILURE;
        cases.add(
            new Case(
                test, !lines.isEmpty() ? bad : skipped ? Outcome.SKIPPED : Outcome.PASSED, lines));
      }
    }
    return cases;
  }

  private static String summary(String name, List<Case> cases, double seconds) {
    List<Outcome> outcomes = cases.stream().map(Case::outcome).toList();
    return "name=\"%s\" tests=\"%s\" failures=\"%s\" errors=\"%s\" skipped=\"%s\" %s"
        .formatted(
            Markup.escape(name),
            cases.size(),
            Collections.frequency(outcomes, Outcome.FAILURE),
            Collections.frequency(outcomes, Outcome.ERROR),
            Collections.frequency(outcomes, Outcome.SKIPPED),
            time(seconds));
  }

  private static String time(double seconds) {
    return String.format(Locale.ROOT, "time=\"%.3f\"", seconds);
  }

  private static String body(Case one) {
    return switch (one.outcome) {
      case PASSED -> "";
      case SKIPPED -> "<skipped message=\"not compared with a baseline\"/>";
      case FAILURE, ERROR ->
          "<%1$s message=\"%2$s\">%3$s</%1$s>"
              .formatted(
                  one.outcome.name().toLowerCase(Locale.ROOT),
                  one.lines.get(0),
                  String.join("\n", one.lines));
    };
  }
}
