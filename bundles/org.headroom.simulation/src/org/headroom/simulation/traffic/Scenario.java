package org.headroom.simulation.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.headroom.core.Problem;
import org.headroom.core.SizeLaw;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.simulation.sharing.Lane;
import org.headroom.simulation.sharing.Schedulers;
import org.headroom.simulation.stats.Histogram;
import org.headroom.simulation.stats.Tally;

/** What all replications of a connected, stable problem share. Every class has some traffic. */
public final class Scenario {
  /** The mean size in bits of a class that states none: 1 MB. */
  public static final double DEFAULT_SIZE = 8e6;

  private final Problem problem;
  private final Schedulers schedulers;
  private final List<Demand> demands;
  private final AliasTable arrivals;
  private final double openRate;
  private final Pace pace;
  private final boolean lineOfFlows;

  /** Takes a problem, and the effective peak that each class is measured against. */
  public Scenario(Problem problem, ToDoubleFunction<TrafficClass> peaks) {
    this.problem = problem;
    this.schedulers = new Schedulers(problem, peaks);
    this.demands = demands(problem.classes(), schedulers.lanes());
    double[] rates =
        demands.stream()
            .filter(Demand::isOpen)
            .mapToDouble(demand -> demand.offeredTraffic() / demand.meanSize())
            .toArray();
    this.arrivals = new AliasTable(rates);
    this.openRate = Arrays.stream(rates).sum();
    this.pace = new Pace(problem, demands);
    this.lineOfFlows = demands.stream().allMatch(this::fitsLine);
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
  public List<Demand> demands() {
    return demands;
  }

  /** Its time scales. */
  public Pace pace() {
    return pace;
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

  Tally newTally(Demand demand) {
    // Many classes get coarser bins, to fit in memory. They have few flows each anyway.
    int classes = demands.size();
    int resolution = classes <= 100 ? 8 : classes <= 2000 ? 5 : classes <= 20_000 ? 3 : 1;
    double shortest = demand.shape().belowMedian() * demand.meanSize() / demand.peak();
    return new Tally(new Histogram(shortest, resolution));
  }

  private boolean fitsLine(Demand demand) {
    TrafficClass traffic = demand.traffic();
    int hops = traffic.route().size();
    return traffic.source() instanceof Source.Flows
        && Double.isFinite(demand.residualSize())
        && traffic.route().isSinglePath()
        && (hops == 1 || hops == problem.links().size());
  }

  private static List<Demand> demands(List<TrafficClass> classes, List<Lane> lanes) {
    // A measured law is long, so it is compared by value only once.
    Map<SizeLaw, SizeShape> byIdentity = new IdentityHashMap<>();
    Map<SizeLaw, SizeShape> byValue = new HashMap<>();
    List<Demand> demands = new ArrayList<>();
    for (int c = 0; c < classes.size(); c++) {
      SizeShape shape =
          byIdentity.computeIfAbsent(
              classes.get(c).sizeLaw(), law -> byValue.computeIfAbsent(law, SizeShape::of));
      demands.add(new Demand(classes.get(c), lanes.get(c), shape));
    }
    return List.copyOf(demands);
  }
}
