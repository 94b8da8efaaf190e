package org.headroom.calibration.history;

/**
 * Samples taken together. Times are in seconds since 1970.
 *
 * @param known for how many of its seconds the rate is known
 * @param rate their mean, in bit/s
 * @param peak the highest of them
 * @param fine whether it tells the hours of the day apart
 */
record Span(long start, long end, double known, double rate, double peak, boolean fine) {
  /** The part between two times, which may be empty. */
  Span within(long from, long to) {
    long first = Math.max(start, from);
    long last = Math.min(end, to);
    return first == start && last == end
        ? this
        : new Span(
            first, last, Math.max(0, known * (last - first) / (end - start)), rate, peak, fine);
  }

  Span with(Span later) {
    double both = known + later.known;
    return new Span(
        start,
        later.end,
        both,
        (rate * known + later.rate * later.known) / both,
        Math.max(peak, later.peak),
        fine);
  }
}
