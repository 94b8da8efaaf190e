package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.ImportOptions.ColumnChoice;
import org.headroom.exchange.draft.ImportOptions.Filter;
import org.headroom.exchange.draft.ImportOptions.KindChoice;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.input.Message;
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
  private final List<InputTable> tables = new ArrayList<>();
  private final ImportContext known;
  private final KindClues clues;
  private final TableRows reader;
  private final Map<Sheet, InputTable> unread = new LinkedHashMap<>();
  private final Map<InputTable, Header> siteLists = new LinkedHashMap<>();
  private final Set<InputTable> stations = new HashSet<>();
  private final Set<ColumnChoice> usedChoices = new HashSet<>();
  private final Set<KindChoice> usedKinds = new HashSet<>();
  private boolean namesTheModel;
  private boolean othersFollow;

  /** Reads into this draft. */
  public TableImport(Draft draft) {
    this.draft = draft;
    known = new ImportContext(draft, new PlanIndex(), new SubscriberKeys(), tables);
    clues = new KindClues(known);
    reader = new TableRows(known);
    draft.options().columns().forEach(ChoiceErrors::requireKnown);
    draft.options().kinds().forEach(ChoiceErrors::requireKnown);
  }

  /**
   * What a sheet looks like before any other has been read.
   *
   * @param stated whether the user has said what it is, or what one of its columns is
   * @param line the line of its titles; the largest number if it has none
   * @param noMatrix whether its titles cannot be the names of a matrix's sites
   */
  public record FirstReading(boolean stated, long line, boolean noMatrix) {}

  /** Looks at a sheet without adding it. */
  public FirstReading firstReading(Sheet sheet, List<Row> head) {
    InputTable table = new InputTable(sheet, head);
    if (statedKind(table).isPresent()) {
      return new FirstReading(true, 0, true);
    }
    Header header = clues.find(table, ALL).orElse(null);
    return header == null
        ? new FirstReading(false, Long.MAX_VALUE, false)
        : new FirstReading(
            !header.usedChoices().isEmpty(), header.line(), KindClues.isNoMatrix(header));
  }

  /** Adds a sheet that is no other format's, unless the user has set it aside. */
  public void add(Sheet sheet, List<Row> head) {
    InputTable table = new InputTable(sheet, head);
    if (statedKind(table).filter(ImportOptions.IGNORE::equalsIgnoreCase).isPresent()) {
      draft.skippedOne("tables that --kind sets aside", sheet.name());
      draft.overview().put(TableOverviews.of(table, ImportOptions.IGNORE, null, null));
    } else {
      tables.add(table);
      unread.put(sheet, table);
    }
  }

  /** Says that subscribers will come from a file of another format. */
  public void expectSubscribers() {
    othersFollow = true;
  }

  /** Throws if an option names a table or a column that is not there. */
  public void requireNamed() {
    unread.values().forEach(this::decide);
    for (KindChoice choice : draft.options().kinds()) {
      if (!usedKinds.contains(choice)) {
        throw Message.refusal("--kind: no table is called %q.", choice.table());
      }
    }
    for (ColumnChoice choice : draft.options().columns()) {
      String wanted = Names.fold(choice.header());
      boolean found =
          tables.stream()
              .filter(table -> table.isCalled(choice.table()))
              .flatMap(table -> table.head().stream())
              .flatMap(Row::stream)
              .anyMatch(cell -> Names.fold(cell).startsWith(wanted));
      if (!found) {
        throw ChoiceErrors.unused(choice);
      }
    }
  }

  /** Reads all but the tables of traffic and of stations. */
  public void readNetwork() {
    for (TableKind kind : List.of(TableKind.PROFILES, TableKind.NETWORK, TableKind.NODES)) {
      unreadOf(kind).forEach(this::read);
    }
    unreadOf(TableKind.LINKS).stream().filter(header -> !isDoubtful(header)).forEach(this::read);
    for (InputTable table : List.copyOf(unread.values())) {
      decide(table)
          .filter(header -> header.kind() == TableKind.LINKS)
          .ifPresent(this::readDoubtfulLinks);
    }
    reader.linkSites();
    for (Header header : unreadOf(TableKind.PLANS)) {
      if (statedKind(header.table()).isEmpty()
          && !header.hasAny(TableField.PLAN, TableField.ID)
          && !header.isNamed(Topic.PLAN)) {
        ColumnReport.warnOfKind(header, "a retail price list, which no model holds", "modules");
      }
      read(header);
    }
    for (Header header : unreadOf(TableKind.MODULES)) {
      if (statedKind(header.table()).isEmpty()
          && !header.isNamed(Topic.MODULE)
          && header.score(TableField.CAPACITY) < Score.OWN
          && header.score(TableField.COST) < Score.OWN) {
        ColumnReport.warnOfKind(header, "the sizes of link on offer", "plans");
      }
      read(header);
    }
    for (InputTable table : unread.values()) {
      Optional<Header> header = clues.find(table, List.of(TableKind.STATIONS));
      if (header.isPresent() && mayBeStations(header.get())) {
        stations.add(table);
        reader.sectors().awaitStations();
      }
    }
  }

  /** Whether a sheet is none of these tables, has been read, or can be now. */
  public boolean isKnown(Sheet sheet) {
    InputTable table = unread.get(sheet);
    return table == null || stations.contains(table) || decide(table).isPresent();
  }

  /** Reads a sheet if it holds traffic. */
  public void readTraffic(Sheet sheet) {
    InputTable table = unread.get(sheet);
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
    for (InputTable table : List.copyOf(unread.values())) {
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
    for (ColumnChoice choice : draft.options().columns()) {
      if (!usedChoices.contains(choice)) {
        throw ChoiceErrors.unused(choice);
      }
    }
    for (Filter filter : draft.options().filters()) {
      if (!reader.uses(filter)) {
        throw Message.refusal("--where: no table has a column %q.", filter.header());
      }
    }
  }

  /** Whether a table gives the model's name, or says that it has none. */
  public boolean namesTheModel() {
    return namesTheModel;
  }

  private void read(Header header) {

    unread.remove(header.table().sheet());
    usedChoices.addAll(header.usedChoices());
    namesTheModel |= header.kind() == TableKind.NETWORK;
    Header subscribers = null;
    if (header.kind() == TableKind.NODES && header.has(TableField.PARENT)) {
      siteLists.put(header.table(), header);
      subscribers = subscribersOf(header).orElse(null);
      usedChoices.addAll(subscribers == null ? Set.of() : subscribers.usedChoices());
    }
    String kind = header.kind().title();
    draft.overview().put(TableOverviews.of(header.table(), kind, header, subscribers));
    reader.read(header, subscribers);
  }

  /** A list of sites may also say how many subscribers each has, and of what speed. */
  private Optional<Header> subscribersOf(Header sites) {
    Header header = clues.find(sites.table(), List.of(TableKind.SUBSCRIBERS)).orElse(null);
    if (header == null
        || header.line() != sites.line()
        || header.score(TableField.COUNT) < Score.FAIR
        || !sites.has(TableField.ID)) {
      return Optional.empty();
    }
    InputColumn rate = header.column(TableField.ACCESS_RATE);
    return header.has(TableField.PLAN) || rate != null && rate != sites.column(TableField.CAPACITY)
        ? Optional.of(header.placedAt(sites.column(TableField.ID)))
        : Optional.empty();
  }

  private List<Header> unreadOf(TableKind kind) {
    return unread.values().stream()
        .flatMap(table -> decide(table).stream())
        .filter(header -> header.kind() == kind)
        .toList();
  }

  private Optional<Header> decide(InputTable table) {
    Optional<TableKind> stated = statedKind(table).flatMap(TableKind::named);
    Optional<Header> header = clues.find(table, stated.map(List::of).orElse(ALL));
    String kind = header.map(Header::kind).or(() -> stated).map(TableKind::title).orElse("");
    draft.overview().put(TableOverviews.of(table, kind, header.orElse(null), null));
    return header;
  }

  private Optional<String> statedKind(InputTable table) {
    List<KindChoice> choices =
        draft.options().kinds().stream().filter(choice -> table.isCalled(choice.table())).toList();
    usedKinds.addAll(choices);
    return choices.stream().map(KindChoice::kind).reduce((first, last) -> last);
  }

  private boolean isDoubtful(Header links) {
    return statedKind(links.table()).isEmpty()
        && (KindClues.mayBeDemands(links)
            || links.has(TableField.MEMBERS)
            || links.score(TableField.FROM) < Score.FAIR);
  }

  /** Rates between sites that links already connect, in an import without traffic, are demands. */
  private void readDoubtfulLinks(Header links) {
    if (!KindClues.mayBeDemands(links)
        || known.sites(links.column(TableField.FROM)) < 1
        || known.sites(links.column(TableField.TO)) < 1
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
    List<String> from = links.column(TableField.FROM).values();
    List<String> to = links.column(TableField.TO).values();
    boolean update =
        IntStream.range(0, from.size())
            .allMatch(k -> pairs.contains(List.of(from.get(k), to.get(k))));
    Optional<Header> flows =
        clues
            .find(links.table(), List.of(TableKind.FLOWS))
            .filter(header -> header.has(TableField.TRAFFIC));
    if (flows.isPresent()
        && !update
        && unread.size() == 1
        && draft.network().getClasses().isEmpty()
        && links.column(TableField.FROM).name().matches("source.*|src.*|origin.*")) {
      ColumnReport.warnOfKind(flows.get(), "demands between sites", "links");
      read(flows.get());
    } else {
      if (!update || tables.size() > 1) {
        ColumnReport.warnOfKind(links, "links", "flows");
      }
      read(links);
    }
  }

  private static boolean takesRadioRateAsPlan(Header header, Optional<Header> radios) {
    return header.kind() == TableKind.SUBSCRIBERS
        && header.mentions(Topic.STATION)
        && radios.isPresent()
        && radios.get().index(TableField.RADIO_RATE) == header.index(TableField.ACCESS_RATE);
  }

  private boolean mayBeStations(Header header) {
    Optional<String> stated = statedKind(header.table());
    if (stated.isPresent()) {
      return TableKind.named(stated.get()).orElseThrow() == TableKind.STATIONS;
    }
    return header.has(TableField.RADIO_RATE)
        && header.has(TableField.ID)
        && (known.hasSubscribers() || unread.size() > 1 || othersFollow)
        && !header.anyLeft(KindClues::isOfBilling);
  }
}
