package org.headroom.cli.calibration;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.headroom.calibration.Calibration;
import org.headroom.calibration.history.Trend;
import org.headroom.core.Profile;
import org.headroom.report.CsvWriter;

/** A calibration for programs. Rates are in bit/s, and shares are fractions. */
final class CalibrationData {
  private CalibrationData() {}

  /** A row for each measured link and hour. */
  static void csv(Calibration result, PrintWriter out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.text("link", "hour", "measured", "fitted").endRow();
    for (Calibration.LinkFit fit : result.links()) {
      for (int hour = 0; hour < Profile.HOURS; hour++) {
        csv.text(fit.link().id()).number(hour);
        csv.number(fit.measured().at(hour)).number(fit.fitted().get(hour)).endRow();
      }
    }
  }

  static void json(Calibration result, PrintWriter out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      json.writeStartObject();
      json.writeNumberField("schema", 1);
      json.writeStringField(
          "until", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(result.window().end()));
      json.writeArrayFieldStart("links");
      for (Calibration.LinkFit fit : result.links()) {
        link(fit, json);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("classes");
      for (Calibration.GroupFit fit : result.groups()) {
        group(fit, json);
      }
      json.writeEndArray();
      lines("remarks", result.remarks(), json);
      lines("warnings", result.warnings(), json);
      json.writeEndObject();
    }
    out.print('\n');
  }

  private static void link(Calibration.LinkFit fit, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", fit.link().id());
    hours("measured", fit.measured()::at, json);
    hours("fitted", fit.fitted()::get, json);
    json.writeNumberField("misfit", fit.misfit());
    json.writeNumberField("days", fit.measured().days());
    json.writeNumberField("fullHours", fit.measured().fullHours());
    json.writeStringField("allowedFor", fit.irregularities().text());
    if (fit.trend().isPresent()) {
      Trend trend = fit.trend().orElseThrow();
      json.writeNumberField("growth", trend.growth());
      json.writeFieldName("growthInterval");
      json.writeArray(new double[] {trend.low(), trend.high()}, 0, 2);
    }
    json.writeEndObject();
  }

  private static void group(Calibration.GroupFit fit, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", fit.group().id());
    json.writeStringField("evidence", fit.evidence().name().toLowerCase(Locale.ROOT));
    json.writeNumberField("before", fit.before());
    json.writeNumberField("traffic", fit.traffic());
    json.writeNumberField("hour", fit.busyHour());
    if (fit.growth().isPresent()) {
      json.writeNumberField("growth", fit.growth().orElseThrow());
    }
    json.writeEndObject();
  }

  private static void hours(String name, IntToDoubleFunction rate, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (int hour = 0; hour < Profile.HOURS; hour++) {
      json.writeNumber(rate.applyAsDouble(hour));
    }
    json.writeEndArray();
  }

  private static void lines(String name, List<String> lines, JsonGenerator json)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(lines.toArray(String[]::new), 0, lines.size());
  }
}
