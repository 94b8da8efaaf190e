package org.headroom.calibration.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a link carried: by the hour in the last days of each series, and by the day before. */
public final class LinkHistory {
  /** Longer rows blur the busy hour: rows of two hours lose 3 % of it. */
  private static final long COARSEST = 3 * LocalClock.HOUR;

  /**
   * One recording.
   *
   * @param rank lower for the link's own series than for one counted at its twin
   */
  private record Layer(long step, int rank, List<Span> spans) {
    long start() {
      return spans.get(0).start();
    }

    long end() {
      return spans.get(spans.size() - 1).end();
    }
  }

  private final SampleRules rules;
  private final List<Layer> layers = new ArrayList<>();
  private final Irregularities found = new Irregularities();

  /** An empty history. */
  public LinkHistory(SampleRules rules) {
    this.rules = rules;
  }

  /** Adds a recording, and returns whether most of it is hidden by another that is as good. */
  public boolean add(Rates rates, int rank) {
    found.add(rates.irregularities());
    List<Span> spans = condense(rates);
    if (spans.isEmpty()) {
      return false;
    }
    Layer layer = new Layer(rates.step(), rank, spans);
    boolean hidden =
        layers.stream()
            .filter(other -> other.step == layer.step && other.rank == rank)
            .anyMatch(
                other ->
                    Math.min(other.end(), layer.end()) - Math.max(other.start(), layer.start())
                        > 0.9 * (layer.end() - layer.start()));
    layers.add(layer);
    layers.sort(Comparator.comparingLong(Layer::step).thenComparingInt(Layer::rank));
    return hidden;
  }

  /** What was mended or left out. */
  public Irregularities irregularities() {
    return found;
  }

  /** When its last known sample ends; 0 if it has none. */
  public long newest() {
    return layers.stream().mapToLong(Layer::end).max().orElse(0);
  }

  /** Its typical day in the days up to {@code end}. */
  public MeasuredDay day(long end, double capacity) {
    long start = end - rules.days() * LocalClock.DAY;
    List<Span> recent =
        spans().stream()
            .filter(span -> span.fine() && span.end() > start)
            .map(span -> span.within(start, end))
            .toList();
    return MeasuredDay.of(recent, new LocalClock(rules.zone()), capacity, rules.highDay());
  }

  /** The growth of what it carries beyond this constant rate, if its history is long enough. */
  public Optional<Trend> trend(double constant) {
    return Trend.of(spans(), newest(), constant);
  }

  /** Where recordings overlap, the finest counts. */
  private List<Span> spans() {
    List<Span> all = new ArrayList<>();
    for (int k = 0; k < layers.size(); k++) {
      List<Span> rest = layers.get(k).spans;
      for (Layer finer : layers.subList(0, k)) {
        rest = outside(rest, finer);
      }
      all.addAll(rest);
    }
    return all;
  }

  private static List<Span> outside(List<Span> spans, Layer layer) {
    List<Span> rest = new ArrayList<>();
    for (Span span : spans) {
      if (span.start() < layer.start()) {
        rest.add(span.within(span.start(), layer.start()));
      }
      if (span.end() > layer.end()) {
        rest.add(span.within(layer.end(), span.end()));
      }
    }
    return rest;
  }

  private List<Span> condense(Rates rates) {
    int last = rates.size() - 1;
    while (last >= 0 && Double.isNaN(rates.rate(last))) {
      last--;
    }
    long recent = last < 0 ? 0 : rates.end(last) - (rules.days() + 1L) * LocalClock.DAY;
    LocalClock clock = new LocalClock(rules.zone());
    List<Span> spans = new ArrayList<>();
    Span open = null;
    long until = Long.MIN_VALUE;
    for (int k = 0; k <= last; k++) {
      double rate = rates.rate(k);
      boolean fine = rates.end(k) > recent && rates.end(k) - rates.start(k) <= COARSEST;
      for (long from = rates.start(k); !Double.isNaN(rate) && from < rates.end(k); ) {
        long to = fine ? Math.min(rates.end(k), clock.endOfHour(from)) : rates.end(k);
        Span part = new Span(from, to, to - from, rate, rate, fine);
        if (open != null && to <= until && open.fine() == fine) {
          open = open.with(part);
        } else {
          Optional.ofNullable(open).ifPresent(spans::add);
          open = part;
          until = fine ? clock.endOfHour(from) : from + LocalClock.DAY;
        }
        from = to;
      }
    }
    Optional.ofNullable(open).ifPresent(spans::add);
    return spans;
  }
}
