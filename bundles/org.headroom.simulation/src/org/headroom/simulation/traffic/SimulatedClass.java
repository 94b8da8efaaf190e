package org.headroom.simulation.traffic;

import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.simulation.sharing.ServiceClass;

/**
 * A class as the simulator sees it: with a service class, and with sizes even if it states none.
 *
 * @param index its position in the scenario
 * @param meanSize in bits
 */
public record SimulatedClass(
    int index, TrafficClass traffic, ServiceClass service, SizeShape shape, double meanSize) {

  /** Its effective peak in bit/s. */
  public double peak() {
    return service.peak();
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
}
