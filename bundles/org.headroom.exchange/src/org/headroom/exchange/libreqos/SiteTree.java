package org.headroom.exchange.libreqos;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Directions;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.draft.Root;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.Twins;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.libreqos.LibreQosHeader.Column;
import org.headroom.exchange.sheet.Numerals;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Sheet;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;

/** Collects the sites of all files, then makes each a node with a link from its parent. */
public final class SiteTree {
  private static final String OUTSIDE = "Internet";

  private final Draft draft;
  private final Map<String, Site> sites = new LinkedHashMap<>();
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<String, Node> byKey = new HashMap<>();
  private final Map<String, Node> byAlias = new HashMap<>();
  private final Map<Node, Rate> downloads = new HashMap<>();
  private final Map<Node, Rate> uploads = new HashMap<>();
  private boolean given;
  private Node root;
  private Node top;

  /** Builds into this draft. */
  public SiteTree(Draft draft) {
    this.draft = draft;
  }

  /** Reads network.json. */
  public void read(InputFile source) {
    List<Site> read = NetworkJson.read(source);
    read.forEach(this::add);
    given = true;
    draft.read(source.name(), "LibreQoS sites", Units.count(read.size(), "site", "sites"));
  }

  /** Reads manualNetwork.csv, Sites.csv or AccessPoints.csv. */
  public void read(Sheet sheet, LibreQosHeader layout) {
    Numerals numerals =
        new Numerals(sheet, layout.header(), layout.rates(), draft.options(), draft);
    int before = sites.size();
    sheet.below(layout.header(), row -> draft.attempt(() -> add(site(row, layout, numerals))));
    given = true;
    draft.read(sheet.name(), "LibreQoS sites", Units.count(sites.size() - before, "site", "sites"));
  }

  private static Site site(Row row, LibreQosHeader layout, Numerals numerals) {
    String name = layout.cell(row, layout.has(Column.SITE) ? Column.SITE : Column.ACCESS_POINT);
    Site site = new Site(name, layout.cell(row, Column.PARENT), row.place());
    if (row.width() > layout.header().width()) {
      throw row.error("this row has more cells than the header.");
    }
    site.download = rate(row, layout.column(Column.DOWNLOAD), layout, numerals);
    site.upload = rate(row, layout.column(Column.UPLOAD), layout, numerals);
    return site;
  }

  private static Rate rate(Row row, int column, LibreQosHeader layout, Numerals numerals) {
    String text = numerals.plain(row, column, false);
    return text.matches("[0.]*")
        ? null
        : LibreQosHeader.rate(layout.header().cell(column), text, row.place());
  }

  /** Adds the sites that were read to the model. */
  public void build() {
    if (given) {
      buildTop();
      sites.values().forEach(this::buildWithAncestors);
    }
  }

  /** Where the traffic enters: above the sites that were read, or as the model has it. */
  Root root(Place place) {
    if (root == null && draft.network().getNodes().isEmpty()) {
      if (draft.setting(Setting.UPSTREAM).isEmpty()) {
        throw place.error(
            "the sites are not in this file. Add network.json, name a model with --into, or give a flat network's rate with --upstream.");
      }
      buildTop();
    }
    return root == null ? new Root(draft) : new Root(draft, root);
  }

  /** The node for subscribers without a parent, if a link leads to it. */
  Optional<Node> top() {
    return root == null
        ? draft
            .findLink("upstream")
            .map(link -> draft.isOn(Setting.UPLOAD) ? link.getFrom() : link.getTo())
        : Optional.of(top).filter(node -> node != root);
  }

  /** Whether there are no sites at all, so that parents mean nothing. */
  boolean isFlat() {
    return root != null && sites.isEmpty();
  }

  Optional<Node> withKey(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  /** The site that circuits mean by this name. */
  Optional<Node> named(String name, Place place) {
    return Optional.ofNullable(nodes.get(name))
        .or(() -> Optional.ofNullable(byAlias.get(name)))
        .or(() -> draft.nodes().find(name, place));
  }

  private void add(Site site) {
    Site other = sites.putIfAbsent(site.name, site);
    if (other != null) {
      throw site.error(
          "the site %q is also at %s. Each needs a name of its own.", site.name, other.place());
    }
  }

  private void buildTop() {
    Place place = Place.of(Setting.UPSTREAM.option());
    FreshIds ids = new FreshIds();
    sites.keySet().forEach(ids::reserve);
    root = draft.node(ids.next(OUTSIDE), "", place);
    Optional<Link> known = draft.findLink("upstream");
    Optional<Rate> upstream = draft.rate(Setting.UPSTREAM).or(() -> known.map(Link::getCapacity));
    top = root;
    if (upstream.isPresent()) {
      top = draft.node(ids.next("Shaper"), "", place);
      downloads.put(top, upstream.get());
      uploads.put(top, upstream.get());
      connect("upstream", root, top, place);
    } else {
      draft.assumed(
          "no shared link limits the top sites together, as the files give no such rate (--upstream)");
    }
  }

  private void buildWithAncestors(Site site) {
    Deque<Site> unbuilt = new ArrayDeque<>();
    for (Site next = site; next != null && !nodes.containsKey(next.name); next = parent(next)) {
      if (unbuilt.size() > sites.size()) {
        throw next.error("the site %q is its own ancestor.", next.name);
      }
      unbuilt.push(next);
    }
    unbuilt.forEach(this::build);
  }

  private Site parent(Site site) {
    if (!site.parent.isEmpty() && !sites.containsKey(site.parent)) {
      throw site.error("the parent %q is not among the sites.", site.parent);
    }
    return sites.get(site.parent);
  }

  private void build(Site site) {
    Node parent = nodes.getOrDefault(site.parent, top);
    Node node = parent;
    if (site.virtual) {
      draft.nodes().addName(site.name, parent);
      draft.skippedOne(
          "virtual sites, whose subscribers and children go to their parent", site.name);
    } else {
      node = draft.node(site.name, site.name, site.place());
      if (!draft.isOn(Setting.UPLOAD)) {
        downloads.put(
            node, site.download == null ? inherit(downloads.get(parent), site) : site.download);
      }
      if (draft.isOn(Setting.UPLOAD) || draft.isOn(Setting.BOTH_DIRECTIONS)) {
        uploads.put(node, site.upload == null ? inherit(uploads.get(parent), site) : site.upload);
      }
      // Named after the site alone, so that it stays the same link when the site gets a new parent.
      connect(site.name + "_backhaul", parent, node, site.place());
    }
    nodes.put(site.name, node);
    for (String alias : site.aliases) {
      byAlias.putIfAbsent(alias, node);
    }
    if (!site.key.isEmpty()) {
      byKey.put(site.key, node);
    }
  }

  private Rate inherit(Rate ofParent, Site site) {
    draft.warnOf(
        ofParent == null
            ? "top sites without a rate have no capacity, as LibreQoS gives them the upstream rate (--upstream)"
            : "sites whose rate is 0 or missing have their parent's, as in LibreQoS",
        site.name);
    return ofParent;
  }

  private void connect(String id, Node parent, Node child, Place place) {
    if (draft.isOn(Setting.UPLOAD)) {
      draft.link(id, child, parent, uploads.get(child), place);
      return;
    }
    Link down = draft.link(id, parent, child, downloads.get(child), place);
    if (draft.isOn(Setting.BOTH_DIRECTIONS)) {
      Link up = draft.link(id + Directions.UPLOAD, child, parent, uploads.get(child), place);
      Twins.join(down, up);
      draft.markReturn(up);
    }
  }
}
