package org.headroom.answers.questions;

import org.headroom.answers.TargetKind;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.dimension.Cause;

/** Why a plan does not satisfy a group, to follow the group's name. */
final class ObstacleWords {
  private ObstacleWords() {}

  static String of(GroupOutcome group, Cause cause) {
    TrafficClass traffic = group.traffic();
    String gets =
        TargetKind.describe(group) + (group.verdict() == Verdict.UNCERTAIN ? " (not certain)" : "");
    return switch (cause.kind()) {
      case OWN_LINE -> {
        double offered = traffic.traits().profile().highest() * traffic.source().trafficEach();
        yield "each subscriber offers %s to an access line of %s"
            .formatted(Units.rate(offered), Units.rate(traffic.source().peakRate()));
      }
      case OWN_RATE ->
          "it needs %s, but its full speed is %s"
              .formatted(
                  Units.exactRate(group.neededSpeed()), Units.exactRate(group.nominalPeak()));
      case LINK_OVERLOADED -> link(cause.need().orElseThrow(), "is offered");
      case LINK_TOO_SMALL -> link(cause.need().orElseThrow(), "would need at least");
      case FAILS_AT_LARGEST ->
          "even the largest capacities leave it at risk; in this plan it " + gets;
      case FAILS -> "it " + gets;
    };
  }

  private static String link(Cause.LinkNeed need, String verb) {
    String limit = need.hasChoice() ? "the largest module is" : "it cannot grow beyond";
    return "link '%s' %s %s, but %s %s"
        .formatted(need.id(), verb, Units.rate(need.needed()), limit, Units.rate(need.largest()));
  }
}
