package org.headroom.solvers.states;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headroom.core.Problem;
import org.headroom.core.Source;

/**
 * A link or an access line.
 *
 * @param axes a bit for each axis that crosses it
 * @param capacity in bit/s
 */
record Constraint(int axes, double capacity) {

  /** The constraints of a problem; of those with the same axes, only the smallest. */
  static List<Constraint> of(Problem problem, List<Axis> axes) {
    int[] onLink = new int[problem.links().size()];
    Map<Integer, Integer> ofOwner = new HashMap<>();
    for (int a = 0; a < axes.size(); a++) {
      for (int link : axes.get(a).path()) {
        onLink[link] |= 1 << a;
      }
      ofOwner.merge(axes.get(a).owner(), 1 << a, Integer::sum);
    }
    Map<Integer, Double> capacities = new TreeMap<>();
    for (int link = 0; link < onLink.length; link++) {
      capacities.merge(onLink[link], problem.links().get(link).capacity(), Math::min);
    }
    for (Axis axis : axes) {
      if (axis.source() instanceof Source.Subscribers group) {
        capacities.merge(ofOwner.get(axis.owner()), group.accessRate(), Math::min);
      }
    }
    capacities.remove(0);
    return capacities.entrySet().stream()
        .map(entry -> new Constraint(entry.getKey(), entry.getValue()))
        .toList();
  }
}
