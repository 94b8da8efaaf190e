package org.headroom.model.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Sharing;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Offer;
import org.headroom.core.topology.Study;
import org.headroom.model.attributes.TrafficKinds;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Quantity;

/** Makes the study of a network that has no errors. */
public final class Translation {
  private Translation() {}

  /** Links and classes keep the order of the model. */
  public static Study study(Network network, Routing routing, SizeLawCache sizes) {
    List<Link> links =
        network.getLinks().stream()
            .map(
                link ->
                    new Link(
                        link.getId(),
                        Routing.label(link),
                        link.getCapacity().value(),
                        valueOr(link.getReserved(), 0),
                        link.isSector()))
            .toList();
    List<TrafficClass> classes = new ArrayList<>(network.getClasses().size());
    ClassSettings settings = new ClassSettings(network, links);
    for (Traffic traffic : network.getClasses()) {
      SizeLawCache.Parsed law = sizes.of(traffic);
      OptionalDouble meanSize = settings.meanSize(traffic, law.mean());
      Route route = routing.route(classes.size());
      classes.add(
          new TrafficClass(
              traffic.getId(),
              Routing.label(traffic),
              source(traffic, meanSize),
              route,
              meanSize,
              law.law(),
              valueOr(traffic.getWeight(), 1),
              settings.targets(traffic),
              settings.traits(traffic, route)));
    }
    List<Offer> offers =
        network.getModules().stream()
            .map(module -> new Offer(module.getCapacity().value(), module.getCost().value()))
            .toList();
    return new Study(
        name(network),
        new Problem(links, classes, sharing(network)),
        routing.topology(),
        offers,
        Optional.ofNullable(network.getCurrency()).orElse("").strip());
  }

  private static Source source(Traffic traffic, OptionalDouble meanSize) {
    return TrafficKinds.match(
        traffic,
        flows ->
            new Source.Flows(
                flows.getTraffic().value(), valueOr(flows.getPeakRate(), Double.POSITIVE_INFINITY)),
        users ->
            new Source.Subscribers(
                (int) valueOr(users.getCount(), 1),
                users.getAccessRate().value(),
                users.getTrafficEach().value()),
        users ->
            new Source.Population(
                users.getCount().intValue(),
                meanSize.orElseThrow(),
                users.getThinkTime().value(),
                valueOr(users.getPeakRate(), Double.POSITIVE_INFINITY)));
  }

  private static Sharing sharing(Network network) {
    if (network.getSharing() == null) {
      return Sharing.BALANCED;
    }
    return switch (network.getSharing().getPolicy()) {
      case BALANCED -> Sharing.BALANCED;
      case MAX_MIN -> Sharing.MAX_MIN;
      case USER_MAX_MIN -> Sharing.USER_MAX_MIN;
      case ALPHA_FAIR -> Sharing.alphaFair(network.getSharing().getAlpha().value());
    };
  }

  private static String name(Network network) {
    if (network.getName() != null && !network.getName().isBlank()) {
      return network.getName();
    }
    return ModelFiles.nameOf(network).replaceAll("^.*[/\\\\]|\\.headroom$", "");
  }

  private static double valueOr(Quantity quantity, double absent) {
    return quantity == null ? absent : quantity.value();
  }
}
