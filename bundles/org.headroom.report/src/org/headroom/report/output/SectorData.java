package org.headroom.report.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.headroom.planning.Assessment;
import org.headroom.planning.sectors.SectorReport;
import org.headroom.report.JsonReport;

/** The answers for a radio sector, as JSON. */
final class SectorData {
  private SectorData() {}

  static void json(JsonGenerator json, Assessment today, SectorReport sector) throws IOException {
    json.writeStringField("link", today.problem().links().get(sector.link()).id());
    json.writeNumberField("customers", sector.customers());
    json.writeNumberField("capacityToday", sector.capacityToday());
    json.writeNumberField("medianRadioRate", sector.medianRadioRate());
    JsonReport.objects(
        json,
        "plans",
        sector.room(),
        plan -> {
          json.writeNumberField("accessRate", plan.accessRate());
          json.writeNumberField("customers", plan.customers());
          room(json, "near", plan.near());
          room(json, "far", plan.far());
        });
    if (sector.heaviest().isPresent()) {
      SectorReport.AirtimeUser user = sector.heaviest().get();
      json.writeObjectFieldStart("mostAirtime");
      json.writeStringField("class", today.problem().classes().get(user.group()).id());
      json.writeNumberField("radioRate", user.radioRate());
      json.writeNumberField("airtimeEach", user.airtimeEach());
      if (user.gain().isPresent()) {
        json.writeNumberField("othersSpeed", user.gain().get().speedNow());
        json.writeNumberField("othersSpeedIfMedian", user.gain().get().speedThen());
        json.writeNumberField("loadIfMedian", user.gain().get().airtimeThen());
      }
      json.writeEndObject();
    }
  }

  private static void room(JsonGenerator json, String name, SectorReport.Room room)
      throws IOException {
    json.writeObjectFieldStart(name);
    json.writeNumberField("radioRate", room.radioRate());
    json.writeNumberField("more", room.more());
    json.writeBooleanField("verified", room.verified());
    json.writeEndObject();
  }
}
