package org.headroom.simulation.sharing;

/**
 * The closed form of α-fairness on a line of equal links (Lieshout, Borst and Mandjes,
 * "Heavy-traffic approximations for linear networks operating under α-fair bandwidth-sharing
 * policies"). With A the sum of w^(1/α) over the long flows and B that over one link's cross flows,
 * the long flows get A / (A + (Σ B^α)^(1/α)) of each link, and the cross flows the rest.
 */
final class AlphaFairLine {
  private AlphaFairLine() {}

  /** Sets the shares, or returns false if the cluster is no such line or a peak gets in the way. */
  static boolean allocate(Cluster cluster, double alpha) {
    double capacity = cluster.links[0].capacity;
    for (int index = 0; index < cluster.linkCount; index++) {
      cluster.links[index].weight = LogSums.ZERO;
      if (cluster.links[index].capacity != capacity) {
        return false;
      }
    }
    double along = LogSums.ZERO;
    for (int index = 0; index < cluster.groupCount; index++) {
      MeshGroup group = cluster.groups[index];
      double weight = Math.log(group.flows) + group.logWeight;
      int crossed = contendedHops(group);
      if (crossed == cluster.linkCount) {
        along = LogSums.add(along, weight, 1);
      } else if (crossed == 1) {
        MeshLink link = firstContended(group);
        link.weight = LogSums.add(link.weight, weight, 1);
      } else if (crossed > 1) {
        return false;
      }
    }
    double across = LogSums.ZERO;
    for (int index = 0; index < cluster.linkCount; index++) {
      across = LogSums.add(across, cluster.links[index].weight, alpha);
    }
    return setShares(cluster, Math.log(capacity) - LogSums.add(along, across, 1), across);
  }

  private static boolean setShares(Cluster cluster, double longLevel, double across) {
    for (int index = 0; index < cluster.groupCount; index++) {
      MeshGroup group = cluster.groups[index];
      int crossed = contendedHops(group);
      if (crossed > 0) {
        double gain = crossed == cluster.linkCount ? 0 : across - firstContended(group).weight;
        group.share = Math.exp(group.logWeight + longLevel + gain);
        if (MeshGroup.isBelow(group.flowPeak, group.share)) {
          return false;
        }
      }
    }
    return true;
  }

  private static int contendedHops(MeshGroup group) {
    int count = 0;
    for (int hop = 0; hop < group.hops; hop++) {
      count += group.path[hop].marked ? 1 : 0;
    }
    return count;
  }

  private static MeshLink firstContended(MeshGroup group) {
    int hop = 0;
    while (!group.path[hop].marked) {
      hop++;
    }
    return group.path[hop];
  }
}
