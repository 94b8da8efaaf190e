package org.headroom.core.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;

/**
 * Finds the overloaded classes, whose flows pile up without end, and the capacity that they and
 * reserved traffic leave to the others. They count as a constant rate: in a tree what their
 * overloaded link or line lets through, and in a mesh all that they offer, which is pessimistic.
 */
public final class Overload {
  /** By link, traffic in bit/s and the capacity that it takes. */
  public record Carried(double[] bits, double[] used) {}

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

    /** As much as fills a link. It is exactly the capacity, so that it stays on a grid of rates. */
    Rate limitedBy(Link link) {
      double all = Math.max(0, link.capacity() - link.reserved());
      return bits == 0 ? ZERO : new Rate(all * (bits / on(link)), all * (airtime / on(link)));
    }
  }

  private final Problem problem;
  private final double[] offered;
  private final double[] demand;
  private final boolean[] overloaded;
  private final boolean[] unstable;
  private final double[] taken;
  private boolean exact = true;

  private Overload(Problem problem) {
    this.problem = problem;
    offered = problem.openTraffic();
    demand = problem.openDemand();
    overloaded = new boolean[offered.length];
    unstable = new boolean[problem.classes().size()];
    taken = new double[offered.length];
  }

  /** Takes a full sector to let through the mix of radios that it is offered. */
  public static Overload of(Problem problem) {
    return new Overload(problem).find(true);
  }

  /** Treats a tree with slow radios as a mesh, for what gets through it depends on their mix. */
  public static Overload cautious(Problem problem) {
    Overload overload = new Overload(problem);
    return overload.find(Arrays.equals(overload.offered, overload.demand));
  }

  /** Whether no class had to be charged with all that it offers. */
  public boolean isExact() {
    return exact;
  }

  /** The traffic that flows and subscribers offer to a link. */
  public double offered(int link) {
    return offered[link];
  }

  /** The capacity that this traffic takes, which on a sector is more. */
  public double demand(int link) {
    return demand[link];
  }

  /** Whether the traffic that reaches a link fills it. */
  public boolean isOverloaded(int link) {
    return overloaded[link];
  }

  /** Whether a class fills its own lines or crosses an overloaded link. */
  public boolean isUnstable(int trafficClass) {
    return unstable[trafficClass];
  }

  /** Whether overloaded classes take some of a link. */
  public boolean narrows(int link) {
    return taken[link] > 0;
  }

  /** Every link, with the capacity that is left of it. No stable class crosses a full one. */
  public List<Link> linksLeft() {
    List<Link> left = new ArrayList<>(problem.links());
    for (int index = 0; index < left.size(); index++) {
      Link link = left.get(index);
      if (!overloaded[index]) {
        left.set(index, link.withCapacity(link.available() - taken[index]).withReserved(0));
      }
    }
    return left;
  }

  /** What the populations add to each link, given the bit/s of the class at each position. */
  public Carried byPopulations(IntToDoubleFunction bitRates) {
    Carried sums = new Carried(new double[offered.length], new double[offered.length]);
    for (int c = 0; c < unstable.length; c++) {
      TrafficClass traffic = problem.classes().get(c);
      if (!traffic.source().isOpen()) {
        Route route = traffic.route();
        double all = bitRates.applyAsDouble(c);
        for (int hop = 0; hop < route.size(); hop++) {
          double bits = all * route.share(hop);
          sums.bits[route.link(hop)] += bits;
          sums.used[route.link(hop)] += bits * problem.cost(traffic, route.link(hop));
        }
      }
    }
    return sums;
  }

  private Overload find(boolean followsTrees) {
    for (int link = 0; link < overloaded.length; link++) {
      overloaded[link] = problem.links().get(link).isOverloadedBy(demand[link]);
    }
    if (IntStream.range(0, unstable.length).anyMatch(this::meetsOverload)) {
      for (Part part : Part.of(problem)) {
        Optional<LinkTree> tree = followsTrees ? LinkTree.of(part.problem()) : Optional.empty();
        tree.ifPresentOrElse(links -> inTree(part, links), () -> inMesh(part));
      }
    }
    return this;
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
        exact = false;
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
