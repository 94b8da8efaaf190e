package org.headroom.planning;

import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.TrafficClass;

/** Replaced by {@link Assessment#bottleneck}. */
public final class Bottlenecks {
  private final BottleneckFinder finder;

  /** Prepares for any class of this result. */
  public Bottlenecks(Problem problem, Result result) {
    finder = new BottleneckFinder(problem, result);
  }

  /** Whether a class overloads its own access lines. */
  public static boolean fillsOwnLine(TrafficClass traffic) {
    return traffic.source().fillsOwnLine();
  }

  /** The position of the link to blame. */
  public int of(TrafficClass traffic) {
    return finder.busiest(traffic, java.util.OptionalInt.empty());
  }
}
