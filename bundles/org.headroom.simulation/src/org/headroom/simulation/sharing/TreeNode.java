package org.headroom.simulation.sharing;

import java.util.Arrays;

/**
 * A link of the {@link TreeScheduler}, or a junction of infinite capacity that keeps scans short.
 *
 * <p>A node is <em>full</em> if it limits the flows under it. Its <em>pool</em> is those that
 * nothing further down holds back; each gets its weight times the node's level. A node that is not
 * full passes its pool on to its parent, and its clock follows its parent's.
 */
final class TreeNode {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Levels this close are equal, and then the lower limit holds: a peak is not congestion. */
  private static final double TIE = 1e-9;

  private static final int OWN_POOL = Integer.MIN_VALUE;

  private final double capacity;
  private final TreeNode[] children;
  private TreeNode parent;
  private TreeGroup[] groups = new TreeGroup[2];
  private int busyGroups;
  private boolean full;

  // The clock is the integral of the pool's level: offset + speed × (now - since) when full, and
  // otherwise offset + the parent's clock.
  private double offset;
  private double speed;
  private double since;

  // The level at which the pool fills this link; the least level at which something in the pool
  // meets a limit further down; and the highest level of such a limit that is now in force.
  private double level = NEVER;
  private double innerLow = NEVER;
  private double innerHigh;

  // What the parent sees: the rate held by limits, the pool's weight, the same two levels, the
  // pool's first completion on the parent's clock, and the first of the others in real time.
  private double fixed;
  private double weight;
  private double low = NEVER;
  private double high;
  private double finish = NEVER;
  private double due = NEVER;

  // Where those completions are: a group's slot, or the complement of a child's index.
  private int finishFrom;
  private int dueFrom;

  TreeNode(double capacity, TreeNode... children) {
    this.capacity = capacity;
    this.children = children;
    for (TreeNode child : children) {
      child.parent = this;
    }
  }

  /** The root has nothing to pass its pool on to. */
  void makeRoot() {
    full = true;
  }

  double clock(double now) {
    double sum = offset;
    TreeNode node = this;
    while (!node.full) {
      node = node.parent;
      sum += node.offset;
    }
    return sum + node.speed * (now - node.since);
  }

  /** The level that its pool gets: that of the nearest full node. */
  double levelInForce() {
    TreeNode node = this;
    while (!node.full) {
      node = node.parent;
    }
    return node.speed;
  }

  double due() {
    return due;
  }

  TreeGroup firstToComplete() {
    TreeNode node = this;
    while (node.dueFrom < 0 && node.dueFrom != OWN_POOL) {
      node = node.children[~node.dueFrom];
    }
    if (node.dueFrom >= 0) {
      return node.groups[node.dueFrom];
    }
    while (node.finishFrom < 0) {
      node = node.children[~node.finishFrom];
    }
    return node.groups[node.finishFrom];
  }

  /** Takes note of a change in the members of one of its groups. */
  void changed(TreeGroup group) {
    group.refresh();
    if (group.slot < 0) {
      if (busyGroups == groups.length) {
        groups = Arrays.copyOf(groups, 2 * busyGroups);
      }
      group.slot = busyGroups;
      groups[busyGroups++] = group;
    } else if (group.size() == 0) {
      TreeGroup last = groups[--busyGroups];
      last.slot = group.slot;
      groups[last.slot] = last;
      group.slot = -1;
    }
  }

  /** Restores fairness from here to the root, and returns the number of nodes on the way. */
  int climb(double now) {
    int nodes = 0;
    for (TreeNode node = this; node != null; node = node.parent) {
      node.refresh(now);
      if (node.full && !node.isSettled()) {
        node.settle(now);
      }
      nodes++;
    }
    return nodes;
  }

  private boolean isSettled() {
    return level < NEVER
        ? innerLow > level * (1 + TIE) && innerHigh <= level
        : parent == null && innerLow >= NEVER;
  }

