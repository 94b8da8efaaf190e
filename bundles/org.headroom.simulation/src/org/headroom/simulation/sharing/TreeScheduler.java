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

  private final Map<ServiceClass, GroupsByFlowCount> byService = new HashMap<>();
  private final boolean perUser;
  private final TreeNode root;
  private long effort;

  /** Takes a connected tree, and for each link the service classes that end there. */
  TreeScheduler(
      List<Link> links, LinkTree tree, List<List<ServiceClass>> services, boolean perUser) {
    this.perUser = perUser;
    List<List<TreeNode>> below = new ArrayList<>();
    links.forEach(link -> below.add(new ArrayList<>()));
    TreeNode node = null;
    for (int position = links.size() - 1; position >= 0; position--) {
      int link = tree.topDown().get(position);
      node = linkNode(links.get(link).capacity(), below.get(link), services.get(link));
      if (tree.parent(link) != LinkTree.NONE) {
        below.get(tree.parent(link)).add(node);
      }
    }
    root = node;
    root.makeRoot();
  }

  @Override
  public GroupsByFlowCount groupsOf(ServiceClass service) {
    return byService.get(service);
  }

  @Override
  public void update(UserGroup group, double now) {
    TreeGroup leaf = (TreeGroup) group;
    leaf.parent.changed(leaf);
    effort += EFFORT_PER_EVENT + EFFORT_PER_NODE * leaf.parent.climb(now);
  }

  @Override
  public void update(UserGroup from, UserGroup to, double now) {
    TreeGroup left = (TreeGroup) from;
    left.parent.changed(left);
    update(to, now);
  }

  @Override
  public double nextCompletion() {
    return root.due();
  }

  @Override
  public GroupMember nextToComplete() {
    return root.firstToComplete().members.first();
  }

  @Override
  public long effort() {
    return effort;
  }

  private TreeNode linkNode(double capacity, List<TreeNode> links, List<ServiceClass> services) {
    List<List<ServiceClass>> batches = inBatches(services);
    List<TreeNode> children = new ArrayList<>(links);
    if (batches.size() > 1) {
      batches.forEach(batch -> children.add(node(Double.POSITIVE_INFINITY, List.of(), batch)));
    }
    return node(capacity, narrowed(children), batches.size() > 1 ? List.of() : services);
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

  private TreeNode node(double capacity, List<TreeNode> children, List<ServiceClass> services) {
    TreeNode node = new TreeNode(capacity, children.toArray(TreeNode[]::new));
    for (ServiceClass service : services) {
      double weight = Math.exp(service.logWeight());
      byService.put(
          service,
          new GroupsByFlowCount(
              k -> new TreeGroup(node, k, service.peak() / k, perUser ? weight / k : weight)));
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
