package org.headroom.presentation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.headroom.core.topology.Topology.Place;

/** The ways to line sites up. */
public enum Alignment {
  ROW("Align in a Row"),
  COLUMN("Align in a Column"),
  ACROSS("Space Evenly Across"),
  DOWN("Space Evenly Down");

  private final String title;

  Alignment(String title) {
    this.title = title;
  }

  /** Its entry in a menu. */
  public String title() {
    return title;
  }

  /** How many sites it takes to make a difference. */
  public int fewest() {
    return this == ROW || this == COLUMN ? 2 : 3;
  }

  /** The places with those at the chosen positions lined up, on the first if they are aligned. */
  public List<Place> apply(List<Place> places, List<Integer> chosen) {
    boolean movesX = this == COLUMN || this == ACROSS;
    ToDoubleFunction<Integer> along = at -> movesX ? places.get(at).x() : places.get(at).y();
    List<Integer> order = new ArrayList<>(chosen);
    double step = 0;
    if (this == ACROSS || this == DOWN) {
      order.sort(Comparator.comparingDouble(along));
      step =
          (along.applyAsDouble(order.get(order.size() - 1)) - along.applyAsDouble(order.get(0)))
              / (order.size() - 1);
    }
    List<Place> moved = new ArrayList<>(places);
    for (int k = 0; k < order.size(); k++) {
      Place old = places.get(order.get(k));
      double value = Math.rint(along.applyAsDouble(order.get(0)) + k * step);
      moved.set(order.get(k), movesX ? new Place(value, old.y()) : new Place(old.x(), value));
    }
    return moved;
  }
}
