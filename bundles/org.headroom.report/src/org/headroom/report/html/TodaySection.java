package org.headroom.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.Bottlenecks;
import org.headroom.planning.Standing;
import org.headroom.report.LinkAccuracy;

/** The worst served users and the busiest links. */
record TodaySection(Facts facts) {
  private static final int ROWS = 10;

  /** Users who get this much of their full speed are held back by nothing worth naming. */
  private static final double FULL_SPEED = 0.995;

  void write(Page page) {
    Assessment today = facts.today();
    Bottlenecks blame = new Bottlenecks(today.problem(), today.result());
    page.heading("What users get today");
    page.paragraph(
        "Speed is what an active user gets on average in the busy hour. Congestion is the share"
            + " of that time spent below full speed. The worst served come first."
            + facts.listedNote());
    page.table(
        new Table<Standing>(ROWS)
            .text("Group", row -> row.traffic().label())
            .number("Users", row -> countOrBlank(Words.users(row.traffic())))
            .number("Full speed", row -> Units.rate(row.nominalPeak()))
            .number("Speed", Words::speed)
            .number("Congestion", row -> Words.result(row, row.traffic().congestionMetric()))
            .number("Target", TodaySection::target)
            .text("Held back by", row -> heldBackBy(row, blame))
            .verdict("Status", Standing::verdict),
        facts.listed().stream().map(today::standing).toList());
    Charts.speeds(facts)
        .ifPresent(
            chart ->
                page.figure(chart.toSvg(Charts.WIDTH, Charts.HEIGHT), Charts.speedsCaption(facts)));
    links(page, blame);
  }

  private void links(Page page, Bottlenecks blame) {
    List<LinkResult> links = facts.today().result().links();
    long[] failing = new long[links.size()];
    for (int c : facts.today().unsafeClasses()) {
      TrafficClass traffic = facts.problem().classes().get(c);
      if (!Bottlenecks.fillsOwnLine(traffic)) {
        failing[blame.of(traffic)]++;
      }
    }
    Comparator<Integer> worstFirst =
        Comparator.<Integer, Boolean>comparing(link -> failing[link] > 0)
            .thenComparingDouble(link -> links.get(link).load())
            .reversed();
    Accuracy[] accuracies = LinkAccuracy.of(facts.problem(), facts.today().result());
    page.heading("Where the network is tight");
    page.paragraph(
        "Load alone does not say whether a link hurts: a large link can run far fuller than a"
            + " small one before users notice. Links that put a target at risk come first, then"
            + " the busiest.");
    page.table(
        new Table<Integer>(ROWS)
            .text("Link", facts::linkName)
            .number("Capacity", link -> Units.exactRate(links.get(link).capacity()))
            .number("Traffic", link -> Units.rate(links.get(link).traffic()))
            .number("Load", link -> Units.percent(links.get(link).load()))
            .number(
                "Time as bottleneck",
                link ->
                    Units.result(links.get(link).metrics(), Metric.BOTTLENECK, accuracies[link]))
            .number("Groups at risk", link -> countOrBlank(failing[link])),
        IntStream.range(0, links.size()).boxed().sorted(worstFirst).toList());
  }

  private String heldBackBy(Standing standing, Bottlenecks blame) {
    if (Bottlenecks.fillsOwnLine(standing.traffic())) {
      return "their own lines";
    }
    boolean unhindered =
        standing.verdict().isSafe()
            && standing.safeThroughput() >= FULL_SPEED * standing.nominalPeak();
    return unhindered ? "" : facts.linkName(blame.of(standing.traffic()));
  }

  private static String target(Standing standing) {
    OptionalDouble speed = standing.requiredThroughput();
    OptionalDouble congestion = standing.traffic().targets().maxCongestion();
    String least = speed.isPresent() ? "≥\u00a0" + Units.rate(speed.getAsDouble()) : "";
    String most = congestion.isPresent() ? "≤\u00a0" + Units.percent(congestion.getAsDouble()) : "";
    return least + (speed.isPresent() && congestion.isPresent() ? ", " : "") + most;
  }

  private static String countOrBlank(long count) {
    return count == 0 ? "" : Units.count(count);
  }
}
