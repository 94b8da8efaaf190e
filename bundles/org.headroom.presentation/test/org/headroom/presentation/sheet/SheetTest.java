package org.headroom.presentation.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.headroom.core.support.InputException;
import org.headroom.model.network.Element;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Network;
import org.headroom.model.network.Policy;
import org.headroom.model.network.Population;
import org.headroom.presentation.Sample;
import org.junit.jupiter.api.Test;

class SheetTest {
  private static final Paste.Cursor NOWHERE = new Paste.Cursor(List.of(), List.of(), Field.ID);

  private final Sample sample = Sample.valley();
  private final Network network = sample.network();

  @Test
  void pastingACopyChangesNothing() {
    for (Sheet sheet : Sheet.values()) {
      String copy = TabbedText.of(sheet.rows(network), sheet.fields());
      assertFalse(Paste.of(network, sheet, NOWHERE, copy).canExecute());
    }
  }

  @Test
  void aCopyRebuildsTheRowsInAnotherModel() {
    Sample other = Sample.of("<node id=\"pop\"/><node id=\"hill\"/><node id=\"dale\"/>");
    for (Sheet sheet : Sheet.values()) {
      String copy = TabbedText.of(sheet.rows(network), sheet.fields());
      Paste.of(other.network(), sheet, NOWHERE, copy.replace("\n", "\r\n")).execute();
      assertEquals(copy, TabbedText.of(sheet.rows(other.network()), sheet.fields()));
    }
    assertEquals("=1+1", other.get("spur 10").getLabel());
    assertEquals(List.of(), other.errors());
  }

  @Test
  void aCopiedLabelCannotRunAsAFormula() {
    assertEquals(
        "Label\n'=1+1\n", TabbedText.of(List.of(sample.get("spur 10")), List.of(Field.LABEL)));
  }

  @Test
  void cellsWithoutHeadingsFillFromTheCursorAndABlankLineKeepsItsRow() {
    List<Element> rows = Sheet.LINKS.rows(network);
    Paste.of(
            network,
            Sheet.LINKS,
            new Paste.Cursor(rows, rows.subList(0, 1), Field.CAPACITY),
            "1T\n\n3T\n4T\n")
        .execute();
    assertEquals(
        List.of("1T", "", "3T", "4T"),
        network.getLinks().stream().map(Field.CAPACITY::text).toList());
  }

  @Test
  void oneCellFillsEverySelectedRow() {
    List<Element> rows = Sheet.TRAFFIC.rows(network);
    Paste.of(network, Sheet.TRAFFIC, new Paste.Cursor(rows, rows, Field.COUNT), "7\r\n").execute();
    assertEquals(List.of("7", "7", "", "7"), rows.stream().map(Field.COUNT::text).toList());
  }

  @Test
  void theKindOfANewRowFollowsFromItsValues() {
    Paste.of(network, Sheet.TRAFFIC, NOWHERE, "route\ttraffic\tthinkTime\nup\t1M\t\nup\t\t2 s\n")
        .execute();
    assertInstanceOf(Flows.class, sample.get("flows"));
    assertInstanceOf(Population.class, sample.get("population"));
  }

  @Test
  void aFaultNamesItsCellAndNothingIsPasted() {
    String before = sample.saved();
    Map.of(
            "id\tcapacity\nup\t2G\nnew\t5\n", "Row 3, Capacity",
            "id\tto\nup\tmoon\n", "No node has the id 'moon'",
            "id\tcapacity\nhill\t2G\n", "The id 'hill' is taken",
            "id\tcapacity\nx\t2G\nx\t3G\n", "'x' is pasted twice",
            "id\tcapcity\nup\t2G\n", "'capcity' is not a column",
            "id\tlabel\nup\tA\tB\n", "More cells follow",
            "id\tlabel\nup\t\"open\n", "never closed")
        .forEach(
            (text, cause) -> {
              String message =
                  assertThrows(
                          InputException.class, () -> Paste.of(network, Sheet.LINKS, NOWHERE, text))
                      .getMessage();
              assertTrue(message.contains(cause), message);
            });
    assertEquals(before, sample.saved());
  }

  @Test
  void anEntryIsKeptAsTypedAndAnEmptyOneUnsets() {
    Entries.enter(List.of(sample.get("up")), Field.CAPACITY, " 10 Gbps ").execute();
    Entries.enter(List.of(sample.get("spur 10")), Field.RISK_GROUPS, "").execute();
    Entries.enter(List.of(network), Field.POLICY, "maxMin").execute();
    assertTrue(sample.saved().contains("capacity=\"10 Gbps\""));
    assertFalse(sample.saved().contains("riskGroups"));
    assertEquals(Policy.MAX_MIN, network.getSharing().getPolicy());
  }

  @Test
  void aNewIdReachesEveryReference() {
    Entries.enter(List.of(sample.get("up")), Field.ID, "uplink").execute();
    assertTrue(sample.saved().contains("route=\"uplink 'spur 10'\""), sample.saved());
    assertThrows(InputException.class, () -> Entries.enter(network.getLinks(), Field.ID, "same"));
  }

  @Test
  void aRepeatedWordIsRefusedWhereItWouldBreakTheList() {
    assertThrows(
        InputException.class,
        () -> Entries.enter(List.of(sample.get("up")), Field.RISK_GROUPS, "duct duct"));
  }

  @Test
  void rowsSortByValueWithEmptyCellsLast() {
    RowQuery byCapacity = RowQuery.ALL.toggled(Field.CAPACITY);
    assertEquals(List.of("down", "spur 10", "up"), ids(byCapacity, Sheet.LINKS));
    RowQuery byCountDown = RowQuery.ALL.toggled(Field.COUNT).toggled(Field.COUNT);
    assertEquals(List.of("fibre", "school", "farm", "guests"), ids(byCountDown, Sheet.TRAFFIC));
    assertTrue(byCountDown.toggled(Field.COUNT).isPlain());
    Entries.enter(List.of(sample.get("up")), Field.ID, "spur 9").execute();
    assertEquals(
        List.of("down", "spur 9", "spur 10"), ids(RowQuery.ALL.toggled(Field.ID), Sheet.LINKS));
  }

  @Test
  void aFilterNeedsEveryWordInSomeCell() {
    assertEquals(List.of("farm"), ids(RowQuery.ALL.filtered("SPUR subscribers"), Sheet.TRAFFIC));
  }

  private List<String> ids(RowQuery query, Sheet sheet) {
    return query.apply(sheet.rows(network), sheet.fields()).stream().map(Element::getId).toList();
  }
}
