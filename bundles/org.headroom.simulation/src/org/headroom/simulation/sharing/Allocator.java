package org.headroom.simulation.sharing;

/** A sharing policy on any topology. */
interface Allocator {
  /** Sets the share of every group in a cluster that has a link, and returns the effort. */
  long allocate(Cluster cluster);

  /** See {@link Scheduler#worstResidual()}. */
  default double worstResidual() {
    return 0;
  }
}
