package org.headroom.exchange;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Gravity;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.graph.GraphImport;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.input.Source;
import org.headroom.exchange.libreqos.Circuits;
import org.headroom.exchange.libreqos.Layout;
import org.headroom.exchange.libreqos.SiteTree;
import org.headroom.exchange.net2plan.Net2PlanImport;
import org.headroom.exchange.repetita.RepetitaImport;
import org.headroom.exchange.sheet.CsvSheet;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Sheet;
import org.headroom.exchange.sheet.WorkbookSheet;
import org.headroom.exchange.table.Header;
import org.headroom.exchange.table.MatrixImport;
import org.headroom.exchange.table.TableImport;
import org.headroom.exchange.table.TableKind;
import org.headroom.model.network.Node;

/** The work of one import, in an order in which each file finds what it refers to. */
final class Steps {
  private enum Stage {
    TOPOLOGY,
    SITE_TREE,
    NODE_TABLES,
    LINK_TABLES,
    TRAFFIC
  }

  private final Draft draft;
  private final TableImport tables;
  private final SiteTree siteTree;
  private final RepetitaImport repetita;
  private final Set<Node> junctions = new HashSet<>();
  private final Set<ImportOptions.ColumnChoice> usedChoices = new HashSet<>();
  private final Map<Stage, List<Runnable>> stages = new EnumMap<>(Stage.class);
  private final List<String> unrecognised = new ArrayList<>();

  private boolean namesTheModel;

  Steps(Draft draft) {
    this.draft = draft;
    tables = new TableImport(draft);
    siteTree = new SiteTree(draft);
    repetita = new RepetitaImport(draft);
    draft.columns().forEach(Header::requireKnown);
    at(Stage.SITE_TREE, siteTree::build);
  }

  /** Plans the reading of a file. */
  void add(Source source, FileFormat format) {
    switch (format) {
      case GRAPHML ->
          at(Stage.TOPOLOGY, () -> junctions.addAll(GraphImport.graphMl(source, draft)));
      case GML -> at(Stage.TOPOLOGY, () -> junctions.addAll(GraphImport.gml(source, draft)));
      case NET2PLAN -> at(Stage.TOPOLOGY, () -> Net2PlanImport.read(source, draft));
      case REPETITA_GRAPH -> at(Stage.TOPOLOGY, () -> repetita.graph(source));
      case REPETITA_DEMANDS -> at(Stage.TRAFFIC, () -> repetita.demands(source));
      case LIBREQOS_JSON -> at(Stage.TOPOLOGY, () -> siteTree.read(source));
      case WORKBOOK -> addSheets(source, WorkbookSheet.all(source, draft.summary()));
      case TEXT_TABLE -> addSheets(source, List.of(new CsvSheet(source)));
      case MODEL -> throw source.at(0).error("a second model. Only one can be updated at a time.");
      default -> throw source.at(0).error("this format is not read. " + FileFormat.KNOWN);
    }
    if (format != FileFormat.WORKBOOK && source.encoding().assumed()) {
      draft
          .summary()
          .assumed(
              source.name()
                  + " is not Unicode, and was read as "
                  + source.encoding().charset().name()
                  + ": check its accents (--encoding)");
    }
  }

  /** Reads all files. */
  void run() {
    for (ImportOptions.ColumnChoice choice : draft.columns()) {
      if (!usedChoices.contains(choice)) {
        throw new InputException(
            "error: --column: no table that can hold "
                + choice.attribute()
                + " has a column "
                + Place.quote(choice.header())
                + ".");
      }
    }
    unrecognised.forEach(name -> draft.summary().skipped("sheets without a known header", name));
    stages.values().forEach(steps -> draft.badRows().during(() -> steps.forEach(Runnable::run)));
    tables.finish();
    draft.rate(Setting.GRAVITY).ifPresent(total -> Gravity.spread(total, junctions, draft));
    draft.finish();
  }

  /** Whether a table gives the model's name, or says that it has none. */
  boolean namesTheModel() {
    return namesTheModel;
  }

  private void addSheets(Source source, List<Sheet> sheets) {
    boolean any = false;
    String firstRow = "";
    for (Sheet sheet : sheets) {
      List<Row> head = sheet.head();
      if (addTable(sheet, head)) {
        any = true;
      } else if (!head.isEmpty()) {
        unrecognised.add(sheet.name());
        Row row = head.get(0);
        firstRow =
            " Its first row is "
                + Place.quote(
                    IntStream.range(0, row.width())
                        .mapToObj(row::cell)
                        .collect(Collectors.joining(", ")))
                + ".";
      }
    }
    if (!any) {
      throw source
          .at(0)
          .error(
              "no header of a known table was found."
                  + firstRow
                  + " Links need from, to and capacity; subscribers site and accessRate; flows from, to and traffic. Name other titles with --column. "
                  + FileFormat.KNOWN);
    }
  }

  private boolean addTable(Sheet sheet, List<Row> head) {
    List<Row> narrow = head.stream().filter(row -> row.width() <= Limits.TITLES).toList();
    Optional<Header> header = Header.find(narrow, draft.columns());
    boolean mapped = header.isPresent() && !header.get().usedChoices().isEmpty();
    Optional<Layout> libreQos = mapped ? Optional.empty() : Layout.find(narrow);
    if (libreQos.isPresent() && libreQos.get().isCircuits()) {
      at(Stage.TRAFFIC, () -> Circuits.read(sheet, libreQos.get(), siteTree, draft));
      return true;
    }
    if (libreQos.isPresent()) {
      at(Stage.TOPOLOGY, () -> siteTree.read(sheet, libreQos.get()));
      return true;
    }
    if (header.isEmpty() || !header.get().isCertain()) {
      Optional<MatrixImport> matrix =
          MatrixImport.find(sheet, head)
              .filter(found -> header.isEmpty() || found.line() <= header.get().line());
      if (matrix.isPresent()) {
        at(Stage.TRAFFIC, () -> matrix.get().read(draft));
        return true;
      }
    }
    header.ifPresent(
        found -> {
          usedChoices.addAll(found.usedChoices());
          namesTheModel |= found.kind() == TableKind.NETWORK;
          Stage stage =
              switch (found.kind()) {
                case NETWORK, MODULES, NODES -> Stage.NODE_TABLES;
                case LINKS -> Stage.LINK_TABLES;
                default -> Stage.TRAFFIC;
              };
          at(stage, () -> tables.read(sheet, found));
        });
    return header.isPresent();
  }

  private void at(Stage stage, Runnable step) {
    stages.computeIfAbsent(stage, key -> new ArrayList<>()).add(step);
  }
}
