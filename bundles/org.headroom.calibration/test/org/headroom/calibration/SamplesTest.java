package org.headroom.calibration;

import static org.headroom.calibration.Fixture.LONE;
import static org.headroom.calibration.Fixture.assertRefused;
import static org.headroom.calibration.Fixture.assertWarns;
import static org.headroom.calibration.Fixture.link;
import static org.headroom.calibration.Fixture.run;
import static org.headroom.calibration.SeriesTable.DAY;
import static org.headroom.calibration.SeriesTable.HOUR;
import static org.headroom.calibration.SeriesTable.START;
import static org.headroom.calibration.SeriesTable.daily;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The traps in real series. Whatever happens to them, the typical day must come out. */
class SamplesTest {
  @TempDir Path folder;

  private final SeriesTable table = new SeriesTable("core (Mbit/s)");

  @Test
  void gapsOutagesAndSpikesAreLeftOutAndCounted() throws IOException {
    table.rows(2 * DAY, 300, SeriesTable::daily).rows(5 * HOUR, 300, time -> null);
    table.rows(DAY, 300, SeriesTable::daily).rows(HOUR, 300, time -> "NaN");
    table.rows(DAY, 300, SeriesTable::daily).rows(3 * HOUR, 300, time -> 0);
    table.rows(DAY, 300, SeriesTable::daily).rows(300, 300, time -> 9e9);
    table.rows(2 * DAY, 300, SeriesTable::daily);
    assertDay("2 gaps, 1 outage, 1 impossible spike", 1e6, run(LONE, "", table.write(folder)));
  }

  @Test
  void anHourThatIsAlwaysIdleIsNoOutage() throws IOException {
    table.rows(7 * DAY, 900, time -> time % DAY < HOUR ? 0 : daily(time));
    assertEquals(0, link(run(LONE, "", table.write(folder)), "core").measured().at(0));
  }

  @Test
  void mixedStepsAreWeightedByTime() throws IOException {
    table.rows(3 * DAY, HOUR, time -> 100).rows(DAY, 300, time -> 500);
    Calibration.LinkFit fit = link(run(LONE, "", table.write(folder)), "core");
    assertEquals(200e6, fit.measured().at(0), 1);
    assertEquals(200e6, fit.measured().at(23), 1);
    assertEquals("1 change of step", fit.irregularities().text());
  }

  @Test
  void onlyTheLastDaysCountAndAHighDayIsTheirPercentile() throws IOException {
    Path file = table.rows(41 * DAY, HOUR, time -> 10 * (1 + time / DAY)).write(folder);
    assertEquals(275e6, link(run(LONE, "", file), "core").busiest(), 1);
    assertEquals(405e6, link(run(LONE, "--days 2", file), "core").busiest(), 1);
    assertEquals(390e6, link(run(LONE, "--days 41 --high-day", file), "core").busiest(), 1);
  }

  @Test
  void localTimesFollowTheClockBack() throws IOException {
    ZoneId berlin = ZoneId.of("Europe/Berlin");
    StringBuilder text = new StringBuilder("time,core (Mbit/s)\n");
    for (long time = START; time < START + 6 * DAY; time += 900) {
      text.append(LocalDateTime.ofInstant(Instant.ofEpochSecond(time + 900), berlin)).append(',');
      text.append(daily(HOUR * Instant.ofEpochSecond(time).atZone(berlin).getHour())).append('\n');
    }
    Calibration result =
        run(LONE, "--timezone Europe/Berlin", Files.writeString(folder.resolve("t.csv"), text));
    assertDay("", 1e6, result);
    assertEquals(1, result.window().clockChanges());
    assertEquals(6, link(result, "core").measured().days(), 1e-9);
  }

  @Test
  void rawCountersWrapAndRestart() throws IOException {
    long[] octets = {0};
    SeriesTable counters = new SeriesTable("core ifOutOctets");
    counters.rows(
        3 * DAY,
        300,
        time -> {
          octets[0] = time == 30 * HOUR ? 5 : octets[0] + Math.round(daily(time) * 1e4 * 300 / 8);
          return octets[0] % (1L << 32);
        });
    Calibration result = run(LONE, "", counters.write(folder));
    // 26.6 GB before the restart and 43.0 GB after it are 6 and 10 turns of 4.295 GB.
    assertDay("16 wraps, 1 restart", 1e4, result);
  }

