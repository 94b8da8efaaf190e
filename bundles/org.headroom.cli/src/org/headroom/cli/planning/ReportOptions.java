package org.headroom.cli.planning;

import java.util.OptionalDouble;
import org.headroom.cli.Context;
import org.headroom.planning.Assessor;
import org.headroom.report.html.HtmlReport;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The planning questions that a report answers. */
public final class ReportOptions {
  @Option(
      names = "--growth",
      paramLabel = "PERCENT",
      description = "The yearly growth of traffic, to date each upgrade.")
  String growth;

  @Option(names = "--failures", description = "Add the effects of every single failure.")
  boolean failures;

  @Option(
      names = "--survive",
      description =
          "Plan upgrades that meet the targets in those failures too. Implies --failures.")
  boolean survive;

  @Mixin private MethodOption method = new MethodOption();

  /** What to include. */
  public HtmlReport.Options contents() {
    OptionalDouble rate = OptionalDouble.empty();
    if (growth != null) {
      double share = Arguments.percentage("--growth", growth);
      rate = OptionalDouble.of(Arguments.positive("--growth", share));
    }
    return new HtmlReport.Options(rate, failures, survive);
  }

  /** The chosen method. */
  public Assessor assessor(Context context) {
    return method.assessor(context);
  }
}
