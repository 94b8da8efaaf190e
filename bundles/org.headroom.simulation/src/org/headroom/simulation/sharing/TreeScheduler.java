package org.headroom.simulation.sharing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.core.Link;
import org.headroom.core.support.LinkTree;

/**
 * Weighted max-min fairness on a tree, which there is also α-fairness with weights w^(1/α).
 *
 * <p>An event visits the nodes between its group and the root, and otherwise only those whose limit
 * comes into or out of force. So its cost grows with the logarithm of the network's size.
 */
final class TreeScheduler implements Scheduler {
  private static final int FAN_OUT = 6;
  private static final int EFFORT_PER_EVENT = 60;
  private static final int EFFORT_PER_NODE = 40;

  private final Map<Lane, Ladder> ladders = new HashMap<>();
  private final boolean perUser;
  private final TreeNode root;
  private long effort;

  /** Takes a connected tree, and for each link the lanes that end there. */
  TreeScheduler(List<Link> links, LinkTree tree, List<List<Lane>> lanes, boolean perUser) {
    this.perUser = perUser;
    List<List<TreeNode>> below = new ArrayList<>();
    links.forEach(link -> below.add(new ArrayList<>()));
    TreeNode node = null;
    for (int position = links.size() - 1; position >= 0; position--) {
      int link = tree.topDown().get(position);
      node = linkNode(links.get(link).capacity(), below.get(link), lanes.get(link));
      if (tree.parent(link) != LinkTree.NONE) {
        below.get(tree.parent(link)).add(node);
      }
    }
    root = node;
    root.makeRoot();
  }

  @Override
  public Ladder ladder(Lane lane) {
    return ladders.get(lane);
  }

  @Override
  public void update(Group group, double now) {
    TreeGroup leaf = (TreeGroup) group;
    leaf.parent.changed(leaf);
    effort += EFFORT_PER_EVENT + EFFORT_PER_NODE * leaf.parent.climb(now);
  }

  @Override
  public void update(Group from, Group to, double now) {
    TreeGroup left = (TreeGroup) from;
    left.parent.changed(left);
    update(to, now);
  }

  @Override
  public double nextCompletion() {
    return root.due();
  }

  @Override
  public Member nextToComplete() {
    return root.firstToComplete().members.first();
  }

  @Override
  public long effort() {
    return effort;
  }

  private TreeNode linkNode(double capacity, List<TreeNode> links, List<Lane> lanes) {
    List<List<Lane>> shelves = inBatches(lanes);
    List<TreeNode> children = new ArrayList<>(links);
    if (shelves.size() > 1) {
      shelves.forEach(shelf -> children.add(node(Double.POSITIVE_INFINITY, List.of(), shelf)));
    }
    return node(capacity, narrowed(children), shelves.size() > 1 ? List.of() : lanes);
  }

  private List<TreeNode> narrowed(List<TreeNode> nodes) {
    if (nodes.size() <= FAN_OUT) {
      return nodes;
    }
    return narrowed(
        inBatches(nodes).stream()
            .map(batch -> node(Double.POSITIVE_INFINITY, batch, List.of()))
            .toList());
  }

  private TreeNode node(double capacity, List<TreeNode> children, List<Lane> lanes) {
    TreeNode node = new TreeNode(capacity, children.toArray(TreeNode[]::new));
    for (Lane lane : lanes) {
      double weight = Math.exp(lane.logWeight());
      ladders.put(
          lane,
          new Ladder(k -> new TreeGroup(node, k, lane.peak() / k, perUser ? weight / k : weight)));
    }
    return node;
  }

  private static <T> List<List<T>> inBatches(List<T> items) {
    List<List<T>> batches = new ArrayList<>();
    for (int start = 0; start < items.size(); start += FAN_OUT) {
      batches.add(items.subList(start, Math.min(items.size(), start + FAN_OUT)));
    }
    return batches;
  }
}
