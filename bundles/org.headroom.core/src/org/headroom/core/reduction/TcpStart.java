package org.headroom.core.reduction;

import java.util.ArrayList;
import java.util.List;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.ClassList;

/**
 * What a new TCP connection adds to a transfer: two round trips to connect and ask, and those in
 * which its window grows from ten frames to what the path carries, unless the transfer ends first.
 */
public final class TcpStart {
  private static final double FIRST_WINDOW_BITS = 10 * 1514 * 8;
  private static final double ROUNDS_TO_CONNECT_AND_ASK = 2;

  /** Fitted to Linux's CUBIC and BBR, which lose some of each doubling to pacing and recovery. */
  private static final double ROUNDS_PER_DOUBLING = 1.25;

  private static final double ROUNDS_PER_LOG = ROUNDS_PER_DOUBLING / Math.log(2);

  private TcpStart() {}

  /** Gives the TCP metrics to each class that has a round-trip time and a mean size. */
  public static Result addTo(Problem problem, Result result) {
    if (!ClassList.of(problem.classes()).hasRoundTrips()) {
      return result;
    }
    List<ClassResult> classes = new ArrayList<>(result.classes());
    for (int c = 0; c < classes.size(); c++) {
      TrafficClass traffic = problem.classes().get(c);
      Metrics metrics = classes.get(c).metrics();
      if (applies(traffic) && metrics.has(Metric.THROUGHPUT)) {
        double size = traffic.meanSize().getAsDouble();
        double rtt = traffic.traits().rtt().getAsDouble();
        double seconds = duration(size, metrics.get(Metric.THROUGHPUT), rtt);
        Metrics.Builder more = metrics.toBuilder().set(Metric.TCP_DURATION, seconds);
        more.set(Metric.TCP_THROUGHPUT, size / seconds);
        classes.set(c, classes.get(c).withMetrics(more.build()));
      }
    }
    return new Result(result.links(), classes, result.warnings(), result.completedFlows());
  }

  /** The mean seconds for transfers of this mean size in bits, shared at this speed in bit/s. */
  public static double duration(double size, double speed, double rtt) {
    // The size caps the window so that a faster path never makes a transfer longer.
    double lastWindow = 1 / (1 / (speed * rtt) + ROUNDS_PER_LOG / size);
    double growing = ROUNDS_PER_LOG * Math.log(Math.max(1, lastWindow / FIRST_WINDOW_BITS));
    return size / speed + rtt * (ROUNDS_TO_CONNECT_AND_ASK + growing);
  }

  private static boolean applies(TrafficClass traffic) {
    return traffic.traits().rtt().isPresent() && traffic.meanSize().isPresent();
  }
}
