package org.headroom.planning.dimension;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.headroom.core.topology.Offer;

/** A few capacities, each with a price. */
final class Catalogue implements Ladder {
  private final NavigableMap<Double, Double> costs;

  private Catalogue(NavigableMap<Double, Double> costs) {
    this.costs = costs;
  }

  /** Any of the offers; of two with one capacity, the cheaper. */
  static Catalogue of(List<Offer> offers) {
    NavigableMap<Double, Double> costs = new TreeMap<>();
    offers.forEach(offer -> costs.merge(offer.capacity(), offer.cost(), Math::min));
    return new Catalogue(costs);
  }

  /** The present capacity for nothing, or a larger offer. */
  static Catalogue upgrading(double present, List<Offer> offers) {
    NavigableMap<Double, Double> costs = new TreeMap<>(of(offers).costs.tailMap(present, false));
    costs.put(present, 0.0);
    return new Catalogue(costs);
  }

  /** No choice. */
  static Catalogue only(double present) {
    return upgrading(present, List.of());
  }

  @Override
  public double atLeast(double capacity) {
    Double rung = costs.ceilingKey(capacity);
    return rung == null ? Double.POSITIVE_INFINITY : rung;
  }

  @Override
  public double below(double capacity) {
    Double rung = costs.lowerKey(capacity);
    return rung == null ? 0 : rung;
  }

  @Override
  public double top() {
    return costs.lastKey();
  }

  @Override
  public double cost(double rung) {
    return costs.get(rung);
  }

  @Override
  public Catalogue efficient() {
    NavigableMap<Double, Double> kept = new TreeMap<>();
    for (Map.Entry<Double, Double> rung : costs.descendingMap().entrySet()) {
      if (kept.isEmpty() || rung.getValue() <= kept.firstEntry().getValue()) {
        kept.put(rung.getKey(), rung.getValue());
      }
    }
    return new Catalogue(kept);
  }

  @Override
  public double[] raises(double rung, double spare) {
    return costs.tailMap(rung, false).keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Override
  public double[] nearby(double rung, double spare) {
    return new double[] {below(rung), above(rung), above(above(rung))};
  }
}
