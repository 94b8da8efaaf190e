package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.ImportOptions.Filter;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.sheet.Row;

/** Leaves out the rows that the user filters away, and those whose status says that they ended. */
final class RowFilter {
  private record Applied(Filter filter, InputColumn column) {}

  private record Stated(InputColumn column, String status) {}

  private final List<Applied> filters = new ArrayList<>();
  private final List<InputColumn> statuses;
  private final Map<Stated, RowStatus> meanings = new HashMap<>();

  /** A new subscriber needs a cell in one column of each of these lists. */
  private final List<List<InputColumn>> needs = new ArrayList<>();

  private final Draft draft;
  private final String file;

  /** Adds the filters that apply to the table to {@code used}. */
  RowFilter(Header header, Set<Filter> used) {
    draft = header.draft();
    file = header.file();
    statuses = new ArrayList<>(header.all(TableField.STATUS));
    if (header.kind() == TableKind.SUBSCRIBERS) {
      Stream.of(
              List.of(TableField.PLAN, TableField.ACCESS_RATE),
              List.of(TableField.SITE, TableField.TO, TableField.ROUTE))
          .map(fields -> fields.stream().flatMap(field -> header.all(field).stream()).toList())
          .filter(columns -> !columns.isEmpty())
          .forEach(needs::add);
    }
    for (Filter filter : draft.options().filters()) {
      InputColumn column = column(filter, header).orElse(null);
      if (column != null) {
        used.add(filter);
        filters.add(new Applied(filter, column));
        // Whoever lists the statuses to keep has decided.
        if (filter.keeps()) {
          statuses.remove(column);
        }
      }
    }
  }

  /** The column that a filter is about, whose title may follow a table's name and a colon. */
  static Optional<InputColumn> column(Filter filter, Header header) {
    String title = filter.header();
    int colon = title.lastIndexOf(':');
    return colon > 0 && header.table().isCalled(title.substring(0, colon).strip())
        ? header.titled(title.substring(colon + 1).strip())
        : header.titled(title);
  }

  boolean isStated() {
    return !filters.isEmpty();
  }

  /** Why a row is left out, if it is. */
  Optional<String> reason(Row row) {
    for (Applied applied : filters) {
      if (!applied.filter.admits(row.cell(applied.column.index()))) {
        return Optional.of(
            file + ": rows that --where leaves out by " + Message.quote(applied.column.typed()));
      }
    }
    Stated unclear = null;
    for (InputColumn column : statuses) {
      Stated stated = new Stated(column, row.cell(column.index()));
      RowStatus status = meanings.get(stated);
      if (status == null) {
        status = RowStatus.of(stated.status, column);
        if (meanings.size() < Cells.MOST_REMEMBERED) {
          meanings.put(stated, status);
        }
      }
      if (status == RowStatus.ENDED) {
        return Optional.of(describe(stated));
      }
      unclear = status == RowStatus.UNCLEAR ? stated : unclear;
    }
    if (unclear != null) {
      // A lead has a row long before it has a plan or a site.
      Predicate<InputColumn> empty = column -> row.cell(column.index()).isEmpty();
      if (needs.stream().anyMatch(columns -> columns.stream().allMatch(empty))) {
        return Optional.of(describe(unclear) + ", without a plan or a site");
      }
      warn(unclear, row);
    }
    return Optional.empty();
  }

  private void warn(Stated stated, Row row) {
    String title = stated.column.typed();
    // A column of free text would give a warning for each row.
    if (meanings.size() > 20) {
      String what = "%s: rows with an unknown %q are kept (--where %o keeps only some)";
      draft.warnOf(Message.of(what, file, title, title + "=VALUE"), stated.status);
    } else {
      String what = "%s are kept (--where %o leaves them out)";
      draft.warnOf(
          Message.of(what, describe(stated), title + "!=" + stated.status), "line " + row.line());
    }
  }

  private String describe(Stated stated) {
    return Message.of("%s: rows whose %q is %q", file, stated.column.typed(), stated.status);
  }
}
