package org.headroom.exchange.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the well-known formats that an import does not read, and says what to do with each. */
public final class ForeignFormats {
  private static final String AS_TABLE = "Save it as .xlsx or CSV.";
  private static final String AS_GRAPH = "Save it as GraphML, or list its links in a table.";
  private static final String AS_LIST = "List its sites and links in a table.";
  private static final String COUNTERS = "Fit a model to it with calibrate.";
  private static final String XML = "(?s)\\A(?:<[?!][^>]*+>\\s*+){0,9}<(?:\\w+:)?";
  private static final String JSON = "(?s)\\A\\{.{0,2000}?";

  private record Known(Pattern sign, String what, String advice) {
    Known(String sign, String what, String advice) {
      this(Pattern.compile(sign), what, advice);
    }

    String message() {
      return "this is " + what + ", which is not imported. " + advice;
    }
  }

  private static final List<Known> BY_HEAD =
      List.of(
          new Known("\\A%PDF-", "a PDF document", "Export its table as .xlsx or CSV."),
          new Known("\\ASQLite format 3", "an SQLite database", "Export its tables as CSV."),
          new Known(
              "\\ARRD\\x00",
              "a binary RRD file of measured traffic",
              "Dump it with rrdtool dump, for calibrate."),
          new Known("\\A\\d{9,10} -?\\d+ -?\\d+\\R\\d{9,10}( \\d+){4}\\R", "an MRTG log", COUNTERS),
          new Known(XML + "(rrd|xport)\\b", "measured traffic from rrdtool", COUNTERS),
          new Known(JSON + "\"resultType\"", "a Prometheus result", COUNTERS),
          new Known(XML + "(mxfile|mxGraphModel)\\b", "a draw.io diagram", AS_LIST),
          new Known(XML + "gexf\\b", "a GEXF graph", AS_GRAPH),
          new Known(XML + "graph\\b[^>]*XGMML", "an XGMML graph", AS_GRAPH),
          new Known(XML + "kml\\b", "a KML map", AS_LIST),
          new Known(XML + "svg\\b", "an SVG picture", AS_LIST),
          new Known(XML + "Workbook\\b", "an Excel 2003 XML workbook", AS_TABLE),
          new Known(
              XML + "network\\b[^>]*sndlib",
              "SNDlib's XML format",
              "Take the same network in SNDlib's native format."),
          new Known(JSON + "\"FeatureCollection\"", "a GeoJSON map", AS_LIST),
          new Known(
              JSON + "\"elements\"\\s*:\\s*\\{\\s*\"nodes\"", "a Cytoscape JSON graph", AS_GRAPH),
          new Known(
              JSON + "\"adjacency\"\\s*:\\s*\\[",
              "NetworkX's adjacency JSON",
              "Write it with node_link_data."),
          new Known(JSON + "\"project_id\".*\"topology\"", "a GNS3 project", AS_LIST),
          new Known(
              "(?im)^\\h*(strict\\h+)?(di)?graph\\b[^\\[{,;\\n]{0,200}+\\s*+\\{",
              "a Graphviz DOT graph",
              "Convert it with gv2gml."),
          new Known("(?im)^\\*vertices\\h+\\d", "a Pajek network", AS_GRAPH),
          new Known("\\ATopology: \\( \\d+ Nodes", "a BRITE topology", AS_LIST),
          new Known(
              "(?m)^topology:\\h*\\R\\h+(nodes|kinds|defaults):",
              "a containerlab topology",
              AS_LIST));

  private static final List<Known> BY_PART =
      List.of(
          new Known("^content\\.xml$", "an OpenDocument file, such as an .ods workbook", AS_TABLE),
          new Known("^xl/workbook\\.bin$", "a binary .xlsb workbook", AS_TABLE),
          new Known("\\.iwa$", "an Apple Numbers document", AS_TABLE),
          new Known("^visio/", "a Visio drawing", AS_LIST),
          new Known("^word/", "a Word document", "Copy its table into a workbook."),
          new Known("\\.kml$", "a KMZ map", AS_LIST));

  private ForeignFormats() {}

  /** The refusal for a file that begins with this text, if it is of such a format. */
  public static Optional<String> ofHead(String head) {
    return BY_HEAD.stream()
        .filter(known -> known.sign.matcher(head).find())
        .findFirst()
        .map(Known::message);
  }

  /** The refusal for a zip archive with these parts, which is no workbook. */
  public static String ofArchive(List<String> parts) {
    return BY_PART.stream()
        .filter(known -> parts.stream().anyMatch(known.sign.asPredicate()))
        .findFirst()
        .map(Known::message)
        .orElse("this zip archive is no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
  }
}
