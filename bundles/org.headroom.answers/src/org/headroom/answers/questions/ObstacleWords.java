package org.headroom.answers.questions;

import org.headroom.answers.TargetKind;
import org.headroom.core.Source;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.dimension.Cause;

/** Why a plan does not satisfy a group, to follow the group's name. */
final class ObstacleWords {
  private ObstacleWords() {}

  static String of(GroupOutcome group, Cause cause) {
    Source source = group.traffic().source();
    String gets =
        TargetKind.describe(group) + (group.verdict() == Verdict.UNCERTAIN ? " (not certain)" : "");
    return switch (cause.kind()) {
      case OWN_LINE ->
          "each subscriber offers %s to an access line of %s"
              .formatted(
                  Units.rate(
                      group.traffic().traits().profile().highest()
                          * source.offeredTraffic()
                          / source.users().orElse(1)),
                  Units.rate(source.peakRate()));
      case OWN_RATE ->
          "it needs %s, but its full speed is %s"
              .formatted(
                  Units.exactRate(
                      Math.max(
                          group.requiredThroughput().orElse(0),
                          group.traffic().targets().minPassRate().isPresent()
                              ? group.testSpeed().orElse(0)
                              : 0)),
                  Units.exactRate(group.nominalPeak()));
      case LINK_OVERLOADED -> link(cause.need().orElseThrow(), "is offered");
      case LINK_TOO_SMALL -> link(cause.need().orElseThrow(), "would need at least");
      case FAILS_AT_LARGEST ->
          "even the largest capacities leave it at risk; in this plan it " + gets;
      case FAILS -> "it " + gets;
    };
  }

  private static String link(Cause.LinkNeed need, String verb) {
    return "link '%s' %s %s, but %s %s"
        .formatted(
            need.id(),
            verb,
            Units.rate(need.needed()),
            need.hasChoice() ? "the largest module is" : "it cannot grow beyond",
            Units.rate(need.largest()));
  }
}
