package org.headroom.solvers.tree;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.headroom.core.Progress;
import org.headroom.solvers.common.RecentResults;

/** One upward and one downward pass over a tree, level by level, each level on all cores. */
final class TreeTraversal {
  static final int MANY_CLASSES = 2048;

  /** With fewer operations, waking another thread takes longer than the work. */
  private static final double WORTH_A_THREAD = 2e6;

  /**
   * Each link above adds a function to a downward message, so deeper ones are too large to keep.
   */
  private static final int USUAL_DEPTH = 8;

  /** What the downward pass at one link makes of the message from above. */
  record DownwardStep(DownwardMessage above, ClassSpeeds[] speeds, DownwardMessage[] toChildren) {}

  private final ReducedTree tree;
  private final GridPlan grids;
  private final RecentResults<UpwardMessage.Key, UpwardMessage> cache;
  private final Progress progress;
  private final ClassSpeeds[] speeds;
  private final double[] bottlenecks;
  private final UpwardMessage[] upwards;
  private final DownwardMessage[] downwards;
  private final AtomicInteger visits = new AtomicInteger();

  TreeTraversal(
      ReducedTree tree,
      GridPlan grids,
      RecentResults<UpwardMessage.Key, UpwardMessage> cache,
      Progress progress) {
    this.tree = tree;
    this.grids = grids;
    this.cache = cache;
    this.progress = progress;
    speeds = new ClassSpeeds[tree.problem.classes().size()];
    bottlenecks = new double[tree.problem.links().size()];
    upwards = new UpwardMessage[tree.topDown.size()];
    downwards = new DownwardMessage[upwards.length];
  }

  TreeTraversal run() {
    progress.checkCancelled();
    List<List<TreeLink>> levels = tree.levels();
    for (int depth = levels.size() - 1; depth >= 0; depth--) {
      visit(levels.get(depth), this::up);
    }
    levels.forEach(level -> visit(level, this::down));
    return this;
  }

  /** The memory that remembering a link takes, with a downward pass of a usual depth. */
  static long bytes(UpwardMessage.Key key, UpwardMessage message) {
    return Double.BYTES * (message.inputs.size() + 10L * message.inputs.law().mass().length)
        + 90L * key.sources().size()
        + 1000;
  }

  /** What a class gets; nothing if it is overloaded. */
  Optional<ClassSpeeds> speeds(int trafficClass) {
    return tree.speeds(trafficClass, speeds);
  }

  double bottleneck(int link) {
    return tree.bottleneck(link, bottlenecks);
  }

  private void visit(List<TreeLink> level, Consumer<TreeLink> pass) {
    (grids.operations() > WORTH_A_THREAD ? level.parallelStream() : level.stream())
        .forEach(
            link -> {
              progress.checkCancelled();
              pass.accept(link);
              progress.report(visits.incrementAndGet() / (2.0 * upwards.length));
            });
  }

  private void up(TreeLink link) {
    List<UpwardMessage.Child> children =
        link.children.stream()
            .map(child -> new UpwardMessage.Child(upwards[child.index], child.copies))
            .toList();
    UpwardMessage.Key key =
        new UpwardMessage.Key(
            link.capacity, link.slack(), grids.step(link), link.constant, link.sources, children);
    upwards[link.index] = cache.get(key, unknown -> UpwardMessage.of(unknown, progress));
  }

  private void down(TreeLink link) {
    UpwardMessage below = upwards[link.index];
    DownwardMessage above = link.depth == 0 ? DownwardMessage.ABOVE_ROOT : downwards[link.index];
    upwards[link.index] = null;
    downwards[link.index] = null;
    bottlenecks[link.link] = above.bottleneck(below);
    if (link.overloaded) {
      return;
    }
    DownwardStep step = below.lastStepDown.get();
    if (step == null || step.above != above) {
      step = solve(link, below, above);
      below.lastStepDown.set(cache.remembers() && link.depth < USUAL_DEPTH ? step : null);
    }
    for (int d = 0; d < step.speeds.length; d++) {
      speeds[link.sources.classes()[d]] = step.speeds[d];
    }
    for (int child = 0; child < step.toChildren.length; child++) {
      downwards[link.children.get(child).index] = step.toChildren[child];
    }
  }

  private DownwardStep solve(TreeLink link, UpwardMessage below, DownwardMessage above) {

    DownwardMessage here = above.through(below, link.slack());
    int[] heavy = link.sources.heavy();
    int children = link.children.size();
    DownwardStep step =
        new DownwardStep(
            above, new ClassSpeeds[link.sources.size()], new DownwardMessage[children]);
    below.inputs.distribute(
        here.weights(),
        (weights, input) -> {
          if (input < children) {
            step.toChildren[input] = here.with(weights);
          } else {
            int d = heavy[input - children];
            step.speeds[d] = ClassSpeeds.ofHeavy(link.sources.get(d), here.with(weights));
          }
        },
        progress);
    if (heavy.length < link.sources.size()) {
      // One correlation with the whole demand serves all light sources, at a few look-ups each.
      CappedLaw sum = below.inputs.law();
      int to = (int) Math.min(sum.cap(), Math.ceil(below.ownReach / below.step));
      DownwardMessage shifted = here.with(here.weights().averagedOver(sum, 0, to));
      IntStream light =
          IntStream.range(0, link.sources.size()).filter(d -> !link.sources.get(d).isHeavy());
      (link.sources.size() > MANY_CLASSES ? light.parallel() : light)
          .forEach(d -> step.speeds[d] = ClassSpeeds.ofLight(link.sources.get(d), shifted));
    }
    return step;
  }
}
