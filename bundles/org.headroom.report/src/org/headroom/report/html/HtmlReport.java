package org.headroom.report.html;

import java.util.OptionalDouble;
import org.headroom.core.Progress;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessor;

/** Analyses a study, finds its headroom and its cheapest upgrade, and writes them up as a page. */
public final class HtmlReport {
  /**
   * What to include.
   *
   * @param yearlyGrowth of traffic, such as 0.3, which turns headroom into time
   * @param failures whether to show the effects of single failures
   * @param survive whether the upgrade plan must meet the targets in those failures too
   */
  public record Options(OptionalDouble yearlyGrowth, boolean failures, boolean survive) {
    /** The intact network, with no growth rate. */
    public static final Options DEFAULT = new Options(OptionalDouble.empty(), false, false);

    /** Checks that the growth is positive. */
    public Options {
      if (!(yearlyGrowth.orElse(1) > 0 && Double.isFinite(yearlyGrowth.orElse(1)))) {
        throw new IllegalArgumentException("growth must be positive, not " + yearlyGrowth);
      }
    }
  }

  private HtmlReport() {}

  /**
   * The whole page, to be saved as UTF-8. Its length hardly depends on the size of the model.
   *
   * @throws org.headroom.core.MethodException if the method does not apply
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static String of(Study study, Assessor assessor, Options options, Progress progress) {
    Facts facts = Facts.gather(study, assessor, options, progress);
    Page page = new Page(facts.title());
    new SummarySection(facts).write(page);
    if (!study.problem().classes().isEmpty()) {
      new TodaySection(facts).write(page);
      new GrowthSection(facts).write(page);
      new PlanSection(facts).write(page);
      facts.failures().ifPresent(failures -> new FailureSection(facts, failures).write(page));
      new MethodSection(facts).write(page);
    }
    return page.finish();
  }
}
