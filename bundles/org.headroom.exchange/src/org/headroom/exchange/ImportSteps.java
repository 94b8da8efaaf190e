package org.headroom.exchange;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Gravity;
import org.headroom.exchange.draft.GroupMerger;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.graph.GraphImport;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.libreqos.Circuits;
import org.headroom.exchange.libreqos.LibreQosHeader;
import org.headroom.exchange.libreqos.SiteTree;
import org.headroom.exchange.net2plan.Net2PlanFiles;
import org.headroom.exchange.repetita.RepetitaImport;
import org.headroom.exchange.sheet.CsvSheet;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Sheet;
import org.headroom.exchange.sheet.WorkbookSheet;
import org.headroom.exchange.sndlib.SndlibFiles;
import org.headroom.exchange.table.MatrixImport;
import org.headroom.exchange.table.TableImport;
import org.headroom.model.network.Node;

/** The work of one import, in an order in which each file finds what it refers to. */
final class ImportSteps {
  private enum Stage {
    TOPOLOGY,
    SITE_TREE,
    NETWORK_TABLES,
    TRAFFIC
  }

  private static final List<Setting> SITE_TREE_SETTINGS =
      List.of(Setting.UPSTREAM, Setting.UPLOAD, Setting.BOTH_DIRECTIONS);
  private static final List<Setting> CIRCUIT_SETTINGS =
      List.of(
          Setting.TRAFFIC_EACH,
          Setting.UPLOAD_TRAFFIC_EACH,
          Setting.PLACEHOLDER_TRAFFIC,
          Setting.GROUP);

  private final Draft draft;
  private final TableImport tables;
  private final SiteTree siteTree;
  private final RepetitaImport repetita;
  private final Net2PlanFiles net2plan;
  private final SndlibFiles sndlib;
  private final Set<Node> junctions = new HashSet<>();
  private final Map<Stage, List<Runnable>> stages = new EnumMap<>(Stage.class);

  /** For each file of tables, the sheets that are nothing but tables or nothing at all. */
  private final Map<InputFile, List<Sheet>> undecided = new LinkedHashMap<>();

  private final Set<InputFile> recognised = new HashSet<>();

  ImportSteps(Draft draft) {
    this.draft = draft;
    tables = new TableImport(draft);
    siteTree = new SiteTree(draft);
    repetita = new RepetitaImport(draft);
    net2plan = new Net2PlanFiles(draft);
    sndlib = new SndlibFiles(draft);
    at(Stage.TOPOLOGY, net2plan::topology);
    at(Stage.TOPOLOGY, sndlib::topology);
    at(Stage.TRAFFIC, net2plan::traffic);
    at(Stage.TRAFFIC, sndlib::traffic);
    at(Stage.SITE_TREE, siteTree::build);
    at(Stage.NETWORK_TABLES, tables::readNetwork);
    at(Stage.NETWORK_TABLES, () -> undecided.forEach(this::requireKnown));
  }

  /** Plans the reading of a file. */
  void add(InputFile source, FileFormat format) {
    switch (format) {
      case GRAPHML ->
          at(Stage.TOPOLOGY, () -> junctions.addAll(GraphImport.graphMl(source, draft)));
      case GML -> at(Stage.TOPOLOGY, () -> junctions.addAll(GraphImport.gml(source, draft)));
      case NODE_LINK ->
          at(Stage.TOPOLOGY, () -> junctions.addAll(GraphImport.nodeLink(source, draft)));
      case NET2PLAN -> net2plan.add(source);
      case SNDLIB -> sndlib.add(source);
      case REPETITA_GRAPH -> at(Stage.TOPOLOGY, () -> repetita.graph(source));
      case REPETITA_DEMANDS -> at(Stage.TRAFFIC, () -> repetita.demands(source));
      case LIBREQOS_JSON -> at(Stage.TOPOLOGY, () -> siteTree.read(source));
      case WORKBOOK -> addSheets(source, WorkbookSheet.all(source, draft.summary()));
      case TEXT_TABLE -> addSheets(source, List.of(new CsvSheet(source)));
      case MODEL -> throw source.at(0).error("a second model. Only one can be updated at a time.");
    }
    draft.overview().offer(settings(format));
    if (format != FileFormat.WORKBOOK && source.encoding().assumed()) {
      draft.overview().offer(List.of(Setting.ENCODING));
      draft
          .summary()
          .assumed(
              source.name()
                  + " is not Unicode, and was read as "
                  + source.encoding().charset().name()
                  + ": check its accents (--encoding)");
    }
  }

  /** Reads all files; {@code whole} is the place of errors that are in none of them alone. */
  void run(Place whole) {
    tables.requireNamed();
    run(Stage.TOPOLOGY, Stage.SITE_TREE);
    draft
        .badRows()
        .during(
            () -> {
              // A bad link still makes its sites, so the subscribers' rows can be checked as well.
              steps(Stage.NETWORK_TABLES, Stage.TRAFFIC).forEach(Runnable::run);
              tables.finish();
            });
    GroupMerger.merge(draft, whole);
    draft.rate(Setting.GRAVITY).ifPresent(total -> Gravity.spread(total, junctions, draft));
    draft.finish();
  }

