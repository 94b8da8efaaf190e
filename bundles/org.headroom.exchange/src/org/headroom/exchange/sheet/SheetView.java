package org.headroom.exchange.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.exchange.input.XmlInput;

/** What a sheet hides and merges. The workbook's library reads values only. */
final class SheetView {
  /** Merged cells, under the row where they start: rows are counted from 1, columns from 0. */
  record Merge(int bottom, int left, int right) {}

  private static final Pattern RANGE =
      Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

  private static final Pattern NUMBER = Pattern.compile("\\d{1,7}");

  private final BitSet hidden = new BitSet();
  private final BitSet folded = new BitSet();
  private final Map<Integer, List<Merge>> mergesByTop = new HashMap<>();
  private boolean filtered;
  private int row;

  /** Takes note of an element of the sheet's XML. */
  void note(XmlInput xml) {
    switch (xml.name()) {
      case "row" -> {
        String number = xml.attribute("r");
        row = NUMBER.matcher(number).matches() ? Integer.parseInt(number) : row + 1;
        if (xml.isTrue("hidden")) {
          hidden.set(row);
          folded.set(row, xml.attribute("outlineLevel").matches("[1-9]"));
        }
      }
      case "autoFilter" -> filtered = true;
      case "mergeCell" -> {
        Matcher range = RANGE.matcher(xml.attribute("ref"));
        if (range.matches()) {
          Merge merge =
              new Merge(
                  Integer.parseInt(range.group(4)), column(range.group(1)), column(range.group(3)));
          mergesByTop
              .computeIfAbsent(Integer.valueOf(range.group(2)), key -> new ArrayList<>())
              .add(merge);
        }
      }
      default -> {
        // Nothing else changes which values a reader sees.
      }
    }
  }

  /** Whether a row is hidden. Rows folded into an outline still belong to the table. */
  boolean leavesOut(int number) {
    return hidden.get(number) && (filtered || !folded.get(number));
  }

  /** Whether any row is left out. */
  boolean leavesOutAny() {
    return hidden.stream().anyMatch(this::leavesOut);
  }

  List<Merge> mergesFrom(int number) {
    return mergesByTop.getOrDefault(number, List.of());
  }

  private static int column(String letters) {
    return letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
  }
}
