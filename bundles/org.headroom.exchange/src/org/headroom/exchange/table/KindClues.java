package org.headroom.exchange.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.sheet.Row;

/** Finds a table's row of titles and its kind, from its columns, its name and the other tables. */
final class KindClues {
  /** How far below a row that looks like a header a better one may stand. */
  private static final int TITLE_ROWS = 10;

  private static final int DECISIVE = 6;

  private static final Set<Shape> TITLES = EnumSet.of(Shape.TEXT, Shape.MONEY, Shape.MEASURE);

  private final Known known;

  KindClues(Known known) {
    this.known = known;
  }

  /** The first row that reads best as the header of one of these kinds of table. */
  Optional<Header> find(Table table, List<TableKind> kinds) {
    Header best = null;
    int most = Integer.MIN_VALUE;
    for (int k = 0; k < table.head().size(); k++) {
      Row row = table.head().get(k);
      if (best != null && row.place().line() > best.line() + TITLE_ROWS) {
        break;
      }
      if (!mayBeTitles(row) || best != null && holdsAmount(row, best)) {
        continue;
      }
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
    return links.has(Field.CAPACITY)
        && links.has(Field.FROM)
        && links.has(Field.TO)
        && !links.isChosen(Field.CAPACITY)
        && !links.column(Field.CAPACITY).says(Notion.CAPACITY, Notion.LINK)
        && !links.table().wording().has(Notion.LINK)
        && !links.column(Field.FROM).says(Notion.END, Notion.FIRST, Notion.PARENT)
        && !(links.has(Field.ID) && links.column(Field.ID).says(Notion.LINK))
        && !links.hasAny(
            Field.METRIC,
            Field.TWIN,
            Field.DUPLEX,
            Field.RISK_GROUPS,
            Field.FIXED,
            Field.MEMBERS,
            Field.UPLOAD_RATE);
  }

  /** Whether it has too many usual titles to be the names of a matrix's nodes. */
  static boolean isNoMatrix(Header header) {
    return (usual(header) >= 3 && header.has(Field.ID) && header.kind() != TableKind.NODES)
        || header.kind() == TableKind.PROFILES;
  }

  /** Whether a column belongs to a list of subscribers, and not to one of their stations. */
  static boolean isOfBilling(Column column) {
    return column.says(Notion.PLAN) && !column.says(Notion.CUSTOMER)
        || "accessrate".equals(column.name());
  }

  /** Titles are words: a row of numbers is data, unless they are the hours of a day. */
  private static boolean mayBeTitles(Row row) {
    return IntStream.range(0, row.width())
                .filter(k -> TITLES.contains(Shape.of(row.cell(k))))
                .limit(2)
                .count()
            >= 2
        || ProfileRows.hourColumns(row).isPresent();
  }

  /** Whether a row has a number where a header above it expects one, so that it is data. */
  private static boolean holdsAmount(Row row, Header above) {
    return above.fields().stream()
        .filter(Field::isNumber)
        .map(field -> Shape.of(row.cell(above.index(field))))
        .anyMatch(shape -> shape == Shape.RATE || shape.isBare());
  }

  private boolean isPlausible(Header header) {
    if (header.kind() == TableKind.PROFILES) {
      return header.has(Field.HOURS)
          ? header.has(Field.ID)
                  && header.column(Field.HOURS).share(cell -> cell.length() > 40) >= 0.5
              || header.columns().size() <= 3
                  && header.score(Field.ID) == Score.OWN
                  && header.column(Field.HOURS).isEmpty()
          : ProfileRows.hourColumns(header.row()).isPresent() && header.columns().size() <= 27;
    }
    if (header.kind() == TableKind.PLANS
        && header.columns().stream().anyMatch(Column::holdsMoney)
        && (header.table().wording().has(Notion.PLAN) || header.columns().size() == 2)) {
      return isPlans(header);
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
      case NETWORK -> header.has(Field.POLICY);
      case MODULES -> header.has(Field.COST);
      case NODES -> isSites(header) && !isPlacedCustomers(header);
      case LINKS -> header.hasAny(Field.CAPACITY, Field.FROM, Field.METRIC) || updates(header);
      case SUBSCRIBERS ->
          header.hasAny(
                  Field.ACCESS_RATE,
                  Field.TRAFFIC_EACH,
                  Field.TOTAL_TRAFFIC,
                  Field.COUNT,
                  Field.PLAN,
                  Field.UPLOAD_RATE)
              || updates(header);
      case FLOWS ->
          header.has(Field.TRAFFIC)
                  && (header.score(Field.TRAFFIC) > Score.FAIR
                      || header.table().wording().has(Notion.FLOW))
              || updates(header);
      case POPULATIONS -> header.has(Field.THINK_TIME) || updates(header);
      case PLANS -> isPlans(header);
      default -> isStations(header);
    };
  }

  /** Whether what would be a title is a value: a rate, a number or the name of a site. */
  private boolean isData(Header header, Field field) {
    if (header.score(field) >= Score.USUAL) {
      return false;
    }
    Column column = header.column(field);
    return Shape.of(column.typed()) == Shape.RATE
        || Shape.of(column.typed()).isBare()
        || column.values().contains(column.typed());
  }

  /** Whether its ids are those of the model's elements of its kind. */
  private boolean updates(Header header) {
    if (!header.has(Field.ID)
        || header.fields().stream()
            .noneMatch(
                field ->
                    field != Field.ID
                        && field != Field.LABEL
                        && header.score(field) >= Score.OWN)) {
      return false;
    }
    return header
            .column(Field.ID)
            .share(
                id ->
                    header.kind() == TableKind.LINKS
                        ? known.draft().findLink(id).isPresent()
                        : known
                            .draft()
                            .findClass(id)
                            .filter(each -> each.eClass() == ClassRows.type(header.kind()))
                            .isPresent())
        >= 0.5;
  }

  /** Any list has ids and names; to be one of sites, it must show more, or hold nothing else. */
  private static boolean isSites(Header header) {
    return header.has(Field.ID)
        && (header.has(Field.PARENT)
            ? isTree(header)
                || header.hasAny(Field.LATITUDE, Field.X)
                || header.has(Field.LABEL) && isNamedSites(header)
            : header.fields().size() > 2 || header.left().isEmpty() || isNamedSites(header));
  }

  /** Whether rows with coordinates have a plan, and are at a site rather than being one. */
  private boolean isPlacedCustomers(Header header) {
    Predicate<Column> sites =
        column -> Math.max(known.sites(column), known.elsewhere(column, header.table())) >= 0.5;
    return !header.has(Field.PARENT)
        && Stream.of(Field.ID, Field.LABEL)
            .flatMap(field -> header.all(field).stream())
            .filter(column -> !column.holdsBareNumbers() || column.says(Notion.SITE))
            .noneMatch(column -> column.says(Notion.SITE) || sites.test(column))
        && header.left().stream()
            .anyMatch(column -> column.holdsRates() || column.says(Notion.PLAN, Notion.SPEED))
        && header.left().stream()
            .anyMatch(column -> column.holds(Shape.TEXT) && sites.test(column));
  }

  private static boolean isNamedSites(Header header) {
    return header.column(Field.ID).name().matches("(node|site).*");
  }

  /** Whether it lists each site once, with its parent. */
  private static boolean isTree(Header header) {
    if (header.kind() != TableKind.NODES || !header.has(Field.PARENT) || !header.has(Field.ID)) {
      return false;
    }
    Column id = header.column(Field.ID);
    Column parent = header.column(Field.PARENT);
    boolean sites = id.says(Notion.SITE) || header.table().wording().has(Notion.SITE);
    return header.isChosen(Field.PARENT)
        || id.startsDistinct()
            && (sites
                || ColumnClues.within(parent, id) > 0
                || header.has(Field.LABEL)
                    && ColumnClues.within(parent, header.column(Field.LABEL)) > 0);
  }

  private boolean isPlans(Header header) {
    if (!header.hasAny(Field.ACCESS_RATE, Field.UPLOAD_RATE)
        || header.table().wording().has(Notion.MODULE)) {
      return false;
    }
    for (Column column : header.left()) {
      if (column.holds(Shape.TEXT)
          && (column.says(Notion.SITE, Notion.FROM, Notion.TO, Notion.END)
              || known.sites(column) > 0.5)) {
        return false;
      }
    }
    if (header.table().wording().has(Notion.PLAN)
        && !header.table().wording().has(Notion.CUSTOMERS)
        && (!header.has(Field.PLAN) || header.column(Field.PLAN).startsDistinct())) {
      return !header.has(Field.PLAN)
          || known.sites(header.column(Field.PLAN)) == 0
              && known.classes(header.column(Field.PLAN)) == 0;
    }
    Column name = header.column(Field.PLAN);
    if (name != null
        && (name.says(Notion.SITE, Notion.MODULE)
            || known.sites(name) > 0
            || known.classes(name) > 0)) {
      return false;
    }
    boolean retail =
        header.columns().stream()
            .anyMatch(
                each ->
                    each.says(Notion.MONEY, Notion.COST)
                        && (each.says(Notion.MONTH)
                            || each.name().matches(".*(retail|fee|mrr|mrc).*")
                            || each.share(price -> price.matches("\\D*\\d{1,3}[.,]9[059]?\\D*"))
                                    > 0.5
                                && !"cost".equals(each.name())));
    if (name == null) {
      return retail
          && !header.has(Field.ID)
          && header.columns().stream().noneMatch(each -> each.says(Notion.CAPACITY));
    }
    boolean priced = header.columns().stream().anyMatch(Column::holdsMoney);
    return name.says(Notion.PLAN)
        || known.elsewhere(name, header.table()) > 0
            && !name.says(Notion.CUSTOMER)
            && known.tables().size() > 1
            && !header.columns().stream().anyMatch(each -> each.says(Notion.STATION))
        || !header
                .column(header.has(Field.ACCESS_RATE) ? Field.ACCESS_RATE : Field.UPLOAD_RATE)
                .says(Notion.CAPACITY)
            && (retail || priced && header.has(Field.UPLOAD_RATE));
  }

  private boolean isStations(Header header) {
    return header.has(Field.RADIO_RATE)
        && header.has(Field.ID)
        && header.left().stream().noneMatch(KindClues::isOfBilling)
        && (header.score(Field.ID) >= Score.STRONG || !known.hasSubscribers());
  }

  /** Whether it has what its kind cannot do without. */
  private boolean isComplete(Header header) {
    boolean ends = header.has(Field.FROM) && header.has(Field.TO);
    boolean placed = header.hasAny(Field.SITE, Field.TO, Field.ROUTE);
    boolean old = header.has(Field.ID) && known.classes(header.column(Field.ID)) > 0;
    return switch (header.kind()) {
      case LINKS ->
          ends
              ? header.has(Field.CAPACITY) || header.score(Field.TO) >= Score.STRONG
              : header.has(Field.ID) && !header.hasAny(Field.FROM, Field.TO);
      case SUBSCRIBERS ->
          old
              || header.hasAny(Field.ACCESS_RATE, Field.PLAN, Field.UPLOAD_RATE)
                  && (placed
                      || header.has(Field.ID)
                          && header.score(Field.ID) > Score.GUESS
                          && (header.score(Field.PLAN) >= Score.USUAL
                              || header.column(Field.ID).says(Notion.CUSTOMER)));
      case FLOWS, POPULATIONS -> old || placed;
      case NODES ->
          isTree(header)
              || header.score(Field.ID) >= Score.USUAL
              || header.hasAny(Field.LATITUDE, Field.X);
      default -> true;
    };
  }

  /** Whether rows between two sites, read as traffic, show nothing that links could not have. */
  private boolean looksLikeLinks(Header header) {
    if (!header.kind().holdsClasses()
        || !header.has(Field.FROM)
        || !header.has(Field.TO)
        || header.fields().stream().anyMatch(header::isChosen)) {
      return false;
    }
    boolean capacity =
        header.columns().stream().anyMatch(each -> each.says(Notion.CAPACITY) && each.holdsRates());
    if (header.kind() != TableKind.SUBSCRIBERS) {
      return capacity
          && header.score(Field.TRAFFIC) < Score.OWN
          && !header.hasAny(Field.THINK_TIME, Field.PEAK_RATE);
    }
    boolean connected =
        !known.draft().network().getLinks().isEmpty()
            && known.sites(header.column(Field.TO)) == 1
            && !header.column(Field.FROM).says(Notion.END, Notion.FIRST)
            && !header.table().wording().has(Notion.LINK, Notion.BUNDLE);
    return header.score(Field.ACCESS_RATE) < Score.OWN
        && header.score(Field.TRAFFIC_EACH) < Score.OWN
        && !header.table().wording().has(Notion.CUSTOMERS)
        && (capacity
            || !(connected && header.score(Field.COUNT) >= Score.USUAL
                || header.has(Field.PLAN)
                || header.has(Field.TRAFFIC_EACH)
                    && header.has(Field.ACCESS_RATE)
                    && header.score(Field.TRAFFIC_EACH) >= Score.USUAL
                || header.columns().stream()
                    .anyMatch(
                        each ->
                            each.says(Notion.CUSTOMER, Notion.CUSTOMERS, Notion.PLAN)
                                && !each.says(
                                    Notion.MEMBERS, Notion.SPEED, Notion.RATE, Notion.BUNDLE)
                                && !each.name().contains("circuit"))));
  }

  private int points(Header header) {
    int points = 0;
    for (Field field : header.fields()) {
      int score = header.score(field);
      boolean aside =
          field == Field.STATUS
              || field == Field.UPLOAD_RATE
              || field == Field.UPLOAD_TRAFFIC
              || field == Field.UPLOAD_RADIO_RATE
              || field == Field.MEMBERS;
      // Lists of subscribers have coordinates too.
      boolean common = field == Field.LATITUDE || field == Field.LONGITUDE;
      points +=
          score == Score.CHOSEN
              ? 8
              : aside ? 1 : score == Score.OWN && !common ? 6 : score >= Score.FAIR ? 4 : 2;
    }
    if (!isComplete(header) || looksLikeLinks(header)) {
      points -= DECISIVE;
    }
    Wording name = header.table().wording();
    return points
        + switch (header.kind()) {
          case NODES -> isTree(header) ? DECISIVE : 0;
          case LINKS -> name.has(Notion.LINK) ? 3 : 0;
          case FLOWS -> name.has(Notion.FLOW) && !name.has(Notion.LINK) ? 3 : 0;
          case SUBSCRIBERS ->
              name.has(Notion.CUSTOMERS, Notion.CUSTOMER)
                      && !name.has(Notion.LINK)
                      && header.hasAny(Field.SITE, Field.TO)
                      && !Names.fold(header.table().shortName())
                          .matches(".*(line|circuit|connection).*")
                  ? 3
                  : 0;
          case PLANS -> DECISIVE + (name.has(Notion.PLAN) ? 3 : 0);
          case PROFILES -> 2 * DECISIVE;
          case STATIONS -> header.score(Field.ID) >= Score.STRONG ? 2 * DECISIVE : -DECISIVE;
          default -> 0;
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
