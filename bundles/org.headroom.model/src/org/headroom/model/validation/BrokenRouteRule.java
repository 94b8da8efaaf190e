package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.describe;
import static org.headroom.model.xml.Mentions.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.headroom.model.network.Link;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;
import org.headroom.model.runtime.RouteList;

/** A route crosses no link twice, and its links join up, read forwards or backwards. */
final class BrokenRouteRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    Map<List<Link>, Optional<String>> faults = new IdentityHashMap<>();
    Function<List<Link>, Optional<String>> fault =
        route -> repeat(route, model).or(() -> gap(route, model));
    for (Traffic traffic : model.network().getClasses()) {
      List<Link> route = RouteList.linksOf(traffic);
      if (route.size() > 1) {
        faults
            .computeIfAbsent(route, fault)
            .ifPresent(message -> report.at(traffic, Literals.TRAFFIC__ROUTE, message));
      }
    }
  }

  private static Optional<String> repeat(List<Link> route, Inspection model) {
    Set<Link> seen = new HashSet<>();
    return route.stream()
        .filter(link -> model.holds(link) && !seen.add(link))
        .findFirst()
        .map(link -> "its route crosses " + describe(link) + " twice. List each link once.");
  }

  private static Optional<String> gap(List<Link> route, Inspection model) {
    List<Link> backwards = new ArrayList<>(route);
    Collections.reverse(backwards);
    List<Integer> ahead = gaps(route, model);
    List<Integer> behind = gaps(backwards, model);
    if (ahead.isEmpty() || behind.isEmpty()) {
      return Optional.empty();
    }
    // The direction with fewer gaps is the one that was meant.
    boolean forwards = ahead.size() <= behind.size();
    List<Link> path = forwards ? route : backwards;
    int at = (forwards ? ahead : behind).get(0);
    Link before = path.get(at - 1);
    Link after = path.get(at);
    return Optional.of(
        "its route does not join up: %s ends at %s, but %s starts at %s. List every link on the way, in order."
            .formatted(
                describe(before),
                quote(before.getTo().getId()),
                describe(after),
                quote(after.getFrom().getId())));
  }

  /** The positions of links that do not start where the one before ends. */
  private static List<Integer> gaps(List<Link> path, Inspection model) {
    return IntStream.range(1, path.size())
        .filter(at -> model.hasEnds(path.get(at - 1)) && model.hasEnds(path.get(at)))
        .filter(at -> path.get(at - 1).getTo() != path.get(at).getFrom())
        .boxed()
        .toList();
  }
}
