package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Sheet;
import org.headroom.model.network.LinkModule;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;

/** Reads the tables of one import, each row as one element. */
public final class TableImport {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt):?");

  private final Draft draft;
  private final Map<Traffic, Integer> positions = new IdentityHashMap<>();
  private final FreshIds madeIds = new FreshIds();

  /** Reads into this draft. */
  public TableImport(Draft draft) {
    this.draft = draft;
  }

  /** Reads one table. Those that it refers to must have been read. */
  public void read(Sheet sheet, Header header) {
    ColumnAccount.give(header, draft.summary());
    Cells cells = new Cells(sheet, header, draft);
    RowReader reader =
        switch (header.kind()) {
          case NETWORK -> row -> network(row, cells);
          case MODULES -> modules(cells);
          case NODES -> nodes(cells);
          case LINKS -> new LinkRows(header, cells, madeIds, draft);
          default -> new ClassRows(header, cells, madeIds, positions, draft);
        };
    long[] rows = {0};
    sheet.below(
        header.row(),
        row -> {
          if (isTotal(row, header, cells)) {
            draft.summary().skipped("rows of totals", row.place().toString());
          } else if (!header.isUnits(row)) {
            requireAligned(sheet, header, row);
            if (row.cell(0).startsWith("# ")) {
              draft
                  .summary()
                  .assumed(
                      "full rows that start with # are data, not comments", row.place().toString());
            }
            reader.read(row);
            rows[0]++;
          }
        });
    reader.finish();
    draft
        .summary()
        .read(
            sheet.name(),
            "table of " + header.kind().title(),
            Units.count(rows[0], "row", "rows") + reader.total());
  }

  /** Puts the classes in the order that their tables give, if all have a position. */
  public void finish() {
    List<Traffic> classes = draft.network().getClasses();
    if (!positions.isEmpty() && positions.size() == classes.size()) {
      List<Traffic> sorted = classes.stream().sorted(Comparator.comparing(positions::get)).toList();
      if (!sorted.equals(classes)) {
        classes.clear();
        sorted.forEach(classes::add);
      }
    }
  }

  private static boolean isTotal(Row row, Header header, Cells cells) {
    return (header.has(Field.SITE) || header.has(Field.TO) || header.has(Field.ROUTE))
        && TOTAL.matcher(row.cell(0)).matches()
        && Stream.of(Field.SITE, Field.TO, Field.ROUTE)
            .allMatch(field -> header.column(field) == 0 || cells.text(row, field).isEmpty())
        && !header.has(Field.TWIN);
  }

  /** A cell too many shifts the others, and an unquoted decimal comma makes one. */
  private static void requireAligned(Sheet sheet, Header header, Row row) {
    if (sheet.isText() && row.width() > header.row().size()) {
      throw row.place()
          .error(
              "this row has "
                  + row.width()
                  + " cells, but the header has "
                  + header.row().size()
                  + ". Put quotes around a value that holds the separator, such as a decimal comma.");
    }
  }

  private void network(Row row, Cells cells) {
    Network network = draft.network();
    cells.copy(row, network);
    if (!cells.text(row, Field.POLICY).isEmpty() || !cells.text(row, Field.ALPHA).isEmpty()) {
      if (network.getSharing() == null) {
        network.setSharing(NetworkFactory.eINSTANCE.createSharing());
      }
      cells.copy(row, network.getSharing());
    }
  }

  /** Modules have no ids; their capacities tell them apart. */
  private RowReader modules(Cells cells) {
    List<LinkModule> unlisted = new ArrayList<>(draft.network().getModules());
    return row -> {
      LinkModule module = NetworkFactory.eINSTANCE.createLinkModule();
      cells.copy(row, module);
      if (module.getCapacity() == null) {
        throw row.place().error("this module has no capacity.");
      }
      for (LinkModule known : unlisted) {
        if (known.getCapacity() != null
            && known.getCapacity().value() == module.getCapacity().value()) {
          cells.copy(row, known);
          unlisted.remove(known);
          return;
        }
      }
      draft.requireRoom(draft.network().getModules().size(), row.place());
      draft.network().getModules().add(module);
    };
  }

  private RowReader nodes(Cells cells) {
    UniqueIds ids = new UniqueIds();

    return row -> {
      String name = ids.require(cells.text(row, Field.ID), row.place());
      Node node = draft.node(name, name, row.place());
      cells.copy(row, node);
      draft.nodes().add(node);
    };
  }
}
