package org.headroom.report.output;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.ConfirmationNote;
import org.headroom.answers.questions.HeadroomAnswer;
import org.headroom.answers.questions.SectorsAnswer;
import org.headroom.core.LinkResult;
import org.headroom.core.Progress;
import org.headroom.core.support.IndexedList;
import org.headroom.core.support.Units;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.growth.GrowthSearch;
import org.headroom.planning.growth.Headroom;
import org.headroom.planning.sectors.SectorReport;
import org.headroom.planning.sectors.Sectors;
import org.headroom.report.Csv;
import org.headroom.report.DataWriter;
import org.headroom.report.Json;
import org.headroom.report.TextRenderer;

/**
 * The room to grow, as {@code analyze --headroom} writes it: together with the analysis.
 *
 * @param sectors the answers for each radio sector
 */
public record HeadroomOutput(Study study, Headroom headroom, List<SectorReport> sectors)
    implements Output {
  /** Copies the list. */
  public HeadroomOutput {
    sectors = List.copyOf(sectors);
  }

  /** Finds the room in the network and on its sectors. */
  public static HeadroomOutput find(
      Study study, OptionalDouble growth, Assessor assessor, Progress progress) {
    Headroom room = GrowthSearch.headroom(study, growth, assessor, progress.slice(0, 0.9));
    List<SectorReport> sectors = Sectors.of(room.today(), assessor, progress.slice(0.9, 1));
    return new HeadroomOutput(study, room, sectors);
  }

  @Override
  public Answer answer() {
    Answer room = HeadroomAnswer.of(headroom);
    return sectors.isEmpty() ? room : room.and(new SectorsAnswer(today()).about(sectors));
  }

  @Override
  public void text(TextRenderer text) {
    new AnalysisOutput(study, today()).text(text);
    text.write("", HeadroomAnswer.of(headroom));
    if (!sectors.isEmpty()) {
      text.write("", new SectorsAnswer(today()).about(sectors));
    }
  }

  @Override
  public List<String> warnings() {
    return today().result().warnings();
  }

  @Override
  public List<String> remarks() {
    return List.of(ConfirmationNote.of(today().confirmation()));
  }

  @Override
  public void json(Json json) throws IOException {
    json.object(
        "headroom",
        headroom.limit(),
        limit -> {
          if (limit.isPresent()) {
            limit(json, limit.get());
          }
          json.put("horizon", headroom.horizon()).put("estimated", headroom.estimated());
        });
    json.optional("dated", headroom.dated(), limit -> limit(json, limit));
    json.objects("deadlines", headroom.deadlines(), due -> deadline(json, due));
    if (!sectors.isEmpty()) {
      json.objects("sectors", sectors, sector -> sector(json, sector));
    }
    json.objects("sites", headroom.sites(), site -> site(json, site));
    AnalysisOutput.json(json, today());
  }

  private void limit(Json json, Headroom.Limit limit) throws IOException {
    json.put("factor", limit.factor()).put("years", limit.years());
    json.put("class", limit.first().traffic().id()).put("verdict", limit.first().verdict());
    if (limit.link().isPresent()) {
      json.put("link", today().link(limit.link().getAsInt()).id());
    }
    json.put("verified", limit.verified()).put("estimatedFactor", limit.estimatedFactor());
  }

  private void deadline(Json json, Headroom.Deadline due) throws IOException {
    json.put("link", today().link(due.link()).id()).put("factor", due.factor());
    json.put("years", due.years()).put("class", due.classId()).put("verdict", due.verdict());
  }

  private void site(Json json, Headroom.Site site) throws IOException {
    json.put("name", site.name());
    room(json, site);
    json.strings("classes", site.classes().stream().map(c -> today().traffic(c).id()).toList());
  }

  private void sector(Json json, SectorReport sector) throws IOException {
    json.put("link", today().link(sector.link()).id()).put("customers", sector.customers());
    json.put("capacityToday", sector.capacityToday());
    json.put("medianRadioRate", sector.medianRadioRate());
    json.objects(
        "plans",
        sector.room(),
        plan -> {
          json.put("accessRate", plan.accessRate()).put("customers", plan.customers());
          json.object("near", plan.near(), near -> room(json, near));
          json.object("far", plan.far(), far -> room(json, far));
        });
    json.optional("mostAirtime", sector.heaviest(), user -> airtime(json, "class", user));
  }

  @Override
  public void csv(Csv csv) throws IOException {
    List<GroupOutcome> groups = new IndexedList<>(today().groupCount(), today()::group);
    csv.columns("factor", "years", "forClass", "subscribers", "more", "verified");
    VerdictRows.columns(csv, groups.stream(), today().result().links().stream());
    if (!sectors.isEmpty()) {
      csv.columns("airtimeEach", "radioRate", "medianRadioRate");
      csv.columns("othersSpeed", "othersSpeedIfMedian", "loadIfMedian");
    }
    if (headroom.limit().isPresent()) {
      Headroom.Limit limit = headroom.limit().get();
      csv.row("network").put("factor", limit.factor()).put("years", limit.years());
      csv.put("forClass", limit.first().traffic().id());
    }
    Set<LinkResult> lasting = new LinkedHashSet<>(today().result().links());
    for (Headroom.Deadline due : headroom.deadlines()) {
      VerdictRows.link(csv, today().linkResult(due.link())).put("factor", due.factor());
      csv.put("years", due.years()).put("forClass", due.classId());
      lasting.remove(today().linkResult(due.link()));
    }
    for (LinkResult link : lasting) {
      VerdictRows.link(csv, link);
    }
    for (Headroom.Site site : headroom.sites()) {
      room(csv.row("site").put("id", site.name()), site);
    }
    for (SectorReport sector : sectors) {
      for (SectorReport.PlanRoom plan : sector.room()) {
        String id = today().link(sector.link()).id() + " " + Units.exactRate(plan.accessRate());
        room(csv.row("sectorNear").put("id", id).put("subscribers", plan.customers()), plan.near());
        room(csv.row("sectorFar").put("id", id).put("subscribers", plan.customers()), plan.far());
      }
    }
    for (GroupOutcome group : groups) {
      VerdictRows.group(csv, group);
    }
    for (SectorReport sector : sectors) {
      if (sector.heaviest().isPresent()) {
        csv.row("mostAirtime").put("id", today().link(sector.link()).id());
        airtime(
            csv.put("medianRadioRate", sector.medianRadioRate()),
            "forClass",
            sector.heaviest().get());
      }
    }
  }

  private static void room(DataWriter out, Headroom.Site site) throws IOException {
    out.put("subscribers", site.subscribers());
    out.put("more", site.more()).put("verified", site.verified());
  }

  private static void room(DataWriter out, SectorReport.Room room) throws IOException {
    out.put("radioRate", room.radioRate());
    out.put("more", room.more()).put("verified", room.verified());
  }

  private void airtime(DataWriter out, String groupField, SectorReport.AirtimeUser user)
      throws IOException {
    out.put(groupField, today().traffic(user.group()).id());
    out.put("radioRate", user.radioRate()).put("airtimeEach", user.airtimeEach());
    if (user.gain().isPresent()) {
      SectorReport.Gain gain = user.gain().get();
      out.put("othersSpeed", gain.speedNow()).put("othersSpeedIfMedian", gain.speedThen());
      out.put("loadIfMedian", gain.airtimeThen());
    }
  }

  private Assessment today() {
    return headroom.today();
  }
}
