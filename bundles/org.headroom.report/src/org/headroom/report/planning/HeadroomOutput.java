package org.headroom.report.planning;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.headroom.core.LinkResult;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.Standing;
import org.headroom.planning.growth.Headroom;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;
import org.headroom.report.TextTable;

/**
 * Headroom as {@code analyze --headroom} writes it. JSON and CSV hold the analysis too.
 *
 * @param yearlyGrowth a fraction such as 0.3, which turns factors into times
 */
public record HeadroomOutput(Headroom headroom, OptionalDouble yearlyGrowth) implements Output {
  @Override
  public void text(PrintWriter out) {
    Layout.paragraph(out, HeadroomWording.verdict(headroom));
    String pace =
        yearlyGrowth.isPresent()
            ? ", at a growth of " + Units.percent(yearlyGrowth.getAsDouble()) + " a year"
            : "";
    Layout.table(
        out,
        "When links need their upgrade" + pace,
        new TextTable().left("Link").right("Load today").right("Growth").left("Due").left("For"),
        headroom.deadlines(),
        this::deadline);
    int lasting = headroom.today().problem().links().size() - headroom.deadlines().size();
    if (lasting > 0 && !headroom.deadlines().isEmpty()) {
      out.println(
          "  %s beyond × %s."
              .formatted(
                  Units.count(lasting, "other link lasts", "other links last"),
                  Units.number(headroom.horizon())));
    }
    boolean estimates = headroom.sites().stream().limit(Layout.ROWS).anyMatch(s -> !s.verified());
    Layout.table(
        out,
        "Room for subscribers, if one site grows alone" + (estimates ? " (~ is an estimate)" : ""),
        new TextTable().left("Site").right("Today").right("More"),
        headroom.sites(),
        site ->
            new String[] {
              site.name(), Units.count(site.subscribers()), HeadroomWording.room(site)
            });
  }

  private String[] deadline(Headroom.Deadline deadline) {
    boolean timed = yearlyGrowth.isPresent() || deadline.factor() <= 1;
    return new String[] {
      link(deadline.link()).id(),
      Units.percent(link(deadline.link()).load()),
      "× " + HeadroomWording.factor(deadline.factor()),
      timed ? HeadroomWording.when(deadline.factor(), yearlyGrowth) : "",
      deadline.classId()
    };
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
          Layout.objects(
              json,
              "deadlines",
              headroom.deadlines(),
              deadline -> {
                json.writeStringField("link", link(deadline.link()).id());
                growth(json, deadline.factor(), deadline.classId());
              });
          Layout.objects(json, "sites", headroom.sites(), site -> site(json, site));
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
    Layout.strings(json, "classes", Layout.classIds(headroom.today().problem(), site.classes()));
  }

  @Override
  public void csv(Appendable out) throws IOException {
    Assessment today = headroom.today();
    List<Standing> classes =
        IntStream.range(0, today.verdicts().size()).mapToObj(today::standing).toList();
    MetricColumns columns = MetricColumns.of(classes.stream(), today.result().links().stream());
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
    for (Standing standing : classes) {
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
