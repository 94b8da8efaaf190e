package org.headroom.exchange;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.exchange.draft.InputOverview;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.ForeignFormats;
import org.headroom.exchange.input.InputFile;

/** The kinds of file that an import reads. They are told apart by content, never by name. */
enum FileFormat {
  MODEL,
  GRAPHML(
      Setting.DEFAULT_CAPACITY, Setting.UNIT, Setting.GRAVITY, Setting.PEAK_RATE, Setting.DUPLEX),
  GML(GRAPHML.settings),
  NODE_LINK(GRAPHML.settings),
  SNDLIB(Setting.DEFAULT_CAPACITY, Setting.UNIT, Setting.PEAK_RATE),
  NET2PLAN(Setting.UNIT, Setting.LAYER, Setting.PEAK_RATE, Setting.GRAVITY),
  REPETITA_GRAPH(Setting.UNIT, Setting.GRAVITY, Setting.PEAK_RATE),
  REPETITA_DEMANDS(Setting.UNIT, Setting.PEAK_RATE),
  LIBREQOS_JSON(Setting.UPSTREAM, Setting.UPLOAD, Setting.BOTH_DIRECTIONS),
  WORKBOOK,
  TEXT_TABLE;

  static final String KNOWN =
      "Import reads CSV and .xlsx tables, GraphML, GML, node-link JSON, and the files of LibreQoS, SNDlib, REPETITA and Net2Plan.";

  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(-->|\\z)");
  private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]+:)?([A-Za-z_][\\w.-]*)");
  private static final Pattern GML_START =
      Pattern.compile("(?im)^\\h*(\\w++\\h++(\"[^\"\\n]*+\"|[\\d.]++)\\h++){0,5}graph\\s*\\[");
  private static final Pattern JSON_START = Pattern.compile("(//.*+\\s*+){0,100}\\{");
  private static final Pattern NODE_LINK_KEY =
      Pattern.compile("\"multigraph\"\\s*:|\"(nodes|links|edges)\"\\s*:\\s*\\[");
  private static final Pattern SNDLIB_START =
      Pattern.compile("(?im)^\\?SNDlib native format|^NODES\\h*\\(\\h*$");
  private static final Pattern REPETITA =
      Pattern.compile("(?i)(NODES|DEMANDS)\\h+\\d+\\h*(\\R|\\z)");

  private final Setting[] settings;

  FileFormat(Setting... settings) {
    this.settings = settings;
  }

  /** Tells a form which settings can matter for such a file. */
  void offerSettings(InputOverview overview) {
    overview.offer(settings);
  }

  static FileFormat of(InputFile source) {
    if (source.startsWith("PK\3\4")) {
      return WORKBOOK;
    }
    if (source.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      throw source.error(
          "this is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.");
    }
    source.requireUnpacked();
    String head = source.head().strip();
    if (head.isEmpty()) {
      throw source.error("the file is empty.");
    }
    Optional<String> foreign = ForeignFormats.ofHead(head);
    if (foreign.isPresent()) {
      throw source.error(foreign.get());
    }
    if (head.indexOf('\0') >= 0) {
      throw source.error("this is no text file, or it is damaged. " + KNOWN);
    }
    Matcher repetita = REPETITA.matcher(head);
    if (repetita.lookingAt()) {
      return "NODES".equalsIgnoreCase(repetita.group(1)) ? REPETITA_GRAPH : REPETITA_DEMANDS;
    }
    if (head.startsWith("<")) {
      return ofXml(head, source);
    }
    if (JSON_START.matcher(head).lookingAt()) {
      return NODE_LINK_KEY.matcher(head).find() && !head.contains("BandwidthMbps")
          ? NODE_LINK
          : LIBREQOS_JSON;
    }
    if (SNDLIB_START.matcher(head).find()) {
      return SNDLIB;
    }
    return GML_START.matcher(head).find() ? GML : TEXT_TABLE;
  }

  private static FileFormat ofXml(String head, InputFile source) {
    Matcher root = ROOT.matcher(COMMENT.matcher(head).replaceAll(""));
    if (!root.find()) {
      throw source.error("the XML is broken or cut short: it has no element.");
    }
    return switch (root.group(1)) {
      case "Network" -> MODEL;
      case "graphml" -> GRAPHML;
      case "network" -> NET2PLAN;
      default ->
          throw source.error(
              "XML that starts with <%s> is no known format. %s", root.group(1), KNOWN);
    };
  }
}
