package org.headroom.report.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.growth.Headroom;

/** The sentences that describe headroom, the same in every view. They round to the safe side. */
public final class HeadroomWording {
  private static final MathContext DOWN = new MathContext(3, RoundingMode.FLOOR);

  /** Undoes the width of the search's last bracket, so that a limit of 2 does not read 1.99. */
  private static final double BRACKET = 1 + 2e-6;

  private HeadroomWording() {}

  /** By how much traffic can grow, and what gives way then. */
  public static String verdict(Headroom headroom) {
    if (headroom.limit().isEmpty()) {
      return "No growth in traffic misses a target or overloads a link.";
    }
    Headroom.Limit limit = headroom.limit().get();
    String id = limit.first().traffic().id();
    Optional<String> link =
        limit.link().stream()
            .mapToObj(position -> "link " + headroom.today().problem().links().get(position).id())
            .findAny();
    if (limit.factor() == 0) {
      return "There is no headroom: class %s fails however little traffic there is, because of %s."
          .formatted(id, link.orElse("its own rate"));
    }
    String room =
        limit.factor() >= 1
            ? "Traffic can grow by a factor of " + factor(limit.factor()) + "."
            : "There is no headroom: traffic would have to fall to %s times today's."
                .formatted(factor(limit.factor()));
    String harm =
        switch (limit.first().verdict()) {
          case UNSTABLE -> "has no steady state";
          case UNCERTAIN -> "may miss its target";
          default -> "misses its target";
        };
    return "%s Beyond that, %s gives way first and class %s %s.%s"
        .formatted(
            room,
            link.orElse("an access line"),
            id,
            harm,
            Layout.caveat(
                Assessment.lessSure(headroom.today().accuracy(), limit.first().accuracy())));
  }

  /** A factor to three digits. */
  public static String factor(double factor) {
    double shown = factor < 1 ? factor : factor * BRACKET;
    return Units.number(BigDecimal.valueOf(shown).round(DOWN).doubleValue());
  }

  /** When traffic reaches a factor: "now", "in 14 months", or without a growth rate "at × 1.4". */
  public static String when(double factor, OptionalDouble yearlyGrowth) {
    if (factor <= 1) {
      return "now";
    }
    if (yearlyGrowth.isEmpty()) {
      return "at × " + factor(factor);
    }
    double years = Headroom.years(factor, yearlyGrowth.getAsDouble());
    if (years >= 2) {
      return "in " + Units.number(Math.floor(10 * years) / 10) + " years";
    }
    long months = (long) (12 * years);
    return months == 0 ? "within a month" : "in " + Units.count(months, "month", "months");
  }

  /** How many more subscribers a site takes; "~" marks an estimate. */
  public static String room(Headroom.Site site) {
    return (site.verified() ? "" : "~") + Units.count(site.more());
  }
}
