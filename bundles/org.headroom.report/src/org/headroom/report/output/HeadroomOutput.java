package org.headroom.report.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.ConfirmationNote;
import org.headroom.answers.questions.HeadroomAnswer;
import org.headroom.core.LinkResult;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.growth.Headroom;
import org.headroom.planning.sectors.SectorReport;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;

/**
 * Headroom as {@code analyze --headroom} writes it. JSON and CSV hold the analysis too.
 *
 * @param sectors the answers for each radio sector
 */
public record HeadroomOutput(Headroom headroom, List<SectorReport> sectors) implements Output {
  /** Copies the list. */
  public HeadroomOutput {
    sectors = List.copyOf(sectors);
  }

  /** Without the answers for sectors. */
  public HeadroomOutput(Headroom headroom) {
    this(headroom, List.of());
  }

  @Override
  public Answer answer() {
    return HeadroomAnswer.of(headroom);
  }

  @Override
  public List<String> warnings() {
    return headroom.today().result().warnings();
  }

  @Override
  public List<String> remarks() {
    return List.of(ConfirmationNote.of(headroom.today().confirmation()));
  }

  @Override
  public void json(Writer out) throws IOException {
    JsonReport.document(
        out,
        json -> {
          json.writeObjectFieldStart("headroom");
          if (headroom.limit().isPresent()) {
            limit(json, headroom.limit().get());
          }
          json.writeNumberField("horizon", headroom.horizon());
          json.writeBooleanField("estimated", headroom.estimated());
          json.writeEndObject();
          if (headroom.dated().isPresent()) {
            json.writeObjectFieldStart("dated");
            limit(json, headroom.dated().get());
            json.writeEndObject();
          }
          JsonReport.objects(
              json,
              "deadlines",
              headroom.deadlines(),
              due -> {
                json.writeStringField("link", link(due.link()).id());
                growth(json, due.factor(), due.years(), due.classId(), due.verdict());
              });
          if (!sectors.isEmpty()) {
            JsonReport.objects(
                json,
                "sectors",
                sectors,
                sector -> SectorData.json(json, headroom.today(), sector));
          }
          JsonReport.objects(json, "sites", headroom.sites(), site -> site(json, site));
          JsonReport.assessment(headroom.today(), json);
        });
  }

  private void limit(JsonGenerator json, Headroom.Limit limit) throws IOException {
    growth(
        json, limit.factor(), limit.years(), limit.first().traffic().id(), limit.first().verdict());
    if (limit.link().isPresent()) {
      json.writeStringField("link", link(limit.link().getAsInt()).id());
    }
    json.writeBooleanField("verified", limit.verified());
    JsonReport.number(
        json,
        "estimatedFactor",
        limit.estimate().stream().mapToDouble(Headroom.Estimate::factor).findAny());
  }

  private static void growth(
      JsonGenerator json, double factor, OptionalDouble years, String classId, Verdict verdict)
      throws IOException {
    json.writeNumberField("factor", factor);
    JsonReport.number(json, "years", years);
    json.writeStringField("class", classId);
    json.writeStringField("verdict", JsonReport.key(verdict));
  }

  private void site(JsonGenerator json, Headroom.Site site) throws IOException {
    json.writeStringField("name", site.name());
    json.writeNumberField("subscribers", site.subscribers());
    json.writeNumberField("more", site.more());
    json.writeBooleanField("verified", site.verified());
    JsonReport.strings(
        json,
        "classes",
        site.classes().stream()
            .map(c -> headroom.today().problem().classes().get(c).id())
            .toList());
  }

  @Override
  public void csv(Appendable out) throws IOException {
    Assessment today = headroom.today();
    List<GroupOutcome> classes =
        IntStream.range(0, today.verdicts().size()).mapToObj(today::group).toList();
    VerdictRows columns = VerdictRows.of(classes.stream(), today.result().links().stream());
    CsvWriter csv = new CsvWriter(out);
    columns.headings(csv.text("factor", "years", "forClass", "subscribers", "more", "verified"));
    if (headroom.limit().isPresent()) {
      Headroom.Limit limit = headroom.limit().get();
      columns.cells(
          growth(csv, limit.factor(), limit.years(), limit.first().traffic().id()), "network", "");
    }
    Set<Integer> due = new HashSet<>();
    for (Headroom.Deadline deadline : headroom.deadlines()) {
      columns.cells(
          growth(csv, deadline.factor(), deadline.years(), deadline.classId()),
          link(deadline.link()));
      due.add(deadline.link());
    }
    for (int position = 0; position < today.result().links().size(); position++) {
      if (!due.contains(position)) {
        columns.cells(csv.text("", "", "", "", "", ""), link(position));
      }
    }
    for (Headroom.Site site : headroom.sites()) {
      columns.cells(
          room(csv, site.subscribers(), site.more(), site.verified()), "site", site.name());
    }
    for (SectorReport sector : sectors) {
      for (SectorReport.PlanRoom plan : sector.room()) {
        String id = link(sector.link()).id() + " " + Units.exactRate(plan.accessRate());
        columns.cells(
            room(csv, plan.customers(), plan.near().more(), plan.near().verified()),
            "sectorNear",
            id);
        columns.cells(
            room(csv, plan.customers(), plan.far().more(), plan.far().verified()), "sectorFar", id);
      }
    }
    for (GroupOutcome group : classes) {
      columns.cells(csv.text("", "", "", "", "", ""), group);
    }
  }

  private static CsvWriter growth(
      CsvWriter csv, double factor, OptionalDouble years, String classId) throws IOException {
    return csv.number(factor).number(years).text(classId, "", "", "");
  }

  private static CsvWriter room(CsvWriter csv, long today, long more, boolean verified)
      throws IOException {
    return csv.text("", "", "").number(today).number(more).text(String.valueOf(verified));
  }

  private LinkResult link(int position) {
    return headroom.today().result().links().get(position);
  }
}
