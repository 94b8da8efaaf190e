package org.headroom.calibration.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.core.Profile;

/**
 * What a link carries in each local hour of a typical day, in bit/s.
 *
 * @param days how many days of known samples stand behind it
 * @param peak the highest single sample
 * @param fullHours in how many of the measured hours the link was full
 * @param missingHours how many hours of the day were never measured
 */
public record MeasuredDay(
    double[] rates, double days, double peak, int fullHours, int missingHours) {
  /** The share of days that a high day is not below, in each hour. */
  public static final double HIGH = 0.95;

  /** An hour's mean above this share of the capacity leaves no room for its bursts. */
  private static final double FULL = 0.9;

  private static final int MOST_MISSING_HOURS = 4;

  static MeasuredDay of(List<Span> spans, LocalClock clock, double capacity, boolean high) {
    Map<Long, Span> byHour = new LinkedHashMap<>();
    for (Span span : spans) {
      if (span.known() > 0) {
        byHour.merge(clock.hours(span.start()), span, Span::with);
      }
    }
    Map<Integer, List<Span>> byHourOfDay = new HashMap<>();
    double seconds = 0;
    double peak = 0;
    int full = 0;
    for (Map.Entry<Long, Span> hour : byHour.entrySet()) {
      Span span = hour.getValue();
      int hourOfDay = Math.floorMod(hour.getKey(), Profile.HOURS);
      byHourOfDay.computeIfAbsent(hourOfDay, key -> new ArrayList<>()).add(span);
      seconds += span.known();
      peak = Math.max(peak, span.peak());
      full += span.rate() >= FULL * capacity ? 1 : 0;
    }
    double[] known = new double[Profile.HOURS];
    Arrays.setAll(known, hour -> typical(byHourOfDay.getOrDefault(hour, List.of()), high));
    int missing = (int) Arrays.stream(known).filter(Double::isNaN).count();
    double[] rates = known.clone();
    if (missing <= MOST_MISSING_HOURS) {
      Arrays.setAll(rates, hour -> Double.isNaN(known[hour]) ? between(known, hour) : known[hour]);
    }
    return new MeasuredDay(rates, seconds / LocalClock.DAY, peak, full, missing);
  }

  /** The first hour with the highest of these rates. */
  public static int busyHour(double[] rates) {
    return IntStream.range(0, rates.length)
        .reduce(0, (one, other) -> rates[other] > rates[one] ? other : one);
  }

  /** The hour with the highest rate. */
  public int busyHour() {
    return busyHour(rates);
  }

  /** The rate in an hour. */
  public double at(int hour) {
    return rates[hour];
  }

  /** The rate of its busy hour. */
  public double busiest() {
    return rates[busyHour()];
  }

  /** Whether so few hours are missing that their neighbours can stand in. */
  public boolean isWhole() {
    return missingHours <= MOST_MISSING_HOURS;
  }

  private static double typical(List<Span> days, boolean high) {
    if (days.isEmpty() || !high) {
      return days.stream().reduce(Span::with).map(Span::rate).orElse(Double.NaN);
    }
    double[] sorted = days.stream().mapToDouble(Span::rate).sorted().toArray();
    double position = HIGH * (sorted.length - 1);
    int below = (int) position;
    return sorted[below] + (position - below) * (sorted[(int) Math.ceil(position)] - sorted[below]);
  }

  /** The rate on the line between the nearest known hours. */
  private static double between(double[] known, int hour) {
    IntToDoubleFunction at = offset -> known[Math.floorMod(hour + offset, known.length)];
    int back = 1;
    int ahead = 1;
    while (Double.isNaN(at.applyAsDouble(-back))) {
      back++;
    }
    while (Double.isNaN(at.applyAsDouble(ahead))) {
      ahead++;
    }
    return (ahead * at.applyAsDouble(-back) + back * at.applyAsDouble(ahead)) / (back + ahead);
  }
}
