package org.headroom.simulation.sharing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headroom.core.Link;

/**
 * Any policy on any topology. An event shares anew only the {@link Cluster} around it, which is its
 * own group alone while no link on its path is contended.
 */
public final class MeshScheduler implements Scheduler {
  private static final int EFFORT_PER_EVENT = 100;
  private static final int EFFORT_PER_GROUP = 20;

  private final Pipe[] pipes;
  private final Allocator allocator;
  private final boolean perUser;
  private final Map<Lane, Ladder> ladders = new HashMap<>();
  private final Deque<MeshGroup> spares = new ArrayDeque<>();
  private final Heap<MeshGroup> completions = new Heap<>();
  private final Cluster cluster = new Cluster();
  private long effort;

  MeshScheduler(List<Link> links, Allocator allocator, boolean perUser) {
    this.pipes = links.stream().map(link -> new Pipe(link.capacity())).toArray(Pipe[]::new);
    this.allocator = allocator;
    this.perUser = perUser;
  }

  @Override
  public Ladder ladder(Lane lane) {
    return ladders.computeIfAbsent(lane, key -> new Ladder(k -> onOnlyPath(lane, k)));
  }

  /**
   * A group of single flows on one path of a lane.
   *
   * @param line a subscriber's line that they cross too, or null; then the group holds one flow
   */
  public Group borrow(Lane lane, int[] links, int hops, AccessLine line) {
    MeshGroup group = spares.isEmpty() ? new MeshGroup() : spares.pop();
    return prepare(group, lane, links, hops, line, 1);
  }

  /** Takes back a borrowed group, once it is empty and updated. */
  public void giveBack(Group group) {
    spares.push((MeshGroup) group);
  }

  @Override
  public void update(Group group, double now) {
    changed((MeshGroup) group, now);
    share(now);
  }

  @Override
  public void update(Group from, Group to, double now) {
    // In this order, so that a group that has emptied is never in the cluster.
    changed((MeshGroup) from, now);
    update(to, now);
  }

  @Override
  public double nextCompletion() {
    return completions.firstKey();
  }

  @Override
  public Member nextToComplete() {
    return completions.first().members.first();
  }

  @Override
  public long effort() {
    return effort;
  }

  @Override
  public double worstResidual() {
    return allocator.worstResidual();
  }

  private Group onOnlyPath(Lane lane, int flowsEach) {
    int[] links = IntStream.range(0, lane.route().size()).map(lane.route()::link).toArray();
    return prepare(new MeshGroup(), lane, links, links.length, null, flowsEach);
  }

  private Group prepare(
      MeshGroup group, Lane lane, int[] links, int hops, AccessLine line, int flowsEach) {
    if (group.path.length <= hops) {
      group.path = new Pipe[hops + 1];
      group.slots = new int[hops + 1];
    }
    long key = MeshGroup.mix(Double.doubleToLongBits(lane.peak()));
    key = MeshGroup.mix(key + Double.doubleToLongBits(lane.logWeight()));
    for (int hop = 0; hop < hops; hop++) {
      group.path[hop] = pipes[links[hop]];
      key = MeshGroup.mix(key + links[hop] + 1);
    }
    group.path[hops] = line;
    group.hops = line == null ? hops : hops + 1;
    group.line = line;
    group.laneKey = key;
    group.flowsEach = flowsEach;
    group.userPeak = lane.peak();
    group.flowPeak = lane.peak() / flowsEach;
    group.logWeight = lane.logWeight();
    group.weight = perUser ? 1.0 / flowsEach : 1;
    return group;
  }

  private void changed(MeshGroup group, double now) {
    int flows = group.size() * group.flowsEach;
    double extraDemand = (flows - group.flows) * group.flowPeak;
    for (int hop = 0; hop < group.hops; hop++) {
      Pipe pipe = group.path[hop];
      boolean wasContended = pipe.isContended();
      pipe.demand += extraDemand;
      if (group.flows == 0) {
        pipe.attach(group, hop);
      } else if (flows == 0) {
        pipe.detach(group.slots[hop]);
      }
      if (wasContended && extraDemand < 0) {
        cluster.addGroupsOf(pipe);
      }
    }
    group.flows = flows;
    group.stale = true;
    if (flows > 0) {
      cluster.add(group);
    } else {
      completions.remove(group);
    }
    if (group.line != null) {
      lineChanged(group.line, now);
    }
  }

  private void lineChanged(AccessLine line, double now) {
    line.ratesChanged(now);
    if (perUser) {
      for (int slot = 0; slot < line.count; slot++) {
        line.groups[slot].weight = 1.0 / line.count;
      }
      cluster.addGroupsOf(line);
    }
  }

  private void share(double now) {
    cluster.close();
    effort += EFFORT_PER_EVENT + (long) EFFORT_PER_GROUP * cluster.groupCount + cluster.hops;
    if (cluster.pipeCount > 0) {
      effort += allocator.allocate(cluster);
    }
    for (int index = 0; index < cluster.groupCount; index++) {
      MeshGroup group = cluster.groups[index];
      if (group.stale || group.share != group.rate) {
        completions.put(group, group.applyShare(now));
      }
    }
    cluster.clear();
  }
}
