package org.headroom.simulation.sharing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Sharing;
import org.headroom.core.Sharing.Policy;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.LinkTree;

/**
 * Sorts the classes of a connected problem into service classes, and makes the scheduler that suits
 * it.
 *
 * @param services the service class of each class
 * @param tree the links, if they are a tree and a bit takes the same of each for all its users
 * @param servicesByHome by link of that tree, the service classes that go no further down
 * @param balanced shared by all replications
 */
public record Schedulers(
    Problem problem,
    List<ServiceClass> services,
    Optional<LinkTree> tree,
    List<List<ServiceClass>> servicesByHome,
    Allocator balanced,
    boolean hasSlowRadios,
    boolean allFlowsAlike) {
  /** What to do where balanced fairness cannot be simulated. */
  public static final String TRY_MAX_MIN =
      "Simulate max-min fairness instead (--policy maxMin), which is close to it and to TCP;"
          + " 'analyze' gives balanced fairness itself.";

  /** Flows on one clock lose their digits when their weights are further apart than this. */
  private static final double LEAST_LOG_WEIGHT = Math.log(1e-6);

  /**
   * Takes a problem and each class's effective peak.
   *
   * @param parallelTests whether a tester may have several flows
   */
  public static Schedulers of(
      Problem problem, ToDoubleFunction<TrafficClass> peaks, boolean parallelTests) {
    List<ServiceClass> services = new ArrayList<>();
    Allocator balanced =
        new BalancedAllocator(problem.links().get(0).id().replaceAll("\\p{Cc}", " "));
    double heaviest = problem.classes().stream().mapToDouble(TrafficClass::weight).max().orElse(1);
    Map<ServiceClass, ServiceClass> known = new HashMap<>();
    for (TrafficClass traffic : problem.classes()) {
      double logWeight =
          isAlphaFair(problem.sharing())
              ? Math.log(traffic.weight() / heaviest) / problem.sharing().alpha()
              : 0;
      double cost =
          traffic.traits().radioShare() == 1
              ? 1
              : traffic
                  .route()
                  .links()
                  .mapToDouble(l -> problem.cost(traffic, l))
                  .reduce(1, Math::max);
      ServiceClass service =
          new ServiceClass(traffic.route(), peaks.applyAsDouble(traffic), logWeight, cost);
      services.add(known.computeIfAbsent(service, key -> key));
    }
    boolean hasSlowRadios = known.keySet().stream().anyMatch(service -> service.cost() > 1);
    Optional<LinkTree> tree = hasSlowRadios ? Optional.empty() : LinkTree.of(problem);
    boolean allFlowsAlike =
        known.size() == 1
            && !parallelTests
            && problem.classes().stream().noneMatch(c -> c.source().hasAccessLines());
    List<List<ServiceClass>> servicesByHome = new ArrayList<>();
    problem.links().forEach(link -> servicesByHome.add(new ArrayList<>()));
    Set<ServiceClass> placed = new HashSet<>();
    for (int c = 0; c < services.size() && tree.isPresent(); c++) {
      if (placed.add(services.get(c))) {
        servicesByHome.get(tree.get().home(c)).add(services.get(c));
      }
    }
    return new Schedulers(
        problem, services, tree, servicesByHome, balanced, hasSlowRadios, allFlowsAlike);
  }

  /** A scheduler for one replication; a {@link MeshScheduler} if any route splits. */
  public Scheduler create() {
    if (tree.isPresent() && allFlowsAlike) {
      double capacity = problem.links().stream().mapToDouble(Link::capacity).min().orElseThrow();
      return new EvenScheduler(services.get(0).peak(), capacity);
    }
    Policy policy = problem.sharing().policy();
    boolean fitsTree =
        tree.isPresent()
            && policy != Policy.BALANCED
            && services.stream().allMatch(service -> service.logWeight() >= LEAST_LOG_WEIGHT);
    return fitsTree
        ? new TreeScheduler(
            problem.links(), tree.get(), servicesByHome, policy == Policy.USER_MAX_MIN)
        : createForMesh();
  }

  /** An empty scheduler that takes over what another, no longer in use, has worked out. */
  public Scheduler createAfter(Scheduler earlier) {
    return earlier instanceof MeshScheduler mesh ? createForMesh(mesh.allocator()) : create();
  }

  /** A scheduler that assumes nothing of the topology. */
  public MeshScheduler createForMesh() {
    Sharing sharing = problem.sharing();
    Allocator allocator = hasSlowRadios ? new AirtimeAllocator() : new MaxMinAllocator();
    if (sharing.policy() == Policy.BALANCED) {
      allocator = new CachingAllocator(balanced);
    } else if (isAlphaFair(sharing)) {
      allocator = new CachingAllocator(new AlphaFairAllocator(sharing.alpha()));
    }
    return createForMesh(allocator);
  }

  private MeshScheduler createForMesh(Allocator allocator) {
    boolean perUser = problem.sharing().policy() == Policy.USER_MAX_MIN;
    return new MeshScheduler(problem.links(), allocator, perUser);
  }

  /** An infinite α is max-min fairness, in which weights count for nothing. */
  private static boolean isAlphaFair(Sharing sharing) {
    return sharing.policy() == Policy.ALPHA_FAIR && Double.isFinite(sharing.alpha());
  }
}
