package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.ImportOptions.ColumnChoice;
import org.headroom.exchange.draft.ImportOptions.KindChoice;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Sheet;
import org.headroom.model.network.Link;

/**
 * The tables of one import. Each is decided anew before each round of reading, since what has been
 * read is evidence: a column that names the sites of the links is a column of sites.
 */
public final class TableImport {
  private static final List<TableKind> ALL = List.of(TableKind.values());

  private final Draft draft;
  private final List<Table> tables = new ArrayList<>();
  private final Known known;
  private final KindClues clues;
  private final TableReader reader;
  private final Map<Sheet, Table> unread = new LinkedHashMap<>();
  private final Map<Table, Header> siteLists = new LinkedHashMap<>();
  private final Set<Table> stations = new HashSet<>();
  private final Set<ColumnChoice> usedChoices = new HashSet<>();
  private final Set<KindChoice> usedKinds = new HashSet<>();
  private boolean namesTheModel;
  private boolean othersFollow;

  /** Reads into this draft. */
  public TableImport(Draft draft) {
    this.draft = draft;
    known = new Known(draft, new Plans(), new SubscriberKeys(), tables);
    clues = new KindClues(known);
    reader = new TableReader(known);
    draft.columns().forEach(TableImport::requireKnown);
    draft.kinds().forEach(TableImport::requireKnown);
  }

  /**
   * What a sheet looks like before any other has been read.
   *
   * @param stated whether the user has said what it is, or what one of its columns is
   * @param line the line of its titles; the largest number if it has none
   * @param noMatrix whether its titles cannot be the names of a matrix's sites
   */
  public record Glance(boolean stated, long line, boolean noMatrix) {}

  /** Looks at a sheet without adding it. */
  public Glance glance(Sheet sheet, List<Row> head) {
    Table table = new Table(sheet, head);
    if (statedKind(table).isPresent()) {
      return new Glance(true, 0, true);
    }
    return clues
        .find(table, ALL)
        .map(
            header ->
                new Glance(
                    !header.usedChoices().isEmpty(), header.line(), KindClues.isNoMatrix(header)))
        .orElse(new Glance(false, Long.MAX_VALUE, false));
  }

  /** Adds a sheet that is no other format's, and returns false if the user has set it aside. */
  public boolean add(Sheet sheet, List<Row> head) {
    Table table = new Table(sheet, head);
    if (statedKind(table).filter(Header.IGNORE::equalsIgnoreCase).isPresent()) {
      draft.summary().skipped("tables that --kind sets aside", sheet.name());
      draft.survey().put(TableSurvey.of(table, null, Header.IGNORE));
      return false;
    }
    tables.add(table);
    unread.put(sheet, table);
    return true;
  }

  /** Says that subscribers will come from a file of another format. */
  public void expectSubscribers() {
    othersFollow = true;
  }

  /** Throws if an option names a table or a column that is not there. */
  public void requireNamed() {
    unread.values().forEach(this::decide);
    for (KindChoice choice : draft.kinds()) {
      if (!usedKinds.contains(choice)) {
        throw new InputException(
            "error: --kind: no table is called " + Place.quote(choice.table()) + ".");
      }
    }
    for (ColumnChoice choice : draft.columns()) {
      String wanted = Names.fold(choice.header());
      boolean found =
          tables.stream()
              .filter(table -> table.isCalled(choice.table()))
              .flatMap(table -> table.head().stream())
              .anyMatch(
                  row ->
                      IntStream.range(0, row.width())
                          .anyMatch(k -> Names.fold(row.cell(k)).startsWith(wanted)));
      if (!found) {
        throw unused(choice);
      }
    }
  }

  /** Reads all but the tables of traffic and of stations. */
  public void readNetwork() {
    for (TableKind kind : List.of(TableKind.PROFILES, TableKind.NETWORK, TableKind.NODES)) {
      unreadOf(kind).forEach(this::read);
    }
    unreadOf(TableKind.LINKS).stream().filter(header -> !isDoubtful(header)).forEach(this::read);
    for (Table table : List.copyOf(unread.values())) {
      decide(table)
          .filter(header -> header.kind() == TableKind.LINKS)
          .ifPresent(this::readDoubtfulLinks);
    }
    reader.linkSites();
    for (Header header : unreadOf(TableKind.PLANS)) {
      if (statedKind(header.table()).isEmpty()
          && !header.hasAny(Field.PLAN, Field.ID)
          && !header.table().wording().has(Notion.PLAN)) {
        warnOfKind(header, "a retail price list, which no model holds", "modules");
      }
      read(header);
    }
    for (Header header : unreadOf(TableKind.MODULES)) {
      if (statedKind(header.table()).isEmpty()
          && !header.table().wording().has(Notion.MODULE)
          && header.score(Field.CAPACITY) < Score.OWN
          && header.score(Field.COST) < Score.OWN) {
        warnOfKind(header, "the sizes of link on offer", "plans");
      }
      read(header);
    }
    for (Table table : unread.values()) {
      Optional<Header> header = clues.find(table, List.of(TableKind.STATIONS));
      if (header.isPresent() && mayBeStations(header.get())) {
        stations.add(table);
        reader.sectors().awaitStations();
      }
    }
  }

