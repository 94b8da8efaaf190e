package org.headroom.solvers.sharedlink;

/**
 * What a link costs a source, beyond what its own peak or line does.
 *
 * @param flowTime seconds added to each bit of a flow
 * @param userTime seconds added to each bit of an active user
 * @param hazard minus the logarithm of the probability that a flow starts at its peak
 */
public record Penalty(double flowTime, double userTime, double hazard) {
  /** Of a link that is never full. */
  public static final Penalty NONE = new Penalty(0, 0, 0);
}
