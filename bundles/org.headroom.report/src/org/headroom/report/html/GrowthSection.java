package org.headroom.report.html;

import java.util.OptionalDouble;
import org.headroom.core.support.Units;
import org.headroom.planning.growth.Headroom;
import org.headroom.report.planning.HeadroomWording;

/** How far traffic can grow, which links give way, and where subscribers still fit. */
record GrowthSection(Facts facts) {
  private static final int ROWS = 10;

  void write(Page page) {
    Headroom headroom = facts.headroom();
    page.heading("Room to grow");
    page.paragraph(
        headroom
            .limit()
            .map(this::limit)
            .orElse("No growth in traffic overloads a link or misses a target."));
    page.figure(
        Charts.growth(facts).toSvg(Charts.WIDTH, Charts.HEIGHT),
        "The speed of the worst served if all traffic grows alike and nothing is upgraded. A curve"
            + " ends where its users are overloaded.");
    if (!headroom.deadlines().isEmpty()) {
      page.subheading("When each link needs its upgrade");
      page.paragraph(
          "Each row assumes that the links above it were upgraded in time. Links that last until"
              + " traffic is "
              + Units.number(headroom.horizon())
              + " times today's are left out.");
      page.table(
          new Table<Headroom.Deadline>(ROWS)
              .text("Link", row -> facts.linkName(row.link()))
              .number(
                  "Capacity",
                  row -> Units.exactRate(facts.problem().links().get(row.link()).capacity()))
              .number(
                  "Room to grow", row -> row.factor() <= 1 ? "none" : Words.growth(row.factor()))
              .number("Due", row -> due(row.factor()))
              .text("First to suffer", row -> facts.className(row.classId())),
          headroom.deadlines());
    }
    if (!headroom.sites().isEmpty()) {
      page.subheading("Room for more subscribers");
      page.paragraph("Each figure holds if the others stay as they are. The fullest come first.");
      page.table(
          new Table<Headroom.Site>(ROWS)
              .text("Site or group", Headroom.Site::name)
              .number("Subscribers", site -> Units.count(site.subscribers()))
              .number("Room for another", HeadroomWording::room),
          headroom.sites());
    }
  }

  private String limit(Headroom.Limit limit) {
    String who = limit.first().traffic().label();
    String cause =
        limit.link().isPresent()
            ? "The first link to give way is "
                + facts.linkName(limit.link().getAsInt())
                + ", for "
                + who
                + "."
            : "The first to give way are the access lines of " + who + ".";
    if (limit.factor() == 0) {
      return "A target is out of reach even with next to no traffic, for " + who + ".";
    }
    if (!facts.today().isSafe()) {
      long fall = (long) Math.ceil(100 * (1 - limit.factor()));
      return "There is none: traffic would have to fall by "
          + fall
          + " % for everyone to be safe. "
          + cause;
    }
    OptionalDouble rate = facts.options().yearlyGrowth();
    String time =
        rate.isEmpty()
            ? ""
            : " At "
                + Units.percent(rate.getAsDouble())
                + " a year, that is reached "
                + HeadroomWording.when(limit.factor(), rate)
                + ".";
    return "Traffic can grow by "
        + Words.growth(limit.factor())
        + " before a target is at risk or a link is full."
        + time
        + " "
        + cause;
  }

  private String due(double factor) {
    OptionalDouble rate = facts.options().yearlyGrowth();
    return rate.isEmpty() ? "" : HeadroomWording.when(factor, rate);
  }
}
