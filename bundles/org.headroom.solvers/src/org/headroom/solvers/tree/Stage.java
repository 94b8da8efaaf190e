package org.headroom.solvers.tree;

import java.util.ArrayList;
import java.util.List;

/** A link that can hold traffic back, with what enters it. */
final class Stage {
  /** Its position among the stages, which come after their parents. */
  final int index;

  final int link;
  final int depth;
  final double capacity;

  /** The traffic that reaches it, an overloaded input counting as its capacity. */
  final double carried;

  /** An overloaded stage is a constant to its parent, and has no inputs of its own. */
  final boolean overloaded;

  final List<Stage> children = new ArrayList<>();
  final List<Demand> demands = new ArrayList<>();

  /** The class of each demand. */
  final List<Integer> classes = new ArrayList<>();

  /** The rate of the subscribers whose own lines are always full. */
  double constant;

  Stage(int index, int link, int depth, double capacity, double carried, boolean overloaded) {
    this.index = index;
    this.link = link;
    this.depth = depth;
    this.capacity = capacity;
    this.carried = carried;
    this.overloaded = overloaded;
  }

  double slack() {
    return capacity - carried;
  }
}
