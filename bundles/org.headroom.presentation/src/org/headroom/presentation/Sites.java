package org.headroom.presentation;

import java.util.List;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;

/** Where traffic is shown: at the site where it leaves the network. */
public final class Sites {
  private Sites() {}

  /** The groups that end at a site. */
  public static List<Traffic> trafficAt(Node site) {
    return site.eContainer() instanceof Network network
        ? network.getClasses().stream().filter(traffic -> destination(traffic) == site).toList()
        : List.of();
  }

  /** The site where a group ends; null if it names none. */
  public static Node destination(Traffic traffic) {
    List<Link> route = traffic.getRoute();
    return route.isEmpty() ? traffic.getTo() : route.get(route.size() - 1).getTo();
  }

  /** The site where a group starts; null if it names none. */
  public static Node origin(Traffic traffic) {
    return traffic.getRoute().isEmpty() ? traffic.getFrom() : traffic.getRoute().get(0).getFrom();
  }
}
