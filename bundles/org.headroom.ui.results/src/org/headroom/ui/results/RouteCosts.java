package org.headroom.ui.results;

import java.util.List;
import org.headroom.core.Accuracy;
import org.headroom.core.LinkResult;
import org.headroom.core.support.Units;
import org.headroom.planning.LinkCosts;
import org.headroom.ui.results.parts.Sheet;
import org.headroom.ui.results.parts.Tone;
import org.headroom.ui.results.parts.Words;
import org.headroom.workspace.Solved;

/**
 * What each link on a class's route costs it.
 *
 * @param solved today's results
 * @param position the class
 * @param costs the costliest link first
 */
record RouteCosts(Solved solved, int position, List<LinkCosts.Cost> costs) {
  /** A smaller part of the throughput may be rounding, and would buy nobody anything. */
  private static final double NEGLIGIBLE = 1e-5;

  Sheet sheet() {
    Accuracy accuracy = solved.result().classes().get(position).accuracy();
    return new Sheet(costs.size())
        .linkedTo(row -> solved.model().links().get(costs.get(row).link()))
        .toned(row -> link(row).overloaded() ? Tone.ERROR : Tone.PLAIN)
        .text(
            "Link on its route",
            "The costliest comes first",
            row -> solved.model().problem().links().get(costs.get(row).link()).label())
        .figure(
            "Costs it",
            "The throughput that the class would gain if this link alone were ample",
            row -> costs.get(row).lost(),
            row -> lost(row, accuracy))
        .number(
            "Without it",
            "The class's throughput if this link alone were ample",
            row -> costs.get(row).throughputWithout(),
            rate -> rate > 0 ? Words.rough(Units.rate(rate), accuracy) : "overloaded")
        .number("Load", "Traffic over capacity", row -> link(row).load(), Units::percent);
  }

  private String lost(int row, Accuracy accuracy) {
    LinkCosts.Cost cost = costs.get(row);
    if (cost.throughputWithout() == 0) {
      return link(row).overloaded() ? "everything" : "";
    }
    if (Math.abs(cost.lost()) <= NEGLIGIBLE * cost.throughputWithout()) {
      return "next to nothing";
    }
    return Words.rough((cost.lost() < 0 ? "−" : "") + Units.rate(Math.abs(cost.lost())), accuracy);
  }

  private LinkResult link(int row) {
    return solved.result().links().get(costs.get(row).link());
  }
}
