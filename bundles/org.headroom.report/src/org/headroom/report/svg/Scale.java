package org.headroom.report.svg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.headroom.answers.Words;
import org.headroom.answers.chart.Axis;
import org.headroom.core.Profile;

/** An axis fitted to its values: round ends and ticks, in a unit that keeps the numbers short. */
final class Scale {
  /** A labelled value, in base units. */
  record Tick(double value, String label) {}

  /** The unit shown, and how many base units it holds. */
  private record Shown(String symbol, double size) {}

  private static final String[] PREFIXES = {"", "k", "M", "G", "T", "P"};
  private static final int[] ROUND_STEPS = {1, 2, 5};
  private static final MathContext DIGITS = new MathContext(12);

  /** A value that lies on a tick must not add another by rounding. */
  private static final double SLACK = 1e-9;

  /** The far tail of a probability would flatten the part that matters. */
  private static final int MOST_DECADES = 15;

  private final Axis axis;
  private final Shown unit;
  private final List<Tick> ticks = new ArrayList<>();

  Scale(Axis axis, DoubleStream values, boolean fromZero, int mostSteps) {
    this.axis = axis;
    DoubleSummaryStatistics range = values.filter(axis::canShow).summaryStatistics();
    double low = range.getCount() == 0 ? 1 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    unit = shown(axis.unit(), Math.max(Math.abs(low), Math.abs(high)));
    if (axis.unit() == Axis.Unit.HOUR) {
      for (int hour = 0; hour <= Profile.HOURS; hour += mostSteps < 8 ? 6 : 3) {
        ticks.add(new Tick(hour, Words.hour(hour)));
      }
    } else if (axis.logarithmic()) {
      addDecades(low / unit.size, high / unit.size, mostSteps);
    } else {
      addSteps((fromZero ? Math.min(0, low) : low) / unit.size, high / unit.size, mostSteps);
    }
  }

  List<Tick> ticks() {
    return ticks;
  }

  String title() {
    return unit.symbol.isEmpty() ? axis.title() : axis.title() + " (" + unit.symbol + ")";
  }

  /** How far along the axis a value lies, from 0 to 1. */
  double fraction(double value) {
    double low = ticks.get(0).value;
    double high = ticks.get(ticks.size() - 1).value;
    double inside = Math.max(low, Math.min(high, value));
    return axis.logarithmic()
        ? Math.log(inside / low) / Math.log(high / low)
        : (inside - low) / (high - low);
  }

  private void addSteps(double least, double most, int mostSteps) {
    double low = least;
    double high = most;
    if (high - low <= Math.max(SLACK * Math.abs(high), Double.MIN_NORMAL / SLACK)) {
      double margin = Math.abs(high) < SLACK ? 1 : Math.abs(high) / 10;
      low = low >= 0 ? Math.max(0, low - margin) : low - margin;
      high += margin;
    }
    double step = roundUp((high - low) / mostSteps);
    long last = (long) Math.ceil(high / step - SLACK);
    for (long i = (long) Math.floor(low / step + SLACK); i <= last; i++) {
      addTick(i * step);
    }
  }

  private void addDecades(double least, double high, int mostSteps) {
    double low = Math.max(least, high / Math.pow(10, MOST_DECADES));
    int first = (int) Math.floor(Math.log10(low) + SLACK);
    int last = Math.max(first + 1, (int) Math.ceil(Math.log10(high) - SLACK));
    if ((last - first) * ROUND_STEPS.length <= mostSteps + 1) {
      for (int decade = first; decade < last; decade++) {
        for (int step : ROUND_STEPS) {
          addTick(step * Math.pow(10, decade));
        }
      }
      addTick(Math.pow(10, last));
      return;
    }
    int stride = (last - first + mostSteps - 1) / mostSteps;
    for (int steps = (last - first + stride - 1) / stride; steps >= 0; steps--) {
      addTick(Math.pow(10, last - steps * stride));
    }
  }

  private void addTick(double shown) {
    BigDecimal round = BigDecimal.valueOf(shown).round(DIGITS).stripTrailingZeros();
    int exponent = round.precision() - round.scale() - 1;
    String label =
        exponent < -4 || exponent > 6
            ? round.movePointLeft(exponent).toPlainString() + "e" + exponent
            : round.toPlainString();
    ticks.add(new Tick(round.doubleValue() * unit.size, label));
  }

  private static double roundUp(double step) {
    double decade = Math.pow(10, Math.floor(Math.log10(step)));
    for (int round : ROUND_STEPS) {
      if (round * decade >= step * (1 - SLACK)) {
        return round * decade;
      }
    }
    return 10 * decade;
  }

  private static Shown shown(Axis.Unit unit, double largest) {
    return switch (unit) {
      case RATE -> prefixed("bit/s", 1, largest);
      case SIZE -> prefixed("B", 8, largest);
      case TIME -> largest > 0 && largest < 1 ? new Shown("ms", 1e-3) : new Shown("s", 1);
      case PERCENT -> new Shown("%", 0.01);
      case NUMBER, HOUR -> new Shown("", 1);
    };
  }

  private static Shown prefixed(String symbol, double base, double largest) {
    int prefix = 0;
    double size = base;
    // Up to 2,000, so that a 1 Gbit/s plan reads 200, 400, 600 Mbit/s and not 0.2, 0.4, 0.6.
    while (largest > 2000 * size && prefix < PREFIXES.length - 1) {
      prefix++;
      size *= 1000;
    }
    return new Shown(PREFIXES[prefix] + symbol, size);
  }
}
