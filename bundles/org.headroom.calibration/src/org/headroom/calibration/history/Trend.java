package org.headroom.calibration.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Yearly growth as a fraction, with its 95 % interval: the least-squares slope of the logarithm of
 * the mean rates of four-week periods, which cancel the daily and weekly cycles.
 *
 * <p>Traffic wanders: a good month is followed by good months. The textbook error of a slope, for
 * independent deviations, is then far too small. So the interval takes the larger of that and the
 * error of the drift of a random walk with these steps.
 */
public record Trend(double growth, double low, double high) {
  private static final long PERIOD = 28 * LocalClock.DAY;
  private static final double YEAR = 365.25 * LocalClock.DAY;
  private static final long SHORTEST = 180 * LocalClock.DAY;
  private static final int FEWEST_PERIODS = 6;
  private static final int MOST_PERIODS = 39;
  private static final long LEAST_KNOWN = 7 * LocalClock.DAY;

  private record Level(double year, double logarithm) {}

  static Optional<Trend> of(List<Span> spans, long end, double constant) {
    long start =
        Math.max(
            end - MOST_PERIODS * PERIOD, spans.stream().mapToLong(Span::start).min().orElse(end));
    List<Level> levels = end - start < SHORTEST ? List.of() : levels(spans, end, constant);
    if (levels.size() < FEWEST_PERIODS) {
      return Optional.empty();
    }
    SimpleRegression line = new SimpleRegression();
    levels.forEach(level -> line.addData(level.year, level.logarithm));
    double slope = line.getSlope();
    double variance = 0;
    for (int k = 1; k < levels.size(); k++) {
      double time = levels.get(k).year - levels.get(k - 1).year;
      double step = levels.get(k).logarithm - levels.get(k - 1).logarithm - slope * time;
      variance += step * step / time / (levels.size() - 2);
    }
    // Least squares on a random walk of variance v a year, over T years, has variance 6 v / 5 T.
    double length = levels.get(levels.size() - 1).year - levels.get(0).year;
    double error = Math.max(line.getSlopeStdErr(), Math.sqrt(1.2 * variance / length));
    double reach =
        error * new TDistribution(null, levels.size() - 2.0).inverseCumulativeProbability(0.975);
    return Optional.of(
        new Trend(Math.expm1(slope), Math.expm1(slope - reach), Math.expm1(slope + reach)));
  }

  /** The periods that were measured, oldest first. */
  private static List<Level> levels(List<Span> spans, long end, double constant) {
    double[] known = new double[MOST_PERIODS];
    double[] bits = new double[MOST_PERIODS];
    double[] moments = new double[MOST_PERIODS];
    for (Span span : spans) {
      long period = Math.max(0, (end - span.end()) / PERIOD);
      for (; period < MOST_PERIODS && end - period * PERIOD > span.start(); period++) {
        Span part = span.within(end - (period + 1) * PERIOD, end - period * PERIOD);
        known[(int) period] += part.known();
        bits[(int) period] += part.known() * (part.rate() - constant);
        moments[(int) period] += part.known() * ((part.start() + part.end()) / 2.0 - end);
      }
    }
    List<Level> levels = new ArrayList<>();
    for (int k = MOST_PERIODS - 1; k >= 0; k--) {
      if (known[k] >= LEAST_KNOWN && bits[k] > 0) {
        levels.add(new Level(moments[k] / known[k] / YEAR, Math.log(bits[k] / known[k])));
      }
    }
    return levels;
  }
}
