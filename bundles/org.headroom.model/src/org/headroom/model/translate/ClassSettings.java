package org.headroom.model.translate;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.core.Link;
import org.headroom.core.Profile;
import org.headroom.core.Route;
import org.headroom.core.Targets;
import org.headroom.core.TestSpeed;
import org.headroom.core.Traits;
import org.headroom.model.network.DayProfile;
import org.headroom.model.network.Defaults;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Growth;
import org.headroom.model.quantity.Quantity;
import org.headroom.model.quantity.Share;
import org.headroom.model.quantity.ThroughputTarget;
import org.headroom.model.quantity.Time;

/** What classes state or take from the network's defaults. Equal settings are one object. */
final class ClassSettings {
  private record StatedTargets(ThroughputTarget speed, Share congestion, Share passRate) {}

  private record StatedTraits(
      DayProfile profile, Growth growth, Time rtt, ThroughputTarget test, double radioShare) {}

  private final Defaults defaults;
  private final OptionalDouble defaultSize;
  private final List<Link> links;
  private final Map<DayProfile, Profile> profiles = new IdentityHashMap<>();
  private final Map<StatedTargets, Targets> targets = new HashMap<>();
  private final Map<StatedTraits, Traits> traits = new HashMap<>();

  ClassSettings(Network network, List<Link> links) {
    this.links = links;
    defaults =
        Objects.requireNonNullElseGet(
            network.getDefaults(), NetworkFactory.eINSTANCE::createDefaults);
    defaultSize = optional(defaults.getMeanSize());
    network.getProfiles().forEach(day -> profiles.put(day, day.getHours().profile()));
  }

  /** The class's own, else that of its measured sizes, else the default. */
  OptionalDouble meanSize(Traffic traffic, OptionalDouble measured) {
    if (traffic.getMeanSize() != null) {
      return optional(traffic.getMeanSize());
    }
    return measured.isPresent() ? measured : defaultSize;
  }

  Targets targets(Traffic traffic) {
    boolean tested = traffic.getTestSpeed() != null || defaults.getTestSpeed() != null;
    return targets.computeIfAbsent(
        new StatedTargets(
            either(traffic.getMinThroughput(), defaults.getMinThroughput()),
            either(traffic.getMaxCongestion(), defaults.getMaxCongestion()),
            tested ? either(traffic.getMinPassRate(), defaults.getMinPassRate()) : null),
        ClassSettings::targets);
  }

  Traits traits(Traffic traffic, Route route) {
    return traits.computeIfAbsent(
        new StatedTraits(
            either(traffic.getProfile(), defaults.getProfile()),
            either(traffic.getGrowth(), defaults.getGrowth()),
            either(traffic.getRtt(), defaults.getRtt()),
            either(traffic.getTestSpeed(), defaults.getTestSpeed()),
            radioShare(traffic, route)),
        this::traits);
  }

  private double radioShare(Traffic traffic, Route route) {
    for (int hop = 0; traffic.getRadioRate() != null && hop < route.size(); hop++) {
      Link link = links.get(route.link(hop));
      if (link.sector()) {
        return Math.min(1, traffic.getRadioRate().value() / link.capacity());
      }
    }
    return 1;
  }

  private static Targets targets(StatedTargets stated) {
    boolean share = stated.speed() != null && stated.speed().isShare();
    return new Targets(
        optional(share ? null : stated.speed()),
        optional(share ? stated.speed() : null),
        optional(stated.congestion()),
        optional(stated.passRate()));
  }

  private Traits traits(StatedTraits stated) {
    return new Traits(
        profiles.getOrDefault(stated.profile(), Profile.FLAT),
        optional(stated.growth()),
        optional(stated.rtt()),
        Optional.ofNullable(stated.test()).map(test -> new TestSpeed(test.value(), test.isShare())),
        stated.radioShare());
  }

  private static <T> T either(T own, T fallback) {
    return own == null ? fallback : own;
  }

  private static OptionalDouble optional(Quantity quantity) {
    return quantity == null ? OptionalDouble.empty() : OptionalDouble.of(quantity.value());
  }
}
