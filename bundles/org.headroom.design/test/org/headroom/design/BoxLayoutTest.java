package org.headroom.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.headroom.core.topology.Topology.Place;
import org.junit.jupiter.api.Test;

class BoxLayoutTest {
  @Test
  void boxesKeepTheirOrderAndLeaveRoomForTheLabelsOfTheirLinks() {
    Random random = new Random(1);
    for (int run = 0; run < 50; run++) {
      List<BoxLayout.Box> boxes = new ArrayList<>();
      for (int cell = 0; cell < 12; cell += 1 + random.nextInt(3)) {
        Place centre = new Place(cell % 4 * 250 - 400, Math.floorDiv(cell, 4) * 90);
        boxes.add(new BoxLayout.Box(centre, 60 + random.nextInt(200), 40 + random.nextInt(200)));
      }
      List<Rectangle2D> placed = BoxLayout.of(boxes, (i, j) -> i == j + 1, 2);
      for (int i = 0; i < boxes.size(); i++) {
        Rectangle2D box = placed.get(i);
        assertTrue(box.getX() >= 0 && box.getY() >= 0);
        for (int j = 0; j < i; j++) {
          double x = i == j + 1 ? 100 : 10;
          double y = i == j + 1 ? 60 : 10;
          assertFalse(
              placed
                  .get(j)
                  .intersects(
                      box.getX() - x,
                      box.getY() - y,
                      box.getWidth() + 2 * x,
                      box.getHeight() + 2 * y));
          assertEquals(
              boxes.get(i).centre().x() > boxes.get(j).centre().x(),
              box.getCenterX() > placed.get(j).getCenterX() + 1);
        }
      }
    }
  }

  @Test
  void aWideLayoutIsDrawnTogether() {
    List<BoxLayout.Box> row =
        List.of(
            new BoxLayout.Box(new Place(0, 0), 150, 60),
            new BoxLayout.Box(new Place(700, 0), 150, 60));
    assertTrue(BoxLayout.extent(BoxLayout.of(row, (i, j) -> true, 2)).getWidth() < 450);
  }
}
