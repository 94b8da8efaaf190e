package org.headroom.calibration;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.calibration.counters.TrafficUnit;
import org.headroom.calibration.history.SampleRules;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.Message;

/** The user's choices, as she typed them. Each is checked when it is set; null or blank is none. */
public final class CalibrationOptions {
  /** How many of the last days make the typical day, unless the user says otherwise. */
  public static final int DAYS = 28;

  private static final int MOST_DAYS = 366;

  private final List<String> series = new ArrayList<>();
  private final ImportOptions tables = new ImportOptions();
  private Optional<TrafficUnit> unit = Optional.empty();
  private Optional<ZoneId> zone = Optional.empty();
  private Optional<Boolean> timesStart = Optional.empty();
  private int days = DAYS;
  private boolean counters;
  private boolean highDay;
  private boolean keepsGrowth;

  /** Gives a link its series, as in {@code backhaul=ether1:in}. */
  public CalibrationOptions withSeries(String choice) {
    if (!choice.matches("(?s)\\s*[^=\\s][^=]*=\\s*\\S.*")) {
      throw refusal("--series", choice, "LINK=NAME, LINK=NAME:in or LINK=NAME:out");
    }
    series.add(choice.strip());
    return this;
  }

  /** The unit of series that state none. */
  public CalibrationOptions withUnit(String typed) {
    unit = given(typed).flatMap(TrafficUnit::of);
    if (unit.isEmpty() && given(typed).isPresent()) {
      throw refusal("--unit", typed.strip(), "a unit such as bit/s, B/s, Mbit/s or B/5min");
    }
    return this;
  }

  /** The network's time zone. */
  public CalibrationOptions withZone(String typed) {
    try {
      zone = given(typed).map(ZoneId::of);
    } catch (DateTimeException e) {
      throw refusal("--timezone", typed, "a time zone such as Europe/Berlin, UTC or +07:00");
    }
    return this;
  }

  /** Whether the times of tables mark the "start" or the "end" of their intervals. */
  public CalibrationOptions withTimeMarks(String typed) {
    if (given(typed).filter(text -> !text.matches("start|end")).isPresent()) {
      throw refusal("--time-marks", typed, "start or end");
    }
    timesStart = given(typed).map("start"::equals);
    return this;
  }

  /** How many of the last days make the typical day. */
  public CalibrationOptions withDays(String typed) {
    String text = given(typed).orElse(String.valueOf(DAYS));
    if (!text.matches("[1-9]\\d{0,2}") || Integer.parseInt(text) > MOST_DAYS) {
      throw refusal("--days", text, "a number of days from 1 to " + MOST_DAYS);
    }
    days = Integer.parseInt(text);
    return this;
  }

  /** The decimal mark and the code page of tables, as for an import. */
  public CalibrationOptions withText(String decimal, String encoding) {
    tables.with(Setting.DECIMAL, decimal).with(Setting.ENCODING, encoding);
    return this;
  }

  /** Says that series without a rate's unit are raw counters, however they look. */
  public CalibrationOptions withCounters(boolean on) {
    counters = on;
    return this;
  }

  /** Takes a high day in place of the mean day. */
  public CalibrationOptions withHighDay(boolean on) {
    highDay = on;
    return this;
  }

  /** Leaves the growth in the model as it is. */
  public CalibrationOptions keepingGrowth(boolean on) {
    keepsGrowth = on;
    return this;
  }

  List<String> series() {
    return List.copyOf(series);
  }

  ImportOptions tables() {
    return tables;
  }

  SampleRules rules() {
    return new SampleRules(
        unit,
        counters,
        timesStart,
        zone.orElseGet(ZoneId::systemDefault),
        zone.isPresent(),
        days,
        highDay);
  }

  boolean keepsGrowth() {
    return keepsGrowth;
  }

  private static Optional<String> given(String typed) {
    return Optional.ofNullable(typed).map(String::strip).filter(text -> !text.isEmpty());
  }

  private static InputException refusal(String option, String typed, String expected) {
    return Message.refusal("%s: %q is not %s.", option, typed, expected);
  }
}
