package org.headroom.report.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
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
    List<List<Case>> suites = checks.stream().map(JunitXml::cases).toList();
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites name=\"headroom check\"")
        .append(counts(suites.stream().flatMap(List::stream).toList()));
    xml.append(time(checks.stream().mapToDouble(CheckResult::seconds).sum())).append(">\n");
    for (int k = 0; k < checks.size(); k++) {
      CheckResult check = checks.get(k);
      List<Case> cases = suites.get(k);
      xml.append("  <testsuite name=\"")
          .append(Markup.escape(check.name()))
          .append('"')
          .append(counts(cases))
          .append(time(check.seconds()))
          .append(">\n");
      for (Case one : cases) {
        xml.append("    <testcase classname=\"")
            .append(Markup.escape(className(check.name())))
            .append("\" name=\"")
            .append(one.test.key())
            .append('"');
        xml.append(time(check.seconds() / cases.size()))
            .append('>')
            .append(body(one))
            .append("</testcase>\n");
      }
      xml.append("  </testsuite>\n");
    }
    return xml.append("</testsuites>\n").toString();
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

  private static String counts(List<Case> cases) {
    Function<Outcome, Long> count =
        outcome -> cases.stream().filter(one -> one.outcome == outcome).count();
    return " tests=\"%s\" failures=\"%s\" errors=\"%s\" skipped=\"%s\""
        .formatted(
            cases.size(),
            count.apply(Outcome.FAILURE),
            count.apply(Outcome.ERROR),
            count.apply(Outcome.SKIPPED));
  }

  private static String time(double seconds) {
    return String.format(Locale.ROOT, " time=\"%.3f\"", seconds);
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
