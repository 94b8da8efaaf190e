package org.headroom.presentation.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.headroom.answers.Table;
import org.headroom.core.support.InputException;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Network;
import org.headroom.model.network.Policy;
import org.headroom.model.network.Population;
import org.headroom.presentation.Deletion;
import org.headroom.presentation.Edit;
import org.headroom.presentation.Sample;
import org.junit.jupiter.api.Test;

class SheetTest {
  private static final Paste.Cursor NOWHERE =
      new Paste.Cursor(List.of(), List.of(), List.of(ModelField.ID));

  private final Sample sample = Sample.valley();
  private final Network network = sample.network();

  @Test
  void pastingACopyChangesNothing() {
    for (ModelTable sheet : List.of(ModelTable.SITES, ModelTable.LINKS, ModelTable.GROUPS)) {
      String copy = copied(sheet.rows(network), sheet.fields());
      assertFalse(Paste.of(network, sheet, NOWHERE, copy).canExecute());
    }
  }

  @Test
  void aCopyRebuildsTheRowsInAnotherModel() {
    Sample other = Sample.of("<node id=\"pop\"/><node id=\"hill\"/><node id=\"dale\"/>");
    for (ModelTable sheet : ModelTable.values()) {
      String copy = copied(sheet.rows(network), sheet.fields());
      Paste.of(other.network(), sheet, NOWHERE, copy.replace("\n", "\r\n")).execute();
      assertEquals(copy, copied(sheet.rows(other.network()), sheet.fields()));
    }
    assertEquals("=1+1", other.get("spur 10").getLabel());
    assertEquals(List.of(), other.errors());
  }

  @Test
  void anIdThatIsAHeadingWithANumberIsNotTakenForThatHeading() {
    Paste.Cursor cursor = new Paste.Cursor(List.of(), List.of(), ModelTable.SITES.fields());
    int before = network.getNodes().size();
    Paste.of(network, ModelTable.SITES, cursor, "ID-001\nID-002\n").execute();
    assertEquals(
        List.of("ID-001", "ID-002"),
        network.getNodes().stream().skip(before).map(ModelField.ID::text).toList());
  }

  @Test
  void aCopiedLabelCannotRunAsAFormula() {
    assertEquals(
        "Label\n'=1+1\n", copied(List.of(sample.get("spur 10")), List.of(ModelField.LABEL)));
  }

  @Test
  void cellsWithoutHeadingsFillFromTheCursorAndABlankLineKeepsItsRow() {
    List<EObject> rows = ModelTable.LINKS.rows(network);
    Paste.of(
            network,
            ModelTable.LINKS,
            new Paste.Cursor(rows, rows.subList(0, 1), List.of(ModelField.CAPACITY)),
            "1T\n\n3T\n4T\n")
        .execute();
    assertEquals(
        List.of("1T", "", "3T", "4T"),
        network.getLinks().stream().map(ModelField.CAPACITY::text).toList());
  }

  @Test
  void oneCellFillsEverySelectedRow() {
    List<EObject> rows = ModelTable.GROUPS.rows(network);
    Paste.of(
            network,
            ModelTable.GROUPS,
            new Paste.Cursor(rows, rows, List.of(ModelField.COUNT)),
            "7\r\n")
        .execute();
    assertEquals(List.of("7", "7", "", "7"), rows.stream().map(ModelField.COUNT::text).toList());
  }

  @Test
  void theKindOfANewRowFollowsFromItsValues() {
    Paste.of(
            network, ModelTable.GROUPS, NOWHERE, "route\ttraffic\tthinkTime\nup\t1M\t\nup\t\t2 s\n")
        .execute();
    assertInstanceOf(Flows.class, sample.get("flows"));
    assertInstanceOf(Population.class, sample.get("population"));
  }

  @Test
  void aFaultNamesItsCellAndNothingIsPasted() {
    String before = sample.saved();
    Map.of(
            "id\tcapacity\nup\t2G\nnew\t5\n", "Row 3, Capacity",
            "id\tto\nup\tmoon\n", "No site has the id 'moon'",
            "id\tcapacity\nhill\t2G\n", "The id 'hill' is taken",
            "id\tcapacity\nx\t2G\nx\t3G\n", "'x' is pasted twice",
            "id\tcapcity\nup\t2G\n", "'capcity' is not a column",
            "id\tlabel\nup\tA\tB\n", "More cells follow",
            "id\tlabel\nup\t\"open\n", "never closed")
        .forEach(
            (text, cause) -> {
              String message =
                  assertThrows(
                          InputException.class,
                          () -> Paste.of(network, ModelTable.LINKS, NOWHERE, text))
                      .getMessage();
              assertTrue(message.contains(cause), message);
            });
    assertEquals(before, sample.saved());
  }

