package org.headroom.solvers.common;

import java.util.Collections;
import org.headroom.core.Problem;

/**
 * What a link costs a source, beyond what its own peak or line does.
 *
 * @param flowTime seconds added to each bit of a flow
 * @param userTime seconds added to each bit of an active user
 * @param hazard minus the logarithm of the probability that a flow starts at its peak
 */
public record LinkDelay(double flowTime, double userTime, double hazard) {
  /** Of a link that is never full. */
  public static final LinkDelay NONE = new LinkDelay(0, 0, 0);

  /** No delay, for each class of a problem. */
  public static LinkDelay[] none(Problem problem) {
    return Collections.nCopies(problem.classes().size(), NONE).toArray(LinkDelay[]::new);
  }

  /** The delay of two links in a row. */
  public LinkDelay plus(LinkDelay other) {
    return new LinkDelay(
        flowTime + other.flowTime, userTime + other.userTime, hazard + other.hazard);
  }

  /** A multiple of it. */
  public LinkDelay times(double factor) {
    return new LinkDelay(factor * flowTime, factor * userTime, factor * hazard);
  }

  /** The lesser of two, in each part. */
  public LinkDelay min(LinkDelay other) {
    return new LinkDelay(
        Math.min(flowTime, other.flowTime),
        Math.min(userTime, other.userTime),
        Math.min(hazard, other.hazard));
  }

  /** The greater of two, in each part. */
  public LinkDelay max(LinkDelay other) {
    return new LinkDelay(
        Math.max(flowTime, other.flowTime),
        Math.max(userTime, other.userTime),
        Math.max(hazard, other.hazard));
  }

  /** The delay of a class of whose flows only a share cross the link. */
  public LinkDelay ofShare(double share) {
    return share >= 1
        ? this
        : new LinkDelay(
            share * flowTime, share * userTime, -Math.log1p(share * Math.expm1(-hazard)));
  }
}
