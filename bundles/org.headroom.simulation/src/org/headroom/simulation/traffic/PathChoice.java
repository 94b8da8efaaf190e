package org.headroom.simulation.traffic;

import java.util.Arrays;
import org.headroom.core.Route;
import org.headroom.simulation.sharing.AccessLine;
import org.headroom.simulation.sharing.MeshScheduler;
import org.headroom.simulation.sharing.ServiceClass;
import org.headroom.simulation.sharing.UserGroup;

/** Sends each flow down one of a route's equal-cost paths, without ever listing them. */
final class PathChoice {
  private static final int[] NO_LINKS = {};
  private static final UserGroup[] NO_GROUPS = {};

  /** Flows on the same path share a group, unless the forks combine in more ways than this. */
  private static final int MOST_SHARED = 64;

  private final MeshScheduler scheduler;
  private final RandomVariates variates;
  private final ServiceClass service;
  private final boolean shared;
  private int[] links = NO_LINKS;
  private int hops;

  /** The choices at the forks of the last path, as one number. */
  private int choices;

  private UserGroup[] groups = NO_GROUPS;

  PathChoice(EmitterContext context, ServiceClass service) {
    this.scheduler = (MeshScheduler) context.scheduler();
    this.variates = context.variates();
    this.service = service;
    this.shared = combinations(service.route()) <= MOST_SHARED;
  }

  /** A group for a new flow, to be released when it completes. */
  UserGroup draw() {
    walk(variates);
    if (!shared) {
      return scheduler.borrow(service, links, hops, null, 1);
    }
    if (choices >= groups.length) {
      groups = Arrays.copyOf(groups, choices + 1);
    }
    if (groups[choices] == null) {
      groups[choices] = scheduler.borrow(service, links, hops, null, 1);
    }
    return groups[choices];
  }

  void release(UserGroup group) {
    if (!shared) {
      scheduler.giveBack(group);
    }
  }

  /**
   * A group for one user alone, whose flows keep to one path, to be given back.
   *
   * @param line the subscriber's line that she crosses too, or null
   */
  UserGroup drawOwn(RandomVariates source, AccessLine line, int flows) {
    walk(source);
    return scheduler.borrow(service, links, hops, line, flows);
  }

  /** A group for one flow on the path of a group of another history; the line may be null. */
  UserGroup copy(UserGroup original, AccessLine line) {
    int[] path = new int[service.route().destination()];
    return scheduler.borrow(service, path, MeshScheduler.pathOf(original, path), line, 1);
  }

  /** Releases a group from {@link #drawOwn} or {@link #copy}. */
  void releaseOwn(UserGroup group) {
    scheduler.giveBack(group);
  }

  private void walk(RandomVariates source) {
    Route route = service.route();
    if (links.length == 0) {
      links = new int[route.destination()];
    }
    hops = 0;
    choices = 0;
    int radix = 1;
    int first = 0;
    for (int junction = 0; junction != route.destination(); ) {
      while (route.tail(first) < junction) {
        first++;
      }
      int end = first;
      double total = 0;
      while (end < route.size() && route.tail(end) == junction) {
        total += route.share(end++);
      }
      int hop = first;
      double spot = end - first == 1 ? 0 : source.uniform() * total;
      while (hop + 1 < end && spot >= route.share(hop)) {
        spot -= route.share(hop++);
      }
      choices += radix * (hop - first);
      radix *= end - first;
      links[hops++] = route.link(hop);
      junction = route.head(hop);
    }
  }

  /** The product of the ways out of every junction, which bounds {@link #choices}. */
  private static double combinations(Route route) {
    double product = 1;
    int ways = 1;
    for (int hop = 1; hop <= route.size(); hop++) {
      if (hop < route.size() && route.tail(hop) == route.tail(hop - 1)) {
        ways++;
      } else {
        product *= ways;
        ways = 1;
      }
    }
    return product;
  }
}
