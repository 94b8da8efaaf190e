package org.headroom.ui.results;

import java.util.List;
import java.util.Optional;
import org.headroom.core.LinkResult;
import org.headroom.core.support.Units;
import org.headroom.ui.results.parts.Notice;
import org.headroom.ui.results.parts.Sheet;
import org.headroom.workspace.Solved;

/** How full every link is, and how often it is the bottleneck. */
public final class LinksView extends ResultTableView {
  /** The view's id. */
  public static final String ID = "org.headroom.ui.results.links";

  @Override
  Sheet sheet(Solved solved, Optional<Simulated> simulated) {
    return LinkSheet.of(solved, simulated);
  }

  @Override
  Notice summary(Solved solved) {
    List<LinkResult> links = solved.result().links();
    if (links.isEmpty()) {
      return Notice.plain("The model has no links yet.");
    }
    long overloaded = links.stream().filter(LinkResult::overloaded).count();
    if (overloaded == 0) {
      return Notice.plain("No link is overloaded.");
    }
    return Notice.error(
        "Of %s, %s overloaded."
            .formatted(
                Units.count(links.size(), "link", "links"), Units.count(overloaded, "is", "are")));
  }
}