  /**
   * Finds the true level. Every choice of limits overstates the demand, so each correction raises
   * the level towards it, and the loop ends.
   */
  private void settle(double now) {
    double reached = 0;
    while (true) {
      reached = Math.max(reached, level);
      double bound = Math.min(reached * (1 + TIE), Double.MAX_VALUE);
      if (innerLow <= bound) {
        imposeLimits(bound, now);
      } else if (innerHigh > reached * (1 + 2 * TIE)) {
        liftLimits(innerHigh, now);
      } else {
        break;
      }
    }
    if (level >= NEVER && parent != null) {
      setFull(false, now);
    }
  }

  private void imposeLimits(double upTo, double now) {
    for (int slot = 0; slot < busyGroups; slot++) {
      if (!groups[slot].atPeak && groups[slot].peakLevel <= upTo) {
        groups[slot].setAtPeak(true, now);
      }
    }
    for (TreeNode child : children) {
      if (child.low <= upTo) {
        if (child.innerLow <= upTo) {
          child.imposeLimits(upTo, now);
        }
        if (child.level <= upTo) {
          child.setFull(true, now);
          child.settle(now);
        }
      }
    }
    refresh(now);
  }

  private void liftLimits(double from, double now) {
    for (int slot = 0; slot < busyGroups; slot++) {
      if (groups[slot].atPeak && groups[slot].peakLevel >= from) {
        groups[slot].setAtPeak(false, now);
      }
    }
    for (TreeNode child : children) {
      if (child.high >= from && child.full) {
        child.setFull(false, now);
      } else if (child.high >= from) {
        child.liftLimits(from, now);
      }
    }
    refresh(now);
  }

  private void setFull(boolean limits, double now) {
    double reading = clock(now);
    full = limits;
    offset = limits ? reading : reading - parent.clock(now);
    since = now;
    refresh(now);
  }

  private void refresh(double now) {
    gatherGroups();
    if (children.length > 0) {
      gatherChildren();
    }
    if (weight > 0) {
      level = (capacity - fixed) / weight;
    } else {
      level = fixed <= capacity * (1 + 4 * TIE) ? NEVER : 0;
    }
    if (!full) {
      low = level < innerLow ? level : innerLow;
      high = innerHigh;
      finish -= offset;
      return;
    }
    offset += speed * (now - since);
    since = now;
    speed = 0;
    if (weight > 0) {
      speed = level;
      double poolDue = now + (finish - offset) * (weight / (capacity - fixed));
      if (poolDue < due) {
        due = poolDue;
        dueFrom = OWN_POOL;
      }
    }
    fixed = capacity;
    weight = 0;
    low = NEVER;
    high = level;
    finish = NEVER;
  }

  private void gatherGroups() {
    fixed = 0;
    weight = 0;
    innerLow = NEVER;
    innerHigh = 0;
    finish = NEVER;
    due = NEVER;
    for (int slot = 0; slot < busyGroups; slot++) {
      TreeGroup group = groups[slot];
      if (group.atPeak) {
        fixed += group.load;
        innerHigh = group.peakLevel > innerHigh ? group.peakLevel : innerHigh;
        dueFrom = group.next < due ? slot : dueFrom;
        due = group.next < due ? group.next : due;
      } else {
        weight += group.load;
        innerLow = group.peakLevel < innerLow ? group.peakLevel : innerLow;
        finishFrom = group.next < finish ? slot : finishFrom;
        finish = group.next < finish ? group.next : finish;
      }
    }
  }

  private void gatherChildren() {
    for (int index = 0; index < children.length; index++) {
      TreeNode child = children[index];
      fixed += child.fixed;
      weight += child.weight;
      innerLow = child.low < innerLow ? child.low : innerLow;
      innerHigh = child.high > innerHigh ? child.high : innerHigh;
      finishFrom = child.finish < finish ? ~index : finishFrom;
      finish = child.finish < finish ? child.finish : finish;
      dueFrom = child.due < due ? ~index : dueFrom;
      due = child.due < due ? child.due : due;
    }
  }
}
