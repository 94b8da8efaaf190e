package org.headroom.exchange.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.core.support.Units;
import org.headroom.exchange.input.Place;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Node;
import org.headroom.model.network.Subscribers;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Count;
import org.headroom.model.quantity.Quantity;

/** Merges the new subscribers who differ only in id, label, count and traffic into one group. */
public final class GroupMerger {
  private static final Set<EStructuralFeature> OWN =
      Set.of(
          Literals.ELEMENT__ID,
          Literals.ELEMENT__LABEL,
          Literals.SUBSCRIBERS__COUNT,
          Literals.SUBSCRIBERS__TRAFFIC_EACH);
  private static final List<EStructuralFeature> SHARED =
      Literals.SUBSCRIBERS.getEAllStructuralFeatures().stream()
          .filter(feature -> !OWN.contains(feature))
          .toList();

  /** A subscriber's class, and that of her upload or null. */
  private record Member(Subscribers down, Subscribers up) {}

  private GroupMerger() {}

  /** Does so if the user has asked. {@code place} is where errors are said to be. */
  public static void merge(Draft draft, Place place) {
    if (!draft.isSet(Setting.GROUP)
        || draft.listed().stream().noneMatch(Subscribers.class::isInstance)
        || !draft.isOn(Setting.GROUP)) {
      return;
    }
    Map<List<Object>, List<Member>> groups = new LinkedHashMap<>();
    List<Traffic> merged = new ArrayList<>();
    FreshIds ids = new FreshIds();
    for (Traffic traffic : draft.listed()) {
      if (!(traffic instanceof Subscribers down) || !draft.isNew(traffic)) {
        ids.reserve(traffic.getId());
        if (traffic instanceof Subscribers old) {
          TrafficEach.supply(old, draft, place);
        }
      } else if (!Directions.isUpload(traffic, draft)) {
        Member member = new Member(down, Directions.findUpload(down, draft).orElse(null));
        List<Object> key = key(down);
        merged.add(down);
        if (member.up != null) {
          key.addAll(key(member.up));
          merged.add(member.up);
        }
        groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(member);
      }
    }
    draft.discard(merged);
    for (List<Member> members : groups.values()) {
      String id = ids.next(name(members.get(0).down, draft));
      Subscribers down = group(id, members.stream().map(Member::down).toList(), draft, place);
      TrafficEach.supply(down, draft, place);
      if (members.get(0).up != null) {
        Subscribers up =
            group(id + Directions.UPLOAD, members.stream().map(Member::up).toList(), draft, place);
        TrafficEach.completeUpload(up, down, draft);
      }
    }
    draft.assumed(
        "subscribers with the same site and plan are one group: "
            + Units.count(groups.size(), "group", "groups"));
  }

  private static List<Object> key(Subscribers subscribers) {
    List<Object> key = new ArrayList<>();
    for (EStructuralFeature feature : SHARED) {
      Object value = subscribers.eGet(feature);
      if (value instanceof Quantity quantity) {
        key.add(List.of(quantity.value(), quantity.text().endsWith("%")));
      } else {
        key.add(value instanceof List<?> list ? List.copyOf(list) : value);
      }
    }
    return key;
  }

  /** The site and the plan's Mbit/s, as in "hill-100". */
  private static String name(Subscribers first, Draft draft) {
    Node site = draft.isOn(Setting.UPLOAD) ? Ends.from(first) : Ends.to(first);
    return Names.toId(site == null ? "route" : site.getId())
        + "-"
        + Numbers.shortest(BigDecimal.valueOf(first.getAccessRate().value()).movePointLeft(6));
  }

  /** Members without traffic count as the mean of those that have some. */
  private static Subscribers group(String id, List<Subscribers> members, Draft draft, Place place) {
    Subscribers group = (Subscribers) draft.traffic(Literals.SUBSCRIBERS, id, place);
    for (EStructuralFeature feature : SHARED) {
      Object value = members.get(0).eGet(feature);
      if (members.get(0).eIsSet(feature) && !Objects.equals(value, group.eGet(feature))) {
        group.eSet(feature, value);
      }
    }
    long count = 0;
    long measured = 0;
    double traffic = 0;
    for (Subscribers member : members) {
      int some = member.getCount() == null ? 1 : member.getCount().intValue();
      count += some;
      if (member.getTrafficEach() != null) {
        measured += some;
        traffic += some * member.getTrafficEach().value();
      }
    }
    group.setCount(Count.of(count));
    if (measured > 0) {
      group.setTrafficEach(TrafficEach.rounded(traffic / measured));
      if (measured < count) {
        draft.assumedFor("subscribers without traffic have the mean of their group", id);
      }
    }
    return group;
  }
}
