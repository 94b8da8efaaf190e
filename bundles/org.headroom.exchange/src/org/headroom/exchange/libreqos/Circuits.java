package org.headroom.exchange.libreqos;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Directions;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Root;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.TrafficEach;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.libreqos.LibreQosHeader.Column;
import org.headroom.exchange.sheet.Numerals;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Sheet;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.Node;
import org.headroom.model.network.Subscribers;
import org.headroom.model.quantity.Rate;

/**
 * Reads ShapedDevices.csv or Shaper.csv. The devices of a circuit are one subscriber. Only its id,
 * site and rate are taken: the other columns hold names, street addresses, MACs and IPs.
 */
public final class Circuits {
  /** Version 2.2 inserted two columns before the rates. */
  private static final int INSERTED = 2;

  private static final int NAMED = 20;

  /** A circuit's first row. */
  private record First(Node site, Rate rate, long line) {}

  private final Sheet sheet;
  private final LibreQosHeader layout;
  private final SiteTree tree;
  private final Draft draft;
  private final Root root;
  private final Numerals numerals;
  private final int[] rateColumns;
  private final int rateColumn;
  private final Map<String, First> circuits = new HashMap<>();
  private final Map<String, Rate> plans = new HashMap<>();
  private long rows;
  private final Set<String> staleParents = new LinkedHashSet<>();
  private long soundRows;
  private long placed;
  private double totalRate;

  private Circuits(Sheet sheet, LibreQosHeader layout, SiteTree tree, Draft draft) {
    this.sheet = sheet;
    this.layout = layout;
    this.tree = tree;
    this.draft = draft;

    root = tree.root(sheet.place());
    rateColumns = layout.rates();
    numerals = new Numerals(sheet, layout.header(), rateColumns, draft.options(), draft);
    rateColumn = layout.column(draft.isOn(Setting.UPLOAD) ? Column.UPLOAD : Column.DOWNLOAD);
  }

  /** Adds the circuits as subscribers. The tree must have been built. */
  public static void read(Sheet sheet, LibreQosHeader layout, SiteTree tree, Draft draft) {
    new Circuits(sheet, layout, tree, draft).read();
  }

  private void read() {
    sheet.below(
        layout.header(),
        row -> {
          if (!row.cell(0).startsWith("#")) {
            draft.attempt(() -> read(row));
          }
        });
    warnOfStaleParents();
    if (layout.isImplied()) {
      draft.warn(
          sheet.name()
              + " has no header. Its columns were read in the order of ShapedDevices.csv, from Circuit ID on.");
    }
    if (placed == 0 && !circuits.isEmpty() && rows == soundRows) {
      throw sheet.error(
          "no circuit is under a site. Give the rate that they all share with --upstream.");
    }
    String direction = draft.isOn(Setting.UPLOAD) ? "upload" : "download";
    draft.read(
        sheet.name(),
        "LibreQoS subscribers",
        Units.count(rows, "row", "rows"),
        Units.count(circuits.size(), "circuit", "circuits"),
        "maximum " + direction + " rates that sum to " + Units.exactRate(totalRate));
    String modelled =
        draft.isOn(Setting.UPLOAD) ? "the upload direction" : "the download direction (--upload)";
    draft.assumed(
        "%s, with each circuit's maximum as its access rate",
        draft.isOn(Setting.BOTH_DIRECTIONS) ? "both directions" : modelled);
    draft.skipped("minimum rates, queue settings, names, addresses, MACs and IPs");
  }

  private void read(Row row) {
    rows++;
    Place place = row.place();
    int shift = shift(row);
    Rate rate = rate(row, rateColumn, shift);
    Node site = site(row, shift);
    String id = id(row);
    First first = circuits.putIfAbsent(id, new First(site, rate, place.line()));
    if (first == null) {
      totalRate += rate.value();
      boolean both = draft.isOn(Setting.BOTH_DIRECTIONS);
      add(id, site, rate, both ? rate(row, layout.column(Column.UPLOAD), shift) : null, place);
    } else if (first.site != site) {
      throw place.error(
          "the circuit %q has another parent in line %s. A circuit is in one place.",
          id, first.line);
    } else if (first.rate.value() != rate.value()) {
      draft.assumedFor("the first row's rate, for devices that differ from their circuit", id);
    }
    soundRows++;
  }

  private Rate rate(Row row, int column, int shift) {
    String title = layout.header().cell(column);
    return plans.computeIfAbsent(
        numerals.plain(row, column - shift, false),
        text -> LibreQosHeader.rate(title, text, row.place()));
  }

