package org.headroom.exchange.draft;

import java.util.List;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Link;
import org.headroom.model.quantity.Rate;

/** Fills in the rates that the files lack and the user has given. */
final class FallbackRates {
  private FallbackRates() {}

  static void capacities(Draft draft) {
    for (Link link : draft.network().getLinks()) {
      if (link.getCapacity() == null) {
        draft
            .rate(Setting.DEFAULT_CAPACITY)
            .ifPresent(
                rate -> {
                  link.setCapacity(rate);
                  draft.summary().assumed(rate + " for links of unknown speed", link.getId());
                });
      }
    }
  }

  static void peaks(List<Flows> imported, Draft draft) {
    Rate peak = imported.isEmpty() ? null : draft.rate(Setting.PEAK_RATE).orElse(null);
    for (Flows flows : imported) {
      if (peak != null && flows.getPeakRate() == null) {
        flows.setPeakRate(peak);
        draft.summary().assumed("a peak rate of " + peak + " for flows without one", flows.getId());
      }
    }
  }
}
