package org.headroom.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.junit.jupiter.api.Test;

class EditServicesTest {
  private final Valley valley = new Valley();
  private final Network network = valley.network;
  private final List<String> refusals = new ArrayList<>();
  private final EditServices edits = new EditServices(refusals::add);
  private final DiagramServices diagram = new DiagramServices();
  private final ValidationServices validation = new ValidationServices(valley);
  private final Node town = valley.get(Node.class, "town");
  private final Node lake = valley.get(Node.class, "lake");

  private static List<String> ids(List<? extends Element> elements) {
    return elements.stream().map(Element::getId).toList();
  }

  @Test
  void thePaletteBuildsAValidModel() {
    Node site = (Node) edits.addSite(network);
    Link link = (Link) edits.connect(town, site);
    for (String kind : List.of("Subscribers", "Flows", "Population")) {
      assertEquals(kind, edits.attach(site, kind).eClass().getName());
    }
    Traffic demand = (Traffic) edits.addDemand(site, town);

    assertEquals(List.of(), valley.errors());
    assertNull(site.getX());
    assertEquals(3, diagram.servedClasses(site).size());
    assertEquals(List.of(site, town), List.of(demand.getFrom(), demand.getTo()));
    assertEquals(
        List.of("metro", "backhaul", "radio", link.getId()), ids(diagram.drawnLinks(network)));
    assertTrue(diagram.isDuplex(link));
  }

  @Test
  void aLinkWithoutSitesIsABoxThatTakesTraffic() {
    Link link = (Link) edits.addRow(network, "Link");
    Traffic traffic = (Traffic) edits.attach(link, "Flows");
    assertEquals(List.of(link), diagram.looseLinks(network));
    assertEquals(List.of(traffic), diagram.servedClasses(link));
    assertEquals(List.of(), valley.errors());
  }

  @Test
  void aCapacityGoesToBothDirectionsUnlessTheyDiffer() {
    Link link = (Link) edits.connect(town, lake);
    Link back = diagram.directions(link).get(1);
    edits.editLabel(link, "10G");
    assertEquals(
        List.of(1e10, 1e10), List.of(link.getCapacity().value(), back.getCapacity().value()));
    assertEquals("10G", edits.editableLabel(link));

    edits.setText(back, "capacity", "1G");
    edits.editLabel(link, "40G");
    assertEquals("town-to-lake: 40G, back 1G", diagram.label(link));
  }

  @Test
  void aFigureSizesAClassAndAnythingElseRenames() {
    Traffic cabins = valley.get(Traffic.class, "cabins");
    edits.editLabel(cabins, "80");
    edits.editLabel(cabins, "Holiday homes");
    edits.editLabel(valley.get(Traffic.class, "guests"), "90M");
    edits.editLabel(town, "5th Avenue");
    assertEquals("Holiday homes: 80 × 50 Mbit/s", diagram.label(cabins));
    assertEquals("90M", edits.text(valley.get(Traffic.class, "guests"), "traffic"));
    assertEquals("5th Avenue", town.getLabel());
  }

  @Test
  void aValueThatMeansNothingIsRefusedWithItsReason() {
    Link radio = valley.get(Link.class, "radio");
    edits.editLabel(radio, "10");
    edits.setText(radio, "to", "nowhere");
    assertEquals("200 Mbit/s", edits.text(radio, "capacity"));
    assertSame(lake, radio.getTo());
    assertEquals(2, refusals.size());
    assertTrue(
        refusals.get(0).contains("unit") && refusals.get(1).contains("nowhere"),
        refusals.toString());
  }

  @Test
  void reconnectingMovesBothTwinsAndNeverMakesALoop() {
    Link link = (Link) edits.connect(town, lake);
    Node hill = valley.get(Node.class, "hill");
    edits.moveEnd(link, town);
    assertEquals(List.of("The two ends must be different sites."), refusals);
    assertSame(lake, link.getTo());
    edits.moveEnd(link, hill);
    assertSame(hill, diagram.directions(link).get(1).getFrom());

    Traffic cabins = valley.get(Traffic.class, "cabins");
    edits.moveStart(cabins, hill);
    assertEquals(List.of(hill, lake), List.of(cabins.getFrom(), cabins.getTo()));
  }

  @Test
  void aLineDeletesBothTwinsARowOneAndASiteItsLinksAndTraffic() {
    edits.deleteDrawn((Link) edits.connect(town, lake));
    assertEquals(3, network.getLinks().size());
    edits.deleteElement((Link) edits.connect(town, lake));
    assertEquals(4, network.getLinks().size());
    edits.deleteDrawn(lake);
    assertEquals(List.of("metro", "backhaul"), ids(network.getLinks()));
    assertEquals(List.of("fibre", "guests", "farms"), ids(network.getClasses()));
  }

  @Test
  void everyErrorIsReportedOnSomethingThatIsShown() {
    Link link = (Link) edits.connect(town, lake);
    assertTrue(validation.hasNoErrors(link) && validation.hasNoErrors(network));
    diagram.directions(link).get(1).setCapacity(null);
    Traffic adrift = (Traffic) edits.addRow(network, "Flows");

    assertTrue(validation.errors(link).contains("capacity"), validation.errors(link));
    assertFalse(validation.problems(link).contains("capacity"));
    assertFalse(validation.hasNoErrors(network));
    assertEquals(validation.problems(adrift), validation.errors(network));
  }
}
