package org.headroom.calibration.counters;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.core.support.InputException;
import org.headroom.exchange.input.Place;

/** The samples of one series, or of one of its archives, as its file gives them: 12 bytes each. */
public final class Recording {
  /** What the format says about the samples. */
  public enum Form {
    /** Rates whose time ends their interval. */
    RATES,
    /** The same, with no gaps between rows: an outage repeats the last value. */
    MRTG,
    /** Rates or counters whose time ends their interval. */
    ENDING,
    /** Rates whose time starts their interval. */
    STARTING,
    /** Rates or counters; nothing says what their time marks. */
    UNSTATED
  }

  /** Times are kept as unsigned 32-bit seconds, which last until 2106. */
  static final long LATEST = 0xffff_ffffL;

  private final SeriesName name;
  private final Place place;
  private final Form form;
  private final Runnable counted;
  private Optional<TrafficUnit> unit = Optional.empty();
  private boolean unitInCells;
  private SeriesName.Content content = SeriesName.Content.TRAFFIC;
  private int[] times = new int[64];
  private double[] values = new double[64];
  private int size;
  private boolean ascending = true;

  /** Calls {@code counted} for each sample, so that its owner can set a limit. */
  public Recording(SeriesName name, Place place, Form form, Runnable counted) {
    this.name = name;
    this.place = place;
    this.form = form;
    this.counted = counted;
  }

  /** What its file calls it. */
  public SeriesName name() {
    return name;
  }

  /** Its file. */
  public Place place() {
    return place;
  }

  /** What the format says about the samples. */
  public Form form() {
    return form;
  }

  /** The unit that the file states. */
  public Optional<TrafficUnit> unit() {
    return unit;
  }

  /** Whether each cell had a unit, so that the values are in bits whatever the user says. */
  public boolean hasUnitInCells() {
    return unitInCells;
  }

  /** What its cells show it to be. */
  public SeriesName.Content content() {
    return content;
  }

  /** Whether none of its samples is known. */
  public boolean isBlank() {
    return Arrays.stream(values, 0, size).allMatch(Double::isNaN);
  }

  /** The samples' times, in seconds since 1970. */
  public long[] times() {
    return IntStream.range(0, size).mapToLong(this::time).toArray();
  }

  /** The samples' values; NaN where they are unknown. */
  public double[] values() {
    return Arrays.copyOf(values, size);
  }

  /** An error about this series, to be thrown; {@code text} follows its name. */
  public InputException error(String text) {
    return place.error("the series %q %s", name.text(), text);
  }

  /** Sorts the samples by time. Of two at one time it keeps a known one, and counts the other. */
  public int sort() {
    if (ascending) {
      return 0;
    }
    long[] keys = new long[size];
    Arrays.setAll(keys, k -> time(k) << 30 | k);
    Arrays.sort(keys);
    double[] unsorted = values;
    values = new double[size];
    int kept = 0;
    for (long key : keys) {
      int time = (int) (key >> 30);
      if (kept == 0 || times[kept - 1] != time) {
        times[kept] = time;
        values[kept++] = Double.NaN;
      }
      if (Double.isNaN(values[kept - 1])) {
        values[kept - 1] = unsorted[(int) (key & ((1 << 30) - 1))];
      }
    }
    size = kept;
    return keys.length - kept;
  }

  Recording in(Optional<TrafficUnit> stated) {
    unit = stated;
    return this;
  }

  void inUnitOfCells(boolean rate) {
    if (!unitInCells) {
      unit = Optional.of(new TrafficUnit(1, rate ? 1 : 0));
      unitInCells = true;
    }
  }

  void holds(SeriesName.Content shown) {
    content = shown;
  }

  void add(long time, double value) {
    if (time < 0 || time > LATEST) {
      throw place.error("the time %s is not between 1970 and 2106.", time);
    }
    counted.run();
    ascending &= size == 0 || time > time(size - 1);
    if (size == times.length) {
      times = Arrays.copyOf(times, size + size / 2);
      values = Arrays.copyOf(values, times.length);
    }
    times[size] = (int) time;
    values[size++] = Double.isFinite(value) ? value : Double.NaN;
  }

  private long time(int sample) {
    return Integer.toUnsignedLong(times[sample]);
  }
}
