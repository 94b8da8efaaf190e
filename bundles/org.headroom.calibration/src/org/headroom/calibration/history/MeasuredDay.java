package org.headroom.calibration.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.core.Profile;

/** What a link carries in each local hour of a typical day, in bit/s. */
public final class MeasuredDay {
  /** The share of days that a high day is not below, in each hour. */
  public static final double HIGH = 0.95;

  /** An hour's mean above this share of the capacity leaves no room for its bursts. */
  public static final double FULL = 0.9;

  private static final int MOST_MISSING_HOURS = 4;

  private final double[] rates = new double[Profile.HOURS];
  private double seconds;
  private double peak;
  private int fullHours;
  private int missingHours;

  private MeasuredDay() {}

  static MeasuredDay of(List<Span> spans, LocalClock clock, double capacity, boolean high) {
    MeasuredDay day = new MeasuredDay();
    Map<Long, Span> byHour = new LinkedHashMap<>();
    for (Span span : spans) {
      if (span.known() > 0) {
        byHour.merge(clock.hours(span.start()), span, Span::with);
      }
    }
    List<List<Span>> byHourOfDay = new ArrayList<>();
    for (int hour = 0; hour < Profile.HOURS; hour++) {
      byHourOfDay.add(new ArrayList<>());
    }
    byHour.forEach(
        (hour, span) -> {
          byHourOfDay.get(Math.floorMod(hour, Profile.HOURS)).add(span);
          day.seconds += span.known();
          day.peak = Math.max(day.peak, span.peak());
          day.fullHours += span.rate() >= FULL * capacity ? 1 : 0;
        });
    Arrays.setAll(day.rates, hour -> typical(byHourOfDay.get(hour), high));
    day.missingHours = (int) Arrays.stream(day.rates).filter(Double::isNaN).count();
    if (day.isWhole()) {
      day.interpolate();
    }
    return day;
  }

  /** The rate in an hour. */
  public double at(int hour) {
    return rates[hour];
  }

  /** The hour with the highest rate. */
  public int busyHour() {
    int busiest = 0;
    for (int hour = 1; hour < rates.length; hour++) {
      busiest = rates[hour] > rates[busiest] ? hour : busiest;
    }
    return busiest;
  }

  /** How many days of known samples stand behind it. */
  public double days() {
    return seconds / LocalClock.DAY;
  }

  /** The highest single sample. */
  public double peak() {
    return peak;
  }

  /** In how many of the measured hours the link was full. */
  public int fullHours() {
    return fullHours;
  }

  /** How many hours of the day were never measured. */
  public int missingHours() {
    return missingHours;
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

  private void interpolate() {
    double[] known = rates.clone();
    for (int hour = 0; hour < known.length; hour++) {
      if (Double.isNaN(known[hour])) {
        int back = distanceToKnown(known, hour, -1);
        int ahead = distanceToKnown(known, hour, 1);
        rates[hour] =
            (ahead * known[Math.floorMod(hour - back, known.length)]
                    + back * known[(hour + ahead) % known.length])
                / (back + ahead);
      }
    }
  }

  private static int distanceToKnown(double[] known, int hour, int direction) {
    int distance = 1;
    while (Double.isNaN(known[Math.floorMod(hour + direction * distance, known.length)])) {
      distance++;
    }
    return distance;
  }
}
