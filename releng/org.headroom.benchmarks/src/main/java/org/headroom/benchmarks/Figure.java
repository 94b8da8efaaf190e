package org.headroom.benchmarks;

import java.util.Locale;
import org.headroom.core.support.Units;

/**
 * One measured ratio.
 *
 * @param what its numerator and denominator, in words
 * @param ratio its value
 * @param target what it should be, or empty
 * @param met whether it is
 * @param basis the two measurements
 */
record Figure(String what, double ratio, String target, boolean met, String basis) {
  static Figure atMost(double limit, String what, double ratio, String basis) {
    return new Figure(what, ratio, "<= " + Units.number(limit), ratio <= limit, basis);
  }

  static Figure atLeast(double limit, String what, double ratio, String basis) {
    return new Figure(what, ratio, ">= " + Units.number(limit), ratio >= limit, basis);
  }

  static Figure stated(String what, double ratio, String basis) {
    return new Figure(what, ratio, "", true, basis);
  }

  static String against(double seconds, double otherSeconds) {
    return Units.time(seconds) + " against " + Units.time(otherSeconds);
  }

  String line() {
    String verdict = target.isEmpty() ? "" : met ? "met" : "MISSED";
    return String.format(
        Locale.ROOT, "%7s  %-8s  %-6s  %s (%s)", Units.number(ratio), target, verdict, what, basis);
  }
}
