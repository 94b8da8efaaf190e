package org.headroom.calibration;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.headroom.calibration.Calibration.GroupFit;
import org.headroom.calibration.Calibration.LinkFit;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.junit.jupiter.api.function.Executable;

/** Models, options and look-ups for the tests. */
final class Fixture {
  /** One link of 1 Gbit/s. */
  static final String LONE =
      "<link id='core' capacity='1G'/><flows id='down' route='core' traffic='50M'/>";

  /** The same with its twin. */
  static final String TWINS =
      LONE
          + "<link id='back' twin='core' capacity='1G'/><flows id='up' route='back' traffic='5M'/>";

  private Fixture() {}

  static Network model(String elements) {
    String text =
        "<headroom:Network xmlns:headroom='urn:headroom:network:1'>"
            + elements
            + "</headroom:Network>";
    return ModelFiles.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "test");
  }

  /** Calibrates with options as on the command line; the zone is UTC unless they name one. */
  static Calibration run(String elements, String typed, Path... files) {
    CalibrationOptions options = new CalibrationOptions().withZone("UTC");
    for (String option : typed.split("--")) {
      String[] words = (option + " ").split(" ", 2);
      String value = words[1].strip();
      switch (words[0]) {
        case "unit" -> options.withUnit(value);
        case "series" -> options.withSeries(value);
        case "timezone" -> options.withZone(value);
        case "days" -> options.withDays(value);
        case "time-marks" -> options.withTimeMarks(value);
        case "high-day" -> options.withHighDay(true);
        case "counters" -> options.withCounters(true);
        case "keep-growth" -> options.keepingGrowth(true);
        default -> assertTrue(option.isBlank(), option);
      }
    }
    return Calibrator.run(model(elements), List.of(files), options, Progress.NONE);
  }

  static LinkFit link(Calibration result, String id) {
    return result.links().stream()
        .filter(fit -> fit.link().id().equals(id))
        .findAny()
        .orElseThrow();
  }

  static GroupFit group(Calibration result, String id) {
    return result.groups().stream()
        .filter(fit -> fit.group().id().equals(id))
        .findAny()
        .orElseThrow();
  }

  static void assertRefused(String words, Executable run) {
    String message = assertThrows(InputException.class, run).getMessage();
    assertTrue(message.contains(words), message);
  }

  static void assertWarns(String words, Calibration result) {
    assertTrue(result.warnings().toString().contains(words), result.warnings().toString());
  }
}
