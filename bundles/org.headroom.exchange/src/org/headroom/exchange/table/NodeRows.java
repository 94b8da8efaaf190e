package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.Twins;
import org.headroom.exchange.draft.Twins.Direction;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;

/** Reads a table of sites. With a column of parents, each row also gives the link that feeds it. */
final class NodeRows implements RowReader {
  private record Child(Node site, Row row) {}

  private final Cells cells;
  private final Draft draft;
  private final UniqueIds ids = new UniqueIds();
  private final List<Child> children = new ArrayList<>();
  private final Map<Direction, Link> links = new HashMap<>();

  NodeRows(Cells cells) {
    this.cells = cells;
    this.draft = cells.header().draft();
  }

  @Override
  public void read(Row row) {
    String name = ids.require(cells.text(row, TableField.ID), row);
    Node node = draft.node(name, name, row);
    cells.copyAll(row, node);
    draft.nodes().add(node);
    if (cells.header().has(TableField.PARENT)) {
      children.add(new Child(node, row));
    }
  }

  /** Adds the links from the parents. A table of links, if there is one, goes before them. */
  void link(boolean linksAreListed) {
    boolean bare = !cells.header().has(TableField.CAPACITY);
    if (children.isEmpty() || (bare && !draft.network().getLinks().isEmpty())) {
      return;
    }
    for (Link link : draft.network().getLinks()) {
      links.putIfAbsent(new Direction(link.getFrom(), link.getTo()), link);
    }
    for (Child child : children) {
      draft.attempt(() -> link(child.site, child.row, linksAreListed));
    }
  }

  private void link(Node site, Row row, boolean linksAreListed) {
    String name = cells.text(row, TableField.PARENT);
    boolean none =
        CellShape.isNothing(name)
            || (name.matches("(?i)none|root|0") && !draft.nodes().knows(name));
    Node parent = none ? site : draft.nodes().find(name, row).orElse(null);
    if (parent == site) {
      if (!cells.isBlank(row, TableField.CAPACITY)) {
        draft.warnOf(
            row.file()
                + ": a site without a parent has no link, so its capacity is left out. Give it a parent such as Internet",
            site.getId());
      }
      return;
    }
    if (parent == null) {
      parent = draft.node(name, name, row);
      draft.warnOf(row.file() + ": parents that have no row of their own are new sites", name);
    }
    if (linksAreListed
        && (links.containsKey(new Direction(parent, site))
            || links.containsKey(new Direction(site, parent)))) {
      return;
    }
    RatePair rates = RatePair.ofLink(cells, row);
    Link link = link(parent, site, row);
    if (cells.header().has(TableField.CAPACITY)) {
      link.setCapacity(rates.down());
    }
    List.of(TableField.RESERVED, TableField.SECTOR).stream()
        .filter(cells.header()::has)
        .forEach(field -> cells.copy(row, link, field));
    if (draft.isOn(Setting.DUPLEX)
        || draft.isOn(Setting.BOTH_DIRECTIONS)
        || draft.isOn(Setting.UPLOAD)) {
      Link back = link(site, parent, row);
      back.setCapacity(rates.up() == null ? link.getCapacity() : rates.up());
      if (link.isSector()) {
        back.setSector(true);
      }
      Twins.join(link, back);
      draft.markReturn(back);
    }
  }

  private Link link(Node from, Node to, Row row) {
    return links.computeIfAbsent(
        new Direction(from, to), key -> draft.newLink(Names.ofLink(from, to), from, to, row));
  }
}
