package org.headroom.exchange.table;

/** Tells a list of plans from one of subscribers, and from the prices of link modules. */
final class PlanListClues {
  private PlanListClues() {}

  static boolean isPlans(Header header) {
    ImportContext known = header.known();
    if (!header.hasAny(TableField.ACCESS_RATE, TableField.UPLOAD_RATE)
        || header.isNamed(Topic.MODULE)) {
      return false;
    }
    for (InputColumn column : header.left()) {
      if (column.holds(CellShape.TEXT)
          && (column.says(Topic.SITE, Topic.FROM, Topic.TO, Topic.END)
              || known.sites(column) > 0.5)) {
        return false;
      }
    }
    if (header.isNamed(Topic.PLAN)
        && !header.isNamed(Topic.CUSTOMERS)
        && (!header.has(TableField.PLAN) || header.column(TableField.PLAN).startsDistinct())) {
      return !header.has(TableField.PLAN)
          || known.sites(header.column(TableField.PLAN)) == 0
              && known.classes(header.column(TableField.PLAN)) == 0;
    }
    InputColumn name = header.column(TableField.PLAN);
    if (name != null
        && (name.says(Topic.SITE, Topic.MODULE)
            || known.sites(name) > 0
            || known.classes(name) > 0)) {
      return false;
    }
    boolean retail = header.any(PlanListClues::isRetailPrice);
    if (name == null) {
      return retail && !header.has(TableField.ID) && !header.mentions(Topic.CAPACITY);
    }
    boolean priced = header.any(InputColumn::holdsMoney);
    TableField rate =
        header.has(TableField.ACCESS_RATE) ? TableField.ACCESS_RATE : TableField.UPLOAD_RATE;
    return name.says(Topic.PLAN)
        || known.elsewhere(name, header.table()) > 0
            && !name.says(Topic.CUSTOMER)
            && known.tables().size() > 1
            && !header.mentions(Topic.STATION)
        || !header.says(rate, Topic.CAPACITY)
            && (retail || priced && header.has(TableField.UPLOAD_RATE));
  }

  private static boolean isRetailPrice(InputColumn column) {
    return column.says(Topic.MONEY, Topic.COST)
        && (column.says(Topic.MONTH)
            || column.name().matches(".*(retail|fee|mrr|mrc).*")
            || column.share(price -> price.matches("\\D*\\d{1,3}[.,]9[059]?\\D*")) > 0.5
                && !"cost".equals(column.name()));
  }
}
