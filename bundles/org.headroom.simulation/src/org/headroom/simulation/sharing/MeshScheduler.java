package org.headroom.simulation.sharing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.core.Link;

/**
 * Any policy on any topology. An event shares anew only the {@link Cluster} around it, which is its
 * own group alone while no link on its path is contended.
 */
public final class MeshScheduler implements Scheduler {
  private static final int EFFORT_PER_EVENT = 100;
  private static final int EFFORT_PER_GROUP = 20;

  private final MeshLink[] links;
  private final Allocator allocator;
  private final boolean perUser;
  private final Map<ServiceClass, GroupsByFlowCount> byService = new HashMap<>();
  private final Deque<MeshGroup> spares = new ArrayDeque<>();
  private final IndexedHeap<MeshGroup> completions = new IndexedHeap<>();
  private final Cluster cluster = new Cluster();
  private long effort;

  MeshScheduler(List<Link> links, Allocator allocator, boolean perUser) {
    this.links = new MeshLink[links.size()];
    Arrays.setAll(this.links, l -> new MeshLink(l, links.get(l).capacity(), links.get(l).sector()));
    this.allocator = allocator;
    this.perUser = perUser;
  }

  @Override
  public GroupsByFlowCount groupsOf(ServiceClass service) {
    return byService.computeIfAbsent(
        service, key -> new GroupsByFlowCount(k -> onOnlyPath(service, k)));
  }

  /**
   * A group of users on one path of a service class.
   *
   * @param line a subscriber's line that they cross too, or null; then the group holds one flow
   */
  public UserGroup borrow(
      ServiceClass service, int[] path, int hops, AccessLine line, int flowsEach) {
    MeshGroup group = spares.isEmpty() ? new MeshGroup() : spares.pop();
    return prepare(group, service, path, hops, line, flowsEach);
  }

  /** Writes the links of any mesh scheduler's group into an array, and returns their number. */
  public static int pathOf(UserGroup group, int[] path) {
    MeshGroup own = (MeshGroup) group;
    int hops = own.line == null ? own.hops : own.hops - 1;
    for (int hop = 0; hop < hops; hop++) {
      path[hop] = own.path[hop].position;
    }
    return hops;
  }

  Allocator allocator() {
    return allocator;
  }

  /** Takes back a borrowed group, once it is empty and updated. */
  public void giveBack(UserGroup group) {
    spares.push((MeshGroup) group);
  }

  @Override
  public void update(UserGroup group, double now) {
    changed((MeshGroup) group, now);
    share(now);
  }

  @Override
  public void update(UserGroup from, UserGroup to, double now) {
    // In this order, so that a group that has emptied is never in the cluster.
    changed((MeshGroup) from, now);
    update(to, now);
  }

  @Override
  public double nextCompletion() {
    return completions.firstKey();
  }

  @Override
  public GroupMember nextToComplete() {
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

  private UserGroup onOnlyPath(ServiceClass service, int flowsEach) {
    int[] path = service.route().links().toArray();
    return prepare(new MeshGroup(), service, path, path.length, null, flowsEach);
  }

  private UserGroup prepare(
      MeshGroup group, ServiceClass service, int[] path, int hops, AccessLine line, int flowsEach) {
    if (group.path.length <= hops) {
      group.path = new MeshLink[hops + 1];
      group.slots = new int[hops + 1];
    }
    long key = MeshGroup.mix(Double.doubleToLongBits(service.peak()));
    key = MeshGroup.mix(key + Double.doubleToLongBits(service.logWeight()));
    key = MeshGroup.mix(key + Double.doubleToLongBits(service.cost()));
    for (int hop = 0; hop < hops; hop++) {
      group.path[hop] = links[path[hop]];
      key = MeshGroup.mix(key + path[hop] + 1);
    }
    group.path[hops] = line;
    group.hops = line == null ? hops : hops + 1;
    group.line = line;
    group.serviceKey = key;
    group.flowsEach = flowsEach;
    group.userPeak = service.peak();
    group.flowPeak = service.peak() / flowsEach;
    group.logWeight = service.logWeight();
    group.cost = service.cost();
    group.logCost = service.cost() == 1 ? 0 : Math.log(service.cost());
    group.weight = perUser ? 1.0 / flowsEach : 1;
    return group;
  }

  private void changed(MeshGroup group, double now) {
    int flows = group.size() * group.flowsEach;
    double extraDemand = (flows - group.flows) * group.flowPeak;
    for (int hop = 0; hop < group.hops; hop++) {
      MeshLink link = group.path[hop];
      boolean wasContended = link.isContended();
      link.demand += extraDemand * group.costOn(link);
      if (group.flows == 0) {
        link.attach(group, hop);
      } else if (flows == 0) {
        link.detach(group.slots[hop]);
      }
      if (wasContended && extraDemand < 0) {
        cluster.addGroupsOf(link);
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
    if (cluster.linkCount > 0) {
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
