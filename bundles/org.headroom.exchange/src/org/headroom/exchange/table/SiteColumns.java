package org.headroom.exchange.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.network.Node;

/** Finds a row's site. Of several columns that name sites, the one further from the root wins. */
final class SiteColumns {
  private final List<InputColumn> columns;
  private final Draft draft;
  private final Map<Node, SiteDepths> byRoot = new HashMap<>();

  SiteColumns(Header header) {
    this.columns = header.all(TableField.SITE);
    this.draft = header.draft();
  }

  /** The site, or null if the row names none. */
  Node site(Row row, Supplier<Node> root) {
    Node best = null;
    InputColumn source = null;
    InputColumn unknown = null;
    for (InputColumn column : columns) {
      String name = row.cell(column.index());
      Node site = name.isEmpty() ? null : draft.nodes().find(name, row).orElse(null);
      if (site == null) {
        boolean named = columns.size() == 1 ? !name.isEmpty() : !CellShape.isNothing(name);
        unknown = unknown == null && named ? column : unknown;
      } else if (best == null
          || (site != best && isFiner(site, column, best, source, root.get(), row))) {
        best = site;
        source = column;
      }
    }
    if (unknown != null && best == null) {
      return draft.nodes().require("site", row.cell(unknown.index()), row);
    }
    if (unknown != null && !unknown.says(Topic.OTHER)) {
      draft.warnOf(
          Message.of(
              "%s: rows whose %q is no site of the network are placed by %q (--column site=HEADER)",
              row.file(), unknown.typed(), source.typed()),
          row.cell(unknown.index()));
    }
    return best;
  }

  private boolean isFiner(
      Node site, InputColumn column, Node best, InputColumn source, Node root, Row row) {
    SiteDepths depths = byRoot.computeIfAbsent(root, key -> new SiteDepths(draft.network(), key));
    // A customer's town may bear the name of a site that does not serve her.
    boolean trusted = !column.says(Topic.OTHER);
    boolean finer =
        trusted
            && depths.of(site) > depths.of(best)
            && (column.says(Topic.SITE) || depths.passes(site, best));
    String first = (finer ? column : source).typed();
    String what =
        Message.of("%s: %q goes before %q", row.file(), first, (finer ? source : column).typed());
    if (finer ? depths.passes(site, best) : depths.passes(best, site)) {
      draft.assumed(what + ", as it names the site further from the root (--column site=HEADER)");
    } else {
      draft.warnOf(
          what + " where they name different sites (--column site=HEADER)", "line " + row.line());
    }
    return finer;
  }
}
