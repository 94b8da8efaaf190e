package org.headroom.exchange;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.ImportSummary.Section;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.network.Traffic;

/** Tells which elements of an existing model an import added or altered. */
final class ChangeCounter extends AdapterImpl {
  private final Set<Object> altered = Collections.newSetFromMap(new IdentityHashMap<>());

  ChangeCounter(Network network) {
    elements(network).forEach(element -> element.eAdapters().add(this));
  }

  @Override
  public void notifyChanged(Notification change) {
    if (!change.isTouch()) {
      altered.add(change.getNotifier());
    }
  }

  /** Adds the counts to the summary, and stops watching. */
  void report(Network network, ImportSummary summary) {
    for (Element element : elements(network).toList()) {
      boolean existed = element.eAdapters().remove(this);
      if (!existed || altered.contains(element)) {
        String kind = element instanceof Traffic ? "group" : Attribute.labelOf(element.eClass());
        String what = kind.toLowerCase(Locale.ROOT) + (existed ? "s updated" : "s added");
        summary.note(Section.CHANGED, what, String.valueOf(element.getId()));
      }
    }
    if (summary.lines(Section.CHANGED).isEmpty()) {
      summary.note(Section.CHANGED, "no site, link or group", null);
    }
  }

  private static Stream<Element> elements(Network network) {
    return Stream.of(
            network.getProfiles(), network.getNodes(), network.getLinks(), network.getClasses())
        .flatMap(List::stream);
  }
}
