package org.headroom.solvers.heavy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.solvers.Networks;
import org.junit.jupiter.api.Test;

/** The method columns of Lieshout, Borst and Mandjes, in mean numbers of flows. */
class PrintedTablesTest {
  /** ρ₂, then the exact value and the approximation of each class. */
  private static final String TABLE_1 =
      """
      0.1 60.50 60.00 39.00 39.00 0.33 0.34
      0.2 61.50 60.00 39.00 39.00 1.00 1.03
      0.3 64.50 60.00 39.00 39.00 3.00 3.19
      """;

  /** ρ₂, α, then the classes in Table 2 and in Table 3, whose two 45.60 are misprints of 45.50. */
  private static final String TABLES_2_AND_3 =
      """
      0.1 1 28.24 70.76 0.35 30.91 77.78 0.35
      0.2 1 28.24 70.76 1.08 30.91 77.78 1.07
      0.3 1 28.24 70.76 3.52 30.91 77.78 3.48
      0.1 2 43.40 55.60 0.34 45.50 58.34 0.34
      0.2 2 43.40 55.60 1.05 45.50 58.34 1.04
      0.3 2 43.40 55.60 3.32 45.50 58.34 3.31
      0.1 5 53.43 45.57 0.34 54.43 46.43 0.34
      0.2 5 53.43 45.57 1.04 54.43 46.43 1.04
      0.3 5 53.43 45.57 3.24 54.43 46.43 3.24
      0.1 Infinity 60.00 39.00 0.34 60.00 39.00 0.34
      0.2 Infinity 60.00 39.00 1.03 60.00 39.00 1.03
      0.3 Infinity 60.00 39.00 3.19 60.00 39.00 3.19
      """;

  /** ρ₀, α, the long and a cross class of the symmetric case, then those of the asymmetric one. */
  private static final String TABLES_5_AND_6 =
      """
      0.3 1 59.80 68.77 59.75 68.77 68.65
      0.5 1 99.33 48.67 99.22 48.70 48.55
      0.7 1 138.07 28.60 137.93 28.66 28.48
      0.3 2 48.95 79.62 51.12 80.27 85.91
      0.5 2 87.42 60.58 90.72 60.04 65.56
      0.7 2 128.91 37.76 131.91 36.68 40.51
      0.3 5 42.83 85.75 45.99 87.11 96.17
      0.5 5 79.86 68.14 85.16 67.46 76.68
      0.7 5 122.49 44.18 127.71 42.27 48.90
      0.3 Infinity 39.02 89.55 43.75 90.08 100.64
      0.5 Infinity 74.83 73.17 82.88 70.49 81.23
      0.7 Infinity 117.92 48.75 126.06 44.48 52.22
      """;

  private static final String TABLES_7_AND_8 =
      """
      0.3 1 59.34 69.23 59.40 69.24 69.35
      0.5 1 98.67 49.33 98.77 49.31 49.46
      0.7 1 137.26 29.41 137.40 29.35 29.53
      0.3 2 48.52 80.05 50.76 80.75 86.63
      0.5 2 86.70 61.30 90.18 60.76 66.64
      0.7 2 127.91 38.76 131.24 37.57 41.86
      0.3 5 42.41 86.16 45.63 87.58 96.88
      0.5 5 79.12 68.88 84.59 68.21 77.82
      0.7 5 121.38 45.29 126.97 43.27 50.40
      0.3 Infinity 38.63 89.94 43.42 90.54 101.31
      0.5 Infinity 74.08 73.92 82.33 71.22 82.33
      0.7 Infinity 116.74 49.93 125.31 45.37 53.71
      """;

  private static final double[] EQUAL = {1, 1, 1};
  private static final double[] UNEQUAL_RATES = {0.75, 1, 1.5};
  private static final double[] WEIGHTS = {2, 0.5, 1};
  private static final double LAST_DIGIT = 0.01;

  /** The rows for infinite α were printed for a large finite one. */
  private static final double AT_INFINITY = 0.11;

  @Test
  void tableOne() {
    for (double[] row : Networks.table(TABLE_1)) {
      Problem line = Lines.of(1, new double[] {0.6, 0.39, row[0]}, EQUAL, EQUAL);
      assertFlows(line, "line", LAST_DIGIT, row[1], row[3], row[5]);
      assertFlows(line, "one-bottleneck", LAST_DIGIT, row[2], row[4], row[6]);
    }
  }

  @Test
  void tablesTwoAndThree() {
    for (double[] row : Networks.table(TABLES_2_AND_3)) {
      double[] loads = {0.6, 0.39, row[0]};
      Problem first = Lines.of(row[1], loads, EQUAL, WEIGHTS);
      assertFlows(first, "one-bottleneck", LAST_DIGIT, row[2], row[3], row[4]);
      Problem second = Lines.of(row[1], loads, UNEQUAL_RATES, WEIGHTS);
      assertFlows(second, "one-bottleneck", LAST_DIGIT, row[5], row[6], row[7]);
    }
  }

  @Test
  void tablesFiveAndSix() {
    assertTwoBottlenecks(TABLES_5_AND_6, "two-bottlenecks-1");
  }

  @Test
  void tablesSevenAndEight() {
    assertTwoBottlenecks(TABLES_7_AND_8, "two-bottlenecks-3");
  }

  private static void assertTwoBottlenecks(String table, String method) {
    for (double[] row : Networks.table(table)) {
      double[] loads = {row[0], 0.99 - row[0], 0.99 - row[0]};
      double tolerance = Double.isInfinite(row[1]) ? AT_INFINITY : LAST_DIGIT;
      assertFlows(Lines.of(row[1], loads, EQUAL, EQUAL), method, tolerance, row[2], row[3], row[3]);
      Problem asymmetric = Lines.of(row[1], loads, UNEQUAL_RATES, EQUAL);
      assertFlows(asymmetric, method, tolerance, row[4], row[5], row[6]);
    }
  }

  private static void assertFlows(
      Problem line, String method, double tolerance, double... printed) {
    Result result = Networks.solve(line, method);
    for (int c = 0; c < printed.length; c++) {
      assertEquals(
          printed[c],
          Networks.of(result, c, Metric.MEAN_FLOWS),
          tolerance,
          Arrays.toString(printed));
    }
  }
}
