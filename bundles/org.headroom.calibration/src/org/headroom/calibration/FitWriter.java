package org.headroom.calibration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headroom.core.Profile;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.draft.Names;
import org.headroom.model.network.DayProfile;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Growth;
import org.headroom.model.quantity.Hours;
import org.headroom.model.quantity.Rate;

/** Writes fitted traffic, profiles and growth into a model. */
final class FitWriter {
  /** Marks the profiles that a calibration made, and that the next one may remove. */
  private static final String MEASURED = "measured-";

  private final Network network;
  private final Map<Profile, DayProfile> byShape = new HashMap<>();
  private final Map<Profile, Profile> rounded = new HashMap<>();
  private final FreshIds ids = new FreshIds();

  private FitWriter(Network network) {
    this.network = network;
  }

  static void apply(Network network, List<Calibration.GroupFit> groups, DayFit fit) {
    List<Calibration.GroupFit> fitted =
        groups.stream().filter(Calibration.GroupFit::isFitted).toList();
    fitted.forEach(group -> network.getClasses().get(group.position()).setProfile(null));
    FitWriter writer = new FitWriter(network);
    writer.indexProfiles();
    fitted.forEach(group -> writer.write(group, fit));
    if (groups.stream().allMatch(g -> g.isFitted() || !g.group().source().hasAccessLines())) {
      network.unsetPlaceholderTraffic();
    }
  }

  private void indexProfiles() {
    Set<DayProfile> used = new HashSet<>();
    network.getClasses().forEach(traffic -> used.add(traffic.getProfile()));
    if (network.getDefaults() != null) {
      used.add(network.getDefaults().getProfile());
    }
    network
        .getProfiles()
        .removeIf(each -> each.getId().startsWith(MEASURED) && !used.contains(each));
    for (DayProfile each : network.getProfiles()) {
      byShape.putIfAbsent(each.getHours().profile(), each);
      ids.reserve(each.getId());
    }
  }

  private void write(Calibration.GroupFit group, DayFit fit) {
    Traffic traffic = network.getClasses().get(group.position());
    traffic.eSet(
        group.group().source().hasAccessLines()
            ? NetworkPackage.Literals.SUBSCRIBERS__TRAFFIC_EACH
            : NetworkPackage.Literals.FLOWS__TRAFFIC,
        Rate.of(Units.round(group.traffic() / group.group().source().users().orElse(1), 4)));
    group
        .growth()
        .ifPresent(growth -> traffic.setGrowth(Growth.of(Math.round(1000 * growth) / 1000.0)));
    Profile shape = shape(fit.hours(group.position()), group.traffic());
    boolean inherits = network.getDefaults() != null && network.getDefaults().getProfile() != null;
    if (!shape.isFlat() || inherits) {
      traffic.setProfile(
          byShape.computeIfAbsent(shape, key -> add(key, fit.nearestLink(group.group()))));
    }
  }

  /** Rounds to three digits. Many classes have one shape. */
  private Profile shape(double[] hours, double busiest) {
    double[] shares =
        Arrays.stream(hours)
            .map(rate -> busiest > 0 ? Math.round(1e5 * rate / busiest) / 1e5 : 1)
            .toArray();
    return rounded.computeIfAbsent(
        Profile.of(shares),
        key -> Profile.of(Arrays.stream(shares).map(share -> Units.round(share, 3)).toArray()));
  }

  private DayProfile add(Profile shape, String link) {
    double[] shares = new double[Profile.HOURS];
    Arrays.setAll(shares, shape::at);
    DayProfile profile = NetworkFactory.eINSTANCE.createDayProfile();
    profile.setId(ids.next(MEASURED + Names.toId(link)));
    profile.setHours(Hours.of(shares));
    network.getProfiles().add(profile);
    return profile;
  }
}
