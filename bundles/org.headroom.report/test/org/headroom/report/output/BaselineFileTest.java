package org.headroom.report.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.headroom.core.support.InputException;
import org.headroom.planning.check.Baseline;
import org.headroom.planning.check.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselineFileTest {
  /** Users keep files like this one. It must open in every release, so never edit it. */
  private static final Path VERSION_1 = Path.of("test/fixtures/version-1.baseline.json");

  @TempDir Path folder;

  private Path edited(String from, String to) throws IOException {
    return Files.writeString(
        folder.resolve("b.json"), Files.readString(VERSION_1).replace(from, to));
  }

  private static String refusal(Path file) {
    return assertThrows(InputException.class, () -> BaselineFile.read(file)).getMessage();
  }

  @Test
  void readsVersion1() {
    Baseline baseline = BaselineFile.read(VERSION_1);
    assertEquals(
        new Baseline.Entry("full", false, Map.of(Reading.CAPACITY, 1e6, Reading.TRAFFIC, 2e6)),
        baseline.links().get(1));
    assertEquals(
        Map.of(Reading.USER_THROUGHPUT, 9e6, Reading.USER_CONGESTION, 0.125),
        baseline.classes().get(1).values());
  }

  @Test
  void readsWhatItWrites() {
    Path file = folder.resolve("b.json");
    BaselineFile.write(BaselineFile.read(VERSION_1), file);
    assertEquals(BaselineFile.read(VERSION_1), BaselineFile.read(file));
  }

  @Test
  void neitherReadsNorReplacesANewerVersion() throws IOException {
    Path newer = edited("\"version\":1", "\"version\":2");
    assertTrue(refusal(newer).contains("format version 2"));
    Baseline empty = new Baseline(List.of(), List.of());
    assertThrows(InputException.class, () -> BaselineFile.write(empty, newer));
    assertTrue(Files.readString(newer).contains("stuck"));
  }

  @Test
  void namesTheLineOfAFault() throws IOException {
    assertTrue(refusal(edited("0.84", "\"high\"")).contains("b.json:8: error:"));
    assertTrue(refusal(edited("\"congestion", "\"congestoin")).contains("'congestoin'"));
    assertTrue(refusal(edited("\"homes", "\"web")).contains("'web' stands twice"));
    assertTrue(refusal(edited("\"version\":1,", "")).contains("no version"));
  }

  @Test
  void refusesEveryTruncation() throws IOException {
    String whole = Files.readString(VERSION_1).strip();
    for (int length = 0; length < whole.length(); length += 7) {
      Path cut = Files.writeString(folder.resolve("b.json"), whole.substring(0, length));
      assertTrue(refusal(cut).contains("this baseline is broken"));
    }
  }
}
