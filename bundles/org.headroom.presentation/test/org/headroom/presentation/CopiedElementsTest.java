package org.headroom.presentation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.core.topology.Topology.Place;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.junit.jupiter.api.Test;

class CopiedElementsTest {
  private static final String TOWN =
      """
      <profile id="homes" hours="%s"/>
      <node id="pop" x="0" y="0"/><node id="hill" label="Hill" x="300" y="0"/>
      <link id="down" from="pop" to="hill" capacity="1G"/>
      <link id="up" from="hill" to="pop" capacity="1G" twin="down"/>
      <subscribers id="s" route="down" count="9" accessRate="50M" trafficEach="1M" profile="homes"/>
      """
          .formatted("50 ".repeat(24).strip());
  private static final List<Place> PLACES = List.of(new Place(0, 0), new Place(300, 0));

  private final Sample town = Sample.of(TOWN);
  private final CopiedElements hill =
      new CopiedElements(town.network(), List.of(town.get("hill")), site -> PLACES.get(1));

  @Test
  void aDuplicateHasItsOwnLinksAndGroupsAndCoversNothing() {
    String before = town.saved();
    Edit paste = hill.paste(town.network(), PLACES);
    paste.execute();
    assertEquals(List.of(), town.errors());
    assertEquals(List.of(town.get("hill-2")), paste.subjects());
    assertEquals(80, ((Node) town.get("hill-2")).getY().value());
    assertEquals(List.of(town.get("down-2")), ((Traffic) town.get("s-2")).getRoute());
    assertSame(town.get("pop"), ((Link) town.get("down-2")).getFrom());
    assertSame(town.get("down-2"), ((Link) town.get("up-2")).getTwin());
    assertEquals(1, town.network().getProfiles().size());
    paste.undo();
    assertEquals(before, town.saved());
  }

  @Test
  void anotherModelGetsWhatItCanHold() {
    Sample withPop = Sample.of("<node id='pop'/>");
    hill.paste(withPop.network(), List.of()).execute();
    assertEquals(List.of(), withPop.errors());
    assertEquals("homes", ((Traffic) withPop.get("s")).getProfile().getId());
    Sample without = Sample.of("<node id='elsewhere'/>");
    hill.paste(without.network(), List.of()).execute();
    assertEquals("Hill", without.get("hill").getLabel());
    assertEquals(List.of(), without.network().getLinks());
    assertEquals(List.of(), without.network().getClasses());
  }

  @Test
  void sitesLineUpOnTheFirstOrSpreadBetweenTheOutermost() {
    List<Place> places = List.of(new Place(90, 5), new Place(0, 7), new Place(10, 9));
    assertEquals(
        List.of(new Place(90, 9), new Place(0, 7), new Place(10, 9)),
        Alignment.ROW.apply(places, List.of(2, 0)));
    assertEquals(new Place(45, 9), Alignment.ACROSS.apply(places, List.of(0, 1, 2)).get(2));
  }

  @Test
  void aLargeDeletionIsUndoneInOrder() {
    Sample many =
        Sample.of(
            IntStream.range(0, 3000)
                .mapToObj(k -> "<node id='n" + k + "'/>")
                .collect(Collectors.joining()));
    List<Node> all = List.copyOf(many.network().getNodes());
    Edit edit = new Deletion(all.subList(1, 2999)).edit();
    edit.execute();
    assertEquals(List.of(all.get(0), all.get(2999)), many.network().getNodes());
    edit.undo();
    assertEquals(all, many.network().getNodes());
  }
}
