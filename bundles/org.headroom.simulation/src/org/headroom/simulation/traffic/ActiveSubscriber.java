package org.headroom.simulation.traffic;

import java.util.Arrays;
import org.headroom.simulation.sharing.GroupMember;
import org.headroom.simulation.sharing.UserGroup;

/**
 * An active subscriber. Her flows have equal rates, so she has a virtual time of her own, and moves
 * between groups without touching them.
 */
final class ActiveSubscriber extends GroupMember {
  private static final int FINISH = 0;
  private static final int SIZE = 1;
  private static final int START = 2;
  private static final int FIELDS = 3;

  SubscriberEmitter owner;
  UserGroup group;

  /** Her place among her class's active subscribers. */
  int slot;

  /** Her group's virtual time less her own. */
  double lag;

  /** When she joined the group, and its congested time then. */
  double joined;

  double congestedBefore;

  private int count;

  /** Her flows, with the first to complete at the end. */
  private double[] flows = new double[2 * FIELDS];

  @Override
  public void complete(double now) {
    owner.complete(this, now);
  }

  int flowCount() {
    return count;
  }

  void addFlow(double finish, double size, double start) {
    int at = FIELDS * count++;
    if (at == flows.length) {
      flows = Arrays.copyOf(flows, 2 * at);
    }
    for (; at > 0 && flows[at - FIELDS + FINISH] < finish; at -= FIELDS) {
      flows[at + FINISH] = flows[at - FIELDS + FINISH];
      flows[at + SIZE] = flows[at - FIELDS + SIZE];
      flows[at + START] = flows[at - FIELDS + START];
    }
    flows[at + FINISH] = finish;
    flows[at + SIZE] = size;
    flows[at + START] = start;
  }

  void copyFlows(ActiveSubscriber original) {
    count = original.count;
    flows = original.flows.clone();
  }

  double firstFinish() {
    return flows[FIELDS * (count - 1) + FINISH];
  }

  double firstSize() {
    return flows[FIELDS * (count - 1) + SIZE];
  }

  double firstStart() {
    return flows[FIELDS * (count - 1) + START];
  }

  void removeFirst() {
    count--;
  }
}
