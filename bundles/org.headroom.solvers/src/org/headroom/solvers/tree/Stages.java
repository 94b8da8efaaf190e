package org.headroom.solvers.tree;

import java.util.ArrayList;
import java.util.List;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.LinkTree;

/**
 * A tree reduced to what must be computed. A link with more capacity than one above it is never the
 * bottleneck and is left out, as is everything below an overloaded link.
 */
final class Stages {
  private final List<Stage> topDown = new ArrayList<>();
  private final double[] offered;
  private final boolean[] overloaded;

  Stages(Problem problem, LinkTree tree) {
    offered = problem.openTraffic();
    overloaded = new boolean[offered.length];
    double[] carried = carry(problem, tree);
    // The stage that takes the sources of each link.
    Stage[] owner = new Stage[offered.length];
    for (int link : tree.topDown()) {
      Stage above = tree.parent(link) == LinkTree.NONE ? null : owner[tree.parent(link)];
      double capacity = problem.links().get(link).capacity();
      if (above != null && (above.overloaded || capacity > above.capacity)) {
        owner[link] = above;
        continue;
      }
      int depth = above == null ? 0 : above.depth + 1;
      owner[link] =
          new Stage(topDown.size(), link, depth, capacity, carried[link], overloaded[link]);
      topDown.add(owner[link]);
      if (above != null) {
        above.children.add(owner[link]);
      }
    }
    for (int c = 0; c < problem.classes().size(); c++) {
      Stage stage = owner[tree.home(c)];
      if (!stage.overloaded) {
        attach(stage, c, problem.classes().get(c).source());
      }
    }
  }

  List<Stage> topDown() {
    return topDown;
  }

  /** The stages by depth. Those of one level are independent of each other. */
  List<List<Stage>> levels() {
    List<List<Stage>> levels = new ArrayList<>();
    for (Stage stage : topDown) {
      if (stage.depth == levels.size()) {
        levels.add(new ArrayList<>());
      }
      levels.get(stage.depth).add(stage);
    }
    return levels;
  }

  double offered(int link) {
    return offered[link];
  }

  boolean isOverloaded(int link) {
    return overloaded[link];
  }

  /** Applies the overload rule from the leaves up, and returns what reaches each link. */
  private double[] carry(Problem problem, LinkTree tree) {
    boolean[] clipped = new boolean[offered.length];
    double[] sum = new double[offered.length];
    for (int c = 0; c < problem.classes().size(); c++) {
      TrafficClass traffic = problem.classes().get(c);
      boolean full = fillsHerLine(traffic.source());
      sum[tree.home(c)] += full ? lineRates(traffic.source()) : traffic.source().offeredTraffic();
      clipped[tree.home(c)] |= full;
    }
    for (int position = sum.length - 1; position >= 0; position--) {
      int link = tree.topDown().get(position);
      if (!clipped[link]) {
        // The same sum, with less rounding.
        sum[link] = offered[link];
      }
      Link pipe = problem.links().get(link);
      overloaded[link] = pipe.isOverloadedBy(sum[link]);
      int parent = tree.parent(link);
      if (parent != LinkTree.NONE) {
        sum[parent] += overloaded[link] ? pipe.capacity() : sum[link];
        clipped[parent] |= clipped[link] || overloaded[link];
      }
    }
    return sum;
  }

  private static void attach(Stage stage, int trafficClass, Source source) {
    if (fillsHerLine(source)) {
      stage.constant += lineRates(source);
      return;
    }
    double peak = Math.min(source.peakRate(), stage.capacity);
    stage.classes.add(trafficClass);
    stage.demands.add(
        source instanceof Source.Subscribers group
            ? new Demand(group.count(), peak, group.trafficEach())
            : new Demand(0, peak, source.offeredTraffic()));
  }

  private static boolean fillsHerLine(Source source) {
    return source instanceof Source.Subscribers group && group.trafficEach() >= group.accessRate();
  }

  private static double lineRates(Source source) {
    return source instanceof Source.Subscribers group ? group.count() * group.accessRate() : 0;
  }
}
