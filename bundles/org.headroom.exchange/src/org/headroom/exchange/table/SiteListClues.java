package org.headroom.exchange.table;

import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells a list of sites from other lists with ids, names and coordinates. */
final class SiteListClues {
  private SiteListClues() {}

  /** Any list has ids and names; to be one of sites, it must show more, or hold nothing else. */
  static boolean isSites(Header header) {
    return header.has(TableField.ID)
        && (header.has(TableField.PARENT)
            ? isTree(header)
                || header.hasAny(TableField.LATITUDE, TableField.X)
                || header.has(TableField.LABEL) && isNamedSites(header)
            : header.fields().size() > 2 || header.left().isEmpty() || isNamedSites(header));
  }

  /** Whether rows with coordinates have a plan, and are at a site rather than being one. */
  static boolean isPlacedCustomers(Header header) {
    ImportContext known = header.known();
    Predicate<InputColumn> sites =
        column -> Math.max(known.sites(column), known.elsewhere(column, header.table())) >= 0.5;
    return !header.has(TableField.PARENT)
        && Stream.of(TableField.ID, TableField.LABEL)
            .flatMap(field -> header.all(field).stream())
            .filter(column -> !column.holdsBareNumbers() || column.says(Topic.SITE))
            .noneMatch(column -> column.says(Topic.SITE) || sites.test(column))
        && header.anyLeft(column -> column.holdsRates() || column.says(Topic.PLAN, Topic.SPEED))
        && header.anyLeft(column -> column.holds(CellShape.TEXT) && sites.test(column));
  }

  private static boolean isNamedSites(Header header) {
    return header.column(TableField.ID).name().matches("(node|site).*");
  }

  /** Whether it lists each site once, with its parent. */
  static boolean isTree(Header header) {
    if (header.kind() != TableKind.NODES
        || !header.has(TableField.PARENT)
        || !header.has(TableField.ID)) {
      return false;
    }
    InputColumn id = header.column(TableField.ID);
    InputColumn parent = header.column(TableField.PARENT);
    boolean sites =
        header.isNamed(Topic.SITE) || id.says(Topic.SITE) && !header.any(CountClues::namesAccounts);
    return header.isChosen(TableField.PARENT)
        || id.startsDistinct()
            && (sites
                || parent.within(id) > 0
                || header.has(TableField.LABEL)
                    && parent.within(header.column(TableField.LABEL)) > 0);
  }
}
