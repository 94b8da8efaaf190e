package org.headroom.core;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The links that a class crosses, as positions in {@link Problem#links()}: one path, or an acyclic
 * graph of equal-cost paths of which each flow keeps one.
 *
 * <p>Hop k runs from junction {@code tail(k)} to junction {@code head(k)} and carries {@code
 * share(k)} of the class's traffic. Junctions are numbered from 0, the origin, to {@link
 * #destination()}, so that every hop leads to a higher number; hops are sorted by their tails. A
 * flow at a junction takes a hop with a probability in proportion to its share.
 */
public final class Route {
  private final int[] links;
  // All three are null for a single path.
  private final double[] shares;
  private final int[] tails;
  private final int[] heads;

  private Route(int[] links, double[] shares, int[] tails, int[] heads) {
    Require.positive("the number of links on a route", links.length);
    this.links = links;
    this.shares = shares;
    this.tails = tails;
    this.heads = heads;
  }

  /** One path, which crosses no link twice. */
  public static Route of(int... links) {
    int[] sorted = links.clone();
    Arrays.sort(sorted);
    for (int k = 1; k < sorted.length; k++) {
      if (sorted[k] == sorted[k - 1]) {
        throw new IllegalArgumentException("a route crosses link " + sorted[k] + " twice");
      }
    }
    return new Route(links.clone(), null, null, null);
  }

  /** A graph of paths, with one entry per hop in each array. */
  public static Route split(int[] links, double[] shares, int[] tails, int[] heads) {
    boolean forks = false;
    for (int k = 0; k < links.length; k++) {
      if (heads[k] <= tails[k] || (k == 0 ? tails[k] != 0 : tails[k] < tails[k - 1])) {
        throw new IllegalArgumentException("hop " + k + " is out of order");
      }
      Require.positive("a hop's share", shares[k]);
      forks |= k > 0 && tails[k] == tails[k - 1];
    }
    return forks
        ? new Route(links.clone(), shares.clone(), tails.clone(), heads.clone())
        : of(links);
  }

  /** The number of hops. */
  public int size() {
    return links.length;
  }

  /** Whether every flow crosses every hop. */
  public boolean isSinglePath() {
    return shares == null;
  }

  /** The link of a hop. */
  public int link(int hop) {
    return links[hop];
  }

  /** The link of each hop. */
  public IntStream links() {
    return Arrays.stream(links);
  }

  /** The fraction of the class's flows that take a hop. */
  public double share(int hop) {
    return shares == null ? 1 : shares[hop];
  }

  /** The junction where a hop starts. */
  public int tail(int hop) {
    return tails == null ? hop : tails[hop];
  }

  /** The junction where a hop ends. */
  public int head(int hop) {
    return heads == null ? hop + 1 : heads[hop];
  }

  /** The junction where every path ends, which has the highest number. */
  public int destination() {
    return head(links.length - 1);
  }

  /** The same route in a problem whose links are numbered differently. */
  public Route renumbered(IntUnaryOperator newPosition) {
    int[] moved = new int[links.length];
    Arrays.setAll(moved, hop -> newPosition.applyAsInt(links[hop]));
    return new Route(moved, shares, tails, heads);
  }

  @Override
  public boolean equals(Object other) {
    return other == this
        || other instanceof Route route
            && Arrays.equals(links, route.links)
            && Arrays.equals(shares, route.shares)
            && Arrays.equals(tails, route.tails)
            && Arrays.equals(heads, route.heads);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(links);
  }

  @Override
  public String toString() {
    return Arrays.toString(links);
  }
}
