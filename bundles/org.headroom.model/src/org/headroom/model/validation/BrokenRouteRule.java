package org.headroom.model.validation;

import static org.headroom.model.validation.Reporter.describe;
import static org.headroom.model.validation.Reporter.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.headroom.model.network.Link;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;

/** A route crosses no link twice, and its links join up, read forwards or backwards. */
final class BrokenRouteRule implements Rule {

  @Override
  public String name() {
    return "broken-route";
  }

  @Override
  public void check(Inspection model, Reporter report) {
    Map<List<Link>, Optional<String>> faults = new HashMap<>();
    for (Traffic traffic : model.network().getClasses()) {
      if (traffic.eIsSet(Literals.TRAFFIC__ROUTE)) {
        faults
            .computeIfAbsent(
                traffic.getRoute(), route -> repeat(route, model).or(() -> gap(route, model)))
            .ifPresent(fault -> report.at(traffic, Literals.TRAFFIC__ROUTE, fault));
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
