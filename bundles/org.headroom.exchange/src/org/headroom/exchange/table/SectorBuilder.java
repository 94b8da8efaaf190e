package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Directions;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Ends;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.Twins;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.network.Subscribers;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Rate;

/**
 * Gives subscribers with a radio rate the sector that they need, once all tables have been read.
 */
final class SectorBuilder {
  private static final String MADE = "_sector";

  /** A class in one direction. */
  private record Served(Subscribers subscribers, boolean upload, Place place) {
    Node root() {
      return upload ? Ends.to(subscribers) : Ends.from(subscribers);
    }

    Node site() {
      return upload ? Ends.from(subscribers) : Ends.to(subscribers);
    }

    void move(Node site) {
      Node root = root();
      Ends.set(subscribers, upload ? site : root, upload ? root : site);
    }
  }

  private final Draft draft;
  private final SubscriberKeys keys;
  private final Map<Subscribers, Served> watched = new LinkedHashMap<>();
  private final Map<Node, Node> towers = new HashMap<>();
  private boolean hasStations;
  private Map<Node, Node> fedBySector;
  private boolean awaitsStations;

  SectorBuilder(ImportContext known) {
    draft = known.draft();
    keys = known.keys();
  }

  /** The radio rate of a direction. A station that is offline shows none, or 0. */
  static Rate radio(RatePair rates, boolean upload) {
    Rate rate = upload && rates.up() != null ? rates.up() : rates.down();
    return rate == null || rate.value() == 0 ? null : rate;
  }

  void awaitStations() {
    awaitsStations = true;
  }

  boolean awaitsStations() {
    return awaitsStations;
  }

  /**
   * Whether a class of the model is on a sector of this site, which a billing export cannot know.
   */
  boolean hangsFrom(Traffic traffic, Node site) {
    if (traffic.getTo() == null) {
      return false;
    }
    if (fedBySector == null) {
      fedBySector = new HashMap<>();
      draft.network().getLinks().stream()
          .filter(Link::isSector)
          .forEach(link -> fedBySector.put(link.getTo(), link.getFrom()));
    }
    return traffic.getRadioRate() != null && fedBySector.get(traffic.getTo()) == site;
  }

  /** Takes note of a class, and of its class for the upload unless that is null. */
  void watch(Subscribers subscribers, Subscribers back, Place place) {
    watched.putIfAbsent(subscribers, new Served(subscribers, draft.isOn(Setting.UPLOAD), place));
    if (back != null) {
      watched.putIfAbsent(back, new Served(back, true, place));
    }
  }

  /** Reads a table of stations. */
  RowReader stations(Cells cells) {
    if (!cells.header().has(TableField.ID) || !cells.header().has(TableField.RADIO_RATE)) {
      throw cells
          .header()
          .error(
              "a table of stations needs the subscriber's id and a radio rate."
                  + " Name them with --column id=HEADER and --column radioRate=HEADER.");
    }
    UniqueIds ids = new UniqueIds();
    return row -> station(row, cells, ids);
  }

  private void station(Row row, Cells cells, UniqueIds ids) {
    String id = cells.text(row, TableField.ID);
    Traffic owner = draft.findClass(id).or(() -> keys.find(id)).orElse(null);
    if (!(owner instanceof Subscribers subscribers)) {
      String what = "%s: stations whose %q is no subscriber's id are left out (--column id=HEADER)";
      String title = cells.header().column(TableField.ID).typed();
      draft.warnOf(Message.of(what, row.file(), title), id.isEmpty() ? "line " + row.line() : id);
      return;
    }
    ids.require(id, row);
    RatePair rates = RatePair.read(cells, row, TableField.RADIO_RATE, TableField.UPLOAD_RADIO_RATE);
    Subscribers back = Directions.findUpload(subscribers, draft).orElse(null);
    watch(subscribers, back, row.place());
    hasStations = true;
    for (Subscribers each : back == null ? List.of(subscribers) : List.of(subscribers, back)) {
      Served served = watched.get(each);
      each.setRadioRate(radio(rates, served.upload));
      if (!cells.isBlank(row, TableField.SITE)) {
        served.move(accessPoint(cells.text(row, TableField.SITE), served, row.place()));
      }
    }
  }

