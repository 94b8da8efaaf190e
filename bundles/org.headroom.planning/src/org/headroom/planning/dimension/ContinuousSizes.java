package org.headroom.planning.dimension;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * Any capacity up to some rounding, at a cost of the bit/s that are added.
 *
 * @param present the lowest size, which is free; 0 for a link that is bought afresh
 * @param step the sizes are its multiples
 * @param digits without a step, the significant digits of a size
 * @param ceiling where the search gives up
 */
record ContinuousSizes(double present, OptionalDouble step, int digits, double ceiling)
    implements LinkSizes {
  @Override
  public double atLeast(double capacity) {
    if (present > 0 && capacity <= present) {
      return present;
    }
    return capacity > top() ? Double.POSITIVE_INFINITY : round(capacity, RoundingMode.CEILING);
  }

  @Override
  public double below(double capacity) {
    return capacity <= present
        ? 0
        : Math.max(present, round(Math.nextDown(capacity), RoundingMode.FLOOR));
  }

  @Override
  public double top() {
    return round(ceiling, RoundingMode.CEILING);
  }

  @Override
  public double cost(double size) {
    return size - present;
  }

  @Override
  public LinkSizes efficient() {
    return this;
  }

  @Override
  public double[] raises(double size, double spare) {
    return DoubleStream.of(0.1, 1, 8).map(part -> atLeast(size + part * spare)).toArray();
  }

  @Override
  public double[] nearby(double size, double spare) {
    return DoubleStream.of(-0.3, 0.3, -0.1, 0.1, -0.02, 0.02)
        .map(part -> part < 0 ? below(size + part * spare) : atLeast(size + part * spare))
        .toArray();
  }

  private double round(double capacity, RoundingMode mode) {
    BigDecimal exact = BigDecimal.valueOf(capacity);
    if (step.isEmpty()) {
      return exact.round(new MathContext(digits, mode)).doubleValue();
    }
    // A step beyond the precision of a double would make two sizes equal.
    BigDecimal unit = BigDecimal.valueOf(step.getAsDouble());
    BigDecimal multiple = exact.divide(unit, 0, mode).multiply(unit);
    return multiple.round(new MathContext(15, mode)).doubleValue();
  }
}
