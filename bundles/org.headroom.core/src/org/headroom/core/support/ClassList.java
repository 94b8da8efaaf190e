package org.headroom.core.support;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;

/**
 * The immutable classes of a problem, with what a pass over them finds. Problems that differ only
 * in their links share one, so a search or an edit does not pass over a million classes again.
 */
public final class ClassList extends AbstractList<TrafficClass> implements RandomAccess {
  private final List<TrafficClass> classes;
  private final int linksNeeded;
  private final boolean profiles;
  private final boolean testSpeeds;
  private final boolean roundTrips;
  private final boolean radioRates;
  private int[] linkGroups;
  private double[] openTraffic;

  private ClassList(List<TrafficClass> given) {
    classes = List.copyOf(given);
    int needed = 0;
    boolean anyProfile = false;
    boolean anyTest = false;
    boolean anyRoundTrip = false;
    boolean anyRadio = false;
    for (TrafficClass traffic : classes) {
      Route route = traffic.route();
      for (int hop = 0; hop < route.size(); hop++) {
        int link = route.link(hop);
        needed =
            link < 0 || link == Integer.MAX_VALUE ? Integer.MAX_VALUE : Math.max(needed, link + 1);
      }
      Traits traits = traffic.traits();
      anyProfile = anyProfile || !traits.profile().isFlat();
      anyTest |= traits.testSpeed().isPresent();
      anyRoundTrip |= traits.rtt().isPresent();
      anyRadio |= traits.radioShare() != 1;
    }
    linksNeeded = needed;
    profiles = anyProfile;
    testSpeeds = anyTest;
    roundTrips = anyRoundTrip;
    radioRates = anyRadio;
  }

  /** The list itself if it is one already, as that of a problem is. */
  public static ClassList of(List<TrafficClass> classes) {
    return classes instanceof ClassList known ? known : new ClassList(classes);
  }

  @Override
  public TrafficClass get(int index) {
    return classes.get(index);
  }

  @Override
  public int size() {
    return classes.size();
  }

  /** How many links a problem needs for every route to stay on them. */
  public int linksNeeded() {
    return linksNeeded;
  }

  /** Whether the traffic of any varies through the day. */
  public boolean hasProfiles() {
    return profiles;
  }

  /** Whether any has a test speed. */
  public boolean hasTestSpeeds() {
    return testSpeeds;
  }

  /** Whether any has a round-trip time. */
  public boolean hasRoundTrips() {
    return roundTrips;
  }

  /** Whether any is slower on a sector than its best rate. */
  public boolean hasRadioRates() {
    return radioRates;
  }

  /** Their open traffic on each of so many links, summed only the first time. */
  public synchronized double[] openTraffic(int links, Supplier<double[]> sum) {
    if (openTraffic == null) {
      openTraffic = sum.get();
    }
    return Arrays.copyOf(openTraffic, links);
  }

  /**
   * For each link that is needed, one link of those that routes join it with. Not to be changed.
   */
  synchronized int[] linkGroups() {
    if (linkGroups == null) {
      int[] leader = new int[linksNeeded];
      Arrays.setAll(leader, link -> link);
      for (TrafficClass traffic : classes) {
        Route route = traffic.route();
        int first = find(leader, route.link(0));
        for (int hop = 1; hop < route.size(); hop++) {
          leader[find(leader, route.link(hop))] = first;
        }
      }
      Arrays.setAll(leader, link -> find(leader, link));
      linkGroups = leader;
    }
    return linkGroups;
  }

  private static int find(int[] leader, int link) {
    int at = link;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }
}
