package org.headroom.core;

/** A solver's quick verdict on a problem. */
public sealed interface Fit {
  /**
   * The method applies.
   *
   * @param typicalError the relative error to expect in a throughput; 0 for an exact method
   * @param operations a rough count of its arithmetic, where 1e9 takes about a second
   */
  record Applies(double typicalError, double operations) implements Fit {}

  /**
   * The method does not apply, or would not fit in time or memory.
   *
   * @param reason completes "… does not apply: ", with no full stop
   */
  record Refuses(String reason) implements Fit {}
}
