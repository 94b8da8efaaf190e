package org.headroom.solvers.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.LinkTree;

/**
 * What is left to solve once the overloaded classes are taken out. In a tree they count as the
 * constant rate that the full link or line lets through, which is exact. Elsewhere they count as
 * all that they offer, which errs on the safe side.
 */
public final class StablePart {
  private static final String ERRS_SAFELY =
      "Some traffic is overloaded. Every link on its way is charged with all that it offers,"
          + " so other classes may do better than estimated, and some links shown as overloaded"
          + " may only be starved by an overloaded one.";

  private final Problem whole;
  private final double[] offered;
  private final double[] demanded;
  private final boolean[] overloaded;
  private final double[] taken;
  private final boolean[] stable;
  private boolean exact = true;
  private Problem rest;

  private StablePart(Problem whole) {
    this.whole = whole;
    offered = whole.openTraffic();
    demanded = whole.links().stream().anyMatch(Link::sector) ? whole.openDemand() : offered;
    overloaded = new boolean[offered.length];
    taken = new double[offered.length];
    stable = new boolean[whole.classes().size()];
    rest = whole;
  }

  /** Finds the overloaded links and lines of a problem. */
  public static StablePart of(Problem whole) {
    StablePart part = new StablePart(whole);
    part.takeOutOverload();
    return part;
  }

  private void takeOutOverload() {
    for (int link = 0; link < offered.length; link++) {
      overloaded[link] = whole.links().get(link).isOverloadedBy(demanded[link]);
    }
    if (markStableClasses()) {
      return;
    }
    // What gets through a full sector depends on the mix of radios, so it is no constant.
    Optional<LinkTree> tree = LinkTree.of(whole).filter(any -> Arrays.equals(offered, demanded));
    exact = tree.isPresent();
    if (exact) {
      takeWhatGetsThrough(tree.get());
      markStableClasses();
    } else {
      takeWhatIsOffered();
    }
    rest = remainder();
  }

  /** The stable classes, on all the links, less the capacity that the others take. */
  public Problem problem() {
    return rest;
  }

  /** The same with as much capacity as the unstable classes could leave. */
  public Problem atBest() {
    return exact ? rest : whole.withClasses(rest.classes());
  }

  /** Whether any class was taken out. */
  public boolean hasOverload() {
    return rest.classes().size() < whole.classes().size();
  }

  /** Whether solving {@link #problem()} exactly solves the whole exactly. */
  public boolean isExact() {
    return exact;
  }

  /** The relative error to expect from an exact solution of {@link #problem()}. */
  public double typicalError() {
    return exact ? 0 : 0.1;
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
    Accuracy label = accuracy == Accuracy.EXACT && !exact ? Accuracy.APPROXIMATE : accuracy;
    double[] traffic = offered.clone();
    double[] used = demanded.clone();
    List<ClassResult> classResults = new ArrayList<>(stable.length);
    int solved = 0;
    for (int c = 0; c < stable.length; c++) {
      TrafficClass of = whole.classes().get(c);
      if (!stable[c]) {
        classResults.add(ClassResult.unstable(of.id(), method, label));
        continue;
      }
      Metrics metrics = classes.apply(solved++);
      if (hasOverload() && rest.effectivePeak(of) < whole.effectivePeak(of)) {
        metrics = alwaysCongested(metrics);
      }
      if (!of.source().isOpen()) {
        Route route = of.route();
        for (int hop = 0; hop < route.size(); hop++) {
          traffic[route.link(hop)] += metrics.get(Metric.TRAFFIC) * route.share(hop);
        }
        addUse(used, of, metrics.get(Metric.TRAFFIC));
      }
      classResults.add(new ClassResult(of.id(), true, method, label, metrics));
    }
    List<LinkResult> linkResults = new ArrayList<>();
    for (int l = 0; l < traffic.length; l++) {
      Link link = whole.links().get(l);
      Metrics metrics =
          links.isEmpty() || overloaded[l] || taken[l] > 0 ? Metrics.NONE : links.get(l);
      linkResults.add(
          new LinkResult(
              link.id(),
              link.capacity(),
              traffic[l],
              overloaded[l],
              metrics,
              used[l],
              OptionalInt.empty()));
    }
    List<String> all = new ArrayList<>(warnings);
    if (!exact) {
      all.add(ERRS_SAFELY);
    }
    return new Result(linkResults, classResults, all);
  }

  /** Marks the classes that cross nothing overloaded, and returns whether that is all of them. */
  private boolean markStableClasses() {
    boolean all = true;
    for (int c = 0; c < stable.length; c++) {
      TrafficClass traffic = whole.classes().get(c);
      stable[c] = !traffic.source().fillsOwnLine();
      for (int hop = 0; hop < traffic.route().size(); hop++) {
        stable[c] &= !overloaded[traffic.route().link(hop)];
      }
      all &= stable[c];
    }
    return all;
  }

  private void takeWhatGetsThrough(LinkTree tree) {
    double[] arriving = new double[offered.length];
    for (int c = 0; c < stable.length; c++) {
      Source source = whole.classes().get(c).source();
      if (source.fillsOwnLine()) {
        taken[tree.home(c)] += source.users().orElseThrow() * source.peakRate();
      } else if (source.isOpen()) {
        arriving[tree.home(c)] += source.offeredTraffic();
      }
    }
    for (int position = offered.length - 1; position >= 0; position--) {
      int l = tree.topDown().get(position);
      Link link = whole.links().get(l);
      overloaded[l] = link.isOverloadedBy(arriving[l] + taken[l]);
      if (tree.parent(l) != LinkTree.NONE) {
        taken[tree.parent(l)] += overloaded[l] ? link.capacity() : taken[l];
        arriving[tree.parent(l)] += overloaded[l] ? 0 : arriving[l];
      }
    }
  }

  private void takeWhatIsOffered() {
    for (int c = 0; c < stable.length; c++) {
      TrafficClass traffic = whole.classes().get(c);
      if (!stable[c] && traffic.source().isOpen()) {
        addUse(taken, traffic, traffic.source().offeredTraffic());
      }
    }
  }

  private Problem remainder() {
    List<Link> links = new ArrayList<>();
    for (int l = 0; l < offered.length; l++) {
      Link link = whole.links().get(l);
      links.add(overloaded[l] ? link : link.withCapacity(link.capacity() - taken[l]));
    }
    List<TrafficClass> classes =
        IntStream.range(0, stable.length)
            .filter(c -> stable[c])
            .mapToObj(whole.classes()::get)
            .toList();
    return new Problem(links, classes, whole.sharing());
  }

  private void addUse(double[] perLink, TrafficClass of, double traffic) {
    Route route = of.route();
    for (int hop = 0; hop < route.size(); hop++) {
      perLink[route.link(hop)] += traffic * route.share(hop) * whole.cost(of, route.link(hop));
    }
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
        changed.interval(metric, exact ? 1 : 0, 1);
      }
    }
    return changed.build();
  }
}
