package org.headroom.simulation.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.headroom.core.Problem;
import org.headroom.core.SimulationOptions.TimedTest;
import org.headroom.core.SizeLaw;
import org.headroom.core.TrafficClass;
import org.headroom.simulation.sharing.Schedulers;
import org.headroom.simulation.sharing.ServiceClass;
import org.headroom.simulation.stats.ClassCounters;
import org.headroom.simulation.stats.Histogram;

/**
 * What all replications of a connected, stable problem share. Every class has some traffic.
 *
 * @param arrivals draws among the open classes, in their order
 * @param openRate the flows per second of all open classes
 * @param isLineOfFlows whether its links have a finite mean workload: flows cross one link or all
 */
public record Scenario(
    Problem problem,
    Schedulers schedulers,
    List<SimulatedClass> classes,
    AliasTable arrivals,
    double openRate,
    TimeScales timeScales,
    boolean isLineOfFlows,
    TestPlan tests) {
  /** The mean size in bits of a class that states none: 1 MB. */
  public static final double DEFAULT_SIZE = 8e6;

  /** Takes a problem, the effective peak that each class is measured against, and any test. */
  public static Scenario of(
      Problem problem, ToDoubleFunction<TrafficClass> peaks, Optional<TimedTest> test) {
    boolean parallelTests = test.filter(t -> t.connections() > 1).isPresent();
    Schedulers schedulers = Schedulers.of(problem, peaks, parallelTests);
    List<SimulatedClass> classes = simulated(problem.classes(), schedulers.services());
    double[] rates =
        classes.stream()
            .filter(SimulatedClass::isOpen)
            .mapToDouble(one -> one.offeredTraffic() / one.meanSize())
            .toArray();
    TimeScales scales = TimeScales.of(problem, classes);
    return new Scenario(
        problem,
        schedulers,
        classes,
        AliasTable.of(rates),
        Arrays.stream(rates).sum(),
        scales,
        classes.stream().allMatch(one -> fitsLine(problem, one)),
        TestPlan.of(problem, classes, scales, test));
  }

  /** Whether a class gets {@link #DEFAULT_SIZE}. */
  public static boolean lacksSize(TrafficClass traffic) {
    return traffic.meanSize().isEmpty() && !(traffic.sizeLaw() instanceof SizeLaw.Measured);
  }

  private static double meanSize(TrafficClass traffic) {
    return traffic
        .meanSize()
        .orElseGet(
            () -> traffic.sizeLaw() instanceof SizeLaw.Measured law ? law.mean() : DEFAULT_SIZE);
  }

  /** Whether its links have a probability of being the bottleneck. */
  public boolean isTree() {
    return schedulers.tree().isPresent();
  }

  ClassCounters newCounters(SimulatedClass one) {
    // Many classes get coarser bins, to fit in memory. They have few flows each anyway.
    int count = classes.size();
    int resolution = count <= 100 ? 8 : count <= 2000 ? 5 : count <= 20_000 ? 3 : 1;
    double shortest = one.shape().belowMedian() * one.meanSize() / one.peak();
    return new ClassCounters(new Histogram(shortest, resolution));
  }

  private static boolean fitsLine(Problem problem, SimulatedClass one) {
    TrafficClass traffic = one.traffic();
    int hops = traffic.route().size();
    return traffic.source().match(flows -> true, users -> false, users -> false)
        && one.service().cost() == 1
        && Double.isFinite(one.residualSize())
        && traffic.route().isSinglePath()
        && (hops == 1 || hops == problem.links().size());
  }

  private static List<SimulatedClass> simulated(
      List<TrafficClass> classes, List<ServiceClass> services) {
    // A measured law is long, so it is compared by value only once.
    Map<SizeLaw, SizeShape> byIdentity = new IdentityHashMap<>();
    Map<SizeLaw, SizeShape> byValue = new HashMap<>();
    List<SimulatedClass> simulated = new ArrayList<>();
    for (int c = 0; c < classes.size(); c++) {
      SizeShape shape =
          byIdentity.computeIfAbsent(
              classes.get(c).sizeLaw(), law -> byValue.computeIfAbsent(law, SizeShape::of));
      simulated.add(
          new SimulatedClass(c, classes.get(c), services.get(c), shape, meanSize(classes.get(c))));
    }
    return List.copyOf(simulated);
  }
}
