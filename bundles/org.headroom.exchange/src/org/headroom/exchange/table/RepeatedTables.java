package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.headroom.exchange.draft.Ends;
import org.headroom.exchange.draft.Names;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.network.Subscribers;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Rate;

/**
 * Warns of two tables that seem to list the same things, such as the customers of two months. Equal
 * ids would be an error, but the ids that an import makes differ, and so the rows are added up.
 */
final class RepeatedTables {
  private record Listing(Header header, List<? extends Element> elements) {}

  /** What a row is about, whoever and whenever it is. */
  private record Subject(Node from, Node to, double accessRate) {
    static Subject of(Element element) {
      if (element instanceof Traffic traffic) {
        Rate rate = traffic instanceof Subscribers some ? some.getAccessRate() : null;
        return new Subject(Ends.from(traffic), Ends.to(traffic), rate == null ? 0 : rate.value());
      }
      return new Subject(((Link) element).getFrom(), ((Link) element).getTo(), 0);
    }
  }

  private final List<Listing> listings = new ArrayList<>();

  /** Compares a table, and the links or groups that it gave, with the tables before it. */
  void add(Header header, List<? extends Element> elements) {
    if (elements.isEmpty()) {
      return;
    }
    Listing later = new Listing(header, elements);
    for (Listing earlier : listings) {
      if (earlier.header.kind() == header.kind()
          && !(earlier.header.has(TableField.ID) && header.has(TableField.ID))
          && (isMostlyIn(later, earlier) || isMostlyIn(earlier, later))
          && !namesDiffer(earlier.header, header)) {
        header
            .draft()
            .warn(
                "%s and %s are added up, though they may list the same %s. If they do, leave one out.",
                earlier.header.file(), header.file(), header.kind().label());
        break;
      }
    }
    listings.add(later);
  }

  private static boolean isMostlyIn(Listing one, Listing other) {
    Set<Subject> known = other.elements.stream().map(Subject::of).collect(Collectors.toSet());
    return 2 * one.elements.stream().map(Subject::of).filter(known::contains).count()
        >= one.elements.size();
  }

  /** Whether both have a column of the same title that names each row, and no name is in both. */
  private static boolean namesDiffer(Header one, Header other) {
    for (InputColumn column : SubscriberKeys.columns(one)) {
      InputColumn same = other.titled(column.typed()).orElse(null);
      boolean names = column.says(Topic.NAME, Topic.CUSTOMER, Topic.KEY) && column.startsDistinct();
      if (names && same != null) {
        return Collections.disjoint(cells(one, column), cells(other, same));
      }
    }
    return false;
  }

  private static Set<String> cells(Header header, InputColumn column) {
    Set<String> cells = new HashSet<>();
    header
        .table()
        .sheet()
        .below(header.row(), row -> cells.add(Names.loose(row.cell(column.index()))));
    cells.remove("");
    return cells;
  }
}
