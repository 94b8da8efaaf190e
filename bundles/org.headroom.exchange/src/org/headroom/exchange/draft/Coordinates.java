package org.headroom.exchange.draft;

import java.util.ArrayList;
import java.util.List;
import org.headroom.exchange.input.Located;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Decimal;

/** Places nodes whose files give an x and a y without saying what they measure. */
public final class Coordinates {
  private record Point(Node node, Decimal x, Decimal y) {}

  private final List<Point> points = new ArrayList<>();

  /** Notes a node's coordinates, with y upwards. */
  public void add(Node node, String x, String y, Located place) {
    points.add(new Point(node, Numbers.decimal("x", x, place), Numbers.decimal("y", y, place)));
  }

  /** Takes them as degrees if all could be; a place on the diagram that is already set stays. */
  public void apply(Notes notes) {
    if (points.stream().allMatch(point -> point.x.value() == 0 && point.y.value() == 0)) {
      return;
    }
    boolean degrees =
        points.stream().allMatch(p -> Math.abs(p.x.value()) <= 180 && Math.abs(p.y.value()) <= 90);
    if (degrees) {
      notes.assumed("x and y are longitude and latitude; only the diagram uses them");
    }
    for (Point point : points) {
      if (degrees && (point.x.value() != 0 || point.y.value() != 0)) {
        point.node.setLongitude(point.x);
        point.node.setLatitude(point.y);
      } else if (!degrees && point.node.getX() == null) {
        point.node.setX(point.x);
        point.node.setY(Decimal.of(-point.y.value()));
      }
    }
  }
}
