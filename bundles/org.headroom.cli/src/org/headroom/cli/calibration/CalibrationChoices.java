package org.headroom.cli.calibration;

import java.util.ArrayList;
import java.util.List;
import org.headroom.calibration.CalibrationOptions;
import picocli.CommandLine.Option;

/** The options that say how to read counters. */
final class CalibrationChoices {
  @Option(
      names = "--series",
      paramLabel = "LINK=NAME[:in|:out]",
      description = "The series of a link, by its title, label or file. May be repeated.")
  private List<String> series = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The unit of series that state none: bit/s, B/s, Mbit/s, B/5min.")
  private String unit;

  @Option(
      names = "--timezone",
      paramLabel = "ZONE",
      description = "The network's time zone, such as Europe/Berlin (default: this computer's).")
  private String zone;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "How many of the last days to use (default: " + CalibrationOptions.DAYS + ").")
  private String days;

  @Option(
      names = "--high-day",
      description = "Take each hour's 95th percentile over the days, not its mean.")
  private boolean highDay;

  @Option(names = "--keep-growth", description = "Leave the model's growth as it is.")
  private boolean keepGrowth;

  @Option(
      names = "--counters",
      description = "Take series that are no rates for running totals, however they look.")
  private boolean counters;

  @Option(
      names = "--time-marks",
      paramLabel = "start|end",
      description = "What the times of a table mark of their intervals (default: end).")
  private String timeMarks;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark in tables.")
  private String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of files that are not Unicode.")
  private String encoding;

  CalibrationOptions options() {
    CalibrationOptions options = new CalibrationOptions();
    series.forEach(options::withSeries);
    return options
        .withUnit(unit)
        .withZone(zone)
        .withDays(days)
        .withHighDay(highDay)
        .keepingGrowth(keepGrowth)
        .withCounters(counters)
        .withTimeMarks(timeMarks)
        .withText(decimal, encoding);
  }
}
