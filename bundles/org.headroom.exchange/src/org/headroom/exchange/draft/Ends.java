package org.headroom.exchange.draft;

import java.util.List;
import org.headroom.model.network.Link;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;

/** Where a class's traffic enters and leaves, whether it names nodes or a route. */
public final class Ends {
  private Ends() {}

  /** The node where it enters, or null if the model does not say. */
  public static Node from(Traffic traffic) {
    List<Link> route = traffic.getRoute();
    return route.isEmpty() ? traffic.getFrom() : route.get(0).getFrom();
  }

  /** The node where it leaves, or null if the model does not say. */
  public static Node to(Traffic traffic) {
    List<Link> route = traffic.getRoute();
    return route.isEmpty() ? traffic.getTo() : route.get(route.size() - 1).getTo();
  }

  /** Sets both; a route between the same nodes stays, as someone chose it. */
  public static void set(Traffic traffic, Node from, Node to) {
    if (traffic.eIsSet(NetworkPackage.Literals.TRAFFIC__ROUTE)) {
      if (from(traffic) == from && to(traffic) == to) {
        return;
      }
      traffic.getRoute().clear();
    }
    traffic.setFrom(from);
    traffic.setTo(to);
  }

  /** Replaces its ends or its route by this route. */
  public static void route(Traffic traffic, List<Link> route) {
    traffic.setFrom(null);
    traffic.setTo(null);
    if (!traffic.getRoute().equals(route)) {
      traffic.getRoute().clear();
      traffic.getRoute().addAll(route);
    }
  }
}
