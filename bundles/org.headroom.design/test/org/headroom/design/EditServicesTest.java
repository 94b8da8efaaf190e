package org.headroom.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IInputValidator;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.presentation.Deletion;
import org.junit.jupiter.api.Test;

class EditServicesTest implements EditServices.Dialogs {
  private final Valley valley = new Valley();
  private final Network network = valley.network;
  private final List<String> refusals = new ArrayList<>();
  private final EditServices edits = new EditServices(this);
  private final DiagramServices diagram = new DiagramServices();
  private final List<String> questions = new ArrayList<>();
  private final Node town = valley.get(Node.class, "town");
  private final Node lake = valley.get(Node.class, "lake");
  private String answer = "";

  @Override
  public void refuse(String reason) {
    refusals.add(reason);
  }

  @Override
  public boolean confirm(Deletion deletion) {
    deletion.consequences().ifPresent(questions::add);
    return !deletion.reachesTraffic() || "yes".equals(answer);
  }

  @Override
  public Optional<String> ask(String question, String initial, IInputValidator check) {
    Optional<String> complaint = Optional.ofNullable(check.isValid(answer));
    complaint.ifPresent(refusals::add);
    return complaint.isPresent() ? Optional.empty() : Optional.of(answer);
  }

  private void typeCapacity(Link link, String text) {
    answer = text;
    edits.editCapacity(link);
  }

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
    typeCapacity(link, "10G");
    assertEquals(
        List.of(1e10, 1e10), List.of(link.getCapacity().value(), back.getCapacity().value()));

    edits.setText(back, "capacity", "1G");
    typeCapacity(link, "40G");
    assertEquals("town-to-lake\n40G\nback 1G", diagram.label(link));
  }

  @Test
  void aDirectEditRenamesEvenALink() {
    Link radio = valley.get(Link.class, "radio");
    edits.rename(radio, "5 GHz hop");
    assertEquals("5 GHz hop\n200 Mbit/s", diagram.label(radio));
    assertEquals("radio", radio.getId());
  }

  @Test
  void aPastedSiteHasItsOwnIdLinksAndGroups() {
    Node hill = valley.get(Node.class, "hill");
    edits.pasteAll(network, List.copyOf(EcoreUtil.copyAll(List.of(hill, lake))));
    assertEquals(List.of(), valley.errors());
    Link radio = valley.get(Link.class, "radio-2");
    assertEquals(List.of("hill-2", "lake-2"), ids(List.of(radio.getFrom(), radio.getTo())));
    assertEquals(List.of("cabins-2"), ids(diagram.servedClasses(radio.getTo())));
    assertNull(radio.getTo().getX());
  }

  @Test
  void aGroupIsPastedIntoTheSiteAndWhatIsFromElsewhereIsRefused() {
    edits.pasteAll(town, List.of(EcoreUtil.copy(valley.get(Traffic.class, "cabins"))));
    assertEquals(List.of("fibre", "guests", "cabins-2"), ids(diagram.servedClasses(town)));

    Node stranger = EcoreUtil.copy(lake);
    stranger.setLabel("Another lake");
    edits.pasteAll(network, List.of(stranger));
    assertEquals(4, network.getNodes().size());
    assertTrue(refusals.get(0).startsWith("'Another lake' is not in this model"));
  }

  @Test
  void aDraggedGroupEndsAtTheSiteWhateverItsRouteWas() {
    Traffic fixed = (Traffic) edits.attach(valley.get(Link.class, "backhaul"), "Flows");
    Traffic guests = valley.get(Traffic.class, "guests");
    edits.moveGroup(fixed, lake);
    edits.moveGroup(guests, lake);
    assertEquals(List.of("guests", "cabins", fixed.getId()), ids(diagram.servedClasses(lake)));
    assertEquals(List.of(), valley.errors());

    edits.moveGroup(guests, guests.getFrom());
    assertSame(lake, guests.getTo());
    assertTrue(refusals.get(0).contains("starts at this site"));
  }

  @Test
  void aValueThatMeansNothingIsRefusedWithItsReason() {
    Link radio = valley.get(Link.class, "radio");
    typeCapacity(radio, "10");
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
  void aRowThatTakesTrafficWithItGoesOnlyIfTheUserAgrees() {
    edits.deleteElement(lake);
    assertEquals(List.of("1 link and 1 group"), questions);
    assertEquals(4, network.getClasses().size());
    answer = "yes";
    edits.deleteElement(lake);
    assertEquals(3, network.getClasses().size());
  }
}
