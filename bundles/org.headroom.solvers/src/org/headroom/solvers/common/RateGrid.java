package org.headroom.solvers.common;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Rates as whole multiples of a step. */
public final class RateGrid {
  private static final double LARGEST_EXACT = 0x1p53;
  private static final MathContext DECIMAL_DIGITS = new MathContext(15);
  private static final double ROUNDING = 1e-14;

  private RateGrid() {}

  /** The greatest common divisor of two rates read as decimals; 0 divides nothing. */
  public static double gcd(double a, double b) {
    if (a == Math.rint(a) && b == Math.rint(b) && Math.max(a, b) < LARGEST_EXACT) {
      long divisor = (long) a;
      for (long rest = (long) b; rest != 0; ) {
        long next = divisor % rest;
        divisor = rest;
        rest = next;
      }
      return divisor;
    }
    BigDecimal first = new BigDecimal(a, DECIMAL_DIGITS);
    BigDecimal second = new BigDecimal(b, DECIMAL_DIGITS);
    int scale = Math.max(first.scale(), second.scale());
    BigInteger divisor =
        first.setScale(scale).unscaledValue().gcd(second.setScale(scale).unscaledValue());
    return new BigDecimal(divisor, scale).doubleValue();
  }

  /** A position in steps, made whole where only rounding keeps it from being so. */
  public static double snap(double position) {
    double whole = Math.rint(position);
    return Math.abs(position - whole) <= ROUNDING * position ? whole : position;
  }
}
