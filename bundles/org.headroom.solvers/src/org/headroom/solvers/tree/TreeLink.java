package org.headroom.solvers.tree;

import java.util.ArrayList;
import java.util.List;

/** A link that can hold traffic back, with what enters it. */
final class TreeLink {
  /** Its position in the problem. */
  final int link;

  final int depth;
  final double capacity;

  /** The traffic that reaches it, an overloaded input counting as its capacity. */
  final double carried;

  /** An overloaded link is a constant to its parent, and has no inputs of its own. */
  final boolean overloaded;

  final List<TreeLink> children = new ArrayList<>();

  LinkSources sources = LinkSources.NONE;

  /** Its position among the links that are solved, which come after their parents. */
  int index;

  /** The number of equal subtrees under its parent that it stands for. */
  int copies = 1;

  /** The rate of the subscribers whose own lines are always full. */
  double constant;

  TreeLink(int link, int depth, double capacity, double carried, boolean overloaded) {
    this.link = link;
    this.depth = depth;
    this.capacity = capacity;
    this.carried = carried;
    this.overloaded = overloaded;
  }

  double slack() {
    return overloaded ? 0 : capacity - carried;
  }
}
