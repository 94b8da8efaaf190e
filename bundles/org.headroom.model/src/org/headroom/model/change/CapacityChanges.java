package org.headroom.model.change;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.model.network.Link;
import org.headroom.model.network.LinkModule;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Rate;
import org.headroom.model.translate.Routing;

/** What changes in a model when its links get other capacities, as in an upgrade plan. */
public final class CapacityChanges {
  /** Up, so that a plan that just meets a target still does once it is written down. */
  private static final MathContext RADIO_DIGITS = new MathContext(6, RoundingMode.CEILING);

  private CapacityChanges() {}

  /**
   * Lists the changes, and makes none. A capacity is spelt as its module's is, so "STM-16" stays
   * "STM-16", and the radio rates on a sector scale with it.
   *
   * @param capacities in bit/s; a link that has its capacity already is left alone
   */
  public static List<AttributeChange> of(Network network, Map<Link, Double> capacities) {
    List<AttributeChange> changes = new ArrayList<>();
    Map<Link, Rate> sectors = new IdentityHashMap<>();
    for (Link link : network.getLinks()) {
      Double capacity = capacities.get(link);
      if (capacity != null && !is(link.getCapacity(), capacity)) {
        Rate written = written(network, capacity);
        changes.add(new AttributeChange(link, Literals.LINK__CAPACITY, written));
        if (link.isSector() && isPositive(link.getCapacity())) {
          sectors.put(link, written);
        }
      }
    }
    if (!sectors.isEmpty()) {
      scaleRadios(network, sectors, changes);
    }
    return changes;
  }

  private static void scaleRadios(
      Network network, Map<Link, Rate> sectors, List<AttributeChange> changes) {
    Routing routing = new Routing(network);
    for (int position = 0; position < network.getClasses().size(); position++) {
      Traffic traffic = network.getClasses().get(position);
      List<Link> crossed =
          isPositive(traffic.getRadioRate()) ? routing.sectors(position) : List.of();
      if (crossed.size() == 1 && sectors.containsKey(crossed.get(0))) {
        Link sector = crossed.get(0);
        Rate scaled = scaled(traffic.getRadioRate(), sector.getCapacity(), sectors.get(sector));
        changes.add(new AttributeChange(traffic, Literals.TRAFFIC__RADIO_RATE, scaled));
      }
    }
  }

  private static Rate scaled(Rate radio, Rate before, Rate after) {
    BigDecimal product = radio.exact().orElseThrow().multiply(after.exact().orElseThrow());
    double rate = product.divide(before.exact().orElseThrow(), RADIO_DIGITS).doubleValue();
    return rate < after.value() ? Rate.of(rate) : after;
  }

  private static Rate written(Network network, double capacity) {
    return network.getModules().stream()
        .map(LinkModule::getCapacity)
        .filter(rate -> is(rate, capacity))
        .findFirst()
        .orElseGet(() -> Rate.of(capacity));
  }

  private static boolean is(Rate rate, double bitsPerSecond) {
    return rate != null && Double.compare(rate.value(), bitsPerSecond) == 0;
  }

  private static boolean isPositive(Rate rate) {
    return rate != null && rate.value() > 0;
  }
}
