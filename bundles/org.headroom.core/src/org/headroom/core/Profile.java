package org.headroom.core;

import java.util.Arrays;

/** How a class's traffic varies through the day: a share of its stated traffic for each hour. */
public final class Profile {
  /** The hours of a day, numbered from 0 for the one that starts at local midnight. */
  public static final int HOURS = 24;

  /** The stated traffic all day. */
  public static final Profile FLAT = flat();

  private final double[] shares;
  private final int hash;

  private Profile(double[] shares) {
    this.shares = shares;
    this.hash = Arrays.hashCode(shares);
  }

  /** A profile of 24 shares, where 1 is the stated traffic. */
  public static Profile of(double... shares) {
    Require.that(shares.length == HOURS, "the number of hours", "24", shares.length);
    for (double share : shares) {
      Require.nonNegative("an hour's share", share);
    }
    return new Profile(shares.clone());
  }

  /** The share of the stated traffic in one hour. */
  public double at(int hour) {
    return shares[hour];
  }

  /** The share in the busiest hour. */
  public double highest() {
    return Arrays.stream(shares).max().orElseThrow();
  }

  /** Whether every hour has the stated traffic. */
  public boolean isFlat() {
    return equals(FLAT);
  }

  @Override
  public boolean equals(Object other) {
    return other == this
        || other instanceof Profile profile
            && hash == profile.hash
            && Arrays.equals(shares, profile.shares);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(shares);
  }

  private static Profile flat() {
    double[] ones = new double[HOURS];
    Arrays.fill(ones, 1);
    return new Profile(ones);
  }
}
