package org.headroom.model.validation;

import java.util.Comparator;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.support.Lazy;
import org.headroom.core.support.OpenDemand;
import org.headroom.core.support.Units;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;

/**
 * A link is offered less than it can carry, in every hour. The message speaks of what is offered,
 * as another full link may hold that traffic back; an analysis tells which links fill up.
 */
final class OverloadedLinkRule implements LoadRule {
  static final String NAME = "overloaded-link";

  @Override
  public void check(Inspection model, Problem problem, Reporter report) {
    check(model.network(), problem, report);
  }

  static void check(Network network, Problem problem, Reporter report) {
    double[] demand = problem.openDemand();
    Supplier<double[][]> hourly = new Lazy<>(() -> OpenDemand.hourly(problem));
    for (int link = 0; link < demand.length; link++) {
      if (problem.links().get(link).isOverloadedBy(demand[link])) {
        String when = problem.hasProfiles() ? busiest(hourly.get()[link]) : "";
        report.at(
            network.getLinks().get(link),
            Literals.LINK__CAPACITY,
            when + message(problem.links().get(link), demand[link]));
      }
    }
  }

  private static String message(Link link, double demand) {
    double total = demand + link.reserved();
    String load = Units.number(100 * total / link.capacity());
    String reserved =
        link.reserved() > 0 ? ", with the " + Units.rate(link.reserved()) + " reserved" : "";
    return link.sector()
        ? "its users need %s %% of its airtime%s, an overload. Raise the capacity, improve the slowest radios or lower the traffic."
            .formatted(load, reserved)
        : "it is offered %s%s, an overload at %s %% of its %s. Raise the capacity or lower the traffic."
            .formatted(Units.rate(total), reserved, load, Units.rate(link.capacity()));
  }

  /** Nothing for a link whose own traffic is the same all day. */
  private static String busiest(double[] day) {
    Comparator<Integer> byDemand = Comparator.comparingDouble(hour -> day[hour]);
    int hour = IntStream.range(0, day.length).boxed().max(byDemand).orElseThrow();
    boolean varies = IntStream.range(0, day.length).anyMatch(other -> day[other] < day[hour]);
    return varies ? String.format(Locale.ROOT, "at %02d:00 ", hour) : "";
  }
}
