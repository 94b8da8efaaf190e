package org.headroom.core.speedtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * A link's users on a grid of which a test speed x is a whole number of cells. An active user takes
 * min(peak, x) of it.
 *
 * @param kinds by rising peak; those below x have peaks on the grid
 * @param cells in x
 * @param speed x
 * @param capacity what is left by users too slow to take a cell, who count as a constant
 */
record DemandGrid(List<UserKind> kinds, int cells, double speed, double capacity) {
  private static final double ROUNDING = 1e-9;
  private static final int MOST_CELLS = 64;

  /** A grid that holds all peaks exactly may be this many times finer. */
  private static final int FINER_IF_EXACT = 3;

  /** A link with more active users is replaced by a smaller one that is as often full. */
  private static final double MOST_USERS = 5000;

  /** A grid with about this many cells in the range of the demand, and at least two in x. */
  static DemandGrid of(List<UserKind> users, double capacity, double speed, int cellsInRange) {
    double traffic = 0;
    double active = 0;
    for (UserKind kind : users) {
      traffic += kind.traffic();
      active += kind.traffic() / Math.max(kind.peak(), speed);
    }
    double scale = Math.min(1, MOST_USERS / active);
    double left =
        scale * traffic + (capacity - traffic) * (capacity > traffic ? Math.sqrt(scale) : scale);
    int cells = cells(users, speed, cellsInRange / Math.min(capacity / speed, 3 * active + 3));
    double width = speed / cells;
    UserKind[] light = new UserKind[cells + 1];
    List<UserKind> kinds = new ArrayList<>();
    for (UserKind kind : users) {
      double size = kind.peak() / width + ROUNDING;
      int below = (int) Math.min(size, cells);
      if (below == cells) {
        kinds.add(kind.part(scale, kind.peak()));
      } else if (kind.isHeavy() && below > 1) {
        kinds.add(kind.part(scale, Math.round(size) * width));
      } else if (size - below < 3 * ROUNDING * below) {
        merge(light, below, kind.part(scale, below * width));
      } else {
        // Sharing the traffic between two cells in this way keeps its mean and its variance.
        merge(light, below, kind.part(scale * (below + 1 - size), below * width));
        merge(light, below + 1, kind.part(scale * (size - below), (below + 1) * width));
      }
    }
    Arrays.stream(light).skip(1).filter(Objects::nonNull).forEach(kinds::add);
    kinds.sort(Comparator.comparingDouble(UserKind::peak));
    return new DemandGrid(kinds, cells, speed, left - (light[0] == null ? 0 : light[0].traffic()));
  }

  /** In bit/s. */
  double width() {
    return speed / cells;
  }

  /** The cells that an active user takes. */
  int size(UserKind kind) {
    return (int) Math.min(cells, Math.round(kind.peak() / width()));
  }

  /** The most cells that the others may take if a test is to pass; negative if none does. */
  double lastPassing() {
    return Math.floor((capacity - speed) / width() * (1 + ROUNDING) + ROUNDING);
  }

  private static void merge(UserKind[] light, int cell, UserKind kind) {
    if (kind.traffic() > 0) {
      light[cell] = light[cell] == null ? kind : light[cell].plus(kind);
    }
  }

  private static int cells(List<UserKind> users, double speed, double wanted) {
    int usual = (int) Math.max(2, Math.min(MOST_CELLS, wanted));
    for (int cells = 1; cells <= FINER_IF_EXACT * usual; cells++) {
      if (holdsExactly(users, speed, cells)) {
        return cells;
      }
    }
    return usual;
  }

  private static boolean holdsExactly(List<UserKind> users, double speed, int cells) {
    for (UserKind kind : users) {
      double size = Math.min(kind.peak(), speed) / speed * cells;
      if (Math.abs(size - Math.rint(size)) > ROUNDING * size) {
        return false;
      }
    }
    return true;
  }
}
