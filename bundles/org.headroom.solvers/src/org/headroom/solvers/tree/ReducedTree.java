package org.headroom.solvers.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.core.Problem;
import org.headroom.core.Source;
import org.headroom.core.support.LinkTree;

/**
 * A tree reduced to what must be computed. Left out are links at the top that are never full, a
 * link with more capacity than one above it, everything below an overloaded link, and all but one
 * of equal subtrees under one parent.
 */
final class ReducedTree {
  /**
   * A link with the capacity of one above it slows no flow, and is solved only for its own chance
   * of being full. From this depth on that is not worth the time, and the upper link gets both.
   */
  private static final int DEEP = 32;

  /** All that a subtree's results depend on, but for what lies above it. */
  private record Shape(
      double capacity,
      double slack,
      double constant,
      LinkSources sources,
      List<Integer> children) {}

  final Problem problem;
  final TreeLoads loads;
  final List<TreeLink> topDown = new ArrayList<>();
  private final TreeRoutes routes;
  private final LinkTree tree;

  /** By link: the one that takes its sources; null where nothing slows them. */
  private final TreeLink[] owners;

  // The class and the link whose results each one has: itself, unless it is a copy or a twin.
  private final int[] classModels;
  private final int[] linkModels;

  /** By link: how many have its classes and its capacity, and so share its chance to be full. */
  private final int[] twins;

  private ReducedTree(Problem problem, TreeRoutes routes, LinkTree tree, TreeLoads loads) {
    this.problem = problem;
    this.routes = routes;
    this.tree = tree;
    this.loads = loads;
    owners = new TreeLink[problem.links().size()];
    twins = new int[owners.length];
    linkModels = IntStream.range(0, owners.length).toArray();
    classModels = IntStream.range(0, problem.classes().size()).toArray();
  }

  /** Takes a problem and its classes by route; gives nothing if it is no tree. */
  static Optional<ReducedTree> of(Problem problem, TreeRoutes routes) {
    Problem totals = routes.totalsOn(problem);
    return LinkTree.of(totals)
        .map(
            tree -> {
              ReducedTree reduced =
                  new ReducedTree(
                      problem, routes, tree, TreeLoads.of(totals, tree, routes.groups()));
              List<TreeLink> links = reduced.keepLinks();
              reduced.attachSources();
              reduced.mergeEqualSubtrees(links);
              return reduced;
            });
  }

  /** The links by depth. Those of one level are independent of each other. */
  List<List<TreeLink>> levels() {
    List<List<TreeLink>> levels = new ArrayList<>();
    for (TreeLink link : topDown) {
      if (link.depth == levels.size()) {
        levels.add(new ArrayList<>());
      }
      levels.get(link.depth).add(link);
    }
    return levels;
  }

  /** A class's speeds, given those of the classes that were solved; none if it is overloaded. */
  Optional<ClassSpeeds> speeds(int trafficClass, ClassSpeeds[] solved) {
    Source source = problem.classes().get(trafficClass).source();
    return owners[tree.home(routes.groupOf()[trafficClass])] == null && !source.fillsOwnLine()
        ? Optional.of(ClassSpeeds.unhindered(source))
        : Optional.ofNullable(solved[model(classModels, trafficClass)]);
  }

  /** A link's chance to be the bottleneck, given those of the links that were solved. */
  double bottleneck(int link, double[] solved) {
    int sharers = owners[link] == null ? 1 : twins[owners[link].link];
    return solved[model(linkModels, link)] / sharers;
  }

  private static int model(int[] models, int start) {
    int at = start;
    while (models[at] != at) {
      at = models[at];
    }
    return at;
  }

  private List<TreeLink> keepLinks() {
    List<TreeLink> kept = new ArrayList<>();
    for (int link : tree.topDown()) {
      TreeLink above = tree.parent(link) == LinkTree.NONE ? null : owners[tree.parent(link)];
      double capacity = problem.links().get(link).capacity();
      owners[link] = above;
      if (above == null ? loads.isNeverFull(link, capacity) : isImplied(link, capacity, above)) {
        continue;
      }
      int depth = above == null ? 0 : above.depth + 1;
      owners[link] =
          new TreeLink(link, depth, capacity, loads.carried[link], loads.overloaded[link]);
      twins[link] = 1;
      kept.add(owners[link]);
      if (above != null) {
        above.children.add(owners[link]);
      }
    }
    return kept;
  }

  /** Whether a link can add nothing to one above it. A twin of that link is noted as such. */
  private boolean isImplied(int link, double capacity, TreeLink above) {
    boolean equal = Double.compare(capacity, above.capacity) == 0;
    if (equal && loads.crossings[link] == loads.crossings[above.link]) {
      linkModels[link] = above.link;
      twins[above.link]++;
      return true;
    }
    return above.overloaded || capacity > above.capacity || (equal && above.depth >= DEEP);
  }

  private void attachSources() {
    Map<TreeLink, List<LinkSources>> parts = new HashMap<>();
    for (int position = 0; position < routes.groups().size(); position++) {
      TreeLink link = owners[tree.home(position)];
      if (link != null && !link.overloaded) {
        TreeRoutes.Group group = routes.groups().get(position);
        link.constant += group.constant();
        parts.computeIfAbsent(link, any -> new ArrayList<>()).add(group.sources());
      }
    }
    parts.forEach(
        (link, sources) -> link.sources = LinkSources.join(sources).cappedAt(link.capacity));
  }

  /** Keeps one of each set of equal siblings, from the leaves up, and lists what is left. */
  private void mergeEqualSubtrees(List<TreeLink> links) {
    Map<Shape, Integer> known = new HashMap<>();
    int[] shapes = new int[owners.length];
    for (int position = links.size() - 1; position >= 0; position--) {
      TreeLink link = links.get(position);
      List<Integer> below = link.children.stream().map(child -> shapes[child.link]).toList();
      Shape shape = new Shape(link.capacity, link.slack(), link.constant, link.sources, below);
      shapes[link.link] = link.depth == 0 ? -1 : known.computeIfAbsent(shape, any -> known.size());
      Map<Integer, TreeLink> firsts = new HashMap<>();
      link.children.removeIf(child -> joins(child, firsts.putIfAbsent(shapes[child.link], child)));
    }
    links.stream().filter(link -> link.depth == 0).forEach(topDown::add);
    for (int index = 0; index < topDown.size(); index++) {
      topDown.get(index).index = index;
      topDown.addAll(topDown.get(index).children);
    }
  }

  /** Gives a subtree the results of an equal one, if there is one. */
  private boolean joins(TreeLink subtree, TreeLink equal) {
    if (equal == null) {
      return false;
    }
    equal.copies++;
    for (Deque<TreeLink> pairs = new ArrayDeque<>(List.of(subtree, equal)); !pairs.isEmpty(); ) {
      TreeLink copy = pairs.remove();
      TreeLink model = pairs.remove();
      linkModels[copy.link] = model.link;
      for (int d = 0; d < copy.sources.size(); d++) {
        classModels[copy.sources.classes()[d]] = model.sources.classes()[d];
      }
      for (int child = 0; child < copy.children.size(); child++) {
        pairs.add(copy.children.get(child));
        pairs.add(model.children.get(child));
      }
    }
    return true;
  }
}