  /** Whether a sheet has been read, or can be now that the network is known. */
  public boolean isKnown(Sheet sheet) {
    Table table = unread.get(sheet);
    return table == null || stations.contains(table) || decide(table).isPresent();
  }

  /** Reads a sheet if it holds traffic. */
  public void readTraffic(Sheet sheet) {
    Table table = unread.get(sheet);
    if (table != null && !stations.contains(table)) {
      decide(table).ifPresent(this::read);
    }
    siteLists.forEach(
        (list, sites) -> {
          if (list.sheet() == sheet) {
            subscribersOf(sites).ifPresent(header -> reader.read(header, sites));
          }
        });
  }

  /** Joins the stations to their subscribers, and throws if an option was of no use. */
  public void finish() {
    for (Table table : List.copyOf(unread.values())) {
      if (stations.contains(table)) {
        Optional<Header> radios = clues.find(table, List.of(TableKind.STATIONS));
        // Stations whose ids match nobody must not become so many more subscribers.
        decide(table)
            .filter(header -> !known.hasSubscribers() || !takesRadioRateAsPlan(header, radios))
            .or(() -> radios)
            .ifPresent(this::read);
      }
    }
    reader.finish();
    for (ColumnChoice choice : draft.columns()) {
      if (!usedChoices.contains(choice)) {
        throw unused(choice);
      }
    }
    draft.filters().stream()
        .filter(filter -> !reader.uses(filter))
        .findFirst()
        .ifPresent(
            filter -> {
              throw new InputException(
                  "error: --where: no table has a column " + Place.quote(filter.header()) + ".");
            });
  }

  /** Whether a table gives the model's name, or says that it has none. */
  public boolean namesTheModel() {
    return namesTheModel;
  }

  private void read(Header header) {
    draft.survey().put(TableSurvey.of(header.table(), header, header.kind().title()));
    unread.remove(header.table().sheet());
    usedChoices.addAll(header.usedChoices());
    namesTheModel |= header.kind() == TableKind.NETWORK;
    Header subscribers = null;
    if (header.kind() == TableKind.NODES && header.has(Field.PARENT)) {
      siteLists.put(header.table(), header);
      subscribers = subscribersOf(header).orElse(null);
      Optional.ofNullable(subscribers).ifPresent(found -> usedChoices.addAll(found.usedChoices()));
    }
    reader.read(header, subscribers);
  }

  /** A list of sites may also say how many subscribers each has, and of what speed. */
  private Optional<Header> subscribersOf(Header sites) {
    return clues
        .find(sites.table(), List.of(TableKind.SUBSCRIBERS))
        .filter(header -> header.line() == sites.line() && header.score(Field.COUNT) >= Score.FAIR)
        .filter(
            header ->
                header.has(Field.PLAN)
                    || header.has(Field.ACCESS_RATE)
                        && header.column(Field.ACCESS_RATE) != sites.column(Field.CAPACITY))
        .filter(header -> sites.has(Field.ID))
        .map(header -> header.placedAt(sites.column(Field.ID)));
  }

  private List<Header> unreadOf(TableKind kind) {
    return unread.values().stream()
        .flatMap(table -> decide(table).stream())
        .filter(header -> header.kind() == kind)
        .toList();
  }

  private Optional<Header> decide(Table table) {
    Optional<TableKind> stated = statedKind(table).flatMap(TableKind::named);
    Optional<Header> header = clues.find(table, stated.map(List::of).orElse(ALL));
    draft
        .survey()
        .put(
            TableSurvey.of(
                table,
                header.orElse(null),
                header.map(Header::kind).or(() -> stated).map(TableKind::title).orElse("")));
    return header;
  }

