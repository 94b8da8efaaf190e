package org.headroom.exchange.draft;

import java.util.List;
import org.headroom.model.network.Element;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Rate;

/** The last steps of an import, which concern all its files. */
public final class Completion {
  /** What the id of a link or a site gets if another kind of element has it too. */
  static final String LINK = "_link";

  static final String SITE = "_node";

  private Completion() {}

  /** Applies the settings that concern all files, and makes ids unique across kinds. */
  public static void finish(Draft draft) {
    supplyCapacities(draft);
    List<Traffic> listed = draft.listed();
    Rate peak =
        listed.stream().anyMatch(Flows.class::isInstance)
            ? draft.rate(Setting.PEAK_RATE).orElse(null)
            : null;
    for (Traffic traffic : listed) {
      if (peak != null && traffic instanceof Flows flows && flows.getPeakRate() == null) {
        flows.setPeakRate(peak);
        draft.assumedFor("a peak rate of " + peak + " for flows without one", flows.getId());
      }
    }
    draft.pruneOrKeep();
    // Sites, links and groups share one namespace. Where their ids meet, the groups keep theirs.
    for (Link link : draft.network().getLinks()) {
      if (draft.findClass(link.getId()).isPresent()) {
        rename(link, LINK, draft);
      }
    }
    for (Node site : draft.network().getNodes()) {
      if (draft.hasLinkOrGroup(site.getId())) {
        rename(site, SITE, draft);
      }
    }
    draft
        .unusedSettings()
        .forEach(each -> draft.skipped("%s, which nothing in these files needs", each.option()));
  }

  /** Gives the default capacity, if there is one, to the links that have none. */
  static void supplyCapacities(Draft draft) {
    for (Link link : draft.network().getLinks()) {
      if (link.getCapacity() == null && draft.isSet(Setting.DEFAULT_CAPACITY)) {
        link.setCapacity(draft.rate(Setting.DEFAULT_CAPACITY).orElseThrow());
        draft.assumedFor(link.getCapacity() + " for links of unknown speed", link.getId());
      }
    }
  }

  private static void rename(Element element, String suffix, Draft draft) {
    String before = element.getId();
    String id = before + suffix;
    for (int repeat = 2;
        draft.hasLinkOrGroup(id) || draft.nodes().withId(id).isPresent();
        repeat++) {
      id = before + suffix + repeat;
    }
    element.setId(id);
    if (element.getLabel() == null) {
      element.setLabel(before);
    }
    draft.note(
        ImportSummary.Section.CHANGED,
        "ids that two kinds of element shared",
        before + " to " + id);
  }
}
