package org.headroom.planning.support;

import java.util.Optional;
import org.headroom.core.Source;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;

/** Finds the classes that no network can satisfy, because their own line is too slow. */
public final class OwnLimits {
  private OwnLimits() {}

  /** Whether no capacity can satisfy the class. */
  public static boolean apply(TrafficClass traffic) {
    return traffic.source().fillsOwnLine() || asksTooMuch(traffic);
  }

  /** Whether a target lies above the class's own access or peak rate. */
  public static boolean asksTooMuch(TrafficClass traffic) {
    double peak = traffic.source().peakRate();
    Targets targets = traffic.targets();
    return targets.minThroughput().orElse(0) > peak
        || targets.minShareOfPeak().orElse(0) > 1
        || targets.minPassRate().orElse(0) > 0
            && traffic
                .traits()
                .testSpeed()
                .filter(speed -> speed.value() > (speed.isShareOfPeak() ? 1 : peak))
                .isPresent();
  }

  /** Why no capacity can satisfy the class, if so. */
  public static Optional<String> reason(TrafficClass traffic) {
    if (traffic.source() instanceof Source.Subscribers users
        && users.trafficEach() >= users.accessRate()) {
      return Optional.of(
          "each subscriber offers %s to an access line of %s"
              .formatted(Units.rate(users.trafficEach()), Units.rate(users.accessRate())));
    }
    double peak = traffic.source().peakRate();
    Targets targets = traffic.targets();
    if (targets.minThroughput().orElse(0) > peak) {
      return Optional.of(
          "it needs %s, but its own %s rate is %s"
              .formatted(
                  Units.exactRate(targets.minThroughput().getAsDouble()),
                  traffic.source() instanceof Source.Subscribers ? "access" : "peak",
                  Units.exactRate(peak)));
    }
    return targets.minShareOfPeak().orElse(0) > 1
        ? Optional.of("it needs more than 100 % of its peak rate")
        : Optional.empty();
  }
}
