package org.headroom.simulation.traffic;

import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.simulation.sharing.ServiceClass;

/**
 * A class as the simulator sees it: with a service class, and with sizes even if it states none.
 */
public final class SimulatedClass {
  private final int index;
  private final TrafficClass traffic;
  private final ServiceClass service;
  private final SizeShape shape;
  private final double meanSize;

  SimulatedClass(int index, TrafficClass traffic, ServiceClass service, SizeShape shape) {
    this.index = index;
    this.traffic = traffic;
    this.service = service;
    this.shape = shape;
    this.meanSize = Scenario.meanSize(traffic);
  }

  /** The class. */
  public TrafficClass traffic() {
    return traffic;
  }

  /** Its effective peak in bit/s. */
  public double peak() {
    return service.peak();
  }

  /** In bits. */
  public double meanSize() {
    return meanSize;
  }

  /** The mean of what is left of a flow at a random point of the traffic; it may be infinite. */
  public double residualSize() {
    return meanSize * shape.secondMoment() / 2;
  }

  /** Whether its flows arrive whatever the state of the network. */
  public boolean isOpen() {
    return traffic.source().isOpen();
  }

  /** In bit/s; for a population, the most that it could send. */
  public double offeredTraffic() {
    return traffic
        .source()
        .match(
            Source::offeredTraffic,
            Source::offeredTraffic,
            users -> users.count() * meanSize / (users.thinkTime() + meanSize / peak()));
  }

  /** Its position in the scenario. */
  int index() {
    return index;
  }

  ServiceClass service() {
    return service;
  }

  SizeShape shape() {
    return shape;
  }
}
