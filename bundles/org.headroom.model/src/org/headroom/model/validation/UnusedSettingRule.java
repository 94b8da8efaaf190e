package org.headroom.model.validation;

import java.util.List;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.model.network.Defaults;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;

/** A setting has what it needs to count. A default need only count for one class. */
final class UnusedSettingRule implements LoadRule {

  @Override
  public void check(Inspection model, Problem problem, Reporter report) {
    Network network = model.network();
    List<TrafficClass> classes = problem.classes();
    boolean stated =
        model.isStated(Literals.TRAFFIC__RTT) || model.isStated(Literals.TRAFFIC__RADIO_RATE);
    for (int position = 0; stated && position < classes.size(); position++) {
      Traffic element = network.getClasses().get(position);
      if (element.getRtt() != null && classes.get(position).meanSize().isEmpty()) {
        report.at(
            element,
            Literals.TRAFFIC__RTT,
            "rtt has no effect without the size of a download. Add one, as in meanSize=\"5 MB\".");
      }
      if (element.getRadioRate() != null && !crossesSector(problem, classes.get(position))) {
        report.at(
            element,
            Literals.TRAFFIC__RADIO_RATE,
            "radioRate has no effect, as its route has no sector. Give its radio link sector=\"true\".");
      }
    }
    if (network.getDefaults() != null && !classes.isEmpty()) {
      check(network.getDefaults(), classes, report);
    }
  }

  private static void check(Defaults defaults, List<TrafficClass> classes, Reporter report) {
    if (defaults.getRtt() != null && classes.stream().allMatch(c -> c.meanSize().isEmpty())) {
      report.at(
          defaults,
          Literals.DEFAULTS__RTT,
          "rtt has no effect, as no group has the size of a download. Add one, as in meanSize=\"5 MB\".");
    }
    if (defaults.getMinPassRate() != null
        && classes.stream().allMatch(c -> c.traits().testSpeed().isEmpty())) {
      report.at(
          defaults,
          Literals.DEFAULTS__MIN_PASS_RATE,
          "minPassRate has no effect, as no group has a speed that tests must reach. Add one, as in testSpeed=\"80 %\".");
    }
  }

  private static boolean crossesSector(Problem problem, TrafficClass traffic) {
    return traffic.route().links().anyMatch(link -> problem.links().get(link).sector());
  }
}
