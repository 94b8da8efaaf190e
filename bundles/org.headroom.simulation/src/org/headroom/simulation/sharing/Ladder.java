package org.headroom.simulation.sharing;

import java.util.Arrays;
import java.util.function.IntFunction;

/** The groups of one lane, by the number of flows that each user has. Made when first needed. */
public final class Ladder {
  private final IntFunction<Group> maker;
  private Group[] groups = new Group[0];

  Ladder(IntFunction<Group> maker) {
    this.maker = maker;
  }

  /** The group of users with this many flows, at least 1. */
  public Group group(int flowsEach) {
    if (flowsEach > groups.length) {
      extend(flowsEach);
    }
    return groups[flowsEach - 1];
  }

  /** The users with any flow. */
  public int activeUsers() {
    int users = 0;
    for (Group group : groups) {
      users += group.size();
    }
    return users;
  }

  private void extend(int length) {
    int made = groups.length;
    groups = Arrays.copyOf(groups, length);
    for (int rung = made; rung < length; rung++) {
      groups[rung] = maker.apply(rung + 1);
    }
  }
}