  /** Whether a table gives the model's name, or says that it has none. */
  boolean namesTheModel() {
    return tables.namesTheModel();
  }

  private void run(Stage... some) {
    for (Stage stage : some) {
      draft.badRows().during(() -> steps(stage).forEach(Runnable::run));
    }
  }

  private Stream<Runnable> steps(Stage... some) {
    return Stream.of(some).flatMap(stage -> stages.getOrDefault(stage, List.of()).stream());
  }

  private static List<Setting> settings(FileFormat format) {
    return switch (format) {
      case GRAPHML, GML, NODE_LINK ->
          List.of(
              Setting.DEFAULT_CAPACITY,
              Setting.UNIT,
              Setting.GRAVITY,
              Setting.PEAK_RATE,
              Setting.DUPLEX);
      case SNDLIB -> List.of(Setting.DEFAULT_CAPACITY, Setting.UNIT, Setting.PEAK_RATE);
      case NET2PLAN -> List.of(Setting.UNIT, Setting.LAYER, Setting.PEAK_RATE, Setting.GRAVITY);
      case REPETITA_GRAPH -> List.of(Setting.UNIT, Setting.GRAVITY, Setting.PEAK_RATE);
      case REPETITA_DEMANDS -> List.of(Setting.UNIT, Setting.PEAK_RATE);
      case LIBREQOS_JSON -> SITE_TREE_SETTINGS;
      case WORKBOOK, TEXT_TABLE, MODEL -> List.of();
    };
  }

  private void addSheets(InputFile source, List<Sheet> sheets) {
    undecided.put(source, new ArrayList<>());
    for (Sheet sheet : sheets) {
      List<Row> head = sheet.head();
      if (head.isEmpty()) {
        continue;
      }
      if (addOther(sheet, head) || !tables.add(sheet, head)) {
        recognised.add(source);
      } else {
        undecided.get(source).add(sheet);
        at(Stage.TRAFFIC, () -> tables.readTraffic(sheet));
      }
    }
  }

  /** Plans the reading of a LibreQoS table or of a matrix, and returns whether it is one. */
  private boolean addOther(Sheet sheet, List<Row> head) {
    TableImport.Glance glance = tables.glance(sheet, head);
    List<Row> narrow = head.stream().filter(row -> row.width() <= Limits.TITLES).toList();
    Optional<LibreQosHeader> libreQos =
        glance.stated() ? Optional.empty() : LibreQosHeader.find(narrow);
    if (libreQos.isPresent()) {
      draft.overview().offer(SITE_TREE_SETTINGS);
      if (libreQos.get().isCircuits()) {
        draft.overview().offer(CIRCUIT_SETTINGS);
        tables.expectSubscribers();
        at(Stage.TRAFFIC, () -> Circuits.read(sheet, libreQos.get(), siteTree, draft));
      } else {
        at(Stage.TOPOLOGY, () -> siteTree.read(sheet, libreQos.get()));
      }
      return true;
    }
    Optional<MatrixImport> matrix =
        glance.noMatrix()
            ? Optional.empty()
            : MatrixImport.find(sheet, head).filter(found -> found.line() <= glance.line());
    matrix.ifPresent(
        found -> {
          draft.overview().offer(List.of(Setting.UNIT, Setting.PEAK_RATE, Setting.DECIMAL));
          at(Stage.TRAFFIC, () -> found.read(draft));
        });
    return matrix.isPresent();
  }

  private void requireKnown(InputFile source, List<Sheet> sheets) {
    List<Sheet> unknown = sheets.stream().filter(sheet -> !tables.isKnown(sheet)).toList();
    if (unknown.size() == sheets.size() && !recognised.contains(source)) {
      throw source
          .at(0)
          .error(
              "no header of a known table was found"
                  + (sheets.isEmpty() ? "." : why(sheets.get(0).head()))
                  + " Links need from, to and capacity; subscribers site and accessRate; flows from, to and traffic. Name other titles with --column, and the kind of table with --kind. "
                  + FileFormat.KNOWN);
    }
    for (Sheet sheet : unknown) {
      draft.summary().skipped("sheets without a known header (--kind)", sheet.name());
    }
  }

  private static String why(List<Row> head) {
    Row first = head.get(0);
    for (Row row : head) {
      if (row.width() > Limits.TITLES) {
        throw row.place()
            .error(
                "this table has "
                    + Units.count(row.width())
                    + " columns, which passes the limit of "
                    + Units.count(Limits.TITLES)
                    + ". Remove those that are not needed.");
      }
    }
    return (head.size() < Sheet.HEAD_ROWS
            ? ""
            : " within the limit of the first " + Sheet.HEAD_ROWS + " rows")
        + ". Its first row is "
        + Place.quote(
            IntStream.range(0, first.width())
                .mapToObj(first::cell)
                .collect(Collectors.joining(", ")))
        + ".";
  }

  private void at(Stage stage, Runnable step) {
    stages.computeIfAbsent(stage, key -> new ArrayList<>()).add(step);
  }
}
