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

/** What all replications of a connected, stable problem share. Every class has some traffic. */
public final class Scenario {
  /** The mean size in bits of a class that states none: 1 MB. */
  public static final double DEFAULT_SIZE = 8e6;

  private final Problem problem;
  private final Schedulers schedulers;
  private final List<SimulatedClass> simulated;
  private final AliasTable arrivals;
  private final double openRate;
  private final TimeScales timeScales;
  private final boolean lineOfFlows;
  private final TestPlan tests;

  /** Takes a problem, the effective peak that each class is measured against, and any test. */
  public Scenario(Problem problem, ToDoubleFunction<TrafficClass> peaks, Optional<TimedTest> test) {
    this.problem = problem;
    this.schedulers =
        new Schedulers(problem, peaks, test.filter(t -> t.connections() > 1).isPresent());
    this.simulated = simulated(problem.classes(), schedulers.services());
    double[] rates =
        simulated.stream()
            .filter(SimulatedClass::isOpen)
            .mapToDouble(one -> one.offeredTraffic() / one.meanSize())
            .toArray();
    this.arrivals = new AliasTable(rates);
    this.openRate = Arrays.stream(rates).sum();
    this.timeScales = new TimeScales(problem, simulated);
    this.lineOfFlows = simulated.stream().allMatch(this::fitsLine);
    this.tests = new TestPlan(problem, simulated, timeScales, test);
  }

  /** Whether a class gets {@link #DEFAULT_SIZE}. */
  public static boolean lacksSize(TrafficClass traffic) {
    return traffic.meanSize().isEmpty() && !(traffic.sizeLaw() instanceof SizeLaw.Measured);
  }

  static double meanSize(TrafficClass traffic) {
    return traffic
        .meanSize()
        .orElseGet(
            () -> traffic.sizeLaw() instanceof SizeLaw.Measured law ? law.mean() : DEFAULT_SIZE);
  }

  /** The problem. */
  public Problem problem() {
    return problem;
  }

  /** One per class. */
  public List<SimulatedClass> classes() {
    return simulated;
  }

  /** Its speed tests. */
  public TestPlan tests() {
    return tests;
  }

  /** Its time scales. */
  public TimeScales timeScales() {
    return timeScales;
  }

  /** Whether its links have a probability of being the bottleneck. */
  public boolean isTree() {
    return schedulers.tree().isPresent();
  }

  /** Whether its links have a finite mean workload: flows cross either one link or all. */
  public boolean isLineOfFlows() {
    return lineOfFlows;
  }

  Schedulers schedulers() {
    return schedulers;
  }

  /** Draws among the open classes, in their order. */
  AliasTable arrivals() {
    return arrivals;
  }

  /** The flows per second of all open classes. */
  double openRate() {
    return openRate;
  }

  ClassCounters newCounters(SimulatedClass one) {
    // Many classes get coarser bins, to fit in memory. They have few flows each anyway.
    int classes = simulated.size();
    int resolution = classes <= 100 ? 8 : classes <= 2000 ? 5 : classes <= 20_000 ? 3 : 1;
    double shortest = one.shape().belowMedian() * one.meanSize() / one.peak();
    return new ClassCounters(new Histogram(shortest, resolution));
  }

  private boolean fitsLine(SimulatedClass one) {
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
      simulated.add(new SimulatedClass(c, classes.get(c), services.get(c), shape));
    }
    return List.copyOf(simulated);
  }
}
