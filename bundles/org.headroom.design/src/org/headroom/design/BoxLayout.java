package org.headroom.design;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.headroom.core.topology.Topology.Place;

/** Stretches the built-in diagram's layout just enough for Sirius's larger boxes and labels. */
final class BoxLayout {
  /** A site's centre on the built-in diagram, and the size of its box in Sirius. */
  record Box(Place centre, double width, double height) {}

  private static final double MARGIN = 12;
  private static final double GAP = 20;

  /** Enough that the labels of two links from one site do not touch. */
  private static final double ROW_GAP = 42;

  private static final double LABEL_WIDTH = 105;
  private static final double LABEL_HEIGHT = 75;

  private static final double MOST_SLACK = 1.3;
  private static final double LEAST_SCALE = 0.3;
  private static final double STEP = 1.08;
  private static final int STEPS = 40;

  private BoxLayout() {}

  /**
   * Where the boxes go: apart from each other, and by a label's size if they are linked.
   *
   * @param aspect width over height of the room that they should fill
   */
  static List<Rectangle2D> of(
      List<Box> boxes, BiPredicate<Integer, Integer> linked, double aspect) {
    List<Rectangle2D> best = scaled(boxes, 1, 1);
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step < STEPS && !boxes.isEmpty(); step++) {
      double across = LEAST_SCALE * Math.pow(STEP, step);
      double down = scaleDown(boxes, linked, across);
      if (Double.isFinite(down)) {
        Rectangle2D all = extent(scaled(boxes, across, down));
        double size = Math.max(all.getWidth(), aspect * all.getHeight());
        if (size < least) {
          least = size;
          // The direction that has room to spare gets some of it.
          double wider = Math.min(MOST_SLACK, size / all.getWidth());
          double higher = Math.min(MOST_SLACK, size / aspect / all.getHeight());
          best = scaled(boxes, across * wider, down * higher);
        }
      }
    }
    return best;
  }

  static Rectangle2D extent(List<Rectangle2D> boxes) {
    return boxes.stream().reduce(Rectangle2D::createUnion).orElseGet(Rectangle2D.Double::new);
  }

  /** The least vertical scale that parts the boxes which this horizontal scale does not. */
  private static double scaleDown(
      List<Box> boxes, BiPredicate<Integer, Integer> linked, double across) {
    double down = LEAST_SCALE;
    for (int i = 0; i < boxes.size(); i++) {
      for (int j = 0; j < i; j++) {
        Box one = boxes.get(i);
        Box other = boxes.get(j);
        double dx = Math.abs(one.centre().x() - other.centre().x());
        double dy = Math.abs(one.centre().y() - other.centre().y());
        boolean label = linked.test(i, j);
        double width = (one.width() + other.width()) / 2 + (label ? LABEL_WIDTH : GAP);
        double height = (one.height() + other.height()) / 2 + (label ? LABEL_HEIGHT : ROW_GAP);
        // No scale parts two sites at one place.
        if (dx + dy > 0 && dx * across < width) {
          down = Math.max(down, height / dy);
        }
      }
    }
    return down;
  }

  private static List<Rectangle2D> scaled(List<Box> boxes, double across, double down) {
    List<Rectangle2D> placed = new ArrayList<>();
    for (Box box : boxes) {
      placed.add(
          new Rectangle2D.Double(
              box.centre().x() * across - box.width() / 2,
              box.centre().y() * down - box.height() / 2,
              box.width(),
              box.height()));
    }
    Rectangle2D all = extent(placed);
    double right = MARGIN - all.getX();
    double below = MARGIN + GAP - all.getY();
    placed.forEach(
        box ->
            box.setRect(box.getX() + right, box.getY() + below, box.getWidth(), box.getHeight()));
    return placed;
  }
}