  @Test
  void mrtgIsInBytesNewestFirstAndRepeatsItselfInAnOutage() throws IOException {
    StringBuilder log = new StringBuilder(START + 3 * DAY + " 123456 654321\n");
    for (long time = 3 * DAY - 300; time >= -DAY; time -= 300) {
      boolean stuck = time >= DAY && time < DAY + 5 * HOUR;
      long bytes =
          time < 0
              ? 0
              : Math.round(daily(stuck ? DAY - 1 : time) * 1e6 / 8) + (stuck ? 7 : time / 300 % 2);
      log.append("%d 1 %d 999999999 999999999\n".formatted(START + time + 300, bytes));
    }
    Path file = Files.writeString(folder.resolve("core.log"), log);
    Calibration result = run(LONE, "", file);
    assertEquals("1 outage", link(result, "core").irregularities().text());
    assertEquals(330e6, link(result, "core").measured().at(23), 10);
    assertEquals(110e6, link(result, "core").measured().at(1), 0.03 * 110e6);
    Files.writeString(file, log.substring(0, log.length() - 15));
    assertRefused("cut short", () -> run(LONE, "", file));
  }

  @Test
  void ofADumpTheFinestMeansCount() throws IOException {
    StringBuilder dump =
        new StringBuilder(
            "<!DOCTYPE rrd SYSTEM 'absent.dtd'><rrd xmlns='urn:rrd'><step>300</step>");
    dump.append("<lastupdate>").append(START + 100).append("</lastupdate>");
    dump.append("<ds><name> OUTERRORS </name></ds><ds><name> OUTOCTETS </name></ds>");
    dump.append(archive("MAX", 1, 288, 9e7)).append(archive("AVERAGE", 12, 96, 1e7));
    dump.append(archive("AVERAGE", 1, 288, 5e7)).append("</rrd>");
    Calibration result = run(LONE, "", Files.writeString(folder.resolve("core.xml"), dump));
    assertEquals(8 * (3 * 1e7 + 5e7) / 4, link(result, "core").busiest(), 1);
    assertEquals(START, result.window().end().toEpochSecond());
  }

  @Test
  void aWorkbookHasASheetForEachLink() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "July");
      Worksheet sheet = book.newWorksheet("Core");
      sheet.value(0, 0, "Time");
      sheet.value(0, 1, "Out");
      for (int row = 1; row <= 96; row++) {
        sheet.value(row, 0, LocalDateTime.ofEpochSecond(START + 900L * row, 0, ZoneOffset.UTC));
        sheet.style(row, 0).format("dd/mm/yyyy hh:mm").set();
        sheet.value(row, 1, daily(900L * (row - 1)));
        sheet.style(row, 1).format("0 \"Mbit/s\"").set();
      }
    }
    assertDay("", 1e6, run(LONE, "", file));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFolderMayBeNamedByASymbolicLink(@TempDir Path elsewhere) throws IOException {
    table.rows(DAY, 900, SeriesTable::daily).write(folder);
    assertDay("", 1e6, run(LONE, "", Files.createSymbolicLink(elsewhere.resolve("now"), folder)));
  }

  @Test
  void aFolderMayHoldOtherFilesAndTwoMonthsOfOneLink() throws IOException {
    table.rows(DAY, 900, SeriesTable::daily).write(folder);
    new SeriesTable("core (Mbit/s)")
        .rows(DAY, 900, time -> null)
        .rows(DAY, 900, SeriesTable::daily)
        .write(folder);
    Files.writeString(folder.resolve("readme.txt"), "Exported on Monday.\n");
    Calibration result = run(LONE, "", folder);
    assertDay("", 1e6, result);
    assertEquals(2, link(result, "core").measured().days(), 1e-9);
    assertTrue(result.remarks().toString().contains("readme.txt"));
    assertRefused("no times with traffic", () -> run(LONE, "", folder.resolve("readme.txt")));
  }

  @Test
  void dailyRowsOrAFewHoursHaveNoBusyHour() throws IOException {
    Path daily = table.rows(60 * DAY, DAY, time -> 100).write(folder);
    assertRefused("their rows are daily", () -> run(LONE, "", daily));
    Path brief = new SeriesTable("core (Mbit/s)").rows(6 * HOUR, 300, time -> 9).write(folder);
    assertRefused("cover only 6 hours", () -> run(LONE, "", brief));
  }

  @Test
  void aUnitThatTheTitleContradictsIsDoubted() throws IOException {
    Path file = new SeriesTable("core bits sent").rows(DAY, 900, SeriesTable::daily).write(folder);
    assertRefused("--unit bit/s", () -> run(LONE, "", file));
    assertWarns("name another unit", run(LONE, "--unit B/s", file));
    assertDay("", 1, run(LONE, "--unit bit/s", file));
  }

  private static String archive(String function, int steps, int rows, double bytes) {
    return "<rra><cf>%s</cf><pdp_per_row>%d</pdp_per_row><database>%s</database></rra>"
        .formatted(function, steps, ("<row><v>1</v><v>" + bytes + "</v></row>").repeat(rows));
  }

  private static void assertDay(String allowedFor, double unit, Calibration result) {
    for (int hour = 0; hour < 24; hour++) {
      assertEquals(
          unit * daily(hour * HOUR), link(result, "core").measured().at(hour), 1e-3 * unit);
    }
    assertEquals(allowedFor, link(result, "core").irregularities().text());
  }
}
