package org.headroom.model.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  private static final Map<String, Function<String, Quantity>> READERS =
      Map.of(
          "rate",
          Rate::of,
          "size",
          Size::of,
          "time",
          Time::of,
          "share",
          Share::of,
          "target",
          ThroughputTarget::of,
          "count",
          Count::of,
          "decimal",
          Decimal::of);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      rate | 10G | 1e10
      rate | 10 Gbps | 1e10
      rate | 1.5Gb/s | 1.5e9
      rate | 125 MB/s | 1e9
      rate | 100 mbps | 1e8
      rate | 100 MBIT/S | 1e8
      rate | 64 Kbps | 64e3
      rate | 1 KiB/s | 8192
      rate | 1e9 bit/s | 1e9
      rate | STM-16 | 2488320000
      rate | OC-192c | 9953280000
      rate | T1 | 1544000
      rate | 10GE | 1e10
      rate | 2,5\u00a0GbE | 2.5e9
      rate | 1\u202f500,25 Mbit / s | 1500250000
      rate | 1,500.5 kbit/s | 1500500
      rate | 1.500.000 bit/s | 1.5e6
      rate | 0,125 Gbit/s | 1.25e8
      rate | 1.005 Mbit/s | 1005000
      size | 2 MB | 16e6
      size | 2 Mb | 2e6
      size | 1500 bytes | 12000
      time | 150 ms | 0.15
      time | 2 MIN | 120
      share | 0,1% | 0.001
      target | 80 % | 0.8
      target | 50M | 5e7
      count | 1 000 000 | 1e6
      count | 150.0 | 150
      decimal | \u22120.5 | -0.5
      """)
  void readsAsTyped(String kind, String text, BigDecimal expected) {
    Quantity quantity = READERS.get(kind).apply(text);
    assertEquals(Optional.empty(), quantity.problem());
    assertEquals(0, expected.compareTo(quantity.exact().orElseThrow()));
    assertEquals(expected.doubleValue(), quantity.value());
    assertEquals(text, quantity.text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      rate | 1,500 Mbit/s | could mean 1500 or 1.5
      rate | 100 mb | ambiguous
      rate | 100 MBPS | ambiguous
      rate | 100 | no unit
      rate | 10 GB | a size, not a rate
      rate | 10 Mpps | no known unit
      rate | 10 20 Mbit/s | separators
      rate | 1.2.3 Mbit/s | separators
      rate | -1G | negative
      rate | 1e999 bit/s | too large
      rate | 1e99999999999 bit/s | exponent
      rate | NaN | does not start with a number
      rate | STM-5 | does not start with a number
      rate | "" | empty
      size | 2M | ambiguous
      size | 2 MB/s | a rate, not a size
      time | 5 m | ambiguous
      share | 0.05 | no unit
      share | 120 % | at most 100
      target | 80 | no unit
      count | 1.000 | thousands
      count | 2.5 | whole
      count | 3000000000 | limit
      decimal | 4 EUR | without a unit
      """)
  void saysWhyNot(String kind, String text, String reason) {
    Quantity quantity = READERS.get(kind).apply(text);
    assertTrue(quantity.problem().orElseThrow().contains(reason), quantity.problem().toString());
    assertEquals(Double.NaN, quantity.value());
  }

  @Property(seed = "1", tries = 300)
  void writtenNumbersReadBackExactly(@ForAll long seed) {
    Random random = new Random(seed);
    double value = Math.pow(10, 24 * random.nextDouble() - 9);
    assertEquals(value, Rate.of(value).value());
    assertEquals(value, Size.of(value).value());
    assertEquals(8 * Math.rint(value), Size.of(8 * Math.rint(value)).value());
    assertEquals(value, Time.of(value).value());
    assertEquals(-value, Decimal.of(-value).value());
    assertEquals(1 / (1 + value), Share.of(1 / (1 + value)).value());
  }

  @Property(seed = "2", tries = 2000)
  void anyTextIsAValueOrAProblem(
      @ForAll
          @StringLength(max = 9)
          @Chars({'0', '1', '5', '.', ',', ' ', '\'', '-', '+', 'e', 'G', '%', 's'})
          String text) {
    for (Function<String, Quantity> reader : READERS.values()) {
      Quantity quantity = reader.apply(text);
      assertEquals(quantity.problem().isEmpty(), Double.isFinite(quantity.value()));
    }
  }
}
