package org.headroom.solvers.sharedlink;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.headroom.core.Progress;
import org.headroom.core.Source;
import org.headroom.solvers.common.LinkDelay;
import org.headroom.solvers.common.RateGrid;
import org.headroom.solvers.common.SourceRates;

/**
 * One link under balanced fairness with flows, subscribers and populations together.
 *
 * <p>The link either carries traffic or idles. Solving that balance for the weight of each state of
 * the populations, and summing, turns the normalising constant into one integral:
 *
 * <pre>G ∝ ∫ exp(−c t) ∏ (1 + κ t)^M · E(C − S(t))⁺ dt,  t from 0 to ∞</pre>
 *
 * c is the capacity C less the open traffic. S(t) is the demand of independent sources: Poisson
 * flows, subscribers who are busy with probability a / r, and the M users of each population, who
 * take κ bit/s when alone and are busy with probability (κ / r) / (1 + κ t). One more flow with
 * peak r weighs t · E(C − S)⁺ + E(C − S − r)⁺ / r in the integrand, which gives every throughput.
 *
 * <p>Time: O(W (F + N log N)) at each of about 80 nodes, for N sources with F likely numbers of
 * flows in all and a window of W grid points.
 */
public final class SharedLink {
  private static final int EXACT_ORDER = 16;
  private static final int ROUGH_ORDER = 6;
  private static final double ROUGH_CELLS = 256;
  private static final double MOST_CELLS = 1 << 22;

  private final double capacity;
  private final List<Source> sources;

  private final Quadrature quadrature;
  private final int[] groups;
  // By source: the weights of the states without one more flow, with it, and with its user active.
  private final double[] without;
  private final double[] with;
  private final double[] active;
  private final double[] atPeak;
  private double total;
  private double notFull;

  private SharedLink(double capacity, List<Source> sources, Quadrature quadrature) {
    this.capacity = capacity;
    this.sources = sources;

    this.quadrature = quadrature;
    int count = sources.size();
    groups = IntStream.range(0, count).filter(s -> users(sources.get(s)) > 0).toArray();
    without = new double[count];
    with = new double[count];
    active = new double[count];
    atPeak = new double[count];
  }

  private static SharedLink of(double capacity, List<Source> sources) {
    double open = sources.stream().filter(Source::isOpen).mapToDouble(Source::offeredTraffic).sum();
    double spare = Math.max(capacity - open, Math.ulp(capacity));
    List<Source> populations = sources.stream().filter(source -> !source.isOpen()).toList();
    return new SharedLink(capacity, sources, Quadrature.of(spare, populations));
  }

  /** Solves to rounding error. No peak may exceed the capacity, and open traffic must fit. */
  public static SharedLink exact(double capacity, List<Source> sources, Progress progress) {
    return of(capacity, sources).solve(commonStep(sources), EXACT_ORDER, progress);
  }

  /** Solves on a few hundred grid points, which for most peaks are still exact. */
  public static SharedLink rough(double capacity, List<Source> sources) {
    double step = fitsRoughGrid(capacity, sources) ? commonStep(sources) : capacity / ROUGH_CELLS;
    return of(capacity, sources).solve(step, ROUGH_ORDER, Progress.NONE);
  }

  /** Whether {@link #rough} need round no peak. */
  public static boolean fitsRoughGrid(double capacity, List<Source> sources) {
    return capacity / commonStep(sources) <= 4 * ROUGH_CELLS;
  }

  /** The arithmetic that {@link #exact} takes; infinite where it would not fit in memory. */
  public static double operations(double capacity, List<Source> sources) {
    double step = commonStep(sources);
    double window = 1;
    double perNode = 0;
    for (Source source : sources) {
      double busy = Math.min(capacity, source.offeredTraffic()) / source.peakRate();
      double counts = 2 * (10 * Math.sqrt(busy) + 20); // Ten deviations each way, and the skew.
      counts = users(source) > 0 ? Math.min(users(source) + 1.0, counts) : counts;
      perNode += 2 * (window + 10) * counts;
      window = Math.min(capacity / step + 1, window + counts * source.peakRate() / step);
    }
    perNode += 4 * window * sources.size() * (2 + Math.log(sources.size()));
    return window > MOST_CELLS || capacity / step > 1e15
        ? Double.POSITIVE_INFINITY
        : 5 * EXACT_ORDER * perNode;
  }

  /** What the link costs the source at this position. */
  public LinkDelay delay(int source) {
    double alone = 1 / sources.get(source).peakRate();
    double flow = Math.max(0, with[source] / without[source] - alone);
    double user =
        sources.get(source).hasAccessLines()
            ? Math.max(0, active[source] / without[source] - alone)
            : flow;
    double startsAtPeak = Math.max(Double.MIN_NORMAL, atPeak[source] / without[source]);
    return new LinkDelay(flow, user, Math.max(0, -Math.log(startsAtPeak)));
  }

