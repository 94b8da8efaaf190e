package org.headroom.calibration.history;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.headroom.calibration.counters.Recording;
import org.headroom.calibration.counters.TrafficUnit;
import org.headroom.calibration.history.Irregularities.Kind;
import org.headroom.exchange.draft.Notes;
import org.headroom.exchange.input.Message;

/**
 * The samples of a recording as rates in bit/s over intervals, without those that are no traffic.
 */
public final class Rates {
  private static final int NEIGHBOURS = 3;
  private static final double LATE = 1.5;
  private static final long HOUR = 3600;

  /** Zeros or repeats in less than this share of the samples are outages. */
  private static final double RARE = 0.25;

  private final Recording recording;
  private final Irregularities found = new Irregularities();
  private final long[] ends;
  private final long[] lengths;
  private double[] rates;
  private long step;
  private long known;
  private double sum;
  private String reading = "";

  private Rates(Recording recording) {
    this.recording = recording;
    found.add(Kind.REPEATED_TIME, recording.sort());
    ends = recording.times();
    rates = recording.values();
    lengths = new long[ends.length];
  }

  /**
   * Cleans a recording of a link with this capacity.
   *
   * @throws InputException if its unit is not known
   */
  public static Rates of(Recording recording, double capacity, SampleRules rules, Notes notes) {
    Rates result = new Rates(recording);
    result.measureIntervals();
    result.dropSigns();
    result.countGaps();
    result.convert(rules, notes);
    result.dropOutages();
    result.dropSpikes(capacity);
    return result;
  }

  /** What was mended or left out. */
  public Irregularities irregularities() {
    return found;
  }

  /** How the values were understood, as "B/s" or "counter of bytes". */
  public String reading() {
    return reading;
  }

  /** The usual length of an interval, in seconds. */
  public long step() {
    return step;
  }

  /** The number of known samples. */
  public long known() {
    return known;
  }

  /** The mean of the known samples. */
  public double mean() {
    return sum / Math.max(1, known);
  }

  int size() {
    return rates.length;
  }

  long start(int sample) {
    return ends[sample] - lengths[sample];
  }

  long end(int sample) {
    return ends[sample];
  }

  double rate(int sample) {
    return rates[sample];
  }

  /** A sample reaches back to the one before it, unless that is far for the samples around it. */
  private void measureIntervals() {
    if (isRegular()) {
      step = ends[1] - ends[0];
      Arrays.fill(lengths, step);
      return;
    }
    long[] near = new long[2 * NEIGHBOURS + 1];
    for (int k = 0; k < ends.length && ends.length > 1; k++) {
      int count = Math.min(near.length, ends.length - 1);
      int from = Math.max(1, Math.min(k - NEIGHBOURS, ends.length - count));
      for (int j = 0; j < count; j++) {
        near[j] = ends[from + j] - ends[from + j - 1];
      }
      Arrays.sort(near, 0, count);
      long usual = near[(count - 1) / 2];
      long since = k == 0 ? usual : ends[k] - ends[k - 1];
      lengths[k] = since <= LATE * usual || recording.form() == Recording.Form.MRTG ? since : usual;
    }
    long[] sorted = lengths.clone();
    Arrays.sort(sorted);
    // The finer rows of a mixed series are the ones that are used.
    step = sorted.length == 0 ? 0 : sorted[sorted.length / 8];
    long current = 0;
    for (int k = 2 * NEIGHBOURS; k < lengths.length; k++) {
      if (isSteadyUpTo(k) && Math.max(current, lengths[k]) > 2 * Math.min(current, lengths[k])) {
        found.add(Kind.STEP_CHANGE, current == 0 ? 0 : 1);
        current = lengths[k];
      }
    }
  }

  private boolean isRegular() {
    int k = 2;
    while (k < ends.length && ends[k] - ends[k - 1] == ends[1] - ends[0]) {
      k++;
    }
    return k == ends.length;
  }

  private boolean isSteadyUpTo(int last) {
    for (int k = last - 2 * NEIGHBOURS; k < last; k++) {
      if (10 * Math.abs(lengths[k] - lengths[last]) > lengths[last]) {
        return false;
      }
    }
    return true;
  }

  /** Graphs often draw one direction below the axis. A lone negative value marks a failed poll. */
  private void dropSigns() {
    boolean mirrored = Arrays.stream(rates).noneMatch(value -> value > 0);
    for (int k = 0; k < rates.length; k++) {
      rates[k] = lengths[k] > 0 && (mirrored || rates[k] >= 0) ? Math.abs(rates[k]) : Double.NaN;
    }
  }

  private void countGaps() {
    int before = -1;
    for (int k = 0; k < rates.length; k++) {
      if (!Double.isNaN(rates[k])) {
        found.add(Kind.GAP, before >= 0 && start(k) > ends[before] ? 1 : 0);
        before = k;
      }
    }
  }

