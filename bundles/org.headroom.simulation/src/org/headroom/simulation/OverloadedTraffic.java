package org.headroom.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.LinkTree;
import org.headroom.core.support.Part;

/**
 * Finds the overloaded classes, whose flows would fill the memory, and the capacity that they and
 * reserved traffic leave to the others. They count as a constant rate: in a tree what their
 * overloaded link or line lets through, and in a mesh all that they offer, which is pessimistic.
 */
final class OverloadedTraffic {
  /** Traffic in bit/s, and the capacity that it takes of a sector. */
  private record Rate(double bits, double airtime) {
    static final Rate ZERO = new Rate(0, 0);

    static Rate of(TrafficClass traffic, double bits) {
      return new Rate(bits, bits / traffic.traits().radioShare());
    }

    Rate plus(Rate other) {
      return new Rate(bits + other.bits, airtime + other.airtime);
    }

    double on(Link link) {
      return link.sector() ? airtime : bits;
    }

    Rate limitedBy(Link link) {
      double share = bits == 0 ? 0 : Math.max(0, link.capacity() - link.reserved()) / on(link);
      return new Rate(share * bits, share * airtime);
    }
  }

  private final Problem problem;
  private final double[] offered;
  private final double[] demand;
  private final boolean[] overloaded;
  private final boolean[] unstable;
  private final double[] taken;

  OverloadedTraffic(Problem problem) {
    this.problem = problem;
    this.offered = problem.openTraffic();
    this.demand = problem.openDemand();
    this.overloaded = new boolean[offered.length];
    this.unstable = new boolean[problem.classes().size()];
    this.taken = new double[offered.length];
    for (int link = 0; link < overloaded.length; link++) {
      overloaded[link] = problem.links().get(link).isOverloadedBy(demand[link]);
    }
    if (IntStream.range(0, unstable.length).anyMatch(this::meetsOverload)) {
      for (Part part : Part.of(problem)) {
        LinkTree.of(part.problem()).ifPresentOrElse(tree -> inTree(part, tree), () -> inMesh(part));
      }
    }
  }

  /** The traffic that flows and subscribers offer to a link. */
  double offered(int link) {
    return offered[link];
  }

  /** The capacity that this traffic takes, which on a sector is more. */
  double demand(int link) {
    return demand[link];
  }

  boolean isOverloaded(int link) {
    return overloaded[link];
  }

  boolean isUnstable(int trafficClass) {
    return unstable[trafficClass];
  }

  /** Whether overloaded classes take some of a link. */
  boolean narrows(int link) {
    return taken[link] > 0;
  }

  /** Every link, with the capacity that is left of it. No simulated class crosses a full one. */
  List<Link> linksLeft() {
    List<Link> left = new ArrayList<>(problem.links());
    for (int index = 0; index < left.size(); index++) {
      Link link = left.get(index);
      if (!overloaded[index]) {
        left.set(index, link.withCapacity(link.available() - taken[index]).withReserved(0));
      }
    }
    return left;
  }

  private void inTree(Part part, LinkTree tree) {
    Rate[] arriving = new Rate[part.links().size()];
    Arrays.fill(arriving, Rate.ZERO);
    Rate[] constant = arriving.clone();
    for (int c = 0; c < part.classes().size(); c++) {
      TrafficClass traffic = part.problem().classes().get(c);
      Source source = traffic.source();
      int home = tree.home(c);
      if (source.fillsOwnLine()) {
        Rate lines = Rate.of(traffic, source.users().orElseThrow() * source.peakRate());
        arriving[home] = arriving[home].plus(lines);
        constant[home] = constant[home].plus(lines);
      } else if (source.isOpen()) {
        arriving[home] = arriving[home].plus(Rate.of(traffic, source.offeredTraffic()));
      }
    }
    for (int position = arriving.length - 1; position >= 0; position--) {
      int own = tree.topDown().get(position);
      int index = part.links().get(own);
      Link link = problem.links().get(index);
      taken[index] = constant[own].on(link);
      overloaded[index] = link.isOverloadedBy(arriving[own].on(link));
      if (overloaded[index]) {
        arriving[own] = arriving[own].limitedBy(link);
        constant[own] = arriving[own];
      }
      int parent = tree.parent(own);
      if (parent != LinkTree.NONE) {
        arriving[parent] = arriving[parent].plus(arriving[own]);
        constant[parent] = constant[parent].plus(constant[own]);
      }
    }
    part.classes().forEach(c -> unstable[c] = meetsOverload(c));
  }

  private void inMesh(Part part) {
    for (int c : part.classes()) {
      unstable[c] = meetsOverload(c);
      TrafficClass traffic = problem.classes().get(c);
      if (unstable[c] && traffic.source().isOpen()) {
        Route route = traffic.route();
        for (int hop = 0; hop < route.size(); hop++) {
          double bits = traffic.source().offeredTraffic() * route.share(hop);
          taken[route.link(hop)] += bits * problem.cost(traffic, route.link(hop));
        }
      }
    }
  }

  private boolean meetsOverload(int c) {
    TrafficClass traffic = problem.classes().get(c);
    boolean meets = traffic.source().fillsOwnLine();
    for (int hop = 0; hop < traffic.route().size(); hop++) {
      meets |= overloaded[traffic.route().link(hop)];
    }
    return meets;
  }
}
