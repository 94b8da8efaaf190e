package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import org.headroom.answers.Answer;
import org.headroom.answers.Words;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.SubscriberSite;
import org.headroom.planning.curves.DayCurves;
import org.headroom.planning.curves.PooledTests;
import org.headroom.planning.dimension.DimensionOptions;
import org.headroom.planning.dimension.Dimensioner;
import org.headroom.planning.dimension.Plan;
import org.headroom.planning.failures.FailureAnalysis;
import org.headroom.planning.growth.GrowthSearch;
import org.headroom.planning.growth.Headroom;
import org.headroom.planning.sectors.SectorReport;
import org.headroom.planning.sectors.Sectors;
import org.headroom.planning.sweep.Sweep;

/**
 * What a report says: its summary, then the answer to each question.
 *
 * @param study the model
 * @param today the network as it is
 */
public record Review(Study study, Assessment today, Summary summary, List<Answer> sections) {
  private static final int FEW_GROUPS = 30;

  /**
   * What to include.
   *
   * @param yearlyGrowth such as 0.3, of the groups that state none; it turns headroom into time
   * @param failures whether to show the effects of single failures
   * @param survive whether the upgrade plan must meet the targets in those failures too
   */
  public record Options(OptionalDouble yearlyGrowth, boolean failures, boolean survive) {}

  /** Copies the list. */
  public Review {
    sections = List.copyOf(sections);
  }

  /**
   * Asks every question.
   *
   * @param warnings all that validation found
   * @throws org.headroom.core.MethodException if the method does not apply
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public static Review run(
      Study study,
      List<ModelWarning> warnings,
      Assessor method,
      Options options,
      Progress progress) {
    boolean withFailures = options.failures() || options.survive();
    Progress intact = progress.slice(0, withFailures ? 0.75 : 1);
    Assessor assessor = method.remembering();
    DimensionOptions upgrade = new DimensionOptions(false, options.survive());
    Plan plan = Dimensioner.plan(study, upgrade, assessor, intact.slice(0, 0.35));
    Headroom headroom =
        GrowthSearch.headroom(
            study, plan, options.yearlyGrowth(), assessor, intact.slice(0.35, 0.7));
    Assessment today = headroom.today();
    List<SubscriberSite> sites = SubscriberSite.of(study);
    Summary summary = Summary.of(plan, headroom, sites, ModelWarning.caution(warnings));
    Answer last = Assumptions.of(study, today, plan, withFailures, assessor.analysis());
    last = last.warnings(ModelWarning.sentences(warnings));
    if (today.groupCount() == 0) {
      return new Review(
          study, today, summary, summary.caution().isEmpty() ? List.of() : List.of(last));
    }

    List<Integer> listed = listed(today);
    long subscribers = sites.stream().mapToLong(SubscriberSite::subscribers).sum();
    Answer analysis = AnalysisAnswer.of(today, subscribers, listed, SimulatedValues.NONE, false);
    List<Answer> sections = new ArrayList<>();
    sections.add(today.groupCount() < 2 ? analysis : analysis.show(SpeedCharts.spread(plan)));

    Problem problem = study.problem();
    List<Integer> drawn = SpeedCharts.notable(today);
    Sweep.Curves growth = GrowthCurves.of(today, drawn, assessor, intact.slice(0.7, 0.85));
    if (problem.hasProfiles()) {
      List<Integer> fullest = today.linksWorstFirst().stream().limit(SpeedCharts.CURVES).toList();
      DayCurves day = DayCurves.of(problem, drawn, fullest, assessor, intact.slice(0.85, 0.9));
      sections.add(DayAnswer.of(today, day));
    }
    if (problem.classes().stream().anyMatch(c -> c.traits().testSpeed().isPresent())) {
      sections.add(SpeedTestsAnswer.of(PooledTests.of(today, intact.slice(0.9, 0.95))));
    }
    List<SectorReport> sectors = Sectors.of(today, assessor, intact.slice(0.95, 1));
    if (!sectors.isEmpty()) {
      sections.add(new SectorsAnswer(today).about(sectors));
    }
    sections.add(HeadroomAnswer.of(headroom).show(GrowthCurves.chart(today, growth)));
    List<Integer> atRisk = listed.stream().filter(c -> !today.verdicts().get(c).isSafe()).toList();
    sections.add(new PlanAnswer(plan).about(atRisk));
    if (withFailures) {
      Progress rest = progress.slice(0.75, 1);
      sections.add(FailuresAnswer.of(FailureAnalysis.run(study, today, assessor, rest)));
    }
    sections.add(last.warnings(sections.stream().flatMap(one -> one.warnings().stream()).toList()));
    return new Review(study, today, summary, sections);
  }

  /** The model's name. */
  public String name() {
    return study.name().isBlank() ? "Network" : study.name();
  }

  /** Its sites, links and groups. */
  public String size() {
    int sites = study.topology().sites().size();
    String rest =
        Words.links(study.problem().links().size()) + ", " + Words.groups(today.groupCount());
    return sites == 0 ? rest : Units.count(sites, "site, ", "sites, ") + rest;
  }

  /** Of many groups, the worst for each route and full speed, or neighbours would fill a table. */
  private static List<Integer> listed(Assessment today) {
    if (today.groupCount() <= FEW_GROUPS) {
      return today.worstFirst();
    }
    Map<Map.Entry<Route, Double>, Integer> worst = new HashMap<>();
    BinaryOperator<Integer> worse = BinaryOperator.minBy(today.groupOrder());
    for (int c = 0; c < today.groupCount(); c++) {
      TrafficClass group = today.traffic(c);
      worst.merge(Map.entry(group.route(), group.source().peakRate()), c, worse);
    }
    return worst.values().stream().sorted(today.groupOrder()).toList();
  }
}