  void finish() {
    Map<Node, List<Served>> bySite = new LinkedHashMap<>();
    for (Served served : watched.values()) {
      if (served.site() == null) {
        String nowhere = "%q has no place in the network: neither a site nor a station.";
        draft.badRows().add(served.place.error(nowhere, served.subscribers.getId()));
      } else if (served.subscribers.getRadioRate() != null || towers.containsKey(served.site())) {
        bySite.computeIfAbsent(served.site(), key -> new ArrayList<>()).add(served);
      } else if (served.site() == served.root()) {
        draft.withdraw(ClassRows.NO_LINK, served.subscribers);
      }
      if (hasStations && served.subscribers.getRadioRate() == null) {
        draft.warnOf(
            "subscribers without a station or a radio rate stay at their site, and get the best rate of a sector there",
            served.subscribers.getId());
      }
    }
    Map<Node, SiteDepths> byRoot = new HashMap<>();
    bySite.forEach(
        (site, served) -> {
          SiteDepths depths =
              byRoot.computeIfAbsent(
                  served.get(0).root(), root -> new SiteDepths(draft.network(), root));
          draft.attempt(() -> serve(site, served, depths));
        });
  }

  /** The site of that name; a new one hangs from the site of its first subscriber. */
  private Node accessPoint(String name, Served served, Place place) {
    Optional<Node> known = draft.nodes().find(name, place);
    if (known.isPresent()) {
      Node tower = towers.get(known.get());
      if (tower != null && served.site() != null && served.site() != tower) {
        draft.warnOf(
            "access points whose subscribers have different sites hang from that of the first. List them as links to settle it",
            name);
      }
      return known.get();
    }
    if (served.site() == null) {
      return draft.nodes().require("the access point", name, place);
    }
    Node point = draft.node(name, name, place);
    towers.put(point, served.site());
    return point;
  }

  private void serve(Node site, List<Served> all, SiteDepths depths) {
    List<List<Served>> directions =
        Stream.of(false, true)
            .map(up -> all.stream().filter(each -> each.upload == up).toList())
            .filter(some -> !some.isEmpty())
            .toList();
    if (towers.containsKey(site)) {
      hang(site, towers.get(site), directions);
    } else if (directions.stream().allMatch(some -> sector(site, some, depths).isPresent())) {
      directions.forEach(some -> fit(sector(site, some, depths).orElseThrow(), some));
    } else if (depths.isLeaf(site)
        && directions.stream().allMatch(some -> carries(site, some, depths))) {
      for (List<Served> some : directions) {
        Link link = depths.feeder(site, some.get(0).upload).orElseThrow();
        link.setSector(true);
        draft.assumedFor(
            "the last link to subscribers with a radio rate is a sector", link.getId());
      }
    } else {
      // The site's own link feeds others too, or is slower than the radios: it is a backhaul.
      String name = Names.toId(site.getId()) + "_radio";
      Node point = draft.node(name, name, all.get(0).place);
      all.forEach(each -> each.move(point));
      hang(point, site, directions);
    }
  }

  private void hang(Node point, Node tower, List<List<Served>> directions) {
    Link other = null;
    for (List<Served> some : directions) {
      boolean up = some.get(0).upload;
      String id = Names.toId(point.getId()) + MADE + (up ? Directions.UPLOAD : "");
      Rate best = best(some).orElse(null);
      Link link = draft.link(id, up ? point : tower, up ? tower : point, best, some.get(0).place);
      link.setSector(true);
      draft.assumedFor("new sectors have the best radio rate on them as their capacity", id);
      if (other != null) {
        Twins.join(other, link);
      }
      other = link;
    }
  }

  /** No radio is faster than its sector. */
  private void fit(Link sector, List<Served> some) {
    Rate best = best(some).orElseThrow();
    if (sector.getCapacity() == null
        || (sector.getId().contains(MADE) && best.value() > sector.getCapacity().value())) {
      sector.setCapacity(best);
    }
    for (Served each : some) {
      Rate rate = each.subscribers.getRadioRate();
      if (rate != null && rate.value() > sector.getCapacity().value()) {
        each.subscribers.setRadioRate(sector.getCapacity());
        draft.warnOf(
            "radio rates above the capacity of their sector are lowered to it",
            each.subscribers.getId());
      }
    }
  }

  private static boolean carries(Node site, List<Served> some, SiteDepths depths) {
    return depths
        .feeder(site, some.get(0).upload)
        .map(Link::getCapacity)
        .filter(capacity -> capacity.value() >= best(some).orElseThrow().value())
        .isPresent();
  }

  private static Optional<Link> sector(Node site, List<Served> some, SiteDepths depths) {
    for (Node at = site; at != null; at = depths.parent(at)) {
      Optional<Link> link = depths.feeder(at, some.get(0).upload).filter(Link::isSector);
      if (link.isPresent()) {
        return link;
      }
    }
    return Optional.empty();
  }

  private static Optional<Rate> best(List<Served> some) {
    return some.stream()
        .map(each -> each.subscribers.getRadioRate())
        .filter(Objects::nonNull)
        .max(Comparator.comparingDouble(Rate::value));
  }
}