  private Optional<String> statedKind(Table table) {
    List<KindChoice> choices =
        draft.kinds().stream().filter(choice -> table.isCalled(choice.table())).toList();
    usedKinds.addAll(choices);
    return choices.stream().map(KindChoice::kind).reduce((first, last) -> last);
  }

  private boolean isDoubtful(Header links) {
    return statedKind(links.table()).isEmpty()
        && (KindClues.mayBeDemands(links)
            || links.has(Field.MEMBERS)
            || links.score(Field.FROM) < Score.FAIR);
  }

  /** Rates between sites that links already connect, in an import without traffic, are demands. */
  private void readDoubtfulLinks(Header links) {
    if (!KindClues.mayBeDemands(links)
        || known.sites(links.column(Field.FROM)) < 1
        || known.sites(links.column(Field.TO)) < 1
        || draft.network().getLinks().isEmpty()) {
      read(links);
      return;
    }
    Set<List<String>> pairs = new HashSet<>();
    for (Link link : draft.network().getLinks()) {
      if (link.getFrom() != null && link.getTo() != null) {
        pairs.add(List.of(link.getFrom().getId(), link.getTo().getId()));
      }
    }
    List<String> from = links.column(Field.FROM).values();
    List<String> to = links.column(Field.TO).values();
    boolean update =
        IntStream.range(0, from.size())
            .allMatch(k -> pairs.contains(List.of(from.get(k), to.get(k))));
    Optional<Header> flows =
        clues
            .find(links.table(), List.of(TableKind.FLOWS))
            .filter(header -> header.has(Field.TRAFFIC));
    if (flows.isPresent()
        && !update
        && unread.size() == 1
        && draft.network().getClasses().isEmpty()
        && links.column(Field.FROM).name().matches("source.*|src.*|origin.*")) {
      warnOfKind(flows.get(), "demands between sites", "links");
      read(flows.get());
    } else {
      if (!update || tables.size() > 1) {
        warnOfKind(links, "links", "flows");
      }
      read(links);
    }
  }

  private static boolean takesRadioRateAsPlan(Header header, Optional<Header> radios) {
    return header.kind() == TableKind.SUBSCRIBERS
        && header.columns().stream().anyMatch(each -> each.says(Notion.STATION))
        && radios
            .filter(each -> each.index(Field.RADIO_RATE) == header.index(Field.ACCESS_RATE))
            .isPresent();
  }

  private boolean mayBeStations(Header header) {
    Optional<String> stated = statedKind(header.table());
    if (stated.isPresent()) {
      return TableKind.named(stated.get()).orElseThrow() == TableKind.STATIONS;
    }
    return header.has(Field.RADIO_RATE)
        && header.has(Field.ID)
        && (known.hasSubscribers() || unread.size() > 1 || othersFollow)
        && header.left().stream().noneMatch(KindClues::isOfBilling);
  }

  private void warnOfKind(Header header, String taken, String other) {
    String name = header.table().shortName();
    draft
        .summary()
        .warn(
            header.table().sheet().name()
                + " is taken as "
                + taken
                + ", but could be "
                + other
                + ". Settle it with --kind \""
                + header.kind().title()
                + "="
                + name
                + "\" or \""
                + other
                + "="
                + name
                + "\".");
  }

  private static InputException unused(ColumnChoice choice) {
    return new InputException(
        "error: --column: no table that can hold "
            + choice.attribute()
            + " has a column "
            + Place.quote(choice.header())
            + ".");
  }

  private static void requireKnown(ColumnChoice choice) {
    if (!Header.IGNORE.equalsIgnoreCase(choice.attribute())
        && Field.named(choice.attribute()).isEmpty()) {
      throw new InputException(
          "error: --column: "
              + Place.quote(choice.attribute())
              + " is no attribute. Write ATTRIBUTE=HEADER with one of "
              + Stream.of(Field.values()).map(Field::title).collect(Collectors.joining(", "))
              + " or ignore.");
    }
  }

  private static void requireKnown(KindChoice choice) {
    if (!Header.IGNORE.equalsIgnoreCase(choice.kind())
        && TableKind.named(choice.kind()).isEmpty()) {
      throw new InputException(
          "error: --kind: "
              + Place.quote(choice.kind())
              + " is no kind of table. Write KIND=TABLE with one of "
              + ALL.stream().map(TableKind::label).collect(Collectors.joining(", "))
              + " or ignore.");
    }
  }
}
