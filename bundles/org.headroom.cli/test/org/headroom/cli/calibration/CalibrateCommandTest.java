package org.headroom.cli.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.headroom.cli.Models;
import org.headroom.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateCommandTest {
  @TempDir Path folder;
  private Path model;
  private Path counters;

  @BeforeEach
  void writeADayThatPeaksAtNineInTheEvening() throws IOException {
    model =
        Models.write(
            folder.resolve("m.headroom"),
            "<link id='core' label='&lt;b>' capacity='1G'/><flows id='all' route='core' traffic='1M'/>");
    StringBuilder text = new StringBuilder("start,core\n");
    for (int hour = 0; hour < 24; hour++) {
      text.append("2026-07-01 %02d:00,%d\n".formatted(hour, hour == 21 ? 400 : 100));
    }
    counters = Files.writeString(folder.resolve("counters.csv"), text);
  }

  @Test
  void theFittedModelIsAnalysedAtItsBusyHour() throws IOException {
    Path page = folder.resolve("fit.html");
    Run run =
        Run.of("calibrate", model, counters, "--unit", "Mbit/s", "-o", model, "--chart", page);
    assertEquals(0, run.exitCode(), run.err());
    assertTrue(Run.of("analyze", model).out().contains("600 Mbit/s at 21:00"));
    assertTrue(Files.readString(page).contains("&lt;b&gt;, fitted"));
  }

  @Test
  void placeholderTrafficIsWarnedOfUntilItIsFitted() throws IOException {
    Path links =
        Files.writeString(folder.resolve("links.csv"), "id,from,to,capacity\ncore,pop,town,1G\n");
    Path homes =
        Files.writeString(folder.resolve("homes.csv"), "site,count,accessRate\ntown,200,100M\n");
    Run imported = Run.of("import", links, homes, "--placeholder-traffic", "-o", model);
    assertEquals(0, imported.exitCode(), imported.err());
    assertTrue(Run.of("analyze", model).err().contains("placeholder"));
    Run.of("calibrate", model, counters, "--unit", "Mbit/s", "-o", model);
    assertEquals("", Run.of("analyze", model).err());
  }

  @Test
  void aDryRunGivesItsHoursToPrograms() throws IOException {
    String before = Files.readString(model);
    List<String> rows = dryRun("csv").lines().toList();
    assertEquals("link,hour,measured,fitted", rows.get(0));
    assertEquals("core,21,400000000,400000000", rows.get(22));
    assertTrue(dryRun("json").matches("(?s).*\"traffic\" : 4.0E8,\\s*\"hour\" : 21.*"));
    assertEquals(before, Files.readString(model));
  }

  @Test
  void aRefusalWritesNothing() throws IOException {
    Path output = folder.resolve("fitted.headroom");
    Run run = Run.of("calibrate", model, counters, "-o", output);
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("Is it in bits or in bytes per second?"), run.err());
    assertFalse(Files.exists(output));
    String before = Files.readString(counters);
    assertEquals(
        2, Run.of("calibrate", model, counters, "--unit", "Mbit/s", "-o", counters).exitCode());
    assertEquals(before, Files.readString(counters));
  }

  private String dryRun(String format) {
    return Run.of("calibrate", model, counters, "--unit", "Mbit/s", "--dry-run", "--format", format)
        .out();
  }
}
