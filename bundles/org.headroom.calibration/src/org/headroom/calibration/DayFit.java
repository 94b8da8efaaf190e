package org.headroom.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.calibration.fit.ProportionalFit;
import org.headroom.calibration.fit.ProportionalFit.Evidence;
import org.headroom.calibration.history.LinkHistory;
import org.headroom.calibration.history.MeasuredDay;
import org.headroom.calibration.history.Trend;
import org.headroom.core.Problem;
import org.headroom.core.Profile;
import org.headroom.core.Progress;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;

/**
 * The traffic of each class in each hour, fitted to the measured links. Reserved traffic and
 * populations, whose traffic follows from their speed, stay as they are and are subtracted first.
 */
final class DayFit {
  private static final int WEEKS = 52;
  private static final double STEEPEST_FALL = -0.9;
  private static final double STEEPEST_RISE = 10;

  private final Problem problem;
  private final Map<Integer, MeasuredDay> days;
  private final List<Route> routes = new ArrayList<>();
  private final double[][] traffic = new double[Profile.HOURS][];
  private final double[][] loads = new double[Profile.HOURS][];
  private final BitSet used = new BitSet();
  private final BitSet squeezed = new BitSet();
  private final ProportionalFit fit;

  private DayFit(Problem problem, Map<Integer, MeasuredDay> days) {
    this.problem = problem;
    this.days = days;
    for (TrafficClass each : problem.classes()) {
      routes.add(each.source().isOpen() ? each.route() : null);
      each.route().links().forEach(used::set);
    }
    double[] levels = unmeasured();
    days.forEach(
        (link, day) -> levels[link] = day.busiest() - problem.links().get(link).reserved());
    fit = new ProportionalFit(routes, levels);
  }

  static DayFit of(Problem problem, Map<Integer, MeasuredDay> days, Progress progress) {
    DayFit day = new DayFit(problem, days);
    for (int hour = 0; hour < Profile.HOURS; hour++) {
      progress.report((double) hour / Profile.HOURS);
      day.fit(hour, progress);
    }
    return day;
  }

  /** A class's traffic in each hour. */
  double[] hours(int position) {
    return Arrays.stream(traffic).mapToDouble(hour -> hour[position]).toArray();
  }

  /** The id of the quietest measured link on a class's route, which says most about it. */
  String nearestLink(TrafficClass group) {
    Stream<Integer> measured = group.route().links().filter(days::containsKey).boxed();
    int link =
        measured.min(Comparator.comparingDouble(each -> days.get(each).busiest())).orElseThrow();
    return problem.links().get(link).id();
  }

  Calibration.LinkFit link(int link, LinkHistory history) {
    double reserved = problem.links().get(link).reserved();
    return new Calibration.LinkFit(
        link,
        problem.links().get(link),
        days.get(link),
        Arrays.stream(loads).map(hour -> hour[link] + reserved).toList(),
        used.get(link),
        squeezed.get(link),
        history.trend(reserved),
        history.irregularities());
  }

  /** The classes. Their growth is a second fit, to the mean traffic of these links a week ahead. */
  List<Calibration.GroupFit> groups(List<Calibration.LinkFit> growing) {
    double[] means = new double[routes.size()];
    Arrays.setAll(means, c -> Math.max(1e-3, Arrays.stream(hours(c)).sum() / Profile.HOURS));
    double[] now = loads(means, true);
    double[] ahead = unmeasured();
    for (Calibration.LinkFit link : growing) {
      double growth = link.trend().map(Trend::growth).orElse(Double.NaN);
      ahead[link.position()] = now[link.position()] * Math.pow(1 + growth, 1.0 / WEEKS);
    }
    ProportionalFit yearly = new ProportionalFit(routes, ahead);
    double[] grown = yearly.solve(means, ahead, Progress.NONE).traffic();
    List<Calibration.GroupFit> groups = new ArrayList<>();
    for (int c = 0; c < routes.size(); c++) {
      double[] hours = hours(c);
      int busiest = MeasuredDay.busyHour(hours);
      double rise = Math.max(STEEPEST_FALL, Math.pow(grown[c] / means[c], WEEKS) - 1);
      OptionalDouble growth =
          yearly.evidence(c) == Evidence.NONE
              ? OptionalDouble.empty()
              : OptionalDouble.of(Math.min(STEEPEST_RISE, rise));
      groups.add(
          new Calibration.GroupFit(
              c, problem.classes().get(c), fit.evidence(c), hours[busiest], busiest, growth));
    }
    return groups;
  }

  private void fit(int hour, Progress progress) {
    double[] present = new double[routes.size()];
    Arrays.setAll(present, c -> present(c, hour));
    double[] measured = unmeasured();
    double[] closed = loads(present, false);
    days.forEach(
        (link, day) ->
            measured[link] = day.at(hour) - problem.links().get(link).reserved() - closed[link]);
    ProportionalFit.Solution solution = fit.solve(present, measured, progress);
    traffic[hour] = solution.traffic();
    double[] open = loads(traffic[hour], true);
    loads[hour] =
        IntStream.range(0, open.length).mapToDouble(link -> open[link] + closed[link]).toArray();
    solution.squeezed().stream()
        .filter(link -> days.get(link).busyHour() == hour)
        .forEach(squeezed::set);
  }

  /** Scaling cannot lift a zero, so a class that is to be fitted starts from a trace. */
  private double present(int position, int hour) {
    TrafficClass group = problem.classes().get(position);
    double share = group.traits().profile().at(hour);
    if (!group.source().isOpen()) {
      return group.source().scaled(Math.max(share, 1e-9)).offeredTraffic();
    }
    double stated = group.source().offeredTraffic();
    return fit.evidence(position) == Evidence.NONE
        ? stated * share
        : Math.max(stated, 1e-3 * group.source().users().orElse(1)) * Math.max(share, 1e-6);
  }

  private double[] loads(double[] ofClasses, boolean open) {
    double[] sums = new double[problem.links().size()];
    for (int c = 0; c < ofClasses.length; c++) {
      Route route = problem.classes().get(c).route();
      for (int hop = 0; hop < route.size() && (routes.get(c) != null) == open; hop++) {
        sums[route.link(hop)] += route.share(hop) * ofClasses[c];
      }
    }
    return sums;
  }

  private double[] unmeasured() {
    double[] values = new double[problem.links().size()];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
