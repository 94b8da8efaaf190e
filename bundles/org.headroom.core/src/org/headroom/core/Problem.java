package org.headroom.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.headroom.core.support.ClassList;
import org.headroom.core.support.OpenDemand;

/** An immutable network to solve: links, the classes routed over them, and a sharing policy. */
public record Problem(List<Link> links, List<TrafficClass> classes, Sharing sharing) {

  /** Copies the lists and checks that every route stays on the links. */
  public Problem {
    links = List.copyOf(links);
    classes = ClassList.of(classes);
    Objects.requireNonNull(sharing);
    if (ClassList.of(classes).linksNeeded() > links.size()) {
      for (TrafficClass traffic : classes) {
        if (ClassList.of(List.of(traffic)).linksNeeded() > links.size()) {
          throw new IllegalArgumentException(traffic.id() + " crosses a link that does not exist");
        }
      }
    }
  }

  /** A problem under balanced fairness. */
  public Problem(List<Link> links, List<TrafficClass> classes) {
    this(links, classes, Sharing.BALANCED);
  }

  /** The same problem with one link's capacity changed. */
  public Problem withCapacity(int link, double bitsPerSecond) {
    List<Link> changed = new ArrayList<>(links);
    changed.set(link, links.get(link).withCapacity(bitsPerSecond));
    return new Problem(changed, classes, sharing);
  }

  /** The same links with other classes. */
  public Problem withClasses(List<TrafficClass> others) {
    return new Problem(links, others, sharing);
  }

  /** The same network under another policy. */
  public Problem withSharing(Sharing other) {
    return new Problem(links, classes, other);
  }

  /** The same network with every class's demand multiplied. */
  public Problem scaled(double factor) {
    return withClasses(classes.stream().map(c -> c.withSource(c.source().scaled(factor))).toList());
  }

  /**
   * The least of a class's own peak and the rates that it gets alone on the links of its route; of
   * several paths, the best.
   */
  public double effectivePeak(TrafficClass traffic) {
    Route route = traffic.route();
    double peak = traffic.source().peakRate();
    if (route.isSinglePath()) {
      for (int hop = 0; hop < route.size(); hop++) {
        peak = Math.min(peak, rateAlone(traffic, route.link(hop)));
      }
      return peak;
    }
    double[] widest = new double[route.destination() + 1];
    widest[0] = peak;
    for (int hop = 0; hop < route.size(); hop++) {
      double through = Math.min(widest[route.tail(hop)], rateAlone(traffic, route.link(hop)));
      widest[route.head(hop)] = Math.max(widest[route.head(hop)], through);
    }
    return widest[route.destination()];
  }

  /** The speed that users expect: the class's own peak, or its effective peak where it has none. */
  public double nominalPeak(TrafficClass traffic) {
    double own = traffic.source().peakRate();
    return Double.isFinite(own) ? own : effectivePeak(traffic);
  }

  /** A class's throughput target in bit/s, however it is stated. */
  public OptionalDouble requiredThroughput(TrafficClass traffic) {
    Targets targets = traffic.targets();
    if (targets.minShareOfPeak().isEmpty()) {
      return targets.minThroughput();
    }
    double ofPeak = targets.minShareOfPeak().getAsDouble() * nominalPeak(traffic);
    return OptionalDouble.of(Math.max(ofPeak, targets.minThroughput().orElse(0)));
  }

  /** The speed that a class's tests must reach in bit/s, however it is stated. */
  public OptionalDouble testSpeed(TrafficClass traffic) {
    TestSpeed speed = traffic.traits().testSpeed().orElse(null);
    return speed == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(speed.value() * (speed.isShareOfPeak() ? nominalPeak(traffic) : 1));
  }

  /** The bit/s of a link's capacity that each bit/s of a class takes: 1, or more on a sector. */
  public double cost(TrafficClass traffic, int link) {
    return links.get(link).sector() ? 1 / traffic.traits().radioShare() : 1;
  }

  /** Whether the traffic of any class varies through the day. */
  public boolean hasProfiles() {
    return ClassList.of(classes).hasProfiles();
  }

  /** The same network with the traffic of one hour all day. */
  public Problem atHour(int hour) {
    Require.that(hour >= 0 && hour < Profile.HOURS, "the hour", "from 0 to 23", hour);
    return withClasses(classes.stream().map(c -> c.atHour(hour)).toList());
  }

  /**
   * The bit rate that flows and subscribers offer to each link, as stated. Populations are left
   * out: they slow down with the network, so their traffic is a result and never overloads a link.
   */
  public double[] openTraffic() {
    return ClassList.of(classes)
        .openTraffic(links.size(), () -> OpenDemand.stated(this, classes, false));
  }

  /**
   * The capacity that flows and subscribers need of each link in its busiest hour: {@link
   * #openTraffic}, on a sector weighted by {@link #cost}. Reserved traffic is not in it.
   */
  public double[] openDemand() {
    if (!hasProfiles()) {
      return ClassList.of(classes).hasRadioRates()
          ? OpenDemand.stated(this, classes, true)
          : openTraffic();
    }
    return Arrays.stream(OpenDemand.hourly(this))
        .mapToDouble(day -> Arrays.stream(day).max().orElseThrow())
        .toArray();
  }

  private double rateAlone(TrafficClass traffic, int link) {
    Link of = links.get(link);
    return of.sector() ? of.available() * traffic.traits().radioShare() : of.available();
  }
}
