package org.headroom.answers.questions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.headroom.answers.Estimate;
import org.headroom.answers.MetricWords;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.sectors.Sectors;

/** What each link carries, worst first. */
public final class LinkTable {
  private LinkTable() {}

  /** Every link. */
  public static Table of(Assessment state, SimulatedValues simulated) {
    Accuracy[] accuracies = accuracies(state);
    int[] groups = new int[accuracies.length];
    // Offered traffic is a plain sum, unless it includes a population's, which is a result.
    BitSet computed = new BitSet();
    for (TrafficClass traffic : state.problem().classes()) {
      for (int hop = 0; hop < traffic.route().size(); hop++) {
        groups[traffic.route().link(hop)]++;
        if (!traffic.source().isOpen()) {
          computed.set(traffic.route().link(hop));
        }
      }
    }
    IntFunction<Accuracy> offered = k -> computed.get(k) ? accuracies[k] : Accuracy.EXACT;
    IntFunction<LinkResult> result = state::linkResult;
    IntPredicate sector = k -> state.link(k).sector();
    Function<Integer, String> load =
        k -> Words.rough(Units.percent(result.apply(k).load()), offered.apply(k));
    double[] carried = Sectors.capacitiesToday(state);
    TableBuilder<Integer> table = Table.of("Links, worst first", state.linksWorstFirst());
    table
        .about(Subject::link)
        .toned(
            k ->
                result.apply(k).overloaded()
                    ? Tone.BAD
                    : Tone.DOUBTFUL.when(state.groupsAtRisk(k) > 0))
        .names("Link", k -> state.link(k).label())
        .column("State", "On an overloaded link, traffic piles up without end")
        .status(k -> result.apply(k).overloaded() ? Words.OVERLOADED : "", k -> Tone.BAD)
        .column("Capacity", "Its bit rate; of a sector, the best rate on it")
        .number(k -> result.apply(k).capacity(), Units::exactRate)
        .column(
            "With these radios",
            "What a sector carries when full, at the radio rates of today's customers")
        .number(k -> sector.test(k) ? carried[k] : Double.NaN, Units::rate)
        .column("Hour", "The hour in which it is fullest")
        .hour(k -> result.apply(k).hour())
        .column("Traffic", "The bit rate that the groups offer to it")
        .figure(
            k -> result.apply(k).traffic(),
            k -> Words.rough(Units.rate(result.apply(k).traffic()), offered.apply(k)))
        .column("Reserved", "Constant traffic that is served first")
        .number(
            k -> state.link(k).reserved() > 0 ? state.link(k).reserved() : Double.NaN, Units::rate)
        .column("Load", "The share of its capacity in use, reserved traffic included")
        .figure(k -> sector.test(k) ? Double.NaN : result.apply(k).load(), load)
        .column("Airtime", "The share of a sector's time that is in use")
        .figure(k -> sector.test(k) ? result.apply(k).load() : Double.NaN, load);
    for (Metric metric : Stream.of(Metric.values()).filter(MetricWords::isOfLinks).toList()) {
      table
          .column(metric)
          .result(k -> new Estimate(result.apply(k).metrics(), metric, accuracies[k], false));
      simulated.addColumn(table, metric, k -> metric);
    }
    return table
        .column("Groups at risk", "How many groups it holds back that miss a target, or may")
        .count(state::groupsAtRisk)
        .details(true)
        .column("Groups", "How many groups cross it")
        .count(k -> groups[k])
        .text("Accuracy", Words.ACCURACY_HELP, k -> groups[k] == 0 ? "" : accuracies[k].key())
        .build();
  }

  /** The accuracy of each link's metrics: that of the least sure group that crosses it. */
  public static Accuracy[] accuracies(Assessment state) {
    Accuracy[] accuracies = new Accuracy[state.problem().links().size()];
    Arrays.fill(accuracies, Accuracy.EXACT);
    for (int c = 0; c < state.groupCount(); c++) {
      Accuracy accuracy = state.groupResult(c).accuracy();
      Route route = state.traffic(c).route();
      for (int hop = 0; accuracy != Accuracy.EXACT && hop < route.size(); hop++) {
        accuracies[route.link(hop)] = Assessment.lessSure(accuracies[route.link(hop)], accuracy);
      }
    }
    return accuracies;
  }
}
