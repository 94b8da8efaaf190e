package org.headroom.answers.questions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.answers.Estimate;
import org.headroom.answers.MetricWords;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.sectors.Sectors;

/** What each link carries, worst first. */
public final class LinkTable {
  private final Assessment state;
  private final Accuracy[] accuracies;
  private final int[] groups;

  /** Offered traffic is a plain sum, unless it includes a population's, which is a result. */
  private final BitSet computedTraffic = new BitSet();

  private LinkTable(Assessment state) {
    this.state = state;
    accuracies = accuracies(state.problem(), state.result());
    groups = new int[accuracies.length];
    for (TrafficClass traffic : state.problem().classes()) {
      for (int hop = 0; hop < traffic.route().size(); hop++) {
        groups[traffic.route().link(hop)]++;
        if (!traffic.source().isOpen()) {
          computedTraffic.set(traffic.route().link(hop));
        }
      }
    }
  }

  /** Every link. */
  public static Table of(Assessment state, SimulatedValues simulated) {
    return new LinkTable(state).build(simulated);
  }

  /** The accuracy of each link's metrics: that of the least sure group that crosses it. */
  public static Accuracy[] accuracies(Problem problem, Result result) {
    Accuracy[] accuracies = new Accuracy[problem.links().size()];
    Arrays.fill(accuracies, Accuracy.EXACT);
    for (int c = 0; c < problem.classes().size(); c++) {
      Accuracy accuracy = result.classes().get(c).accuracy();
      Route route = problem.classes().get(c).route();
      for (int hop = 0; accuracy != Accuracy.EXACT && hop < route.size(); hop++) {
        accuracies[route.link(hop)] = Assessment.lessSure(accuracies[route.link(hop)], accuracy);
      }
    }
    return accuracies;
  }

  /** For example "55 % load", or of a sector "55 % airtime". */
  public static String load(Assessment state, int link) {
    return Units.percent(state.result().links().get(link).load())
        + (state.problem().links().get(link).sector() ? " airtime" : " load");
  }

  private Table build(SimulatedValues simulated) {
    List<Link> links = state.problem().links();
    double[] carried = Sectors.capacitiesToday(state);
    TableBuilder<Integer> table =
        Table.of("Links, worst first", state.linksWorstFirst())
            .about(Subject::link)
            .toned(
                link ->
                    result(link).overloaded()
                        ? Tone.BAD
                        : Tone.DOUBTFUL.when(state.groupsAtRisk(link) > 0))
            .text("Link", Words.NAME_HELP, link -> links.get(link).label())
            .status(
                "State",
                "On an overloaded link, traffic piles up without end",
                link -> result(link).overloaded() ? Words.OVERLOADED : "",
                link -> Tone.BAD)
            .number(
                "Capacity",
                "Its bit rate; of a sector, the best rate on it",
                link -> result(link).capacity(),
                Units::exactRate)
            .number(
                "With these radios",
                "What a sector carries when full, at the radio rates of today's customers",
                link -> links.get(link).sector() ? carried[link] : Double.NaN,
                Units::rate)
            .number(
                "Hour",
                "The hour in which it is fullest",
                link -> Words.orNaN(result(link).hour()),
                Words::hour)
            .figure(
                "Traffic",
                "The bit rate that the groups offer to it",
                link -> result(link).traffic(),
                link -> offered(link, Units.rate(result(link).traffic())))
            .number(
                "Reserved",
                "Constant traffic that is served first",
                link -> links.get(link).reserved() > 0 ? links.get(link).reserved() : Double.NaN,
                Units::rate);
    for (boolean sectors : new boolean[] {false, true}) {
      table.figure(
          sectors ? "Airtime" : "Load",
          sectors
              ? "The share of a sector's time that is in use"
              : "The share of its capacity in use, reserved traffic included",
          link -> links.get(link).sector() == sectors ? result(link).load() : Double.NaN,
          link -> offered(link, Units.percent(result(link).load())));
    }
    for (Metric metric : Stream.of(Metric.values()).filter(MetricWords::isOfLinks).toList()) {
      MetricWords words = MetricWords.of(metric);
      table.result(
          words.title(),
          words.help(),
          link -> new Estimate(result(link).metrics(), metric, accuracies[link], false));
      simulated.addColumn(table, words.title(), words.help(), link -> metric);
    }
    return table
        .count(
            "Groups at risk",
            "How many groups it holds back that miss a target, or may",
            state::groupsAtRisk)
        .details(true)
        .count("Groups", "How many groups cross it", link -> groups[link])
        .text(
            "Accuracy",
            Words.ACCURACY_HELP,
            link -> groups[link] == 0 ? "" : accuracies[link].key())
        .build();
  }

  private String offered(int link, String figure) {
    return Words.rough(figure, computedTraffic.get(link) ? accuracies[link] : Accuracy.EXACT);
  }

  private LinkResult result(int link) {
    return state.result().links().get(link);
  }
}
