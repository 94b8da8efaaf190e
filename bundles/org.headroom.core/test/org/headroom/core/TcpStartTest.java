package org.headroom.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.headroom.core.reduction.TcpStart;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TcpStartTest {
  /**
   * Megabytes, milliseconds, then the Mbit/s of ideal sharing and of Linux on the same transfers.
   */
  @ParameterizedTest
  @CsvSource({
    "5, 20, 71.69, 54.03",
    "5, 20, 71.69, 56.53",
    "5, 20, 71.69, 59.33",
    "5, 20, 98.58, 74.07",
    "5, 5, 71.69, 70.82",
    "5, 60, 71.69, 35.91",
    "0.5, 20, 68.02, 24.14",
    "5, 20, 21.12, 18.51",
    "5, 20, 21.12, 18.32",
    "5, 20, 38.46, 37.46",
    "5, 20, 38.46, 35.99"
  })
  void isWithinTwelvePerCentOfLinux(double size, double rtt, double ideal, double measured) {
    double speed = 8 * size / TcpStart.duration(8e6 * size, 1e6 * ideal, rtt / 1e3);
    assertEquals(1, speed / measured, 0.12);
  }

  @Property(seed = "8", tries = 300)
  void aFasterPathNeverMakesATransferLonger(
      @ForAll @IntRange(min = 10, max = 33) int size,
      @ForAll @IntRange(min = 16, max = 37) int speed,
      @ForAll @IntRange(max = 700) int millis) {
    double slow = TcpStart.duration(Math.pow(2, size), Math.pow(2, speed), millis / 1e3);
    double fast = TcpStart.duration(Math.pow(2, size), 1.1 * Math.pow(2, speed), millis / 1e3);
    assertTrue(fast <= slow && fast > 2 * millis / 1e3);
  }
}
