package org.headroom.model.validation;

import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;
import org.headroom.model.translate.SizeLawCache;

/** A size distribution names a known law, and its file can be read. */
final class SizeDistributionRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    for (Traffic traffic : model.network().getClasses()) {
      SizeLawCache.Parsed parsed = model.sizes().of(traffic);
      if (parsed.problem().isPresent()) {
        report.at(
            traffic,
            Literals.TRAFFIC__SIZE_DISTRIBUTION,
            "sizeDistribution is wrong. " + parsed.problem().get());
      }
    }
  }
}
