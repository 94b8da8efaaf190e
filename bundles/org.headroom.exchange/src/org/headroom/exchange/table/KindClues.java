package org.headroom.exchange.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.sheet.Row;

/** Finds a table's row of titles and its kind, from its columns, its name and the other tables. */
final class KindClues {
  /** How far below a row that looks like a header a better one may stand. */
  private static final int TITLE_ROWS = 10;

  private static final int DECISIVE = 6;

  private static final Set<CellShape> TITLES =
      EnumSet.of(CellShape.TEXT, CellShape.MONEY, CellShape.MEASURE);

  private final ImportContext known;

  KindClues(ImportContext known) {
    this.known = known;
  }

  /** The first row that reads best as the header of one of these kinds of table. */
  Optional<Header> find(InputTable table, List<TableKind> kinds) {
    Header best = null;
    int most = Integer.MIN_VALUE;
    int widest = 0;
    for (int k = 0; k < table.head().size(); k++) {
      Row row = table.head().get(k);
      if (best != null && row.line() > best.line() + TITLE_ROWS) {
        break;
      }
      if ((row.width() <= widest && holdsFigure(row)) || !mayBeTitles(row)) {
        continue;
      }
      widest = holdsFigure(row) ? widest : Math.max(widest, row.width());
      for (TableKind kind : kinds) {
        Header header = Header.of(table, table.candidate(k), kind, known);
        boolean stated = kinds.size() == 1 && !header.fields().isEmpty();
        // Below a header, rows of data must not win by their values.
        boolean lower = best != null && best.line() != header.line();
        if ((stated || isPlausible(header))
            && (!lower || usual(header) >= 2 || worded(header) > worded(best))
            && points(header) > most) {
          best = header;
          most = points(header);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Whether a table of links has nothing that a table of demands could not have too. */
  static boolean mayBeDemands(Header links) {
    return links.has(TableField.CAPACITY)
        && links.has(TableField.FROM)
        && links.has(TableField.TO)
        && !links.isChosen(TableField.CAPACITY)
        && !links.says(TableField.CAPACITY, Topic.CAPACITY, Topic.LINK)
        && !links.isNamed(Topic.LINK)
        && !links.says(TableField.FROM, Topic.END, Topic.FIRST, Topic.PARENT)
        && !(links.says(TableField.ID, Topic.LINK))
        && !links.hasAny(
            TableField.METRIC, TableField.TWIN, TableField.RISK_GROUPS, TableField.FIXED)
        && !links.hasAny(TableField.DUPLEX, TableField.MEMBERS, TableField.UPLOAD_RATE);
  }

  /** Whether it has too many usual titles to be the names of a matrix's nodes. */
  static boolean isNoMatrix(Header header) {
    return (usual(header) >= 3 && header.has(TableField.ID) && header.kind() != TableKind.NODES)
        || header.kind() == TableKind.PROFILES;
  }

  /** Whether a column belongs to a list of subscribers, and not to one of their stations. */
  static boolean isOfBilling(InputColumn column) {
    return column.says(Topic.PLAN) && !column.says(Topic.CUSTOMER)
        || "accessrate".equals(column.name());
  }

  /** Titles are words: a row of numbers is data, unless they are the hours of a day. */
  private static boolean mayBeTitles(Row row) {
    return row.stream().map(CellShape::of).filter(TITLES::contains).limit(2).count() >= 2
        || ProfileRows.hourColumns(row).isPresent();
  }

  /** Below a row of words, one with a number, a rate or a date is data. */
  private static boolean holdsFigure(Row row) {
    return row.stream()
            .map(CellShape::of)
            .anyMatch(shape -> shape.isBare() || shape == CellShape.RATE || shape == CellShape.DATE)
        && ProfileRows.hourColumns(row).isEmpty();
  }

  private boolean isPlausible(Header header) {
    if (header.kind() == TableKind.PROFILES) {
      return header.has(TableField.HOURS)
          ? header.has(TableField.ID)
                  && header.column(TableField.HOURS).share(cell -> cell.length() > 40) >= 0.5
              || header.columns().size() <= 3
                  && header.score(TableField.ID) == Score.OWN
                  && header.column(TableField.HOURS).isEmpty()
          : ProfileRows.hourColumns(header.row()).isPresent() && header.columns().size() <= 27;
    }
    if (header.kind() == TableKind.PLANS
        && header.any(InputColumn::holdsMoney)
        && (header.isNamed(Topic.PLAN) || header.columns().size() == 2)) {
      return PlanListClues.isPlans(header);
    }
    if (header.fields().size() < 2
        || header.fields().stream().anyMatch(field -> isData(header, field))) {
      return false;
    }
    // Among the sheets of a workbook are notes and pivot tables.
    if (usual(header) < 2
        && !isComplete(header)
        && !(header.table().sheet().isText() && worded(header) >= 2)) {
      return false;
    }
    return switch (header.kind()) {
      case NETWORK -> header.has(TableField.POLICY);
      case MODULES -> header.has(TableField.COST);
      case NODES -> SiteListClues.isSites(header) && !SiteListClues.isPlacedCustomers(header);
      case LINKS ->
          header.hasAny(TableField.CAPACITY, TableField.METRIC)
              || header.score(TableField.FROM)
                  >= (header.has(TableField.TO) ? Score.GUESS : Score.FAIR)
              || updates(header);
      case SUBSCRIBERS ->
          header.hasAny(TableField.ACCESS_RATE, TableField.UPLOAD_RATE, TableField.PLAN)
              || header.hasAny(TableField.TRAFFIC_EACH, TableField.TOTAL_TRAFFIC, TableField.COUNT)
              || updates(header);
      case FLOWS ->
          header.has(TableField.TRAFFIC)
                  && (header.score(TableField.TRAFFIC) > Score.FAIR || header.isNamed(Topic.FLOW))
              || updates(header);
      case POPULATIONS -> header.has(TableField.THINK_TIME) || updates(header);
      case PLANS -> PlanListClues.isPlans(header);
      default -> isStations(header);
    };
  }

  /** Whether what would be a title is a value: a rate, a number or the name of a site. */
  private boolean isData(Header header, TableField field) {
    if (header.score(field) >= Score.USUAL) {
      return false;
    }
    InputColumn column = header.column(field);
    return CellShape.of(column.typed()) == CellShape.RATE
        || CellShape.of(column.typed()).isBare()
        || column.values().contains(column.typed());
  }

  /** Whether its ids are those of the model's elements of its kind. */
  private boolean updates(Header header) {
    Predicate<TableField> states =
        field ->
            field != TableField.ID && field != TableField.LABEL && header.score(field) >= Score.OWN;
    return header.has(TableField.ID)
        && header.fields().stream().anyMatch(states)
        && known.elements(header.column(TableField.ID), header.kind()) >= 0.5;
  }

  private boolean isStations(Header header) {
    return header.has(TableField.RADIO_RATE)
        && header.has(TableField.ID)
        && !header.anyLeft(KindClues::isOfBilling)
        && (header.score(TableField.ID) >= Score.STRONG || !known.hasSubscribers());
  }

  /** Whether it has what its kind cannot do without. */
  private boolean isComplete(Header header) {
    boolean ends = header.has(TableField.FROM) && header.has(TableField.TO);
    boolean placed = header.hasAny(TableField.SITE, TableField.TO, TableField.ROUTE);
    boolean old = header.has(TableField.ID) && known.classes(header.column(TableField.ID)) > 0;
    return switch (header.kind()) {
      case LINKS ->
          ends
              ? header.has(TableField.CAPACITY) || header.score(TableField.TO) >= Score.STRONG
              : header.has(TableField.ID) && !header.hasAny(TableField.FROM, TableField.TO);
      case SUBSCRIBERS ->
          old
              || (header.hasAny(TableField.ACCESS_RATE, TableField.UPLOAD_RATE)
                      // Demands have products too, which are no known plans.
                      || header.has(TableField.PLAN)
                          && (!ends
                              || header.score(TableField.PLAN) >= Score.USUAL
                              || header.has(TableField.COUNT)))
                  && (placed
                      || header.has(TableField.ID)
                          && header.score(TableField.ID) > Score.GUESS
                          && (header.score(TableField.PLAN) >= Score.USUAL
                              || header.says(TableField.ID, Topic.CUSTOMER)));
      case FLOWS, POPULATIONS -> old || placed;
      case NODES ->
          SiteListClues.isTree(header)
              || header.score(TableField.ID) >= Score.USUAL
              || header.hasAny(TableField.LATITUDE, TableField.X);
      default -> true;
    };
  }

  /** Whether rows between two sites, read as traffic, show nothing that links could not have. */
  private boolean looksLikeLinks(Header header) {
    if (!header.kind().holdsClasses()
        || !header.has(TableField.FROM)
        || !header.has(TableField.TO)
        || header.fields().stream().anyMatch(header::isChosen)) {
      return false;
    }
    boolean capacity = header.any(each -> each.says(Topic.CAPACITY) && each.holdsRates());
    if (header.kind() != TableKind.SUBSCRIBERS) {
      return capacity
          && header.score(TableField.TRAFFIC) < Score.OWN
          && !header.hasAny(TableField.THINK_TIME, TableField.PEAK_RATE);
    }
    boolean connected =
        !known.draft().network().getLinks().isEmpty()
            && known.sites(header.column(TableField.TO)) == 1
            && !header.says(TableField.FROM, Topic.END, Topic.FIRST)
            && !header.isNamed(Topic.LINK, Topic.BUNDLE);
    // Circuits have customers and products too, but they form the network and need no other.
    boolean network =
        !known.hasSites()
            && header.has(TableField.ACCESS_RATE)
            && (known.tables().size() <= 1
                || header.column(TableField.FROM).within(header.column(TableField.TO)) > 0);
    return header.score(TableField.ACCESS_RATE) < Score.OWN
        && header.score(TableField.TRAFFIC_EACH) < Score.OWN
        && !header.isNamed(Topic.CUSTOMERS)
        && (capacity
            || network
            || !(connected && header.score(TableField.COUNT) >= Score.USUAL
                || header.has(TableField.PLAN)
                || header.has(TableField.TRAFFIC_EACH)
                    && header.has(TableField.ACCESS_RATE)
                    && header.score(TableField.TRAFFIC_EACH) >= Score.USUAL
                || header.any(KindClues::isOfCustomers)));
  }

  private static boolean isOfCustomers(InputColumn column) {
    return column.says(Topic.CUSTOMER, Topic.CUSTOMERS, Topic.PLAN)
        && !column.says(Topic.MEMBERS, Topic.SPEED, Topic.RATE, Topic.BUNDLE)
        && !column.name().contains("circuit");
  }

  private int points(Header header) {
    int points = 0;
    for (TableField field : header.fields()) {
      points += weight(field, header.score(field));
    }
    if (!isComplete(header) || looksLikeLinks(header)) {
      points -= DECISIVE;
    }
    TitleWords name = header.table().wording();
    return points
        + switch (header.kind()) {
          case NODES -> SiteListClues.isTree(header) ? DECISIVE : 0;
          case LINKS -> name.has(Topic.LINK) ? 3 : 0;
          case FLOWS -> name.has(Topic.FLOW) && !name.has(Topic.LINK) ? 3 : 0;
          case SUBSCRIBERS ->
              name.has(Topic.CUSTOMERS, Topic.CUSTOMER)
                      && !name.has(Topic.LINK)
                      && header.hasAny(TableField.SITE, TableField.TO)
                      && !Names.fold(header.table().shortName())
                          .matches(".*(line|circuit|connection).*")
                  ? 3
                  : 0;
          case PLANS -> DECISIVE + (name.has(Topic.PLAN) ? 3 : 0);
          case PROFILES -> 2 * DECISIVE;
          case STATIONS -> header.score(TableField.ID) >= Score.STRONG ? 2 * DECISIVE : -DECISIVE;
          default -> 0;
        };
  }

  private static int weight(TableField field, int score) {
    if (score == Score.CHOSEN) {
      return 8;
    }
    return switch (field) {
      case STATUS, UPLOAD_RATE, UPLOAD_TRAFFIC, UPLOAD_RADIO_RATE, MEMBERS -> 1;
      // Lists of subscribers have coordinates too.
      case LATITUDE, LONGITUDE -> score >= Score.FAIR ? 4 : 2;
      default -> score == Score.OWN ? 6 : score >= Score.FAIR ? 4 : 2;
    };
  }

  /** How many of its fields have a usual title, or one that the user chose. */
  private static long usual(Header header) {
    return header.fields().stream().filter(field -> header.score(field) >= Score.USUAL).count();
  }

  /** How many of its fields have a title with a known word. */
  private static long worded(Header header) {
    return header.fields().stream()
        .filter(field -> !header.column(field).words().isUnknown())
        .count();
  }
}
