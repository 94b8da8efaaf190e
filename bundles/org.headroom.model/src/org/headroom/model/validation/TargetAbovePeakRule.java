package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.headroom.core.Problem;
import org.headroom.core.support.Units;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.ThroughputTarget;

/** No capacity can give a class more than its own access or peak rate. */
final class TargetAbovePeakRule implements LoadRule {

  @Override
  public void check(Inspection model, Problem problem, Reporter report) {
    check(model, problem, Literals.TRAFFIC__MIN_THROUGHPUT, Traffic::getMinThroughput, report);
    check(model, problem, Literals.TRAFFIC__TEST_SPEED, Traffic::getTestSpeed, report);
  }

  /** A default gets one warning, however many classes it is too high for. */
  private static void check(
      Inspection model,
      Problem problem,
      EAttribute attribute,
      Function<Traffic, ThroughputTarget> stated,
      Reporter report) {
    Network network = model.network();
    Attribute fallback = new Attribute(attribute).fallback().orElseThrow();
    ThroughputTarget common =
        network.getDefaults() == null
            ? null
            : (ThroughputTarget) network.getDefaults().eGet(fallback.feature());
    if (!model.isStated(attribute) && (common == null || common.isShare())) {
      return;
    }
    List<Traffic> slower = new ArrayList<>();
    for (int position = 0; position < problem.classes().size(); position++) {
      Traffic element = network.getClasses().get(position);
      ThroughputTarget own = stated.apply(element);
      ThroughputTarget target = own == null ? common : own;
      if (target == null || target.isShare()) {
        continue;
      }
      double peak = problem.classes().get(position).source().peakRate();
      if (target.value() > peak && own == null) {
        slower.add(element);
      } else if (target.value() > peak) {
        report.at(
            element,
            attribute,
            "%s of %s is above its own top rate of %s, so no upgrade can meet it. Lower it."
                .formatted(
                    attribute.getName(), Units.exactRate(own.value()), Units.exactRate(peak)));
      }
    }
    if (common != null && !slower.isEmpty()) {
      report.at(
          network.getDefaults(),
          fallback.feature(),
          "%s of %s is above the top rate of %s%s, so no upgrade can meet it there. Lower it, or write a share such as 80 %%."
              .formatted(
                  attribute.getName(),
                  Units.exactRate(common.value()),
                  describe(slower.get(0)),
                  slower.size() == 1 ? "" : " and " + Units.count(slower.size() - 1L) + " more"));
    }
  }
}
