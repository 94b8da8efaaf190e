package org.headroom.planning.failures;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.reduction.HourSelection;
import org.headroom.planning.Assessment;
import org.headroom.planning.support.LinkDemand;

/**
 * Sums up a failure that only cuts groups off, with no new analysis. Their traffic is taken off the
 * links, and the others keep their verdicts, though some may in truth gain from the relief.
 */
final class CutOnlyEffects {
  /** Beyond this many subtractions for one failure, the loads stay those of the intact network. */
  private static final long MOST_HOPS = 500_000;

  private final Assessment intact;
  private final List<OptionalInt> hours;
  private final List<LinkDemand> demands;
  private final List<Integer> fullestFirst;
  private final List<Integer> overloaded;
  private final int unsafe;
  private final int uncertain;

  CutOnlyEffects(Assessment intact) {
    this.intact = intact;
    hours =
        intact.problem().hasProfiles()
            ? HourSelection.busiest(intact.problem()).stream().map(OptionalInt::of).toList()
            : List.of(OptionalInt.empty());
    demands = hours.stream().map(h -> LinkDemand.of(intact.problem(), intact.result(), h)).toList();
    List<LinkResult> links = intact.result().links();
    fullestFirst =
        IntStream.range(0, links.size())
            .boxed()
            .sorted(Comparator.comparingDouble(link -> -links.get(link).load()))
            .toList();
    overloaded = intact.overloadedLinks();
    unsafe = intact.unsafeClasses().size();
    uncertain = intact.count(Verdict.UNCERTAIN);
  }

  FailureReport.Case summary(Failure failure, List<Integer> cutOff) {
    int stillUnsafe = unsafe;
    int stillUncertain = uncertain;
    long hops = 0;
    for (int c : cutOff) {
      stillUnsafe -= intact.verdicts().get(c).isSafe() ? 0 : 1;
      stillUncertain -= intact.verdicts().get(c) == Verdict.UNCERTAIN ? 1 : 0;
      hops += intact.traffic(c).route().size();
    }
    Map<Integer, double[]> relief = hops <= MOST_HOPS ? relief(cutOff) : Map.of();
    double highest = 0;
    for (int link : fullestFirst) {
      if (intact.linkResult(link).load() <= highest) {
        break;
      }
      highest = Math.max(highest, load(link, relief));
    }
    return new FailureReport.Case(
        failure,
        cutOff,
        stillUnsafe,
        stillUncertain,
        overloaded.stream()
            .filter(link -> !relief.containsKey(link) || load(link, relief) >= 1)
            .toList(),
        highest,
        cutOff.isEmpty() ? FailureReport.Basis.ANALYSED : FailureReport.Basis.INTACT);
  }

  private Map<Integer, double[]> relief(List<Integer> cutOff) {
    Problem problem = intact.problem();
    Map<Integer, double[]> relief = new HashMap<>();
    for (int c : cutOff) {
      TrafficClass traffic = problem.classes().get(c);
      Route route = traffic.route();
      for (int hop = 0; hop < route.size(); hop++) {
        double[] hourly = relief.computeIfAbsent(route.link(hop), link -> new double[hours.size()]);
        double weight = route.share(hop) * problem.cost(traffic, route.link(hop));
        for (int h = 0; h < hourly.length; h++) {
          hourly[h] += weight * LinkDemand.carried(traffic, intact.groupResult(c), hours.get(h));
        }
      }
    }
    return relief;
  }

  private double load(int position, Map<Integer, double[]> relief) {
    double[] hourly = relief.get(position);
    if (hourly == null) {
      return intact.linkResult(position).load();
    }
    Link link = intact.link(position);
    double most = 0;
    for (int h = 0; h < hourly.length; h++) {
      double left = demands.get(h).mean(position) - hourly[h];
      most = Math.max(most, left > 1e-9 * link.capacity() ? left : 0);
    }
    return (most + link.reserved()) / link.capacity();
  }
}
