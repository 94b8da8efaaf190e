package org.headroom.simulation.sharing;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The groups of one service class, by the number of flows that each user has. Made when first
 * needed.
 */
public final class GroupsByFlowCount {
  private final IntFunction<UserGroup> maker;
  private UserGroup[] groups = new UserGroup[0];

  GroupsByFlowCount(IntFunction<UserGroup> maker) {
    this.maker = maker;
  }

  /** The group of users with this many flows, at least 1. */
  public UserGroup group(int flowsEach) {
    if (flowsEach > groups.length) {
      extend(flowsEach);
    }
    return groups[flowsEach - 1];
  }

  /** The users with any flow. */
  public int activeUsers() {
    int users = 0;
    for (UserGroup group : groups) {
      users += group.size();
    }
    return users;
  }

  private void extend(int length) {
    int made = groups.length;
    groups = Arrays.copyOf(groups, length);
    for (int index = made; index < length; index++) {
      groups[index] = maker.apply(index + 1);
    }
  }
}
