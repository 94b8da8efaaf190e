package org.headroom.calibration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.LongFunction;

/** Writes tables of times for the tests. */
final class SeriesTable {
  static final long HOUR = 3600;
  static final long DAY = 24 * HOUR;

  /** A midnight in UTC, three days before Europe's clocks go back. */
  static final long START = Instant.parse("2026-10-22T00:00:00Z").getEpochSecond();

  private final StringBuilder text = new StringBuilder();
  private long since;

  SeriesTable(String titles) {
    text.append("end,").append(titles).append('\n');
  }

  /** 100 Mbit/s from midnight, and 10 more in each later hour. */
  static double daily(long since) {
    return 100 + 10 * (since / HOUR % 24);
  }

  /** Adds rows. {@code cells} gets the seconds from START to a row's start; null leaves it out. */
  SeriesTable rows(long seconds, long step, LongFunction<Object> cells) {
    for (long until = since + seconds; since < until; since += step) {
      Object row = cells.apply(since);
      if (row != null) {
        text.append(START + since + step).append(',').append(row).append('\n');
      }
    }
    return this;
  }

  Path write(Path folder) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text);
  }
}