  @Test
  void anEntryIsKeptAsTypedAndAnEmptyOneUnsets() {
    Entries.enter(List.of(sample.get("up")), ModelField.CAPACITY, " 10 Gbps ").execute();
    Entries.enter(List.of(sample.get("spur 10")), new ModelField("riskGroups"), "").execute();
    Entries.enter(List.of(network), new ModelField("policy"), "maxMin").execute();
    assertTrue(sample.saved().contains("capacity=\"10 Gbps\""));
    assertFalse(sample.saved().contains("riskGroups"));
    assertEquals(Policy.MAX_MIN, network.getSharing().getPolicy());
  }

  @Test
  void aNewIdReachesEveryReference() {
    Entries.enter(List.of(sample.get("up")), ModelField.ID, "uplink").execute();
    assertTrue(sample.saved().contains("route=\"uplink 'spur 10'\""), sample.saved());
    assertThrows(
        InputException.class, () -> Entries.enter(network.getLinks(), ModelField.ID, "same"));
  }

  @Test
  void aRepeatedWordIsRefusedWhereItWouldBreakTheList() {
    assertThrows(
        InputException.class,
        () -> Entries.enter(List.of(sample.get("up")), new ModelField("riskGroups"), "duct duct"));
  }

  @Test
  void aPlainModelShowsNoRareColumnUntilARowUsesIt() {
    Sample plain =
        Sample.of(
            "<link id='l' capacity='1G'/><subscribers id='s' route='l' accessRate='9M' trafficEach='1M'/>");
    List<String> usual =
        List.of(
            "Id",
            "Kind",
            "Label",
            "From",
            "To",
            "Count",
            "Access rate",
            "Traffic each",
            "Min. speed",
            "Route");
    assertEquals(usual, shown(plain.network()));
    Entries.enter(List.of(plain.get("s")), new ModelField("rtt"), "20 ms").execute();
    assertEquals("Round trip", shown(plain.network()).get(usual.size()));
  }

  @Test
  void aDefaultIsSetOnTheNetworkAndShownInItsGroups() {
    String before = sample.saved();
    Edit edit = Entries.enter(List.of(network), ModelField.MIN_THROUGHPUT, "70 %");
    edit.execute();
    assertTrue(sample.saved().contains("<defaults minThroughput=\"70 %\"/>"), sample.saved());
    assertEquals("70 % (default)", ModelField.MIN_THROUGHPUT.hint(sample.get("guests")));
    edit.undo();
    assertEquals(before, sample.saved());
  }

  @Test
  void aProfileMayShareItsIdWithAGroupAndGoesWithoutIt() {
    ModelField profile = new ModelField("profile");
    Entries.enterInNewRow(network, ModelTable.PROFILES, ModelField.ID, "fibre").execute();
    assertEquals(List.of("fibre"), profile.choices(sample.get("fibre").eClass(), network));
    Entries.enter(List.of(sample.get("fibre"), network), profile, "fibre").execute();
    assertEquals(List.of(), sample.errors());
    new Deletion(network.getProfiles()).edit().execute();
    assertFalse(sample.saved().contains("profile"), sample.saved());
    assertEquals(List.of(), sample.errors());
  }

  @Test
  void undoBringsBackARouteThatRepeatsALink() {
    Sample loop =
        Sample.of(
            "<link id='a' capacity='1G'/><link id='b' capacity='1G'/><flows id='f' route='a b a' traffic='1M'/>");
    ModelField route = new ModelField("route");
    Edit edit = Entries.enter(List.of(loop.get("f")), route, "b");
    edit.execute();
    edit.undo();
    assertEquals("a b a", route.text(loop.get("f")));
  }

  private static List<String> shown(Network of) {
    ModelTable table = ModelTable.GROUPS;
    return ModelField.worthShowing(table.fields(), table.kinds(), table.rows(of)).stream()
        .map(ModelField::title)
        .toList();
  }

  private static String copied(List<? extends EObject> rows, List<ModelField> fields) {
    var table = Table.of("", List.<EObject>copyOf(rows));
    fields.forEach(field -> table.text(field.title(), "", field::text));
    return TabbedText.of(table.build().allColumns(), IntStream.range(0, rows.size()).toArray());
  }
}
