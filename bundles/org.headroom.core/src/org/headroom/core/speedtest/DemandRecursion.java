package org.headroom.core.speedtest;

/**
 * The weights q(y) of y = Σ min(peak, x) over a link's active users, one cell after the other.
 *
 * <p>Users of a kind become active as often as they become idle. With m(y) their number times q(y),
 * s their size, A their traffic, a that of one and φ their rate: m(y) · drain(φ) = A q(y − s) − a
 * m(y − s), and y q(y) = Σ s m(y). While nobody is slowed, that is the exact recursion of Delbrouck
 * ("On the steady-state distribution in a service facility carrying mixtures of traffic with
 * different peakedness factors and capacity requirements", 1983). Beyond, φ is the equal share that
 * the mean mix of users at y gets.
 */
final class DemandRecursion {
  private static final int MOST_PASSES = 4;
  private static final double SETTLED = 0.01;

  /** Weights start at 1, so this is nothing, and dividing by it cannot overflow. */
  private static final double VANISHING = 1e-200;

  /** Of the smooth minimum in {@link #carried}; fitted to simulations. */
  private static final double SHARPNESS = 2.15;

  private final UserKind[] kinds;
  private final int[] sizes;
  private final double capacity;

  /** The least and the greatest demand at the peak for each cell that users take. */
  private final double leastPerCell;

  private final double mostPerCell;

  /** For each kind, m / q in the last cells, in a ring. */
  private final double[][] recent;

  private final int ringMask;
  private final double[] inflow;
  private final double[] users;
  private double level;

  DemandRecursion(DemandGrid grid) {
    this.kinds = grid.kinds().toArray(UserKind[]::new);
    this.sizes = grid.kinds().stream().mapToInt(grid::size).toArray();
    this.capacity = grid.capacity();
    this.leastPerCell = kinds[0].peak() / sizes[0];
    this.mostPerCell = kinds[kinds.length - 1].peak() / sizes[kinds.length - 1];
    this.level = kinds[kinds.length - 1].peak();
    this.ringMask = 2 * Integer.highestOneBit(grid.cells()) - 1;
    this.recent = new double[kinds.length][ringMask + 1];
    this.inflow = new double[kinds.length];
    this.users = new double[kinds.length];
  }

  /** The equal share at the last cell. */
  double level() {
    return level;
  }

  /** The weight of the next cell, given all before it. */
  double weight(int y, double[] weights) {
    double flux = 0;
    for (int k = 0; k < kinds.length; k++) {
      int from = y - sizes[k];
      double idle =
          from < 0 ? 0 : kinds[k].traffic() - kinds[k].trafficEach() * recent[k][from & ringMask];
      inflow[k] = idle > 1e-9 * kinds[k].traffic() ? idle * weights[from] : 0;
      flux += inflow[k];
    }
    if (flux < VANISHING) {
      return 0;
    }
    double weight = mix(y);
    if (y * mostPerCell > capacity) {
      for (int pass = 0; pass < MOST_PASSES; pass++) {
        double before = level;
        level = share(carried(y));
        weight = mix(y);
        if (!(Math.abs(level - before) > SETTLED * level)) {
          break;
        }
      }
    }
    for (int k = 0; k < kinds.length; k++) {
      recent[k][y & ringMask] = users[k];
    }
    return weight;
  }

  /** Sets the mean number of users of each kind at the present level, and returns the weight. */
  private double mix(int y) {
    double cells = 0;
    for (int k = 0; k < kinds.length; k++) {
      users[k] = inflow[k] / kinds[k].drain(kinds[k].peak() < level ? kinds[k].peak() : level);
      cells += sizes[k] * users[k];
    }
    double perWeight = y / cells;
    for (int k = 0; k < kinds.length; k++) {
      users[k] *= perWeight;
    }
    return cells / y;
  }

  /** The mean of min(capacity, demand), where the demand varies with the mix of users. */
  private double carried(int y) {
    double least = y * leastPerCell;
    if (least >= capacity) {
      return capacity;
    }
    double mean = 0;
    double squares = 0;
    double products = 0;
    double sizeSquares = 0;
    for (int k = 0; k < kinds.length; k++) {
      double spread = users[k] * (1 - kinds[k].activity());
      mean += users[k] * kinds[k].peak();
      squares += spread * kinds[k].peak() * kinds[k].peak();
      products += spread * kinds[k].peak() * sizes[k];
      sizeSquares += spread * sizes[k] * sizes[k];
    }
    double variance = squares - products * products / sizeSquares;
    if (variance <= 1e-9 * squares || mean <= least) {
      return Math.min(mean, capacity);
    }
    double lower = Math.min(mean, capacity) - least;
    double ratio = lower / (Math.max(mean, capacity) - least);
    double power = Math.max(1, SHARPNESS * (mean - least) / Math.sqrt(variance));
    return power * (1 - ratio) > 8
        ? least + lower
        : least + lower * Math.pow(1 + Math.pow(ratio, power), -1 / power);
  }

  /** The level at which the users' rates add up to a total. */
  private double share(double total) {
    double left = total;
    double sharing = 0;
    for (double count : users) {
      sharing += count;
    }
    for (int k = 0; k < kinds.length; k++) {
      if (users[k] > 0 && kinds[k].peak() * sharing > left * (1 + 1e-9)) {
        return Math.min(left / sharing, kinds[k].peak());
      }
      left -= users[k] * kinds[k].peak();
      sharing -= users[k];
    }
    return kinds[kinds.length - 1].peak();
  }
}
