package org.headroom.planning.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.headroom.core.LinkResult;
import org.headroom.core.Metrics;
import org.headroom.core.Result;

/** The results of a model at the time when someone accepted them. */
public record Baseline(List<Entry> links, List<Entry> classes) {
  /** Probabilities are computed to about this absolute error, so smaller changes mean nothing. */
  private static final double PROBABILITY_NOISE = 1e-9;

  /** Copies the lists. */
  public Baseline {
    links = List.copyOf(links);
    classes = List.copyOf(classes);
  }

  /**
   * One link or class.
   *
   * @param id its id
   * @param steady whether it has a steady state
   * @param values in base units
   */
  public record Entry(String id, boolean steady, Map<Reading, Double> values) {
    /** Copies the map. */
    public Entry {
      values = Collections.unmodifiableMap(new TreeMap<>(values));
    }
  }

  /** The baseline that a result would leave. */
  public static Baseline of(Result result) {
    List<Entry> links = new ArrayList<>();
    for (LinkResult link : result.links()) {
      Map<Reading, Double> values = readings(link.metrics());
      values.put(Reading.CAPACITY, link.capacity());
      values.put(Reading.TRAFFIC, link.traffic());
      links.add(new Entry(link.id(), !link.overloaded(), values));
    }
    return new Baseline(
        links,
        result.classes().stream()
            .map(c -> new Entry(c.id(), c.stable(), readings(c.metrics())))
            .toList());
  }

  /** What has moved since, by more than a relative tolerance; largest first, probabilities last. */
  public List<Drift> driftTo(Baseline now, double tolerance) {
    List<Drift> drifts = new ArrayList<>();
    compare(Drift.Subject.LINK, links, now.links, tolerance, drifts);
    compare(Drift.Subject.CLASS, classes, now.classes, tolerance, drifts);
    // Small probabilities move by the largest factors, and would bury what a planner looks for.
    drifts.sort(
        Comparator.comparing(
                (Drift drift) ->
                    drift instanceof Drift.Moved moved && moved.reading().isProbability())
            .thenComparingDouble(drift -> -drift.size()));
    return drifts;
  }

  private static Map<Reading, Double> readings(Metrics metrics) {
    Map<Reading, Double> values = new EnumMap<>(Reading.class);
    for (Reading reading : Reading.values()) {
      reading.in(metrics).ifPresent(value -> values.put(reading, value));
    }
    return values;
  }

  private static void compare(
      Drift.Subject subject, List<Entry> then, List<Entry> now, double tolerance, List<Drift> out) {
    Map<String, Entry> unmatched = new LinkedHashMap<>();
    now.forEach(entry -> unmatched.put(entry.id(), entry));
    for (Entry old : then) {
      Entry current = unmatched.remove(old.id());
      if (current == null) {
        out.add(new Drift.Changed(subject, old.id(), Drift.Event.REMOVED));
      } else if (current.steady() != old.steady()) {
        Drift.Event event = current.steady() ? Drift.Event.STEADY : Drift.Event.UNSTEADY;
        out.add(new Drift.Changed(subject, old.id(), event));
      } else {
        // A value that only the present has is no drift: later releases may compute more.
        old.values()
            .forEach(
                (reading, was) -> {
                  Double is = current.values().get(reading);
                  if (is == null || differs(reading, was, is, tolerance)) {
                    OptionalDouble found =
                        is == null ? OptionalDouble.empty() : OptionalDouble.of(is);
                    out.add(new Drift.Moved(subject, old.id(), reading, was, found));
                  }
                });
      }
    }
    unmatched.keySet().forEach(id -> out.add(new Drift.Changed(subject, id, Drift.Event.ADDED)));
  }

  private static boolean differs(Reading reading, double was, double is, double tolerance) {
    double noise = reading.isProbability() ? PROBABILITY_NOISE : 0;
    return Math.abs(is - was) > Math.max(noise, tolerance * Math.abs(was));
  }
}
