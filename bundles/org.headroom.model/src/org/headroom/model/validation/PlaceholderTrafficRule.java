package org.headroom.model.validation;

import org.headroom.model.network.NetworkPackage.Literals;

/** Results from made-up traffic would otherwise look as sure as any other. */
final class PlaceholderTrafficRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    if (model.network().isPlaceholderTraffic()) {
      report.at(
          model.network(),
          Literals.NETWORK__PLACEHOLDER_TRAFFIC,
          "some of its traffic is a placeholder, so no result is your network's yet. Calibrate it with counters for every group, or enter the traffic and remove placeholderTraffic.",
          Reporter.unset(Literals.NETWORK__PLACEHOLDER_TRAFFIC));
    }
  }
}