  private void convert(SampleRules rules, Notes notes) {
    Recording.Form form = recording.form();
    Optional<TrafficUnit> stated = recording.unit();
    boolean mayCount =
        form != Recording.Form.RATES
            && form != Recording.Form.MRTG
            && stated.filter(TrafficUnit::isRate).isEmpty();
    // Rounded cells such as "1.47 GB" are too coarse to take for a counter unasked.
    if (mayCount
        && (rules.counters() || (!recording.hasUnitInCells() && RawCounter.looksLike(rates)))) {
      difference(stated.or(rules::unit), notes);
      return;
    }
    TrafficUnit unit = rateUnit(stated, rules.unit());
    if (!recording.hasUnitInCells()
        && stated.filter(own -> !own.isRate() && own.bits() != unit.bits()).isPresent()) {
      notes.warnOf(
          "series whose titles name another unit were read in that of --unit",
          recording.name().text());
    }
    double factor = unit.bits() / unit.seconds();
    for (int k = 0; k < rates.length; k++) {
      rates[k] *= factor;
    }
    reading =
        stated.filter(TrafficUnit::isRate).isPresent()
            ? "rates in the file's unit"
            : "rates in the given unit";
    if (form == Recording.Form.UNSTATED && rules.timesStart().isEmpty() && 2 * step >= HOUR) {
      notes.warnOf(
          "times were taken to end their intervals; if they start them, the busy hour is later (--time-marks)",
          recording.place().toString());
    }
    boolean open = form == Recording.Form.UNSTATED || form == Recording.Form.STARTING;
    if (open && rules.timesStart().orElse(form == Recording.Form.STARTING)) {
      for (int k = 0; k < ends.length; k++) {
        boolean adjoins = k + 1 < ends.length && start(k + 1) == ends[k];
        lengths[k] = adjoins ? lengths[k + 1] : lengths[k];
        ends[k] += lengths[k];
      }
    }
  }

  private void difference(Optional<TrafficUnit> unit, Notes notes) {
    if (unit.isEmpty()) {
      throw recording.error(
          "is a counter, but not whether of bits or bytes. Say which: --unit B or --unit bit.");
    }
    double bits = unit.get().bits();
    double[] counts = rates;
    double[] increases = RawCounter.rates(ends, lengths, counts, found);
    if (RawCounter.mayLoseWraps(counts, lengths, increases)) {
      notes.warnOf(
          "32-bit counters that nearly wrap between two samples may hide traffic; poll the 64-bit ones",
          recording.name().text());
    }
    rates = Arrays.stream(increases).map(increase -> increase * bits).toArray();
    reading = "a counter";
  }

  private TrafficUnit rateUnit(Optional<TrafficUnit> stated, Optional<TrafficUnit> given) {
    if (stated.filter(TrafficUnit::isRate).isPresent()) {
      return stated.orElseThrow();
    }
    if (given.filter(TrafficUnit::isRate).isPresent()) {
      return recording.hasUnitInCells()
          ? new TrafficUnit(1, given.orElseThrow().seconds())
          : given.orElseThrow();
    }
    if (stated.isEmpty() && given.isEmpty()) {
      throw recording.error(
          "does not give its unit. Is it in bits or in bytes per second? Say which: --unit bit/s, --unit B/s, --unit Mbit/s.");
    }
    String amount =
        stated.or(() -> given).orElseThrow().bits() == 1 && !recording.hasUnitInCells()
            ? "bit"
            : "B";
    throw recording.error(
        Message.of(
            "holds volumes without an interval. If they are per second, give --unit %s/s."
                + " If each is the volume of its row, give --unit %s/%s. If they are running totals, give --counters.",
            amount, amount, step % 60 == 0 ? step / 60 + "min" : step + "s"));
  }

  /** A zero is an outage if that hour of the day has traffic as a rule. */
  private void dropOutages() {
    int[] all = new int[24];
    int[] zeros = new int[24];
    boolean[] repeats = new boolean[rates.length];
    int repeated = 0;
    for (int k = 0; k < rates.length; k++) {
      all[hourOf(k)] += Double.isNaN(rates[k]) ? 0 : 1;
      zeros[hourOf(k)] += rates[k] == 0 ? 1 : 0;
      if (k > 2
          && rates[k] > 0
          && rates[k] == rates[k - 1]
          && rates[k] == rates[k - 2]
          && rates[k] == rates[k - 3]) {
        repeated += repeats[k - 1] ? 1 : 3;
        Arrays.fill(repeats, k - 2, k + 1, true);
      }
    }
    boolean stuck =
        recording.form() == Recording.Form.MRTG
            && repeated < RARE * (Arrays.stream(all).sum() - Arrays.stream(zeros).sum());
    // MRTG fills the time before its first poll with zeros.
    for (int k = 0;
        recording.form() == Recording.Form.MRTG && k < rates.length && rates[k] == 0;
        k++) {
      all[hourOf(k)]--;
      zeros[hourOf(k)]--;
      rates[k] = Double.NaN;
    }
    drop(
        Kind.OUTAGE,
        k -> (stuck && repeats[k]) || (rates[k] == 0 && zeros[hourOf(k)] < RARE * all[hourOf(k)]));
  }

  /** A counter's restart that the monitor took for a wrap leaves one huge rate. */
  private void dropSpikes(double capacity) {
    if (tally(2 * capacity) <= known / 100) {
      drop(Kind.SPIKE, k -> rates[k] > 2 * capacity);
      tally(2 * capacity);
    }
  }

  /** Counts and adds up the known samples, and returns how many are above a rate. */
  private int tally(double high) {
    int above = 0;
    known = 0;
    sum = 0;
    for (double rate : rates) {
      if (!Double.isNaN(rate)) {
        known++;
        sum += rate;
        above += rate > high ? 1 : 0;
      }
    }
    return above;
  }

  private void drop(Kind kind, IntPredicate wrong) {
    boolean within = false;
    for (int k = 0; k < rates.length; k++) {
      boolean dropped = wrong.test(k);
      found.add(kind, dropped && !within ? 1 : 0);
      rates[k] = dropped ? Double.NaN : rates[k];
      within = dropped;
    }
  }

  private int hourOf(int sample) {
    return (int) (ends[sample] / HOUR % 24);
  }
}
