package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * On a link of 100 Mbit/s at half load, a test gets 30 Mbit/s unless three transfers are active, so
 * 1 - 1/8 of the tests pass. Both targets here lie within the margin of the estimate.
 */
class ConfirmOptionTest {
  @TempDir Path folder;

  private Path model(String target) throws IOException {
    return Models.write(
        folder.resolve("a.headroom"),
        """
        <module capacity='200M' cost='7'/><link id='up' capacity='100M'/>
        <flows id='web' route='up' traffic='50M' testSpeed='30M' minPassRate='%s' meanSize='5 MB'/>
        """
            .formatted(target));
  }

  @Test
  void aCloseCallIsSettledAndThePolicyIsNamed() throws IOException {
    Path model = model("86 %");
    Run.of("analyze", model).assertSays("1 of 1 group is not certain to meet its target.");
    Run.of("analyze", model, "--confirm")
        .assertSays(
            "Every target is met.",
            "under max-min fairness between users. Of the groups in doubt, 1 meets its target.");
    Run json = Run.of("analyze", model, "--confirm", "--format=json");
    json.assertSays("\"policies\":[\"userMaxMin\"]", "\"met\":[\"web\"]", "\"verdict\":\"met\"");
    assertEquals(0.875, json.number("\"passRate\":"), 0.01);
    Run csv = Run.of("analyze", model, "--confirm", "--format=csv");
    assertEquals(List.of("met"), csv.all("(?m)^class,.*,(\\w+)$"));
    assertTrue(csv.err().contains("under max-min fairness between users"), csv.err());
  }

  @Test
  void theWarningsOfTheSimulatorAreSaidWithWhatItConfirmed() throws IOException {
    Path model = model("86 %");
    Files.writeString(model, Files.readString(model).replace(" meanSize='5 MB'", ""));
    String warning = "No meanSize is given";
    for (String command : List.of("analyze", "dimension", "check", "report")) {
      Run.of(command, model, "--confirm", "--test=1s", "--limit=20000")
          .assertSays("The simulator warns:", warning);
    }
    Run.of("analyze", model, "--confirm", "--test=1s", "--limit=20000", "--format=json")
        .assertSays(warning);
  }

  @Test
  void checkPassesOnlyWhatSimulationConfirms() throws IOException {
    assertEquals(ExitCode.FAILED, Run.of("check", model("86 %")).exitCode());
    Run met = Run.of("check", model("86 %"), "--confirm");
    assertEquals(ExitCode.DONE, met.exitCode());
    met.assertSays("under max-min fairness between users");
    Run missed = Run.of("check", model("89 %"), "--confirm");
    assertEquals(ExitCode.FAILED, missed.exitCode());
    missed.assertSays("Of the groups in doubt, 1 misses its target.");
  }

  @Test
  void dimensionSparesWhatOnlyTheDoubtWouldBuy() throws IOException {
    Path model = model("86 %");
    Run.of("dimension", model).assertSays("With 1 upgrade at a cost of 7", "may not be needed");
    Run.of("dimension", model, "--confirm")
        .assertSays("Nothing needs to change", "under max-min fairness between users");
  }

  @Test
  void aTimedPassRateLooksLikeAnEstimateBesideAnExactSpeed() throws IOException {
    Run run = Run.of("analyze", model("86 %"), "--confirm", "--test=2s");
    run.assertSays("with speed tests of 2 s", "Timed pass rate");
    assertEquals(1, run.all("≥ 86 % +(~[\\d.]+ % \\(.* to .*\\))").size(), run.out());
  }

  @Test
  void aLimitLeavesTheDoubt() throws IOException {
    Run.of("analyze", model("87.5 %"), "--confirm", "--limit=50000")
        .assertSays(
            "1 is not certain to meet its target. It stopped at the limit of 50,000 transfers.");
    assertEquals(ExitCode.BAD_INPUT, Run.of("analyze", model("86 %"), "--limit=5").exitCode());
  }
}
