package org.headroom.answers.questions;

import java.util.List;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.LinkResult;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.LinkCosts;

/** What each link on a group's route costs it. */
public final class RouteCostTable {
  /** A smaller part of the speed may be rounding, and would buy nobody anything. */
  private static final double NEGLIGIBLE = 1e-5;

  private RouteCostTable() {}

  /** A row for each of these costs of the group at this position. */
  public static Table of(Assessment state, int group, List<LinkCosts.Cost> costs) {
    Accuracy accuracy = state.groupResult(group).accuracy();
    return Table.of("Its route", costs)
        .about(cost -> Subject.link(cost.link()))
        .toned(cost -> Tone.BAD.when(state.linkResult(cost.link()).overloaded()))
        .column("Link on its route", "The costliest comes first")
        .text(cost -> state.link(cost.link()).label())
        .column("Speed lost", "The speed that the group would gain if this link alone were ample")
        .figure(LinkCosts.Cost::lost, cost -> lost(cost, state.linkResult(cost.link()), accuracy))
        .column("Speed if ample", "The group's speed if this link alone were ample")
        .number(LinkCosts.Cost::throughputWithout, rate -> Words.speed(rate, accuracy))
        .column("Load", Words.LOAD_HELP)
        .load(state, LinkCosts.Cost::link)
        .build();
  }

  private static String lost(LinkCosts.Cost cost, LinkResult link, Accuracy accuracy) {
    if (cost.throughputWithout() == 0) {
      return link.overloaded() ? "everything" : "";
    }
    if (Math.abs(cost.lost()) <= NEGLIGIBLE * cost.throughputWithout()) {
      return "next to nothing";
    }
    return Words.rough((cost.lost() < 0 ? "−" : "") + Units.rate(Math.abs(cost.lost())), accuracy);
  }
}
