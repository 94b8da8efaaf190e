package org.headroom.solvers.bounds;

import org.headroom.core.Source;

/** Similar sources of one kind on one link, merged so that the link is quick to solve. */
final class Pool {
  private static final double PEAKS_PER_OCTAVE = 3;
  private static final double DUTIES_PER_OCTAVE = 3;
  private static final double LEAST_DUTY = 1.0 / 64;
  private static final int DUTY_BITS = 10;
  private static final int PEAK_OFFSET = 1 << 13;

  private final Source first;
  private double users;
  private double traffic;
  private double trafficTimesPeak;
  private double highestPeak;
  private boolean onePeak = true;

  /** An empty pool for sources like this one. */
  Pool(Source first) {
    this.first = first;
  }

  /** A non-negative number that is the same for sources that may be merged. */
  static int kind(Source source) {
    int peak = (int) Math.round(PEAKS_PER_OCTAVE * log2(source.peakRate())) + PEAK_OFFSET;
    int duty = 0;
    if (source instanceof Source.Subscribers group) {
      duty = 1 + dutyBand(Math.max(LEAST_DUTY, group.trafficEach() / group.accessRate()));
    } else if (source instanceof Source.Population group) {
      duty = dutyBand(Math.max(1e-12, group.offeredTraffic() / group.count() / group.peakRate()));
    }
    return peak << DUTY_BITS | duty;
  }

  /** Adds a source, of whose traffic the link gets a share. */
  void add(Source source, double share) {
    if (source instanceof Source.Subscribers group) {
      users += group.count();
    } else if (source instanceof Source.Population group) {
      users += group.count();
    }
    traffic += share * source.offeredTraffic();
    trafficTimesPeak += share * source.offeredTraffic() * source.peakRate();
    highestPeak = Math.max(highestPeak, source.peakRate());
    onePeak = onePeak && Double.compare(source.peakRate(), first.peakRate()) == 0;
  }

  /** One source with the same traffic and users, for a link of this capacity. */
  Source merged(double capacity) {
    double mean = onePeak || traffic == 0 ? highestPeak : trafficTimesPeak / traffic;
    double peak = Math.min(capacity, mean);
    if (users == 0 || users > Integer.MAX_VALUE) {
      return new Source.Flows(traffic, peak);
    }
    double each = Math.min(traffic / users, Math.nextDown(peak));
    if (first instanceof Source.Subscribers) {
      return new Source.Subscribers((int) users, peak, each);
    }
    return new Source.Population((int) users, 1, Math.max(1 / each - 1 / peak, 1e-12 / peak), peak);
  }

  private static int dutyBand(double duty) {
    return (int) Math.round(-DUTIES_PER_OCTAVE * log2(duty));
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
