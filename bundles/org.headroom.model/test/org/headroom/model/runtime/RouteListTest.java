package org.headroom.model.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.EList;
import org.headroom.model.Models;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;

class RouteListTest {
  private static final String TEXT =
      Models.file(
          "<link id='a'/><link id='b'/><link id='c'/><flows id='f' route='a b a'/><flows id='g' route='a b a'/>");

  @Property(seed = "7", tries = 300)
  void isEditedLikeAnyListAndAloneAndCanBeUndone(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Network network = Models.load(TEXT);
    Traffic traffic = network.getClasses().get(0);
    if (random.nextBoolean()) {
      traffic.eAdapters().add(new AdapterImpl());
    }
    EList<Link> route = traffic.getRoute();
    List<Link> before = List.copyOf(route);
    List<Link> plain = new ArrayList<>(route);
    for (int step = 0; step < 4 && !plain.isEmpty(); step++) {
      Link link = network.getLinks().get(random.nextInt(3));
      int at = random.nextInt(plain.size());
      int operation = random.nextInt(9);
      if (operation == 8) {
        route.move(0, at);
        plain.add(0, plain.remove(at));
      } else {
        edit(route, operation, at, link);
        edit(plain, operation, at, link);
      }
      assertEquals(plain, List.copyOf(route));
      assertEquals(before, List.copyOf(network.getClasses().get(1).getRoute()));
    }
    traffic.eSet(Literals.TRAFFIC__ROUTE, before);
    assertEquals(TEXT, Models.text(network));
  }

  private static void edit(List<Link> list, int operation, int at, Link link) {
    switch (operation) {
      case 0 -> list.add(link);
      case 1 -> list.addAll(at, List.of(link, link));
      case 2 -> list.set(at, link);
      case 3 -> list.remove(at);
      case 4 -> list.remove(link);
      case 5 -> list.removeAll(List.of(link));
      case 6 -> list.retainAll(List.of(link));
      default -> list.clear();
    }
  }
}
