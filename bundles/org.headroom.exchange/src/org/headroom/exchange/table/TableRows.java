package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.draft.ImportOptions.Filter;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Sheet;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.network.LinkModule;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.Traffic;

/** Reads the rows of tables whose headers have been decided. */
final class TableRows {
  private final ImportContext known;
  private final Draft draft;
  private final SectorBuilder sectors;
  private final Map<Traffic, Integer> positions = new IdentityHashMap<>();
  private final FreshIds madeIds = new FreshIds();
  private final List<NodeRows> siteLists = new ArrayList<>();
  private final Set<Filter> usedFilters = new HashSet<>();
  private final RepeatedTables repeats = new RepeatedTables();
  private boolean linksAreListed;

  TableRows(ImportContext known) {
    this.known = known;
    draft = known.draft();
    sectors = new SectorBuilder(known);
  }

  SectorBuilder sectors() {
    return sectors;
  }

  boolean uses(Filter filter) {
    return usedFilters.contains(filter);
  }

  /**
   * Reads one table. Those that it refers to must have been read.
   *
   * @param other the reading of the same rows as sites or as their subscribers, or null
   */
  void read(Header header, Header other) {
    Set<InputColumn> elsewhere = new HashSet<>();
    if (other != null) {
      // The columns that neither reading takes are accounted for once, with the subscribers.
      elsewhere.addAll(header.columns());
      elsewhere.removeAll(header.kind() == TableKind.NODES ? List.of() : other.left());
    }
    ColumnReport.give(header, elsewhere);
    Cells cells = new Cells(header);
    RowReader reader = reader(cells);
    RowFilter filter = new RowFilter(header, usedFilters);
    Sheet sheet = header.table().sheet();
    long[] rows = {0, 0};
    boolean sitesToo = other != null && header.kind().holdsClasses();
    ExtraRows data =
        new ExtraRows(
            header,
            row -> {
              if (!(sitesToo && cells.isBlank(row, TableField.COUNT))) {
                draft.attempt(() -> rows[read(row, header, filter, reader) ? 0 : 1]++);
              }
            });
    sheet.below(header.row(), data);
    data.finish();
    reader.finish();
    repeats.add(header, reader.listed());
    if (rows[0] == 0 && rows[1] > 0) {
      String how =
          filter.isStated()
              ? "--where. Put a table's name and a colon before the title to filter that table alone"
              : "its status (--where)";
      draft.warn("%s: every row is left out, by %s.", sheet.name(), how);
    }
    draft.read(
        sheet.name(),
        "table of " + header.kind().label(),
        Units.count(rows[0], "row", "rows") + reader.total());
  }

  /** Makes the links that lists of sites give by their parents. */
  void linkSites() {
    siteLists.forEach(list -> list.link(linksAreListed));
  }

  /** Makes the sectors, and orders the classes as their tables do, if all have a position. */
  void finish() {
    sectors.finish();
    List<Traffic> classes = draft.network().getClasses();
    if (!positions.isEmpty() && positions.size() == classes.size()) {
      List<Traffic> sorted = classes.stream().sorted(Comparator.comparing(positions::get)).toList();
      if (!sorted.equals(classes)) {
        classes.clear();
        sorted.forEach(classes::add);
      }
    }
  }

  private RowReader reader(Cells cells) {
    return switch (cells.header().kind()) {
      case NETWORK -> row -> network(row, cells);
      case PROFILES -> new ProfileRows(cells);
      case MODULES -> modules(cells);
      case NODES -> {
        NodeRows sites = new NodeRows(cells);
        siteLists.add(sites);
        yield sites;
      }
      case LINKS -> {
        linksAreListed = true;
        yield new LinkRows(cells, madeIds);
      }
      case PLANS -> known.plans().reader(cells);
      case STATIONS -> sectors.stations(cells);
      case SUBSCRIBERS, FLOWS, POPULATIONS -> new ClassRows(cells, madeIds, positions, sectors);
    };
  }

  /** Returns whether the row was kept. */
  private boolean read(Row row, Header header, RowFilter filter, RowReader reader) {
    // A cell too many shifts the others, and an unquoted decimal comma makes one.
    if (header.table().sheet().isText() && row.width() > header.row().size()) {
      throw row.error(
          "this row has %s cells, but the header has %s."
              + " Put quotes around a value that holds the separator, such as a decimal comma.",
          row.width(), header.row().size());
    }
    Optional<String> reason = filter.reason(row);
    if (reason.isPresent()) {
      reader.skip(row, reason.get(), draft);
      return false;
    }
    if (row.cell(0).startsWith("# ")) {
      draft.assumedFor(
          "full rows that start with # are data, not comments", row.place().toString());
    }
    reader.read(row);
    return true;
  }

  private void network(Row row, Cells cells) {
    Network network = draft.network();
    cells.copyAll(row, network);
    if (!cells.text(row, TableField.POLICY).isEmpty()
        || !cells.text(row, TableField.ALPHA).isEmpty()) {
      if (network.getSharing() == null) {
        network.setSharing(NetworkFactory.eINSTANCE.createSharing());
      }
      cells.copyAll(row, network.getSharing());
    }
    boolean stated =
        Attribute.of(NetworkPackage.Literals.DEFAULTS).stream()
            .flatMap(attribute -> TableField.named(attribute.name()).stream())
            .anyMatch(field -> !cells.text(row, field).isEmpty());
    if (stated && network.getDefaults() == null) {
      network.setDefaults(NetworkFactory.eINSTANCE.createDefaults());
    }
    if (network.getDefaults() != null) {
      cells.copyAll(row, network.getDefaults());
    }
  }

  /** Modules have no ids; their capacities tell them apart. */
  private RowReader modules(Cells cells) {
    List<LinkModule> unlisted = new ArrayList<>(draft.network().getModules());
    return row -> {
      LinkModule module = NetworkFactory.eINSTANCE.createLinkModule();
      cells.copyAll(row, module);
      if (module.getCapacity() == null) {
        throw row.error("this module has no capacity.");
      }
      for (LinkModule old : unlisted) {
        if (old.getCapacity() != null
            && old.getCapacity().value() == module.getCapacity().value()) {
          cells.copyAll(row, old);
          unlisted.remove(old);
          return;
        }
      }
      draft.requireRoom(draft.network().getModules().size(), row);
      draft.network().getModules().add(module);
    };
  }
}
