package org.headroom.solvers.asymptotic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Source;
import org.headroom.solvers.Networks;
import org.junit.jupiter.api.Test;

class AsymptoticSolverTest {
  /** Load, N, then the three classes' relative errors as printed in Table I and in Table II. */
  private static final String TABLES =
      """
      0.3 10 1.81e-03 8.26e-04 6.56e-06 6.33e-04 6.34e-04 6.20e-04
      0.3 20 9.02e-04 4.10e-04 8.04e-06 3.12e-04 3.12e-04 3.08e-04
      0.3 30 6.01e-04 2.73e-04 6.41e-06 2.07e-04 2.07e-04 2.05e-04
      0.3 40 4.51e-04 2.05e-04 5.20e-06 1.55e-04 1.55e-04 1.54e-04
      0.3 50 3.61e-04 1.64e-04 4.35e-06 1.23e-04 1.23e-04 1.23e-04
      0.6 10 1.49e-03 8.37e-04 6.99e-04 1.08e-03 1.10e-03 1.25e-03
      0.6 20 7.03e-04 3.76e-04 3.12e-04 4.82e-04 4.80e-04 4.82e-04
      0.6 30 4.68e-04 2.51e-04 2.09e-04 3.20e-04 3.19e-04 3.20e-04
      0.6 40 3.51e-04 1.88e-04 1.57e-04 2.39e-04 2.39e-04 2.39e-04
      0.6 50 2.81e-04 1.50e-04 1.26e-04 1.91e-04 1.91e-04 1.91e-04
      0.9 10 2.00e-01 2.00e-01 2.00e-01 2.44e-01 2.90e-01 4.42e-01
      0.9 20 8.35e-02 8.34e-02 8.34e-02 9.55e-02 1.08e-01 1.50e-01
      0.9 30 4.37e-02 4.36e-02 4.36e-02 4.87e-02 5.41e-02 7.18e-02
      0.9 40 2.52e-02 2.52e-02 2.52e-02 2.78e-02 3.05e-02 3.94e-02
      0.9 50 1.55e-02 1.54e-02 1.55e-02 1.69e-02 1.84e-02 2.34e-02
      """;

  @Test
  void reproducesTablesOneAndTwo() {
    for (double[] row : Networks.table(TABLES)) {
      Problem link = scaled(row[0], row[1]);
      Result exact = Networks.solve(link, "multirate");
      Result large = Networks.solve(link, "asymptotic");
      for (int column = 0; column < 6; column++) {
        Metric metric = column < 3 ? Metric.ARRIVAL_CONGESTION : Metric.CONGESTION;
        double error =
            Networks.of(large, column % 3, metric) / Networks.of(exact, column % 3, metric) - 1;
        double printed = row[2 + column];
        double lastDigit = Math.pow(10, Math.floor(Math.log10(printed)) - 2);
        assertEquals(printed, Math.abs(error), lastDigit, Arrays.toString(row) + " " + column);
      }
    }
  }

  @Test
  void tinyProbabilitiesKeepTheirDigits() {
    Problem link = scaled(0.3, 300);
    double exact = Networks.of(Networks.solve(link, "multirate"), 2, Metric.CONGESTION);
    assertTrue(exact > 0 && exact < 1e-200);
    assertEquals(
        1, Networks.of(Networks.solve(link, "asymptotic"), 2, Metric.CONGESTION) / exact, 1e-4);
  }

  @Test
  void throughputsAreCloseWhereCongestionIsRareAndItWarnsElsewhere() {
    Result rare = Networks.solve(scaled(0.8, 50), "asymptotic");
    Networks.assertAgree(Networks.solve(scaled(0.8, 50), "multirate"), rare, 1e-5);
    assertEquals(List.of(), rare.warnings());
    Result full = Networks.solve(scaled(0.999, 1), "asymptotic");
    assertEquals(1, Networks.of(full, 0, Metric.CONGESTION));
    assertEquals(1, full.warnings().size());
  }

  @Test
  void anIdleClassThatMayTakeTheWholeLinkGetsWhatIsSpare() {
    // Beside a thousand steps of capacity, Theorem 1 gives it more than a double holds.
    Problem link =
        new Problem(
            Networks.links(1000),
            List.of(Networks.on(new Source.Flows(100, 1), 0), Networks.flows(0, 0)));
    Result exact = Networks.solve(link, "multirate");
    assertEquals(900, Networks.of(exact, 1, Metric.THROUGHPUT), 1e-9);
    Networks.assertAgree(exact, Networks.solve(link, "asymptotic"), 1e-9);
  }

  private static Problem scaled(double load, double n) {
    double traffic = 10 * n * load;
    return new Problem(
        Networks.links(10 * n),
        List.of(
            Networks.on(new Source.Flows(0.5 * traffic, 1), 0),
            Networks.on(new Source.Flows(0.3 * traffic, 2), 0),
            Networks.on(new Source.Flows(0.2 * traffic, 5), 0)));
  }
}
