package org.headroom.planning.dimension;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.headroom.core.topology.Offer;

/** A few capacities, each with a price. */
final class ModuleSizes implements LinkSizes {
  private final NavigableMap<Double, Double> costs;

  private ModuleSizes(NavigableMap<Double, Double> costs) {
    this.costs = costs;
  }

  /** Any of the offers; of two with one capacity, the cheaper. */
  static ModuleSizes of(List<Offer> offers) {
    NavigableMap<Double, Double> costs = new TreeMap<>();
    offers.forEach(offer -> costs.merge(offer.capacity(), offer.cost(), Math::min));
    return new ModuleSizes(costs);
  }

  /** The present capacity for nothing, or a larger offer. */
  static ModuleSizes upgrading(double present, List<Offer> offers) {
    NavigableMap<Double, Double> costs = new TreeMap<>(of(offers).costs.tailMap(present, false));
    costs.put(present, 0.0);
    return new ModuleSizes(costs);
  }

  /** No choice. */
  static ModuleSizes only(double present) {
    return upgrading(present, List.of());
  }

  @Override
  public double atLeast(double capacity) {
    Double size = costs.ceilingKey(capacity);
    return size == null ? Double.POSITIVE_INFINITY : size;
  }

  @Override
  public double below(double capacity) {
    Double size = costs.lowerKey(capacity);
    return size == null ? 0 : size;
  }

  @Override
  public double top() {
    return costs.lastKey();
  }

  @Override
  public double cost(double size) {
    return costs.get(size);
  }

  @Override
  public ModuleSizes efficient() {
    NavigableMap<Double, Double> kept = new TreeMap<>();
    for (Map.Entry<Double, Double> size : costs.descendingMap().entrySet()) {
      if (kept.isEmpty() || size.getValue() <= kept.firstEntry().getValue()) {
        kept.put(size.getKey(), size.getValue());
      }
    }
    return new ModuleSizes(kept);
  }

  @Override
  public double[] raises(double size, double spare) {
    return costs.tailMap(size, false).keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Override
  public double[] nearby(double size, double spare) {
    return new double[] {below(size), above(size), above(above(size))};
  }
}
