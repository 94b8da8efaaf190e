package org.headroom.planning.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;

/**
 * One difference between two models.
 *
 * @param subject what differs
 * @param id of the link or group; empty for the network
 * @param field in what
 * @param before the old value in base units, if the field is a number and was stated
 * @param after the new one
 */
public record ModelEdit(
    Subject subject, String id, Field field, OptionalDouble before, OptionalDouble after) {
  /** What can differ. */
  public enum Subject {
    LINK,
    GROUP,
    NETWORK
  }

  /** In what it can differ. Keys are the file's names where it has one. */
  public enum Field {
    ADDED("added", null),
    REMOVED("removed", null),
    CAPACITY("capacity", Metric.Unit.BITS_PER_SECOND),
    RESERVED("reserved", Metric.Unit.BITS_PER_SECOND),
    SECTOR("sector", null),
    KIND("kind", null),
    ROUTE("route", null),
    COUNT("count", Metric.Unit.COUNT),
    ACCESS_RATE("accessRate", Metric.Unit.BITS_PER_SECOND),
    PEAK_RATE("peakRate", Metric.Unit.BITS_PER_SECOND),
    TRAFFIC("traffic", Metric.Unit.BITS_PER_SECOND),
    TRAFFIC_EACH("trafficEach", Metric.Unit.BITS_PER_SECOND),
    THINK_TIME("thinkTime", Metric.Unit.SECONDS),
    MEAN_SIZE("meanSize", Metric.Unit.BITS),
    SIZE_DISTRIBUTION("sizeDistribution", null),
    WEIGHT("weight", Metric.Unit.COUNT),
    MIN_THROUGHPUT("minThroughput", Metric.Unit.BITS_PER_SECOND),
    MAX_CONGESTION("maxCongestion", Metric.Unit.PROBABILITY),
    TEST_SPEED("testSpeed", Metric.Unit.BITS_PER_SECOND),
    MIN_PASS_RATE("minPassRate", Metric.Unit.PROBABILITY),
    PROFILE("profile", null),
    GROWTH("growth", Metric.Unit.RATIO),
    RTT("rtt", Metric.Unit.SECONDS),
    RADIO_RATE("radioRate", Metric.Unit.BITS_PER_SECOND),
    SHARING("sharing", null);

    private final String key;
    private final Metric.Unit unit;

    Field(String key, Metric.Unit unit) {
      this.key = key;
      this.unit = unit;
    }

    /** Its name in every output. */
    public String key() {
      return key;
    }

    /** Empty if it is no number. */
    public Optional<Metric.Unit> unit() {
      return Optional.ofNullable(unit);
    }
  }

  /** Collects the edits of one element. */
  private record EditCollector(Subject subject, String id, List<ModelEdit> all) {
    /** Whether both models have the element; if not, that is the edit. */
    boolean inBoth(Optional<?> old, Optional<?> now) {
      other(Field.ADDED, old.isPresent());
      other(Field.REMOVED, now.isPresent());
      return old.isPresent() && now.isPresent();
    }

    void other(Field field, boolean same) {
      if (!same) {
        all.add(new ModelEdit(subject, id, field, OptionalDouble.empty(), OptionalDouble.empty()));
      }
    }

    void number(Field field, double old, double now) {
      number(field, stated(old), stated(now));
    }

    void number(Field field, OptionalDouble old, OptionalDouble now) {
      double gap = Math.abs(old.orElse(0) - now.orElse(0));
      if (old.isPresent() != now.isPresent() || gap > 1e-12 * Math.abs(old.orElse(0))) {
        all.add(new ModelEdit(subject, id, field, old, now));
      }
    }

    private static OptionalDouble stated(double value) {
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
  }

  static void ofNetwork(Problem old, Problem now, List<ModelEdit> all) {
    new EditCollector(Subject.NETWORK, "", all)
        .other(Field.SHARING, old.sharing().equals(now.sharing()));
  }

  static void ofLink(String id, Optional<Link> old, Optional<Link> now, List<ModelEdit> all) {
    EditCollector edits = new EditCollector(Subject.LINK, id, all);
    if (edits.inBoth(old, now)) {
      Link was = old.orElseThrow();
      Link is = now.orElseThrow();
      edits.number(Field.CAPACITY, was.capacity(), is.capacity());
      edits.number(Field.RESERVED, was.reserved(), is.reserved());
      edits.other(Field.SECTOR, was.sector() == is.sector());
    }
  }

  /** What only follows from another edit, such as a share of a new plan, is none. */
  static void ofGroup(
      String id,
      Problem before,
      Optional<TrafficClass> old,
      Problem after,
      Optional<TrafficClass> now,
      List<ModelEdit> all) {
    EditCollector edits = new EditCollector(Subject.GROUP, id, all);
    if (!edits.inBoth(old, now)) {
      return;
    }
    TrafficClass was = old.orElseThrow();
    TrafficClass is = now.orElseThrow();
    edits.other(Field.ROUTE, hops(before, was).equals(hops(after, is)));
    sources(was.source(), is.source(), edits);
    edits.number(Field.MEAN_SIZE, was.meanSize(), is.meanSize());
    edits.other(Field.SIZE_DISTRIBUTION, was.sizeLaw().equals(is.sizeLaw()));
    edits.number(Field.WEIGHT, was.weight(), is.weight());
    if (!was.targets().equals(is.targets())) {
      edits.number(
          Field.MIN_THROUGHPUT, before.requiredThroughput(was), after.requiredThroughput(is));
    }
    edits.number(Field.MAX_CONGESTION, was.targets().maxCongestion(), is.targets().maxCongestion());
    edits.number(Field.MIN_PASS_RATE, was.targets().minPassRate(), is.targets().minPassRate());
    if (!was.traits().testSpeed().equals(is.traits().testSpeed())) {
      edits.number(Field.TEST_SPEED, before.testSpeed(was), after.testSpeed(is));
    }
    edits.other(Field.PROFILE, was.traits().profile().equals(is.traits().profile()));
    edits.number(Field.GROWTH, was.traits().growth(), is.traits().growth());
    edits.number(Field.RTT, was.traits().rtt(), is.traits().rtt());
    if (Math.abs(was.traits().radioShare() - is.traits().radioShare()) > 1e-9) {
      edits.number(Field.RADIO_RATE, radioRate(before, was), radioRate(after, is));
    }
  }

  private static void sources(Source was, Source is, EditCollector edits) {
    if (was.getClass() != is.getClass()) {
      edits.other(Field.KIND, false);
      return;
    }
    edits.number(Field.COUNT, was.users().orElse(1), is.users().orElse(1));
    edits.number(
        was.hasAccessLines() ? Field.ACCESS_RATE : Field.PEAK_RATE, was.peakRate(), is.peakRate());
    Field field =
        was.match(flows -> Field.TRAFFIC, users -> Field.TRAFFIC_EACH, users -> Field.THINK_TIME);
    edits.number(field, demand(was), demand(is));
  }

  private static double demand(Source source) {
    return source.match(
        Source.Flows::traffic, Source.Subscribers::trafficEach, Source.Population::thinkTime);
  }

  private static Map<String, Float> hops(Problem problem, TrafficClass traffic) {
    Map<String, Float> shares = new HashMap<>();
    Route route = traffic.route();
    for (int hop = 0; hop < route.size(); hop++) {
      shares.put(problem.links().get(route.link(hop)).id(), (float) route.share(hop));
    }
    return shares;
  }

  private static OptionalDouble radioRate(Problem problem, TrafficClass traffic) {
    return traffic
        .route()
        .links()
        .mapToObj(problem.links()::get)
        .filter(Link::sector)
        .mapToDouble(link -> link.capacity() * traffic.traits().radioShare())
        .min();
  }
}
