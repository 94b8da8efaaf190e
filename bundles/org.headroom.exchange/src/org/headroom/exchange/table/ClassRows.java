package org.headroom.exchange.table;

import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Ends;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Root;
import org.headroom.exchange.draft.TrafficEach;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.network.Flows;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.Node;
import org.headroom.model.network.Population;
import org.headroom.model.network.Subscribers;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Count;
import org.headroom.model.quantity.Quantity;

/** Reads a table of subscribers, flows or populations. */
final class ClassRows implements RowReader {
  private final Header header;
  private final Cells cells;
  private final FreshIds madeIds;
  private final Map<Traffic, Integer> positions;
  private final Draft draft;
  private final Root root;
  private final EClass kind;
  private final UniqueIds ids = new UniqueIds();
  private long users;

  ClassRows(
      Header header, Cells cells, FreshIds madeIds, Map<Traffic, Integer> positions, Draft draft) {
    this.header = header;
    this.cells = cells;
    this.madeIds = madeIds;
    this.positions = positions;
    this.draft = draft;
    this.root = new Root(draft);
    this.kind =
        switch (header.kind()) {
          case FLOWS -> NetworkPackage.Literals.FLOWS;
          case POPULATIONS -> NetworkPackage.Literals.POPULATION;
          default -> NetworkPackage.Literals.SUBSCRIBERS;
        };
  }

  @Override
  public void read(Row row) {
    Place place = row.place();
    Node from = node(row, Field.FROM);
    Node to = node(row, Field.TO);
    Node site = node(row, Field.SITE);
    String id =
        ids.require(
            header.has(Field.ID)
                ? cells.text(row, Field.ID)
                : madeId(row, from, site == null ? to : site),
            place);
    boolean routed = !cells.text(row, Field.ROUTE).isEmpty();
    if (site == null && from == null) {
      site = to;
    }
    Node end = site == null ? to : site;
    if (!routed && end != null && end == (from == null ? root.node(place) : from)) {
      draft.skip("rows whose traffic enters and leaves at one node, and so crosses no link", id);
      return;
    }
    if (cells.quantity(row, Field.COUNT) instanceof Count count && count.intValue() == 0) {
      draft.skip("rows with a count of 0", id);
      return;
    }
    Traffic traffic = draft.traffic(kind, id, place);
    if (routed) {
      Ends.route(traffic, LinkNames.route(cells.text(row, Field.ROUTE), draft, place));
    } else if (from != null && end != null) {
      Ends.set(traffic, from, end);
    } else if (end != null) {
      root.connect(traffic, end, place);
    } else if (from != null || (traffic.getTo() == null && traffic.getRoute().isEmpty())) {
      throw place.error(
          Place.quote(id)
              + " has no place in the network. Give "
              + (header.kind() == TableKind.FLOWS ? "" : "its site, or ")
              + "from and to, or a route; --column names the column.");
    }
    cells.copy(row, traffic);
    complete(traffic, place);
    if (cells.quantity(row, Field.POSITION) instanceof Count position) {
      positions.put(traffic, position.intValue());
    }
  }

  @Override
  public String total() {
    return header.kind() == TableKind.FLOWS ? "" : ", " + Units.count(users, "user", "users");
  }

  private String madeId(Row row, Node from, Node to) {
    String where = to == null ? Names.toId(cells.text(row, Field.ROUTE)) : to.getId();
    String id =
        madeIds.next(
            from == null ? where + "_" + header.kind().title() : from.getId() + "_to_" + where);
    draft.summary().assumed("ids made for rows without one", id);
    return id;
  }

  private Node node(Row row, Field field) {
    String name = cells.text(row, field);
    return name.isEmpty() ? null : draft.nodes().require(field.title(), name, row.place());
  }

  private void complete(Traffic traffic, Place place) {
    if (traffic instanceof Subscribers subscribers) {
      require(subscribers.getAccessRate(), Field.ACCESS_RATE, traffic, place);
      TrafficEach.complete(subscribers, draft, place);
      users += subscribers.getCount() == null ? 1 : subscribers.getCount().intValue();
      if (subscribers.getCount() == null && header.has(Field.COUNT) && !header.has(Field.ROUTE)) {
        draft.summary().assumed("rows without a count are one subscriber", traffic.getId());
      }
    } else if (traffic instanceof Population population) {
      require(population.getCount(), Field.COUNT, traffic, place);
      require(population.getMeanSize(), Field.MEAN_SIZE, traffic, place);
      require(population.getThinkTime(), Field.THINK_TIME, traffic, place);
      users += population.getCount().intValue();
    } else if (traffic instanceof Flows flows) {
      require(flows.getTraffic(), Field.TRAFFIC, traffic, place);
    }
  }

  private void require(Quantity value, Field field, Traffic traffic, Place place) {
    if (value == null) {
      throw place.error(
          Place.quote(traffic.getId())
              + " has no "
              + field.title()
              + (header.has(field)
                  ? "."
                  : ". Name its column with --column " + field.title() + "=HEADER."));
    }
  }
}
