package org.headroom.solvers.tree;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.solvers.common.RateGrid;

/**
 * The stable classes that enter a tree at one link, with the sums that planning a solution needs.
 * Two are equal if their sources are, whichever classes these belong to.
 *
 * @param classes the position of each in its problem
 * @param heavy the positions of the sources that need a place of their own in the product tree
 * @param hash of the sources, which can be many
 */
record LinkSources(int[] classes, TreeSource[] all, Sums sums, int[] heavy, int hash) {
  static final LinkSources NONE = of(new int[0], new TreeSource[0]);

  /**
   * Over all the sources.
   *
   * @param step the greatest common divisor of the finite peaks
   * @param variance of their demand, were they all flows
   * @param lineVariance what their access lines take off that
   * @param flows the mean number in progress on an idle link
   * @param peaks one peak of each
   * @param groups the number that are subscribers
   */
  record Sums(
      double step,
      double variance,
      double lineVariance,
      double highestPeak,
      double flows,
      double peaks,
      int groups) {}

  /** Takes the position of each class in its problem, and its source. */
  static LinkSources of(int[] classes, TreeSource[] sources) {
    double step = 0;
    double variance = 0;
    double lineVariance = 0;
    double highestPeak = 0;
    double flows = 0;
    double peaks = 0;
    int groups = 0;
    int[] heavy = new int[sources.length];
    int heavyCount = 0;
    for (int position = 0; position < sources.length; position++) {
      TreeSource source = sources[position];
      step = Double.isFinite(source.peak()) ? RateGrid.gcd(source.peak(), step) : step;
      variance += source.total() * source.peak();
      lineVariance +=
          source.isFlows() ? 0 : source.total() * Math.min(source.traffic(), source.peak());
      highestPeak = Math.max(highestPeak, source.peak());
      flows += source.total() / source.peak();
      peaks += source.peak();
      groups += source.isFlows() ? 0 : 1;
      if (source.isHeavy()) {
        heavy[heavyCount++] = position;
      }
    }
    Sums sums = new Sums(step, variance, lineVariance, highestPeak, flows, peaks, groups);
    return new LinkSources(
        classes, sources, sums, Arrays.copyOf(heavy, heavyCount), Arrays.hashCode(sources));
  }

  /** Several together. */
  static LinkSources join(List<LinkSources> parts) {
    if (parts.size() < 2) {
      return parts.isEmpty() ? NONE : parts.get(0);
    }
    return of(
        parts.stream().flatMapToInt(part -> IntStream.of(part.classes)).toArray(),
        parts.stream().flatMap(part -> Arrays.stream(part.all)).toArray(TreeSource[]::new));
  }

  /** The same with no peak above a capacity. */
  LinkSources cappedAt(double capacity) {
    if (sums.highestPeak <= capacity) {
      return this;
    }
    TreeSource[] capped = new TreeSource[all.length];
    Arrays.setAll(capped, position -> all[position].cappedAt(capacity));
    return of(classes, capped);
  }

  int size() {
    return all.length;
  }

  TreeSource get(int position) {
    return all[position];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LinkSources that && hash == that.hash && Arrays.equals(all, that.all);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
