package org.headroom.cli.calibration;

import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.calibration.Calibration;
import org.headroom.calibration.history.Trend;
import org.headroom.core.Profile;
import org.headroom.report.Csv;
import org.headroom.report.Json;

/** A calibration for programs. Rates are in bit/s, and shares are fractions. */
record CalibrationData(Calibration result) {
  /** A row for each measured link and hour. */
  void csv(Csv csv) throws IOException {
    csv.columns("link", "hour", "measured", "fitted");
    for (Calibration.LinkFit fit : result.links()) {
      for (int hour = 0; hour < Profile.HOURS; hour++) {
        csv.row().put("link", fit.link().id()).put("hour", hour);
        csv.put("measured", fit.measured().at(hour)).put("fitted", fit.fitted().get(hour));
      }
    }
  }

  void json(Json json) throws IOException {
    json.put("until", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(result.window().end()));
    json.objects("links", result.links(), fit -> link(json, fit));
    json.objects("classes", result.groups(), fit -> group(json, fit));
    json.strings("remarks", result.remarks()).strings("warnings", result.warnings());
  }

  private static void link(Json json, Calibration.LinkFit fit) throws IOException {
    json.put("id", fit.link().id());
    json.numbers("measured", hours(fit.measured()::at)).numbers("fitted", hours(fit.fitted()::get));
    json.put("misfit", fit.misfit()).put("days", fit.measured().days());
    json.put("fullHours", fit.measured().fullHours())
        .put("allowedFor", fit.irregularities().text());
    if (fit.trend().isPresent()) {
      Trend trend = fit.trend().orElseThrow();
      json.put("growth", trend.growth()).numbers("growthInterval", trend.low(), trend.high());
    }
  }

  private static void group(Json json, Calibration.GroupFit fit) throws IOException {
    json.put("id", fit.group().id()).put("evidence", fit.evidence()).put("before", fit.before());
    json.put("traffic", fit.traffic()).put("hour", fit.busyHour()).put("growth", fit.growth());
  }

  private static double[] hours(IntToDoubleFunction rate) {
    return IntStream.range(0, Profile.HOURS).mapToDouble(rate).toArray();
  }
}
