package org.headroom.solvers.bounds;

import java.util.ArrayList;
import java.util.List;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.solvers.sharedlink.Penalty;
import org.headroom.solvers.sharedlink.SharedLink;

/** What each link, were it alone, would cost its flows and subscribers. Solved when first asked. */
final class LinkPenalties {
  private final Loads loads;
  private final int[] kinds;
  private final PairIndex index = new PairIndex();
  private final List<Pool> pools = new ArrayList<>();
  private final List<List<Integer>> poolsByLink = new ArrayList<>();
  private final Penalty[] penalties;

  LinkPenalties(Loads loads) {
    this.loads = loads;
    kinds = new int[loads.problem().classes().size()];
    loads.problem().links().forEach(link -> poolsByLink.add(new ArrayList<>()));
    for (int c = 0; c < kinds.length; c++) {
      Source source = loads.source(c);
      if (!(source instanceof Source.Population)) {
        kinds[c] = Pool.kind(source);
        add(source, kinds[c], loads.problem().classes().get(c).route());
      }
    }
    penalties = new Penalty[pools.size()];
  }

  /** What a link costs a class that is no population. */
  Penalty of(int c, int link) {
    if (loads.isQuiet(link)) {
      return Penalty.NONE;
    }
    int pool = index.find(link, kinds[c]);
    if (penalties[pool] == null) {
      solve(link, List.of());
    }
    return penalties[pool];
  }

  /** Solves a link anew beside these populations, which come first in the answer. */
  SharedLink solve(int link, List<Source> populations) {
    double capacity = loads.capacities()[link];
    List<Integer> own = poolsByLink.get(link);
    List<Source> sources = new ArrayList<>(populations);
    own.forEach(pool -> sources.add(pools.get(pool).merged(capacity)));
    SharedLink solved = SharedLink.rough(capacity, sources);
    for (int k = 0; k < own.size(); k++) {
      penalties[own.get(k)] = solved.penalty(populations.size() + k);
    }
    return solved;
  }

  private void add(Source source, int kind, Route route) {
    for (int hop = 0; hop < route.size(); hop++) {
      int link = route.link(hop);
      if (!loads.isQuiet(link)) {
        int pool = index.add(link, kind);
        if (pool == pools.size()) {
          pools.add(new Pool(source));
          poolsByLink.get(link).add(pool);
        }
        pools.get(pool).add(source, route.share(hop));
      }
    }
  }
}
