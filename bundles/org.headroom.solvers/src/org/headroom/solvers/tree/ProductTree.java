package org.headroom.solvers.tree;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.headroom.core.Progress;

/**
 * The law of the sum of a link's inputs, and its partial sums. Going down it gives each input the
 * weights averaged over all the others, in O(log n) passes over the window.
 */
record ProductTree(CappedLaw law, double reach, int firstInput, List<ProductTree> halves) {
  /**
   * An input.
   *
   * @param law its demand
   * @param reach how many steps above its window it needs the weights; negative if not at all
   */
  record Input(CappedLaw law, double reach) {}

  private static final int WORTH_A_THREAD = 1 << 12;

  static ProductTree of(List<Input> inputs, Progress progress) {
    return build(inputs, 0, inputs.size(), progress);
  }

  /** The number of probabilities that it holds. */
  long size() {
    return law.mass().length + halves.stream().mapToLong(ProductTree::size).sum();
  }

  /** Hands each input that needs them its weights and its position, from any thread. */
  void distribute(
      WeightFunctions ofSum, ObjIntConsumer<WeightFunctions> receiver, Progress progress) {
    if (reach < 0) {
      return;
    }
    if (halves.isEmpty()) {
      receiver.accept(ofSum, firstInput);
      return;
    }
    progress.checkCancelled();
    both(law.mass().length >= WORTH_A_THREAD)
        .filter(side -> halves.get(side).reach >= 0)
        .forEach(
            side -> {
              ProductTree half = halves.get(side);
              int to = top(half.law, half.reach);
              WeightFunctions own =
                  ofSum.averagedOver(halves.get(1 - side).law, half.law.low(), to);
              half.distribute(own, receiver, progress);
            });
  }

  /** The last step at which a demand needs weights; one more serves interpolation. */
  static int top(CappedLaw law, double reach) {
    return (int) Math.min(law.cap(), law.high() + Math.ceil(reach) + 1);
  }

  private static ProductTree build(List<Input> inputs, int from, int to, Progress progress) {
    if (to - from == 1) {
      return new ProductTree(inputs.get(from).law(), inputs.get(from).reach(), from, List.of());
    }
    progress.checkCancelled();
    int middle = (from + to) >>> 1;
    boolean large = (long) (to - from) * inputs.get(middle).law().mass().length >= WORTH_A_THREAD;
    List<ProductTree> halves =
        both(large)
            .map(
                side -> build(inputs, side == 0 ? from : middle, side == 0 ? middle : to, progress))
            .toList();
    ProductTree left = halves.get(0);
    ProductTree right = halves.get(1);
    return new ProductTree(
        left.law.plus(right.law), Math.max(left.reach, right.reach), from, halves);
  }

  private static Stream<Integer> both(boolean inParallel) {
    return inParallel ? Stream.of(0, 1).parallel() : Stream.of(0, 1);
  }
}
