package org.headroom.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.LinkTree;
import org.headroom.core.support.Part;

/**
 * Finds the classes with no steady state, whose flows would fill the memory, and the capacity that
 * they leave to the others. They count as a constant rate: in a tree what their overloaded link or
 * line lets through, and in a mesh all that they offer, which is the safe side.
 */
final class OverloadedTraffic {
  private final Problem problem;
  private final double[] offered;
  private final boolean[] overloaded;
  private final boolean[] unstable;
  private final double[] taken;

  OverloadedTraffic(Problem problem) {
    this.problem = problem;
    this.offered = problem.openTraffic();
    this.overloaded = new boolean[offered.length];
    this.unstable = new boolean[problem.classes().size()];
    this.taken = new double[offered.length];
    for (Part part : Part.of(problem)) {
      Optional<LinkTree> tree = LinkTree.of(part.problem());
      if (tree.isPresent()) {
        inTree(part, tree.get());
      } else {
        inMesh(part);
      }
    }
  }

  /** The traffic that flows and subscribers offer to a link. */
  double offered(int link) {
    return offered[link];
  }

  boolean isOverloaded(int link) {
    return overloaded[link];
  }

  boolean isUnstable(int trafficClass) {
    return unstable[trafficClass];
  }

  /** Whether unstable classes take some of a link. */
  boolean narrows(int link) {
    return taken[link] > 0;
  }

  /** Every link, with the capacity that is left of it. Overloaded ones stay as they are. */
  List<Link> linksLeft() {
    List<Link> left = new ArrayList<>(problem.links());
    for (int link = 0; link < left.size(); link++) {
      if (narrows(link) && !overloaded[link]) {
        left.set(link, left.get(link).withCapacity(left.get(link).capacity() - taken[link]));
      }
    }
    return left;
  }

  private void inTree(Part part, LinkTree tree) {
    double[] arriving = new double[part.links().size()];
    for (int c = 0; c < part.classes().size(); c++) {
      Source source = part.problem().classes().get(c).source();
      int home = tree.home(c);
      if (source instanceof Source.Subscribers users && overloadsLine(users)) {
        double constant = users.count() * users.accessRate();
        arriving[home] += constant;
        taken[part.links().get(home)] += constant;
      } else if (!(source instanceof Source.Population)) {
        arriving[home] += source.offeredTraffic();
      }
    }
    for (int position = arriving.length - 1; position >= 0; position--) {
      int own = tree.topDown().get(position);
      int index = part.links().get(own);
      Link link = problem.links().get(index);
      overloaded[index] = link.isOverloadedBy(arriving[own]);
      int parent = tree.parent(own);
      if (parent != LinkTree.NONE) {
        arriving[parent] += overloaded[index] ? link.capacity() : arriving[own];
        taken[part.links().get(parent)] += overloaded[index] ? link.capacity() : taken[index];
      }
    }
    part.classes().forEach(this::judge);
  }

  private void inMesh(Part part) {
    for (int link : part.links()) {
      overloaded[link] = problem.links().get(link).isOverloadedBy(offered[link]);
    }
    for (int c : part.classes()) {
      judge(c);
      TrafficClass traffic = problem.classes().get(c);
      if (unstable[c] && !(traffic.source() instanceof Source.Population)) {
        Route route = traffic.route();
        for (int hop = 0; hop < route.size(); hop++) {
          taken[route.link(hop)] += traffic.source().offeredTraffic() * route.share(hop);
        }
      }
    }
  }

  private void judge(int c) {
    TrafficClass traffic = problem.classes().get(c);
    unstable[c] = traffic.source() instanceof Source.Subscribers users && overloadsLine(users);
    for (int hop = 0; hop < traffic.route().size(); hop++) {
      unstable[c] |= overloaded[traffic.route().link(hop)];
    }
  }

  private static boolean overloadsLine(Source.Subscribers users) {
    return users.trafficEach() >= users.accessRate();
  }
}
