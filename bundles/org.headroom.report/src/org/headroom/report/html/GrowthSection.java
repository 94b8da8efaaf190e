package org.headroom.report.html;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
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
      deadlines(page, headroom);
    }
    if (!headroom.sites().isEmpty()) {
      sites(page, headroom.sites());
    }
  }

  private void deadlines(Page page, Headroom headroom) {
    page.subheading("When each link needs its upgrade");
    page.paragraph(
        "Each figure assumes that earlier upgrades were made in time. Links that last until traffic is "
            + Units.number(headroom.horizon())
            + " times today's are left out.");
    page.table(
        new Table<Headroom.Deadline>(ROWS)
            .text("Link", row -> facts.linkName(row.link()))
            .number(
                "Capacity",
                row -> Units.exactRate(facts.problem().links().get(row.link()).capacity()))
            .number("Room to grow", row -> row.factor() <= 1 ? "none" : Words.growth(row.factor()))
            .number("Due", row -> due(row.factor()))
            .text("First to suffer", row -> facts.className(row.classId())),
        countIfMany(page, headroom.deadlines(), row -> row.factor() <= 1, "%s links are due now."));
  }

  private void sites(Page page, List<Headroom.Site> sites) {
    page.subheading("Room for more subscribers");
    page.paragraph("How many more subscribers each site can take if the others stay as they are.");
    page.table(
        new Table<Headroom.Site>(ROWS)
            .text("Site or group", Headroom.Site::name)
            .number("Subscribers", site -> Units.count(site.subscribers()))
            .number("Room for another", HeadroomWording::room),
        countIfMany(page, sites, site -> site.more() == 0, "%s sites have no room."));
  }

  /** Puts rows that all say the same into one sentence, if they would crowd out the others. */
  private static <T> List<T> countIfMany(
      Page page, List<T> rows, Predicate<T> alike, String sentence) {
    long count = rows.stream().filter(alike).count();
    if (rows.size() <= ROWS || count <= ROWS / 2) {
      return rows;
    }
    page.paragraph(
        sentence.formatted(Units.count(count))
            + (count < rows.size() ? " The others follow." : ""));
    return rows.stream().filter(alike.negate()).toList();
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
