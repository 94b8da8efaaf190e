package org.headroom.core.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.headroom.core.Accuracy;
import org.headroom.core.Metric;
import org.headroom.core.Metrics;
import org.junit.jupiter.api.Test;

class UnitsTest {
  @Test
  void roundingCarriesIntoThePrefix() {
    assertEquals("1 Gbit/s", Units.rate(999.7e6));
    assertEquals("0 bit/s", Units.rate(0));
    assertEquals("1.544 Mbit/s", Units.exactRate(1.544e6));
  }

  @Test
  void aPercentageNeverRoundsToCertainty() {
    assertEquals("< 0.01 %", Units.percent(1e-30));
    assertEquals("> 99.9 %", Units.percent(0.99999));
    assertEquals("100 %", Units.percent(1));
  }

  @Test
  void anEstimateLooksLikeOne() {
    Metrics metrics =
        Metrics.builder()
            .set(Metric.THROUGHPUT, 47e6)
            .interval(Metric.THROUGHPUT, 45e6, 5e7)
            .build();
    assertEquals(
        "~47 Mbit/s (45 to 50 Mbit/s)", Units.result(metrics, Metric.THROUGHPUT, Accuracy.BOUNDED));
  }
}
