package org.headroom.exchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Completion;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Gravity;
import org.headroom.exchange.draft.GroupMerger;
import org.headroom.exchange.draft.InputOverview;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.graph.GraphImport;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Message;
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

  private final Draft draft;
  private final TableImport tables;
  private final SiteTree siteTree;
  private final RepetitaImport repetita;
  private final Net2PlanFiles net2plan;
  private final SndlibFiles sndlib;
  private final Set<Node> junctions = new HashSet<>();

  /** The reading of the files that hold sites and links, but for plain tables. */
  private final List<Runnable> topology = new ArrayList<>();

  /** The reading of the files that hold traffic, which needs all sites and links. */
  private final List<Runnable> traffic = new ArrayList<>();

  /** For each file of tables, its sheets that are not empty. */
  private final Map<InputFile, List<Sheet>> sheetsByFile = new LinkedHashMap<>();

  ImportSteps(Draft draft) {
    this.draft = draft;
    tables = new TableImport(draft);
    siteTree = new SiteTree(draft);
    repetita = new RepetitaImport(draft);
    net2plan = new Net2PlanFiles(draft);
    sndlib = new SndlibFiles(draft);
    topology.addAll(List.of(net2plan::topology, sndlib::topology));
    traffic.addAll(List.of(net2plan::traffic, sndlib::traffic));
  }

  /** Plans the reading of a file. */
  void add(InputFile source, FileFormat format) {
    switch (format) {
      case GRAPHML -> topology.add(() -> new GraphImport(source, draft, junctions).graphMl());
      case GML -> topology.add(() -> new GraphImport(source, draft, junctions).gml());
      case NODE_LINK -> topology.add(() -> new GraphImport(source, draft, junctions).nodeLink());
      case NET2PLAN -> net2plan.add(source);
      case SNDLIB -> sndlib.add(source);
      case REPETITA_GRAPH -> topology.add(() -> repetita.graph(source));
      case REPETITA_DEMANDS -> traffic.add(() -> repetita.demands(source));
      case LIBREQOS_JSON -> topology.add(() -> siteTree.read(source));
      case WORKBOOK -> addSheets(source, WorkbookSheet.all(source, draft));
      case TEXT_TABLE -> addSheets(source, List.of(new CsvSheet(source).requireFewLines()));
      case MODEL -> throw source.error("a second model. Only one can be updated at a time.");
    }
    format.offerSettings(draft.overview());
    if (format != FileFormat.WORKBOOK && source.encoding().assumed()) {
      draft.overview().offer(Setting.ENCODING);
      draft.assumed(
          "%s is not Unicode, and was read as %s: check its accents (--encoding)",
          source.name(), source.encoding().charset().name());
    }
  }

  /** Reads all files; {@code whole} is the place of errors that are in none of them alone. */
  void run(Place whole) {
    tables.requireNamed();
    draft.badRows().during(() -> topology.forEach(Runnable::run));
    draft.badRows().during(siteTree::build);
    draft.badRows().during(this::readTablesAndTraffic);
    GroupMerger.merge(draft, whole);
    draft.rate(Setting.GRAVITY).ifPresent(total -> Gravity.spread(total, junctions, draft));
    Completion.finish(draft);
  }

  /** Whether a table gives the model's name, or says that it has none. */
  boolean namesTheModel() {
    return tables.namesTheModel();
  }

  /** A bad link still makes its sites, so the subscribers' rows can be checked as well. */
  private void readTablesAndTraffic() {
    tables.readNetwork();
    sheetsByFile.forEach(this::requireKnown);
    traffic.forEach(Runnable::run);
    tables.finish();
  }

  private void addSheets(InputFile source, List<Sheet> sheets) {
    sheetsByFile.put(source, new ArrayList<>());
    for (Sheet sheet : sheets) {
      List<Row> head = sheet.head();
      if (!head.isEmpty()) {
        sheetsByFile.get(source).add(sheet);
        addSheet(sheet, head);
      }
    }
  }

  /** Plans the reading of a LibreQoS table, a matrix, or else a table of some kind. */
  private void addSheet(Sheet sheet, List<Row> head) {
    TableImport.FirstReading first = tables.firstReading(sheet, head);
    List<Row> narrow = head.stream().filter(row -> row.width() <= Limits.TITLES).toList();
    LibreQosHeader libreQos = first.stated() ? null : LibreQosHeader.find(narrow).orElse(null);
    MatrixImport matrix = first.noMatrix() ? null : MatrixImport.find(sheet, head).orElse(null);
    InputOverview overview = draft.overview();
    if (libreQos != null && libreQos.isCircuits()) {
      FileFormat.LIBREQOS_JSON.offerSettings(overview);
      overview.offer(
          Setting.TRAFFIC_EACH,
          Setting.UPLOAD_TRAFFIC_EACH,
          Setting.PLACEHOLDER_TRAFFIC,
          Setting.GROUP);
      tables.expectSubscribers();
      traffic.add(() -> Circuits.read(sheet, libreQos, siteTree, draft));
    } else if (libreQos != null) {
      FileFormat.LIBREQOS_JSON.offerSettings(overview);
      topology.add(() -> siteTree.read(sheet, libreQos));
    } else if (matrix != null && matrix.header().line() <= first.line()) {
      overview.offer(Setting.UNIT, Setting.PEAK_RATE, Setting.DECIMAL);
      traffic.add(() -> matrix.read(draft));
    } else {
      tables.add(sheet, head);
      traffic.add(() -> tables.readTraffic(sheet));
    }
  }

  private void requireKnown(InputFile source, List<Sheet> sheets) {
    List<Sheet> unknown = sheets.stream().filter(sheet -> !tables.isKnown(sheet)).toList();
    if (unknown.size() == sheets.size()) {
      throw source.error(
          "no header of a known table was found%s Links need from,"
              + " to and capacity; subscribers site and accessRate; flows from, to and traffic."
              + " Name other titles with --column, and the kind of table with --kind. %s",
          sheets.isEmpty() ? "." : why(sheets.get(0).head()), FileFormat.KNOWN);
    }
    for (Sheet sheet : unknown) {
      draft.skippedOne("sheets without a known header (--kind)", sheet.name());
    }
  }

  private static String why(List<Row> head) {
    for (Row row : head) {
      if (row.width() > Limits.TITLES) {
        throw row.error(
            "this table has %s columns, which passes the limit of %s. Remove those that are not needed.",
            Units.count(row.width()), Units.count(Limits.TITLES));
      }
    }
    String within = " within the limit of the first " + Sheet.HEAD_ROWS + " rows";
    String first = head.get(0).stream().collect(Collectors.joining(", "));
    return Message.of(
        "%s. Its first row is %q.", head.size() < Sheet.HEAD_ROWS ? "" : within, first);
  }
}
