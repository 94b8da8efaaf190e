package org.headroom.exchange.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Numerals;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Sheet;
import org.headroom.exchange.sheet.Title;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;

/** Reads a traffic matrix: a row for each source, a column for each destination. */
public record MatrixImport(Sheet sheet, Row header, int corner, List<Row> above, List<Row> below) {
  private static final Pattern UNIT =
      Pattern.compile("(?i)(?<![a-z])[kmgt]?(bps|bit/s|b/s)(?![a-z])");
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum)");

  /** Finds a row of names whose names also begin the rows below it. */
  public static Optional<MatrixImport> find(Sheet sheet, List<Row> head) {
    for (int k = 0; k + 1 < head.size(); k++) {
      Row header = head.get(k);
      Row first = head.get(k + 1);
      int corner = 0;
      while (first.cell(corner).isEmpty()) {
        corner++;
      }
      Set<String> names = new HashSet<>();
      for (int column = corner + 1; column < header.width(); column++) {
        names.add(Names.loose(header.cell(column)));
      }
      int at = corner;
      List<Row> below = head.subList(k + 1, head.size());
      long named = below.stream().filter(row -> names.contains(Names.loose(row.cell(at)))).count();
      boolean square =
          named >= 2 && 2 * named > below.size() && names.size() == header.width() - corner - 1;
      boolean marked =
          header.cell(corner).matches("(?is)(from|source|origin)\\s*[\\\\/]\\s*(to|dest|target).*");
      if (names.size() >= 2
          && (square || marked || (header.cell(corner).isEmpty() && named == below.size()))) {
        return Optional.of(new MatrixImport(sheet, header, corner, head.subList(0, k), below));
      }
    }
    return Optional.empty();
  }

  /** Adds flows for each cell that has traffic. */
  public void read(Draft draft) {
    long side = header.width() - corner - 1L;
    draft.requireRoom(side * (side - 1), header);
    Map<Integer, Node> destinations = new LinkedHashMap<>();
    for (int column = corner + 1; column < header.width(); column++) {
      if (isRemarks(column, draft)) {
        draft.skippedOne(
            "columns without numbers that name no site", Message.quote(header.cell(column)));
      } else if (!isTotal(header.cell(column), header, draft)) {
        destinations.put(
            column, draft.nodes().require("the destination", header.cell(column), header));
      }
    }
    int[] columns = destinations.keySet().stream().mapToInt(k -> k).toArray();
    Numerals numerals = new Numerals(sheet, header, columns, draft.options(), draft);
    Optional<String> unit = statedUnit();
    UniqueIds sources = new UniqueIds();
    FreshIds ids = new FreshIds();
    long[] demands = {0};
    sheet.below(
        header,
        row -> {
          if (isTotal(row.cell(corner), row, draft)) {
            return;
          }
          if (row.width() > header.width() || (sheet.isText() && row.size() < header.width())) {
            throw row.error(
                "this row has %s cells, but the header has %s.", row.size(), header.width());
          }
          Node from = draft.nodes().require("the source", row.cell(corner), row);
          sources.require(from.getId(), row);
          for (int column : columns) {
            if (!row.cell(column).matches("[-\u2013\u2014xX]?")) {
              Rate traffic = rate(numerals.plain(row, column, false), unit, draft, row.place());
              String id = ids.next(Names.ofDemand(from, destinations.get(column)));
              if (traffic.value() == 0) {
                draft.skip("cells without traffic", id);
              } else {
                draft.flows(id, from, destinations.get(column), traffic, row);
                demands[0]++;
              }
            }
          }
        });
    draft.read(sheet.name(), "traffic matrix", Units.count(demands[0], "demand", "demands"));
    draft.assumed(sheet.name() + ": rows are sources and columns are destinations");
  }

  private boolean isRemarks(int column, Draft draft) {
    return draft.nodes().find(header.cell(column), header).isEmpty()
        && below.size() + above.size() + 1 < Sheet.HEAD_ROWS
        && below.stream().noneMatch(row -> Numerals.startsWithNumber(row.cell(column)));
  }

  private static boolean isTotal(String name, Row row, Draft draft) {
    boolean total = TOTAL.matcher(name).matches() && draft.nodes().find(name, row).isEmpty();
    if (total) {
      draft.skippedOne("rows and columns of totals", row.place().toString());
    }
    return total;
  }

  /** The unit in the corner, or else in the nearest title above. */
  private Optional<String> statedUnit() {
    List<String> texts = new ArrayList<>(List.of(header.cell(corner)));
    for (int k = above.size() - 1; k >= 0; k--) {
      texts.addAll(above.get(k).cells());
    }
    return texts.stream()
        .map(UNIT::matcher)
        .filter(Matcher::find)
        .findFirst()
        .map(found -> Title.rateUnit(found.group()));
  }

  private static Rate rate(String cell, Optional<String> stated, Draft draft, Place place) {
    if (!Numbers.isPlain(cell)) {
      return Numbers.valid("the traffic", Rate.of(cell), place);
    }
    BigDecimal number = new BigDecimal(cell);
    if (number.signum() == 0) {
      return Rate.of(0);
    }
    String unit = stated.or(() -> draft.setting(Setting.UNIT)).orElse(null);
    if (unit == null) {
      throw place.error(
          "the traffic %s has no unit. Put one in the top left cell, or give --unit.", cell);
    } else if (stated.isEmpty()) {
      draft.assumed("%s: the traffic is in %s", place.file(), unit);
    }
    return Numbers.rate("the traffic", number, unit, place);
  }
}
