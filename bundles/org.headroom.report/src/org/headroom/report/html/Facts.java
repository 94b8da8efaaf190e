package org.headroom.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.headroom.core.Analysis;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.Standing;
import org.headroom.planning.dimension.DimensionOptions;
import org.headroom.planning.dimension.Dimensioner;
import org.headroom.planning.dimension.Plan;
import org.headroom.planning.failures.FailureAnalysis;
import org.headroom.planning.failures.FailureReport;
import org.headroom.planning.growth.Growth;
import org.headroom.planning.growth.Headroom;
import org.headroom.planning.sweep.Parameter;
import org.headroom.planning.sweep.Sweep;

/** All that a report computes. The sections only put it into words. */
record Facts(
    Study study,
    HtmlReport.Options options,
    Analysis analysis,
    Headroom headroom,
    List<Integer> worstFirst,
    Sweep.Curves curves,
    Plan plan,
    Optional<FailureReport> failures) {
  private static final int FEW_CLASSES = 30;
  private static final int CURVES = 4;
  private static final int FEWEST_STEPS = 8;
  private static final int MOST_STEPS = 48;
  private static final double LEAST_REACH = 1.2;
  private static final double MOST_REACH = 10;

  static Facts gather(
      Study study, Assessor assessor, HtmlReport.Options options, Progress progress) {
    Headroom headroom = Growth.headroom(study, assessor, progress.slice(0, 0.35));
    List<Integer> worstFirst = worstFirst(headroom.today());
    Sweep.Curves curves =
        sweep(headroom.today(), worstFirst, assessor)
            .run(study.problem(), assessor.analysis(), progress.slice(0.35, 0.5));
    boolean withFailures = options.failures() || options.survive();
    double planned = withFailures ? 0.75 : 1;
    DimensionOptions wanted = new DimensionOptions(false, options.survive());
    Plan plan = Dimensioner.plan(study, wanted, assessor, progress.slice(0.5, planned));
    Optional<FailureReport> failures =
        withFailures
            ? Optional.of(FailureAnalysis.run(study, assessor, progress.slice(planned, 1)))
            : Optional.empty();
    return new Facts(
        study, options, assessor.analysis(), headroom, worstFirst, curves, plan, failures);
  }

  String title() {
    return study.name().isBlank() ? "Network" : study.name();
  }

  Problem problem() {
    return study.problem();
  }

  Assessment today() {
    return headroom.today();
  }

  String linkName(int position) {
    return problem().links().get(position).label();
  }

  /** The label of the class with this id. It searches, so call it for the rows shown only. */
  String className(String id) {
    return problem().classes().stream()
        .filter(traffic -> traffic.id().equals(id))
        .map(TrafficClass::label)
        .findFirst()
        .orElse(id);
  }

  /**
   * The classes to list, worst first. Of many, only the worst for each route and full speed, or a
   * table would fill with the neighbours on one port.
   */
  List<Integer> listed() {
    if (worstFirst.size() <= FEW_CLASSES) {
      return worstFirst;
    }
    Set<Map.Entry<Route, Double>> seen = new HashSet<>();
    List<Integer> listed = new ArrayList<>();
    for (int c : worstFirst) {
      TrafficClass traffic = problem().classes().get(c);
      if (seen.add(Map.entry(traffic.route(), traffic.source().peakRate()))) {
        listed.add(c);
      }
    }
    return listed;
  }

  /** A sentence to follow another, if {@link #listed} leaves classes out. */
  String listedNote() {
    return listed().size() == worstFirst.size()
        ? ""
        : " Of those with the same route and full speed, only the worst is listed.";
  }

  /** Those in trouble, then the slowest for their full speed. */
  private static List<Integer> worstFirst(Assessment state) {
    List<Standing> all =
        IntStream.range(0, state.verdicts().size()).mapToObj(state::standing).toList();
    Comparator<Standing> order =
        Comparator.<Standing, Verdict>comparing(
                one -> one.verdict().isSafe() ? Verdict.MET : one.verdict())
            .reversed()
            .thenComparingDouble(one -> one.safeThroughput() / one.nominalPeak());
    return IntStream.range(0, all.size())
        .boxed()
        .sorted(Comparator.comparing(all::get, order))
        .toList();
  }

  /** Scales all traffic until the routes of the classes that are drawn are full. */
  private static Sweep sweep(Assessment today, List<Integer> worstFirst, Assessor assessor) {
    Problem problem = today.problem();
    // One class for each route: its neighbours on other plans would only repeat its curve.
    Map<Route, Integer> drawn = new LinkedHashMap<>();
    for (int c : worstFirst) {
      if (drawn.size() < CURVES) {
        drawn.putIfAbsent(problem.classes().get(c).route(), c);
      }
    }
    double leastLoad =
        drawn.keySet().stream().mapToDouble(route -> highestLoad(today, route)).min().orElse(1);
    double reach = Math.max(LEAST_REACH, Math.min(MOST_REACH, 1 / leastLoad));
    int steps =
        (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, assessor.affordableAnalyses(problem)));
    TreeSet<Double> factors = new TreeSet<>(List.of(1.0));
    // Closer together towards full load, where the curves bend.
    IntStream.rangeClosed(1, steps)
        .forEach(step -> factors.add(reach * Math.pow(step / (steps + 0.25), 0.7)));
    return new Sweep(
        new Parameter(Parameter.Kind.ALL_TRAFFIC, 0, "traffic"),
        new ArrayList<>(factors),
        List.of(assessor.method()),
        problem.classes().size() <= CURVES ? worstFirst : List.copyOf(drawn.values()));
  }

  private static double highestLoad(Assessment state, Route route) {
    return IntStream.range(0, route.size())
        .mapToDouble(hop -> state.result().links().get(route.link(hop)).load())
        .max()
        .orElse(0);
  }
}
