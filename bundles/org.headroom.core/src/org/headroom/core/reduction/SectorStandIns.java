package org.headroom.core.reduction;

import java.util.ArrayList;
import java.util.List;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;

/**
 * A network whose sectors are replaced by wired links of their best rate. A link of their mean rate
 * would hide a backhaul that is slower than the best radio, and promise up to 20 % too much.
 *
 * @param wired the network with the stand-ins, whose classes are limited to their radio rates
 * @param sectors one for each sector that a class crosses
 */
record SectorStandIns(Problem wired, List<Sector> sectors) {
  /** Rates are rounded to about this many steps of a sector, so that solvers keep a coarse grid. */
  private static final int MOST_STEPS = 200;

  private static final int FEWEST_STEPS = 20;
  private static final int STEPS_OF_ALL_SECTORS = 4000;

  /** One class on a sector, and the share of its traffic that crosses it. */
  record Member(int position, double share) {}

  /** A sector's position among the links, and who is on it. */
  record Sector(int link, List<Member> members) {
    /** This link alone with its classes, each at its effective peak in the whole network. */
    Problem cutFrom(Problem whole) {
      Route route = Route.of(0);
      List<TrafficClass> classes = new ArrayList<>();
      for (Member member : members) {
        TrafficClass traffic = whole.classes().get(member.position);
        Source source = traffic.source().withPeakRate(whole.effectivePeak(traffic));
        classes.add(traffic.withRoute(route).withSource(source.scaled(member.share)));
      }
      return new Problem(List.of(whole.links().get(link)), classes, whole.sharing());
    }
  }

  static SectorStandIns of(Problem problem) {
    List<Sector> sectors = sectors(problem);
    int steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, STEPS_OF_ALL_SECTORS / sectors.size()));
    List<Link> links = new ArrayList<>(problem.links());
    List<TrafficClass> classes = new ArrayList<>(problem.classes());
    double[] traffic = problem.openTraffic();
    double[] airtime = problem.openDemand();
    for (Sector sector : sectors) {
      Link link = links.get(sector.link);
      double step = roundStep(link.capacity() / steps);
      for (Member member : sector.members) {
        TrafficClass of = problem.classes().get(member.position);
        double peak = problem.effectivePeak(of);
        if (peak < of.source().peakRate() && !outrunsBestPath(problem, of)) {
          Source limited = of.source().withPeakRate(peak);
          boolean odd = peak > step && peak < link.capacity();
          classes.set(member.position, of.withSource(odd ? rounded(limited, step) : limited));
        }
      }
      double capacity = link.capacity();
      if (link.isOverloadedBy(airtime[sector.link])) {
        // It must be overloaded too, and pass on what the sector carries.
        double carried = capacity * traffic[sector.link] / airtime[sector.link];
        capacity = carried > step ? step * Math.floor(carried / step) : carried;
      }
      links.set(sector.link, new Link(link.id(), link.label(), capacity));
    }
    return new SectorStandIns(new Problem(links, classes, problem.sharing()), sectors);
  }

  /** Whether a subscriber sends more than any one of her paths takes, which together they may. */
  static boolean outrunsBestPath(Problem problem, TrafficClass traffic) {
    Source source = traffic.source();
    return !traffic.route().isSinglePath()
        && !source.fillsOwnLine()
        && source.withPeakRate(problem.effectivePeak(traffic)).fillsOwnLine();
  }

  /** The same users at the nearest peak on a grid that does not overload their own lines. */
  static Source rounded(Source source, double step) {
    Source near = source.withPeakRate(step * Math.max(1, Math.rint(source.peakRate() / step)));
    return near.fillsOwnLine() == source.fillsOwnLine() ? near : source;
  }

  /** The largest of 1, 5, 10, 50 and so on that is at most this: each divides all larger ones. */
  private static double roundStep(double most) {
    double decade = Math.pow(10, Math.floor(Math.log10(most)));
    return most >= 5 * decade ? 5 * decade : decade;
  }

  private static List<Sector> sectors(Problem problem) {
    Sector[] byLink = new Sector[problem.links().size()];
    List<Sector> sectors = new ArrayList<>();
    for (int c = 0; c < problem.classes().size(); c++) {
      Route route = problem.classes().get(c).route();
      for (int hop = 0; hop < route.size(); hop++) {
        int link = route.link(hop);
        if (problem.links().get(link).sector()) {
          if (byLink[link] == null) {
            byLink[link] = new Sector(link, new ArrayList<>());
            sectors.add(byLink[link]);
          }
          byLink[link].members.add(new Member(c, route.share(hop)));
        }
      }
    }
    return sectors;
  }
}
