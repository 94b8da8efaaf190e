package org.headroom.solvers.tree;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.headroom.core.Progress;

/** One upward and one downward pass over a tree, level by level, each level on all cores. */
final class Passes {
  static final int MANY_CLASSES = 2048;

  /** With fewer operations, waking another thread takes longer than the work. */
  private static final double WORTH_A_THREAD = 2e6;

  /** By class; null for one that is not stable. */
  final Experience[] experiences;

  /** By link. */
  final double[] bottlenecks;

  private final GridPlan grids;
  private final LawCache cache;
  private final Progress progress;
  private final Upward[] upwards;
  private final Descent[] descents;
  private final AtomicInteger visits = new AtomicInteger();

  Passes(int links, int classes, Stages stages, GridPlan grids, LawCache cache, Progress progress) {
    this.grids = grids;
    this.cache = cache;
    this.progress = progress;
    experiences = new Experience[classes];
    bottlenecks = new double[links];
    upwards = new Upward[stages.topDown().size()];
    descents = new Descent[upwards.length];
    List<List<Stage>> levels = stages.levels();
    for (int depth = levels.size() - 1; depth >= 0; depth--) {
      visit(levels.get(depth), this::up);
    }
    levels.forEach(level -> visit(level, this::down));
  }

  private void visit(List<Stage> level, Consumer<Stage> pass) {
    (grids.operations() > WORTH_A_THREAD ? level.parallelStream() : level.stream())
        .forEach(
            stage -> {
              progress.checkCancelled();
              pass.accept(stage);
              progress.report(visits.incrementAndGet() / (2.0 * upwards.length));
            });
  }

  private void up(Stage stage) {
    List<Upward> children = stage.children.stream().map(child -> upwards[child.index]).toList();
    double slack = stage.overloaded ? 0 : stage.slack();
    var key =
        new Upward.Key(
            stage.capacity, slack, grids.step(stage), stage.constant, stage.demands, children);
    upwards[stage.index] =
        cache.get(key, k -> stage.overloaded ? new Upward(k.capacity()) : new Upward(k, progress));
  }

  private void down(Stage stage) {
    Upward link = upwards[stage.index];
    Descent above = stage.depth == 0 ? Descent.ABOVE_ROOT : descents[stage.index];
    upwards[stage.index] = null;
    descents[stage.index] = null;
    bottlenecks[stage.link] = above.bottleneck(link);
    if (stage.overloaded) {
      return;
    }
    Descent here = above.through(link, stage.slack());
    int[] heavy = demandsOf(stage, true).toArray();
    int children = stage.children.size();
    link.inputs.distribute(
        here.weights(),
        (weights, input) -> {
          if (input < children) {
            descents[stage.children.get(input).index] = here.with(weights);
          } else {
            int d = heavy[input - children];
            experiences[stage.classes.get(d)] =
                Experience.ofHeavy(stage.demands.get(d), here.with(weights));
          }
        },
        progress);
    if (heavy.length < stage.demands.size()) {
      serveLightSources(stage, link, here);
    }
  }

  /** One correlation with the whole demand serves them all, at a few look-ups each. */
  private void serveLightSources(Stage stage, Upward link, Descent here) {
    Law sum = link.inputs.law();
    int to = (int) Math.min(sum.cap, Math.ceil(link.ownReach / link.step));
    Descent shifted = here.with(here.weights().averagedOver(sum, 0, to));
    IntStream light = demandsOf(stage, false);
    (stage.demands.size() > MANY_CLASSES ? light.parallel() : light)
        .forEach(
            d ->
                experiences[stage.classes.get(d)] =
                    Experience.ofLight(stage.demands.get(d), shifted));
  }

  private static IntStream demandsOf(Stage stage, boolean heavy) {
    return IntStream.range(0, stage.demands.size())
        .filter(d -> stage.demands.get(d).isHeavy() == heavy);
  }
}
