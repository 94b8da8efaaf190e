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
import org.headroom.answers.questions.HeadroomAnswer;
import org.headroom.core.LinkResult;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.growth.Headroom;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;

/**
 * Headroom as {@code analyze --headroom} writes it. JSON and CSV hold the analysis too.
 *
 * @param yearlyGrowth a fraction such as 0.3, which turns factors into times
 */
public record HeadroomOutput(Headroom headroom, OptionalDouble yearlyGrowth) implements Output {
  @Override
  public Answer answer() {
    return HeadroomAnswer.of(headroom, yearlyGrowth);
  }

  @Override
  public List<String> warnings() {
    return headroom.today().result().warnings();
  }

  @Override
  public void json(Writer out) throws IOException {
    JsonReport.document(
        out,
        json -> {
          json.writeObjectFieldStart("headroom");
          if (headroom.limit().isPresent()) {
            Headroom.Limit limit = headroom.limit().get();
            growth(json, limit.factor(), limit.first().traffic().id());
            if (limit.link().isPresent()) {
              json.writeStringField("link", link(limit.link().getAsInt()).id());
            }
          }
          json.writeNumberField("horizon", headroom.horizon());
          json.writeEndObject();
          JsonReport.objects(
              json,
              "deadlines",
              headroom.deadlines(),
              deadline -> {
                json.writeStringField("link", link(deadline.link()).id());
                growth(json, deadline.factor(), deadline.classId());
              });
          JsonReport.objects(json, "sites", headroom.sites(), site -> site(json, site));
          JsonReport.result(headroom.today().result(), json);
        });
  }

  private void growth(JsonGenerator json, double factor, String classId) throws IOException {
    json.writeNumberField("factor", factor);
    if (yearlyGrowth.isPresent()) {
      json.writeNumberField("years", years(factor).getAsDouble());
    }
    json.writeStringField("class", classId);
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
      columns.cells(growth(csv, limit.factor(), limit.first().traffic().id()), "network", "");
    }
    Set<Integer> due = new HashSet<>();
    for (Headroom.Deadline deadline : headroom.deadlines()) {
      columns.cells(growth(csv, deadline.factor(), deadline.classId()), link(deadline.link()));
      due.add(deadline.link());
    }
    for (int position = 0; position < today.result().links().size(); position++) {
      if (!due.contains(position)) {
        columns.cells(csv.text("", "", "", "", "", ""), link(position));
      }
    }
    for (Headroom.Site site : headroom.sites()) {
      csv.text("", "", "").number(site.subscribers()).number(site.more());
      columns.cells(csv.text(String.valueOf(site.verified())), "site", site.name());
    }
    for (GroupOutcome standing : classes) {
      columns.cells(csv.text("", "", "", "", "", ""), standing);
    }
  }

  private CsvWriter growth(CsvWriter csv, double factor, String classId) throws IOException {
    return csv.number(factor).number(years(factor)).text(classId, "", "", "");
  }

  private OptionalDouble years(double factor) {
    return yearlyGrowth.stream().map(growth -> Headroom.years(factor, growth)).findAny();
  }

  private LinkResult link(int position) {
    return headroom.today().result().links().get(position);
  }
}
