package org.headroom.planning.dimension;

import org.headroom.core.Source;
import org.headroom.core.support.Units;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.support.OwnLimits;

/** Replaced by the wording in the answers. */
final class ObstacleSentence {
  private ObstacleSentence() {}

  static String of(GroupOutcome group, Cause cause) {
    Source source = group.traffic().source();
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
          "it needs %s, but its own %s rate is %s"
              .formatted(
                  Units.exactRate(OwnLimits.neededSpeed(group)),
                  source.hasAccessLines() ? "access" : "peak",
                  Units.exactRate(group.nominalPeak()));
      case LINK_OVERLOADED -> link(cause.need().orElseThrow(), "is offered");
      case LINK_TOO_SMALL -> link(cause.need().orElseThrow(), "would need at least");
      case FAILS_AT_LARGEST ->
          "even with the largest capacities it fails; in this plan it " + group.describe();
      case FAILS -> "it " + group.describe();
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
