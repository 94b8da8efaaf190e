package org.headroom.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.headroom.core.topology.Topology.Place;

/** Plane geometry of rectangles and polylines. */
final class Shapes {
  private Shapes() {}

  static Rectangle2D centred(Place centre, double width, double height) {
    return new Rectangle2D.Double(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  static Rectangle2D grown(Rectangle2D area, double margin) {
    return new Rectangle2D.Double(
        area.getX() - margin,
        area.getY() - margin,
        area.getWidth() + 2 * margin,
        area.getHeight() + 2 * margin);
  }

  static double distance(Place a, Place b) {
    return Math.hypot(b.x() - a.x(), b.y() - a.y());
  }

  static Place between(Place a, Place b, double share) {
    return new Place(a.x() + (b.x() - a.x()) * share, a.y() + (b.y() - a.y()) * share);
  }

  /** The point at a share of a line whose points are about evenly spaced. */
  static Place along(List<Place> line, double share) {
    double position = share * (line.size() - 1);
    int segment = Math.min(line.size() - 2, (int) position);
    return between(line.get(segment), line.get(segment + 1), position - segment);
  }

  /** Where the ray from the centre of a box towards a point leaves the box. */
  static Place exit(Rectangle2D box, Place towards) {
    Place centre = new Place(box.getCenterX(), box.getCenterY());
    double reach =
        Math.max(
            Math.abs(towards.x() - centre.x()) / (box.getWidth() / 2),
            Math.abs(towards.y() - centre.y()) / (box.getHeight() / 2));
    return reach <= 1 ? centre : between(centre, towards, 1 / reach);
  }

  static double distance(List<Place> line, Place point) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 1; k < line.size(); k++) {
      least = Math.min(least, segment(line, k).ptSegDist(point.x(), point.y()));
    }
    return least;
  }

  static boolean crosses(List<Place> line, Rectangle2D area) {
    for (int k = 1; k < line.size(); k++) {
      if (area.intersectsLine(segment(line, k))) {
        return true;
      }
    }
    return false;
  }

  private static Line2D segment(List<Place> line, int end) {
    Place a = line.get(end - 1);
    Place b = line.get(end);
    return new Line2D.Double(a.x(), a.y(), b.x(), b.y());
  }
}
