package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Ends;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Notes;
import org.headroom.exchange.draft.Root;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.Located;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.network.Population;
import org.headroom.model.network.Subscribers;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Count;
import org.headroom.model.quantity.Quantity;

/** Reads a table of subscribers, flows or populations. */
final class ClassRows implements RowReader {
  static final String NO_LINK =
      "rows whose traffic enters and leaves at one site, and so crosses no link";

  private final Header header;
  private final Cells cells;
  private final FreshIds madeIds;
  private final Map<Traffic, Integer> positions;
  private final SectorBuilder sectors;
  private final Draft draft;
  private final Root root;
  private final SiteColumns sites;
  private final SubscriberRates rates;
  private final UniqueIds ids;
  private final List<InputColumn> keys;
  private final boolean makesSectors;
  private final List<Traffic> listed = new ArrayList<>();
  private long users;

  ClassRows(Cells cells, FreshIds madeIds, Map<Traffic, Integer> positions, SectorBuilder sectors) {
    this.header = cells.header();
    this.cells = cells;
    this.madeIds = madeIds;
    this.positions = positions;
    this.sectors = sectors;
    draft = header.draft();
    String advice =
        " If these rows are several services of one account, skip the ids with --column %o.";
    boolean guessed = header.has(TableField.ID) && header.score(TableField.ID) < Score.OWN;
    ids =
        new UniqueIds(
            guessed ? Message.of(advice, "ignore=" + header.column(TableField.ID).typed()) : "");
    keys = sectors.awaitsStations() ? SubscriberKeys.columns(header) : List.of();
    root = new Root(draft);
    sites = new SiteColumns(header);
    rates = header.kind() == TableKind.SUBSCRIBERS ? new SubscriberRates(cells) : null;
    // Whoever marks sectors and writes radioRate, as an export does, has said all there is to say.
    makesSectors =
        header.has(TableField.RADIO_RATE)
            && !(header.has(TableField.FROM)
                && header.score(TableField.RADIO_RATE) == Score.OWN
                && draft.network().getLinks().stream().anyMatch(Link::isSector));
  }

  @Override
  public void read(Row row) {
    Place place = row.place();
    Node from = node(row, TableField.FROM);
    Node to = node(row, TableField.TO);
    Node site = sites.site(row, () -> from == null ? root.node(place) : from);
    Node end = site == null ? to : site;
    String id = header.has(TableField.ID) ? cells.text(row, TableField.ID) : madeId(row, from, end);
    ids.require(id, row);
    boolean routed = !cells.text(row, TableField.ROUTE).isEmpty();
    // A station may yet move a subscriber from the root to an access point, or give her a site.
    boolean awaited =
        rates != null
            && (sectors.awaitsStations()
                || makesSectors && !cells.isBlank(row, TableField.RADIO_RATE));
    if (!routed && !awaited && end != null && end == (from == null ? root.node(place) : from)) {
      draft.skip(NO_LINK, id);
      root.warnIfGuessed(id);
      return;
    }
    if (cells.quantity(row, TableField.COUNT) instanceof Count count && count.intValue() == 0) {
      draft.skip("rows with a count of 0", id);
      return;
    }
    Traffic traffic = draft.traffic(header.kind().type(), id, place);
    if (routed) {
      Ends.route(traffic, LinkNames.route(cells.text(row, TableField.ROUTE), draft, place));
    } else if (from != null && end != null) {
      Ends.set(traffic, from, end);
    } else if (end != null) {
      if (header.has(TableField.RADIO_RATE) || !sectors.hangsFrom(traffic, end)) {
        root.connect(traffic, end, place);
      }
    } else if (from != null || (traffic.getTo() == null && traffic.getRoute().isEmpty())) {
      if (from != null || rates == null || !sectors.awaitsStations()) {
        throw noPlace(id, place);
      }
      root.connect(traffic, null, place);
    }
    cells.copyAll(row, traffic, rates == null ? Set.of() : SubscriberRates.OWN);
    complete(traffic, row);
    listed.add(traffic);
    if (cells.quantity(row, TableField.POSITION) instanceof Count position) {
      positions.put(traffic, position.intValue());
    }
  }

  @Override
  public void skip(Row row, String why, Notes notes) {
    String id = cells.text(row, TableField.ID);
    draft.skip(why, id.isEmpty() ? "line " + row.line() : id);
  }

  @Override
  public List<Traffic> listed() {
    return listed;
  }

  @Override
  public String total() {
    return header.kind() == TableKind.FLOWS ? "" : ", " + Units.count(users, "user", "users");
  }

  private InputException noPlace(String id, Place place) {
    boolean some =
        header.has(TableField.ID)
            && header.hasAny(TableField.SITE, TableField.TO, TableField.ROUTE);
    return place.error(
        "%s has no place in the network. Give %sfrom and to, or a route. Name the column with --column.",
        some ? Message.quote(id) : "this row",
        header.kind() == TableKind.FLOWS ? "" : "its site, or ");
  }

  private String madeId(Row row, Node from, Node to) {
    String where = to == null ? Names.toId(cells.text(row, TableField.ROUTE)) : to.getId();
    String id =
        madeIds.next(
            from == null ? where + "_" + header.kind().title() : from.getId() + "_to_" + where);
    if (rates == null || !draft.isSet(Setting.GROUP)) {
      draft.assumedFor("ids made for rows without one", id);
    }
    return id;
  }

  private Node node(Row row, TableField field) {
    String name = cells.text(row, field);
    return name.isEmpty() ? null : draft.nodes().require(field.title(), name, row);
  }

  private void complete(Traffic traffic, Row row) {
    Place place = row.place();
    if (traffic instanceof Subscribers subscribers) {
      keys.forEach(column -> header.known().keys().add(row.cell(column.index()), subscribers));
      Optional<Subscribers> back = rates.apply(row, subscribers);
      if (makesSectors || sectors.awaitsStations()) {
        sectors.watch(subscribers, back.orElse(null), place);
      }
      users += subscribers.getCount() == null ? 1 : subscribers.getCount().intValue();
      if (subscribers.getCount() == null
          && header.has(TableField.COUNT)
          && !header.has(TableField.ROUTE)) {
        draft.assumedFor("rows without a count are one subscriber", traffic.getId());
      }
    } else if (traffic instanceof Population population) {
      require(population.getCount(), TableField.COUNT, traffic, place);
      if (draft.network().getDefaults() == null
          || draft.network().getDefaults().getMeanSize() == null) {
        require(population.getMeanSize(), TableField.MEAN_SIZE, traffic, place);
      }
      require(population.getThinkTime(), TableField.THINK_TIME, traffic, place);
      users += population.getCount().intValue();
    } else if (traffic instanceof Flows flows) {
      require(flows.getTraffic(), TableField.TRAFFIC, traffic, place);
    }
  }

  private void require(Quantity value, TableField field, Traffic traffic, Place place) {
    if (value == null) {
      throw lacking(field, traffic, header.has(field), place);
    }
  }

  /** The error for a group without a value that it needs, for which the table may have a column. */
  static InputException lacking(TableField field, Traffic traffic, boolean hasColumn, Located row) {
    String title = field.title();
    return hasColumn
        ? row.error("%q has no %s.", traffic.getId(), title)
        : row.error("this row has no %s. Name its column with --column %s=HEADER.", title, title);
  }
}
