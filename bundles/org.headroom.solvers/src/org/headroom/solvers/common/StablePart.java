package org.headroom.solvers.common;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Overload;

/**
 * What is left to solve once the classes of an {@link Overload} are taken out. In a tree they count
 * as the constant rate that the full link or line lets through, which is exact. Elsewhere they
 * count as all that they offer, which errs on the safe side.
 *
 * @param problem the stable classes, on all the links, less the capacity that the others take
 */
public record StablePart(Problem whole, Overload overload, Problem problem) {
  private static final String ERRS_SAFELY =
      "Some traffic is overloaded. Every link on its way is charged with all that it offers,"
          + " so other classes may do better than estimated, and some links shown as overloaded"
          + " may only be starved by an overloaded one.";

  /** Finds the overloaded links and lines of a problem. */
  public static StablePart of(Problem whole) {
    Overload overload = Overload.cautious(whole);
    List<TrafficClass> all = whole.classes();
    if (IntStream.range(0, all.size()).noneMatch(overload::isUnstable)) {
      return new StablePart(whole, overload, whole);
    }
    List<TrafficClass> stable =
        IntStream.range(0, all.size())
            .filter(c -> !overload.isUnstable(c))
            .mapToObj(all::get)
            .toList();
    return new StablePart(
        whole, overload, new Problem(overload.linksLeft(), stable, whole.sharing()));
  }

  /** The stable classes with as much capacity as the unstable ones could leave. */
  public Problem atBest() {
    return isExact() ? problem : whole.withClasses(problem.classes());
  }

  /** Whether any class was taken out. */
  public boolean hasOverload() {
    return problem.classes().size() < whole.classes().size();
  }

  /** Whether solving {@link #problem()} exactly solves the whole exactly. */
  public boolean isExact() {
    return overload.isExact();
  }

  /** The relative error to expect from an exact solution of {@link #problem()}. */
  public double typicalError() {
    return isExact() ? 0 : 0.1;
  }

  /** The whole result, from the metrics of the class at each position of {@link #problem()}. */
  public Result result(String method, Accuracy accuracy, IntFunction<Metrics> classes) {
    return result(method, accuracy, classes, List.of(), List.of());
  }

  /** The whole result, with warnings, and the metrics of all links or of none. */
  public Result result(
      String method,
      Accuracy accuracy,
      IntFunction<Metrics> classes,
      List<Metrics> links,
      List<String> warnings) {
    Accuracy label = accuracy == Accuracy.EXACT && !isExact() ? Accuracy.APPROXIMATE : accuracy;
    List<ClassResult> results = new ArrayList<>(whole.classes().size());
    int solved = 0;
    for (TrafficClass of : whole.classes()) {
      if (overload.isUnstable(results.size())) {
        results.add(ClassResult.unstable(of.id(), method, label));
        continue;
      }
      Metrics metrics = classes.apply(solved++);
      if (hasOverload() && problem.effectivePeak(of) < whole.effectivePeak(of)) {
        metrics = alwaysCongested(metrics);
      }
      results.add(new ClassResult(of.id(), true, method, label, metrics));
    }
    List<String> all = new ArrayList<>(warnings);
    if (!isExact()) {
      all.add(ERRS_SAFELY);
    }
    return new Result(linkResults(results, links), results, all);
  }

  private List<LinkResult> linkResults(List<ClassResult> classes, List<Metrics> links) {
    Overload.Carried closed =
        overload.byPopulations(c -> classes.get(c).metrics().find(Metric.TRAFFIC).orElse(0));
    List<LinkResult> results = new ArrayList<>();
    for (int l = 0; l < whole.links().size(); l++) {
      Link link = whole.links().get(l);
      boolean full = overload.isOverloaded(l);
      Metrics metrics =
          links.isEmpty() || full || overload.narrows(l) ? Metrics.NONE : links.get(l);
      double traffic = overload.offered(l) + closed.bits()[l];
      double used = overload.demand(l) + closed.used()[l];
      results.add(
          new LinkResult(
              link.id(), link.capacity(), traffic, full, metrics, used, OptionalInt.empty()));
    }
    return results;
  }

  /** What the unstable traffic leaves is less than the class's peak. */
  private Metrics alwaysCongested(Metrics metrics) {
    Metrics.Builder changed = metrics.toBuilder();
    for (Metric metric :
        List.of(Metric.CONGESTION, Metric.ARRIVAL_CONGESTION, Metric.USER_CONGESTION)) {
      if (metrics.has(metric)) {
        changed.set(metric, 1);
      }
      if (metrics.interval(metric).isPresent()) {
        changed.interval(metric, isExact() ? 1 : 0, 1);
      }
    }
    return changed.build();
  }
}
