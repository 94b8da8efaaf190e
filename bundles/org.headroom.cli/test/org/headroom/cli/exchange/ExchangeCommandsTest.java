package org.headroom.cli.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.headroom.cli.Run;
import org.headroom.exchange.draft.Setting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeCommandsTest {
  @TempDir Path folder;
  private Path links;
  private Path homes;
  private Path model;

  @BeforeEach
  void writeTables() throws IOException {
    links = Files.writeString(folder.resolve("links.csv"), "from,to,capacity\npop,hill,1G\n");
    homes =
        Files.writeString(
            folder.resolve("homes.csv"), "id,site,accessRate,trafficEach\na,hill,100M,2M\n");
    model = folder.resolve("town.headroom");
  }

  @Test
  void anImportCanBeAnalysedUpdatedAndExported() throws IOException {
    Run made = Run.of("import", links, homes, "--root", "pop", "--output", model);
    assertEquals(0, made.exitCode(), made.err());
    assertTrue(made.out().endsWith("2 sites, 1 link, 1 group.\n"), made.out());
    assertEquals(0, Run.of("analyze", model).exitCode());

    Files.writeString(homes, "id,accessRate\na,300M\n");
    assertEquals(0, Run.of("import", homes, "--into", model).exitCode());
    assertEquals(
        "id,label,from,to,count,accessRate,trafficEach\na,,pop,hill,,300M,2M\n",
        Run.of("export", model, "--table", "subscribers").out());
  }

  @Test
  void nothingIsOverwrittenUnasked() throws IOException {
    Run.of("import", links, homes, "--output", model);
    String before = Files.readString(model) + Files.readString(links);
    Path bad = Files.writeString(folder.resolve("bad.csv"), "id,accessRate\na,300M\nb,fast\n");

    assertEquals(2, Run.of("import", links, "--output", links).exitCode());
    assertEquals(2, Run.of("import", "--output", links, model, homes).exitCode());
    assertEquals(2, Run.of("import", model, homes, "--output", model).exitCode());
    assertEquals(2, Run.of("import", homes, "--into", links).exitCode());
    assertEquals(2, Run.of("import", bad, "--into", model).exitCode());
    assertEquals(2, Run.of("export", model, "--output", model).exitCode());
    assertEquals(0, Run.of("import", links, "--duplex", "--into", model, "--dry-run").exitCode());
    assertEquals(before, Files.readString(model) + Files.readString(links));
  }

  @Test
  void aFileThatOnlyHasAModelsNameIsNotReplaced() throws IOException {
    Run.of("import", links, homes, "--output", model);
    assertTrue(Run.of("import", links, homes, "--output", model).out().contains("Replaced"));
    StringBuilder day = new StringBuilder("Start,pop-hill (Mbit/s)\n");
    for (int hour = 0; hour < 24; hour++) {
      day.append("2026-07-01 %02d:00,%d\n".formatted(hour, 1 + 7 * hour % 24));
    }
    Path counters = Files.writeString(folder.resolve("counters.csv"), day);
    for (String content : List.of("my notes", "<inventory/>")) {
      Path notes = Files.writeString(folder.resolve("notes.headroom"), content);
      for (Run run :
          List.of(
              Run.of("import", links, homes, "--output", notes),
              Run.of("import", homes, "--into", model, "--output", notes),
              Run.of("calibrate", model, counters, "--output", notes))) {
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("would be replaced by a Headroom model"), run.err());
      }
      assertEquals(content, Files.readString(notes));
    }
    assertEquals(0, Run.of("calibrate", model, counters, "--output", model).exitCode());
  }

  @Test
  void anIncompleteModelIsWrittenWithAWarning() throws IOException {
    Files.writeString(links, "from,to,capacity\npop,hill,\n");
    Run run = Run.of("import", links, "--output", model, "--format", "json");
    assertEquals(0, run.exitCode());
    assertTrue(
        run.out().contains("\"valid\" : false") && run.out().contains("--default-capacity"),
        run.out());
    assertTrue(run.err().contains("cannot be analysed yet"));
    assertEquals(2, Run.of("validate", model).exitCode());
  }

  @Test
  void theCommandOffersEverySetting() {
    String help = Run.of("import", "--help").out();
    for (Setting setting : Setting.values()) {
      assertTrue(help.contains(setting.option()), setting.option());
    }
    Run run = Run.of("import", links, "--default-capacity", "10", "--output", model);
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("--default-capacity: \"10\" has no unit"), run.err());
  }
}
