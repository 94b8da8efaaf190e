package org.headroom.exchange.libreqos;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Title;
import org.headroom.model.quantity.Rate;

/** The header of a LibreQoS table. Every rate is in Mbit/s. */
public final class LibreQosHeader {
  /** What a column holds, with its titles through the versions. */
  enum Column {
    CIRCUIT("circuitid"),
    DEVICE("deviceid", "id"),
    PARENT("parentnode", "parentsitename", "parentsite"),
    PARENT_KEY("parentnodeid"),
    ANCHOR_KEY("anchornodeid"),
    ACCESS_POINT("ap"),
    SITE("sitename", "site"),
    MAC("mac"),
    DOWNLOAD_MIN("downloadmin"),
    UPLOAD_MIN("uploadmin"),
    DOWNLOAD("downloadmax", "maxdownload", "download"),
    UPLOAD("uploadmax", "maxupload", "upload");

    private final List<String> titles;

    Column(String... titles) {
      this.titles = List.of(titles);
    }
  }

  private static final String TITLES =
      "Circuit ID,Circuit Name,Device ID,Device Name,%s,MAC,IPv4,IPv6,Download Min Mbps,Upload Min Mbps,Download Max Mbps,Upload Max Mbps,Comment,sqm";
  private static final Pattern ADDRESS =
      Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\p{XDigit}{4}:");

  private final Row header;
  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);

  private LibreQosHeader(Row header) {
    this.header = header;
    for (int k = 0; k < header.width(); k++) {
      Title title = Title.of(header.cell(k));
      for (Column column : Column.values()) {
        if (column.titles.contains(title.name())
            && List.of("", "mbps", "mbits").contains(Names.fold(title.unit()))) {
          columns.putIfAbsent(column, k);
        }
      }
    }
    // From version 2.2 on, a bare "id" beside a Device ID is the anchor.
    for (int k = 0; k < header.width() && has(Column.CIRCUIT); k++) {
      if ("id".equals(Names.fold(header.cell(k))) && k != column(Column.DEVICE)) {
        columns.putIfAbsent(Column.ANCHOR_KEY, k);
      }
    }
  }

  /** The header, if these rows begin a LibreQoS table. */
  public static Optional<LibreQosHeader> find(List<Row> head) {
    for (Row row : head) {
      LibreQosHeader layout = new LibreQosHeader(row);
      if (layout.isCircuits() || layout.isSites()) {
        return Optional.of(layout);
      }
    }
    Optional<Row> first = head.stream().filter(row -> !row.cell(0).startsWith("#")).findFirst();
    return first.flatMap(LibreQosHeader::implied);
  }

  /** The columns of ShapedDevices.csv, if this first row has its addresses and four rates. */
  private static Optional<LibreQosHeader> implied(Row first) {
    for (String parents : List.of("Parent Node", "Parent Node,Parent Node ID,Anchor Node ID")) {
      List<String> titles = List.of(TITLES.formatted(parents).split(","));
      int address = titles.indexOf("IPv4");
      if (ADDRESS.matcher(first.cell(address) + first.cell(address + 1)).lookingAt()
          && IntStream.range(2, 6).allMatch(k -> Numbers.isPlain(first.cell(address + k)))) {
        return Optional.of(new LibreQosHeader(Row.implied(first.file(), titles)));
      }
    }
    return Optional.empty();
  }

  /** Whether the file has no header of its own. */
  boolean isImplied() {
    return header.line() == 0;
  }

  /** Whether the table lists subscribers rather than sites. */
  public boolean isCircuits() {
    boolean shapedDevices = has(Column.CIRCUIT) && has(Column.DEVICE) && has(Column.PARENT);
    boolean shaper = has(Column.DEVICE) && has(Column.ACCESS_POINT) && has(Column.MAC);
    return has(Column.DOWNLOAD) && has(Column.UPLOAD) && (shapedDevices || shaper);
  }

  private boolean isSites() {
    boolean named = has(Column.SITE) != has(Column.ACCESS_POINT);
    // Any further column would make it somebody's own table of subscribers.
    return named
        && has(Column.DOWNLOAD)
        && has(Column.UPLOAD)
        && header.width() == (has(Column.PARENT) ? 4 : 3);
  }

  Row header() {
    return header;
  }

  boolean has(Column column) {
    return columns.containsKey(column);
  }

  int column(Column column) {
    return columns.getOrDefault(column, -1);
  }

  String cell(Row row, Column column) {
    return row.cell(column(column));
  }

  /** The columns of rates. */
  int[] rates() {
    return Stream.of(Column.DOWNLOAD_MIN, Column.UPLOAD_MIN, Column.DOWNLOAD, Column.UPLOAD)
        .filter(this::has)
        .mapToInt(this::column)
        .toArray();
  }

  /** A cell as a rate, which must be above zero. */
  static Rate rate(String what, String text, Place place) {
    Rate rate = Numbers.rate(what, text, () -> "Mbit/s", place);
    if (rate.value() == 0) {
      throw place.error(what + " is 0, but a rate must be above zero.");
    }
    return rate;
  }
}
