package org.headroom.core.reduction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Interval;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Profile;
import org.headroom.core.Result;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.LimitKind;

/**
 * Folds the results of several hours into one. A class keeps those of its slowest hour, except that
 * what a target refers to is the worst of any hour, so that one verdict holds for the whole day.
 */
final class WorstHours {
  /** Speeds this close differ only by rounding. */
  private static final double TIE = 1e-10;

  /** Figures, but not the digits of a quoted id. */
  private static final Pattern FIGURES = Pattern.compile("('[^']*')|[0-9][0-9.,]*");

  private record Warning(String text, int firstHour, int hours) {}

  private final Problem problem;
  private final List<LinkResult> links = new ArrayList<>();
  private final List<ClassResult> classes = new ArrayList<>();
  private final Map<String, Warning> warningsByWording = new LinkedHashMap<>();
  private OptionalLong flows = OptionalLong.empty();
  private int hours;

  WorstHours(Problem problem) {
    this.problem = problem;
  }

  void add(int hour, Result result) {
    if (hours++ == 0) {
      result.links().forEach(link -> links.add(link.atHour(hour)));
      result.classes().forEach(got -> classes.add(got.atHour(hour)));
    } else {
      for (int l = 0; l < links.size(); l++) {
        LinkResult link = result.links().get(l);
        LinkResult kept = links.get(l);
        if (link.overloaded() == kept.overloaded()
            ? link.used() > kept.used()
            : link.overloaded()) {
          links.set(l, link.atHour(hour));
        }
      }
      for (int c = 0; c < classes.size(); c++) {
        ClassResult got = result.classes().get(c).atHour(hour);
        classes.set(c, worst(problem.classes().get(c), classes.get(c), got));
      }
    }
    for (String text : result.warnings()) {
      warningsByWording.merge(
          FIGURES.matcher(text).replaceAll("$1"),
          new Warning(text, hour, 1),
          (first, next) ->
              new Warning(
                  first.text, first.firstHour, first.text.equals(text) ? first.hours + 1 : 1));
    }
    result.completedFlows().ifPresent(more -> flows = OptionalLong.of(flows.orElse(0) + more));
  }

  Result toResult() {
    List<String> warnings =
        warningsByWording.values().stream()
            .map(
                w ->
                    w.hours == hours
                        ? w.text
                        : String.format(Locale.ROOT, "At %02d:00: %s", w.firstHour, w.text))
            .toList();
    return new Result(links, classes, warnings, flows);
  }

  private static ClassResult worst(TrafficClass traffic, ClassResult kept, ClassResult next) {
    // A simulation has nothing to say of a class in an hour in which it sends nothing.
    if (isIdleAndUnknown(traffic, next) || isIdleAndUnknown(traffic, kept)) {
      return isIdleAndUnknown(traffic, next) ? kept : next;
    }
    boolean nextIsSlower = isSlower(traffic, next, kept);
    ClassResult slow = nextIsSlower ? next : kept;
    ClassResult other = nextIsSlower ? kept : next;
    if (!slow.stable()) {
      return slow;
    }
    Metrics metrics = withWorst(slow.metrics(), other, traffic.throughputMetric(), false);
    metrics = withWorst(metrics, other, Metric.PASS_RATE, false);
    metrics = withWorst(metrics, other, Metric.TIMED_PASS_RATE, false);
    for (LimitKind kind : LimitKind.values()) {
      if (kind.limit(traffic).isPresent()) {
        metrics = withWorst(metrics, other, kind.metric(traffic), kind.highIsWorse());
      }
    }
    Accuracy lessSure =
        slow.accuracy().compareTo(other.accuracy()) >= 0 ? slow.accuracy() : other.accuracy();
    return new ClassResult(slow.id(), true, slow.method(), lessSure, metrics, slow.hour());
  }

  private static boolean isIdleAndUnknown(TrafficClass traffic, ClassResult result) {
    return result.stable() && share(traffic, result) == 0 && speed(traffic, result) == 0;
  }

  /** Of equal hours, that of the class's own most traffic is the one that its users would name. */
  private static boolean isSlower(TrafficClass traffic, ClassResult one, ClassResult other) {
    if (one.stable() != other.stable()) {
      return other.stable();
    }
    double gap = speed(traffic, one) - speed(traffic, other);
    return Math.abs(gap) > TIE * speed(traffic, one)
        ? gap < 0
        : share(traffic, one) > share(traffic, other);
  }

  private static double speed(TrafficClass traffic, ClassResult result) {
    Metrics metrics = result.metrics();
    Metric metric =
        metrics.has(traffic.throughputMetric()) ? traffic.throughputMetric() : Metric.THROUGHPUT;
    return metrics.has(metric)
        ? metrics.get(metric)
        : metrics.interval(metric).map(Interval::low).orElse(0.0);
  }

  private static double share(TrafficClass traffic, ClassResult result) {
    Profile profile = traffic.traits().profile();
    return profile.at(result.hour().orElseThrow());
  }

  /** The worse value of two hours, in a range that holds the worse of any two possible values. */
  private static Metrics withWorst(
      Metrics metrics, ClassResult hour, Metric metric, boolean highIsWorse) {
    Optional<Interval> own = metrics.range(metric);
    Optional<Interval> other = hour.range(metric);
    if (own.isEmpty()) {
      return metrics;
    }
    if (other.isEmpty()) {
      return metrics.toBuilder().clear(metric).build();
    }
    double low = worse(own.get().low(), other.get().low(), highIsWorse);
    double high = worse(own.get().high(), other.get().high(), highIsWorse);
    boolean hasValues = metrics.has(metric) && hour.metrics().has(metric);
    double value =
        hasValues
            ? worse(metrics.get(metric), hour.metrics().get(metric), highIsWorse)
            : Double.NaN;
    if (low == own.get().low()
        && high == own.get().high()
        && (!hasValues || value == metrics.get(metric))) {
      return metrics;
    }
    Metrics.Builder builder = metrics.toBuilder().clear(metric);
    if (hasValues) {
      builder.set(metric, value);
    }
    return (low < high || !hasValues ? builder.interval(metric, low, high) : builder).build();
  }

  private static double worse(double one, double other, boolean highIsWorse) {
    return highIsWorse ? Math.max(one, other) : Math.min(one, other);
  }
}
