package org.headroom.model.validation;

import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;

/** No capacity can give a class more than its own access or peak rate. */
final class TargetAbovePeakRule implements LoadRule {

  @Override
  public String name() {
    return "target-above-peak";
  }

  @Override
  public void check(Network network, Problem problem, Reporter report) {
    for (int position = 0; position < problem.classes().size(); position++) {
      TrafficClass traffic = problem.classes().get(position);
      double target = traffic.targets().minThroughput().orElse(0);
      double peak = traffic.source().peakRate();
      if (target > peak) {
        report.at(
            network.getClasses().get(position),
            Literals.TRAFFIC__MIN_THROUGHPUT,
            "minThroughput of %s is above its own top rate of %s, so no upgrade can meet it. Lower it."
                .formatted(Units.exactRate(target), Units.exactRate(peak)));
      }
    }
  }
}