  /** The probability that demand exceeds the capacity. */
  public double fullProbability() {
    return Math.max(0, 1 - notFull / total);
  }

  private SharedLink solve(double step, int order, Progress progress) {
    DemandLaw open = DemandLaw.idle(capacity, step);
    double decay = 0;
    for (Source source : sources) {
      if (SourceRates.isFlows(source)) {
        open = open.plusFlows(source.offeredTraffic(), source.peakRate());
      } else if (source.hasAccessLines()) {
        open = open.plusUsers(users(source) - 1, source.peakRate(), busy(source, 0));
        decay = Math.max(decay, source.trafficEach());
      }
    }
    double atZero = quadrature.atZero();
    ObjIntConsumer<DemandLaw> starts =
        (others, s) -> atPeak[s] = atZero * others.fits(sources.get(s).peakRate());
    notFull = atZero * visit(open, 0, starts).fits(0);
    List<Quadrature.Node> nodes = quadrature.nodes(order, decay);
    for (int n = 0; n < nodes.size(); n++) {
      progress.checkCancelled();
      Quadrature.Node node = nodes.get(n);
      DemandLaw all = visit(open, node.at(), (others, s) -> add(s, others, node, nodes.size()));
      total += node.weight() * all.spare(0);
      progress.report((n + 1.0) / nodes.size());
    }
    return this;
  }

  private void add(int s, DemandLaw others, Quadrature.Node node, int nodeCount) {
    Source source = sources.get(s);
    double t = node.at();
    double weight = node.weight();
    double left = others.spare(0);
    double leftBeside = others.spare(source.peakRate());
    if (source.hasAccessLines()) {
      double own = source.trafficEach();
      double busy = busy(source, t);
      double mean = (1 - busy) * left + busy * leftBeside;
      // Without populations the integral of exp(-c t) (1 - exp(-a t)) / a is known.
      double waits =
          nodeCount == 1
              ? 1 / (quadrature.spare() + own)
              : own == 0 ? t : -Math.expm1(-own * t) / own;
      without[s] += weight * mean;
      with[s] += weight * (t * mean + (leftBeside - left + mean) / source.peakRate());
      active[s] += weight * ((1 - busy) * left * waits + leftBeside / source.peakRate());
      return;
    }
    if (!source.isOpen()) {
      weight /= 1 + source.trafficEach() * t;
    }
    without[s] += weight * left;
    with[s] += weight * (t * left + leftBeside / source.peakRate());
  }

  /** Shows each source the demand of everyone but its tagged user; returns that of everyone. */
  private DemandLaw visit(DemandLaw open, double t, ObjIntConsumer<DemandLaw> visitor) {
    DemandLaw allButOneEach = open;
    for (Source source : sources) {
      if (!source.isOpen()) {
        allButOneEach =
            allButOneEach.plusUsers(users(source) - 1, source.peakRate(), busy(source, t));
      }
    }
    leaveOneOut(allButOneEach, 0, groups.length, t, visitor);
    DemandLaw all = plusOneEach(allButOneEach, 0, groups.length, t);
    for (int s = 0; s < sources.size(); s++) {
      if (SourceRates.isFlows(sources.get(s))) {
        visitor.accept(all, s);
      }
    }
    return all;
  }

  private void leaveOneOut(
      DemandLaw rest, int from, int to, double t, ObjIntConsumer<DemandLaw> visitor) {
    if (to - from == 1) {
      visitor.accept(rest, groups[from]);
    } else if (to > from) {
      int middle = (from + to) >>> 1;
      leaveOneOut(plusOneEach(rest, middle, to, t), from, middle, t, visitor);
      leaveOneOut(plusOneEach(rest, from, middle, t), middle, to, t, visitor);
    }
  }

  private DemandLaw plusOneEach(DemandLaw law, int from, int to, double t) {
    DemandLaw sum = law;
    for (int g = from; g < to; g++) {
      Source source = sources.get(groups[g]);
      sum = sum.plusUsers(1, source.peakRate(), busy(source, t));
    }
    return sum;
  }

  private static double busy(Source source, double t) {
    double each = source.trafficEach();
    return each / source.peakRate() / (source.isOpen() ? 1 : 1 + each * t);
  }

  private static int users(Source source) {
    return source.users().orElse(0);
  }

  private static double commonStep(List<Source> sources) {
    return sources.stream().mapToDouble(Source::peakRate).reduce(0, RateGrid::gcd);
  }
}
