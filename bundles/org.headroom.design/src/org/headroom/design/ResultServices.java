package org.headroom.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.core.support.VerdictWords;
import org.headroom.diagram.Colouring;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Traffic;
import org.headroom.workspace.Solved;

/** Results in words. Each is empty while the results are not those of the model as it is. */
public final class ResultServices {
  private final Outcomes outcomes;

  /** Services that read the background analysis. */
  public ResultServices() {
    this(new LiveOutcomes());
  }

  ResultServices(Outcomes outcomes) {
    this.outcomes = outcomes;
  }

  /** Analyses now, even where analysis is not automatic. */
  public EObject analyse(EObject element) {
    if (EcoreUtil.getRootContainer(element) instanceof Network network) {
      Watch.of(network).live().analyse();
    }
    return element;
  }

  /** A label on the results layer: a link with its load, a class with its throughput. */
  public String resultLabel(Element element) {
    String caption = DiagramServices.caption(element);
    if (element instanceof Link link) {
      return caption
          + busier(outcomes, link)
              .map(result -> ", load " + Colouring.LOAD.caption(result))
              .orElse("");
    }
    if (!(element instanceof Traffic traffic)) {
      return caption;
    }
    String gets = throughput(traffic);
    boolean safe = verdictOf(outcomes, traffic).map(Verdict::isSafe).orElse(true);
    return caption
        + (gets.isEmpty() ? "" : ", gets " + gets)
        + (safe ? "" : ": " + verdict(traffic));
  }

  /** The bit rate offered to a link. */
  public String offeredTraffic(Link link) {
    return describe(link, result -> Units.rate(result.traffic()));
  }

  /** The share of a link's capacity that is offered to it. */
  public String load(Link link) {
    return describe(link, Colouring.LOAD::caption);
  }

  /** How often a link is what holds its users back. */
  public String bottleneck(Link link) {
    return describe(link, Colouring.BOTTLENECK::caption);
  }

  /** The throughput that a class's target refers to, with any interval. */
  public String throughput(Traffic traffic) {
    return describe(traffic, TrafficClass::throughputMetric);
  }

  /** The congestion that a class's target refers to, with any interval. */
  public String congestion(Traffic traffic) {
    return describe(traffic, TrafficClass::congestionMetric);
  }

  /** Whether a class meets its targets. */
  public String verdict(Traffic traffic) {
    return verdictOf(outcomes, traffic).map(VerdictWords::of).orElse("");
  }

  /** How far to trust a class's results, and their method. */
  public String accuracy(Traffic traffic) {
    return outcomes
        .current(traffic)
        .flatMap(solved -> solved.of(traffic))
        .map(result -> result.accuracy().key() + " (" + result.method() + ")")
        .orElse("");
  }

  /**
   * Whether an element is a class that does not surely meet its targets, or a link or site on the
   * way of one. It keeps to the last results, so that shapes do not flicker during edits.
   */
  public boolean concernsMissedTarget(Element element) {
    return outcomes.last(element).map(solved -> concernsMissedTarget(solved, element)).orElse(true);
  }

  /** The results of the direction with the higher load, among those that a link's shape shows. */
  static Optional<LinkResult> busier(Outcomes outcomes, Link link) {
    return outcomes.current(link).stream()
        .flatMap(
            solved ->
                DiagramServices.drawnWith(link).stream().flatMap(one -> solved.of(one).stream()))
        .max(Comparator.comparingDouble(LinkResult::load));
  }

  static Optional<Verdict> verdictOf(Outcomes outcomes, Traffic traffic) {
    return outcomes.current(traffic).flatMap(solved -> solved.verdict(traffic));
  }

  private static boolean concernsMissedTarget(Solved solved, Element element) {
    if (element instanceof Traffic traffic) {
      return solved.verdict(traffic).filter(Verdict::isSafe).isEmpty();
    }
    List<Link> shown = element instanceof Link link ? DiagramServices.drawnWith(link) : List.of();
    List<TrafficClass> classes = solved.model().problem().classes();
    for (int c = 0; c < classes.size(); c++) {
      Route route = classes.get(c).route();
      if (!solved.verdict(c).isSafe()
          && IntStream.range(0, route.size())
              .mapToObj(hop -> solved.model().links().get(route.link(hop)))
              .anyMatch(
                  link ->
                      shown.contains(link)
                          || link.getFrom() == element
                          || link.getTo() == element)) {
        return true;
      }
    }
    return false;
  }

  private String describe(Link link, Function<LinkResult, String> words) {
    return outcomes.current(link).flatMap(solved -> solved.of(link)).map(words).orElse("");
  }

  private String describe(Traffic traffic, Function<TrafficClass, Metric> which) {
    Optional<Solved> solved = outcomes.current(traffic);
    Optional<ClassResult> result = solved.flatMap(known -> known.of(traffic));
    if (result.isEmpty()) {
      return "";
    }
    int position = solved.get().model().positionOf(traffic).orElseThrow();
    Metric metric = which.apply(solved.get().model().problem().classes().get(position));
    return Units.result(result.get().metrics(), metric, result.get().accuracy());
  }
}
