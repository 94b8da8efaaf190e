package org.headroom.exchange.draft;

import java.util.Set;
import org.headroom.model.network.Element;

/** Sites, links and groups share one namespace. Where their ids meet, the groups keep theirs. */
record SharedIds(Draft draft, Set<String> groups, Set<String> links) {
  static final String LINK = "_link";
  static final String SITE = "_node";

  void rename() {
    draft.network().getLinks().stream()
        .filter(link -> groups.contains(link.getId()))
        .forEach(link -> rename(link, LINK));
    draft.network().getNodes().stream()
        .filter(site -> groups.contains(site.getId()) || links.contains(site.getId()))
        .forEach(site -> rename(site, SITE));
  }

  private void rename(Element element, String suffix) {
    String before = element.getId();
    String id = before + suffix;
    for (int repeat = 2;
        groups.contains(id) || links.contains(id) || draft.nodes().withId(id).isPresent();
        repeat++) {
      id = before + suffix + repeat;
    }
    element.setId(id);
    if (element.getLabel() == null) {
      element.setLabel(before);
    }
    draft
        .summary()
        .count(
            ImportSummary.Section.CHANGED,
            "ids that two kinds of element shared",
            before + " to " + id);
  }
}
