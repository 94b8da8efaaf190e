package org.headroom.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The parts of a plane that boxes and captions have taken, hashed by cell. */
final class TakenAreas {
  private static final double CELL = 128;

  private record Cell(long column, long row) {}

  private final Map<Cell, List<Rectangle2D>> cells = new HashMap<>();

  /** Takes the area if all of it is free. */
  boolean claim(Rectangle2D area) {
    boolean free = isFree(area);
    if (free) {
      add(area);
    }
    return free;
  }

  boolean isFree(Rectangle2D area) {
    for (Cell cell : cellsOf(area)) {
      for (Rectangle2D other : cells.getOrDefault(cell, List.of())) {
        if (other.intersects(area)) {
          return false;
        }
      }
    }
    return true;
  }

  void add(Rectangle2D area) {
    for (Cell cell : cellsOf(area)) {
      cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(area);
    }
  }

  private static List<Cell> cellsOf(Rectangle2D area) {
    List<Cell> covered = new ArrayList<>(4);
    for (long column = index(area.getMinX()); column <= index(area.getMaxX()); column++) {
      for (long row = index(area.getMinY()); row <= index(area.getMaxY()); row++) {
        covered.add(new Cell(column, row));
      }
    }
    return covered;
  }

  private static long index(double coordinate) {
    return (long) Math.floor(coordinate / CELL);
  }
}