  /** {@code back} is the rate of its upload if both directions are modelled, and else null. */
  private void add(String id, Node site, Rate rate, Rate back, Place place) {
    if (site == null || site == root.node(place)) {
      draft.skip("circuits without a parent, which cross no known link (--upstream)", id);
      return;
    }
    Subscribers subscriber =
        (Subscribers) draft.traffic(NetworkPackage.Literals.SUBSCRIBERS, id, place);
    root.connect(subscriber, site, place);
    subscriber.setAccessRate(rate);
    TrafficEach.complete(subscriber, draft, place);
    if (back != null) {
      TrafficEach.completeUpload(
          Directions.upload(subscriber, back, draft, place), subscriber, draft);
    }
    placed++;
  }

  private String id(Row row) {
    String circuit = layout.cell(row, layout.has(Column.CIRCUIT) ? Column.CIRCUIT : Column.DEVICE);
    if (!circuit.isEmpty()) {
      return circuit;
    }
    String device = layout.cell(row, Column.DEVICE);
    String id = device.isEmpty() ? "line_" + row.line() : "device_" + device;
    draft.assumedFor("devices without a Circuit ID are subscribers of their own", id);
    return id;
  }

  /** The anchor goes before the parent's id, and that before its name. Null stands for none. */
  private Node site(Row row, int shift) {
    String name = layout.cell(row, layout.has(Column.PARENT) ? Column.PARENT : Column.ACCESS_POINT);
    for (Column column : List.of(Column.ANCHOR_KEY, Column.PARENT_KEY)) {
      String key = shift == 0 && !tree.isFlat() ? layout.cell(row, column) : "";
      if (tree.withKey(key).isPresent()) {
        return tree.withKey(key).get();
      }
      if (!key.isEmpty() && name.isEmpty()) {
        return stale(key);
      }
      if (!key.isEmpty()) {
        draft.assumedFor("the parent's name places circuits whose node id no site has", key);
      }
    }
    if (tree.isFlat() && !name.isEmpty() && !"none".equalsIgnoreCase(name)) {
      draft.warnOf(
          "circuits name parents, but no sites were read, so the network is flat. Name network.json too. Rows",
          name);
    }
    if (tree.isFlat()
        || name.isEmpty()
        || ("none".equalsIgnoreCase(name) && draft.nodes().withId(name).isEmpty())) {
      return tree.top().orElse(null);
    }
    return tree.named(name, row.place()).orElseGet(() -> stale(name));
  }

  /** LibreQoS shapes a circuit whose parent is gone like one that has none. */
  private Node stale(String parent) {
    staleParents.add(parent);
    draft.assumedFor("rows whose parent is no site have no parent", parent);
    return tree.top().orElse(null);
  }

  private void warnOfStaleParents() {
    if (!staleParents.isEmpty()) {
      String count = Units.count(staleParents.size(), "parent is", "parents are");
      List<String> some = staleParents.stream().limit(NAMED).map(Message::quote).toList();
      String names = String.join(", ", some) + (staleParents.size() > NAMED ? ", ..." : "");
      String fate =
          tree.top().isPresent()
              ? "cross only the upstream link"
              : "are left out; with --upstream they cross that link";
      draft.warn(
          "%s: %s not among the sites: %s. Their circuits %s.", sheet.name(), count, names, fate);
    }
  }

  /** How far to the left of their titles the rates stand. A row that fits no layout is an error. */
  private int shift(Row row) {
    int titles = layout.header().width();
    if (layout.has(Column.PARENT_KEY)
        && layout.has(Column.ANCHOR_KEY)
        && rateColumns.length == 4
        && hasRates(row, INSERTED)) {
      draft.assumedFor(
          "rows that contradict the header of "
              + titles
              + " columns lack Parent Node ID and Anchor Node ID, so their rates stand two columns to the left",
          "line " + row.line());
      return INSERTED;
    }
    if (sheet.isText() && row.size() > layout.header().size()) {
      int comment = IntStream.of(rateColumns).max().orElseThrow() + 1;
      if (!hasRates(row, 0) || isNumber(row.cell(comment))) {
        throw row.error(
            "this row has %s cells, but the header has %s. Put quotes around a value that holds a comma.",
            row.size(), titles);
      }
      draft.assumedFor(
          "rows with more cells than the header have unquoted commas in their comment",
          "line " + row.line());
    }
    return 0;
  }

  private boolean hasRates(Row row, int shift) {
    return IntStream.of(rateColumns).allMatch(column -> isNumber(row.cell(column - shift)));
  }

  private static boolean isNumber(String cell) {
    return Numbers.isPlain(cell.replace(',', '.'));
  }
}
