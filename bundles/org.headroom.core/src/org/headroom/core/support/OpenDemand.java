package org.headroom.core.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.core.Problem;
import org.headroom.core.Profile;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;

/** What flows and subscribers offer to the links of a problem. */
public final class OpenDemand {
  private OpenDemand() {}

  /** For each link and then each hour, the capacity that they need of it. */
  public static double[][] hourly(Problem problem) {
    Map<Profile, List<TrafficClass>> byProfile = new LinkedHashMap<>();
    for (TrafficClass traffic : problem.classes()) {
      byProfile.computeIfAbsent(traffic.traits().profile(), p -> new ArrayList<>()).add(traffic);
    }
    double[][] hourly = new double[problem.links().size()][Profile.HOURS];
    byProfile.forEach(
        (profile, members) -> {
          double[] stated = stated(problem, members, true);
          for (int link = 0; link < stated.length; link++) {
            for (int hour = 0; hour < Profile.HOURS && stated[link] > 0; hour++) {
              hourly[link][hour] += stated[link] * profile.at(hour);
            }
          }
        });
    return hourly;
  }

  /** For each link, the stated traffic of some classes: in bits, or on a sector in airtime. */
  public static double[] stated(Problem problem, List<TrafficClass> members, boolean byAirtime) {
    double[] sum = new double[problem.links().size()];
    double[] lost = new double[problem.links().size()];
    for (TrafficClass traffic : members) {
      if (!traffic.source().isOpen()) {
        continue;
      }
      Route route = traffic.route();
      for (int hop = 0; hop < route.size(); hop++) {
        // Kahan's sum: results near full load depend on the small difference from the capacity.
        int link = route.link(hop);
        double offered = traffic.source().offeredTraffic() * route.share(hop);
        double term = (byAirtime ? offered * problem.cost(traffic, link) : offered) - lost[link];
        double next = sum[link] + term;
        lost[link] = next - sum[link] - term;
        sum[link] = next;
      }
    }
    return sum;
  }
}
