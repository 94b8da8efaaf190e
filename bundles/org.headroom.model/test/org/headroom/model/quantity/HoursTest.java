package org.headroom.model.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.headroom.core.Profile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HoursTest {
  @ParameterizedTest
  @ValueSource(strings = {"12.5 ", "12,5 ", "12.5,", "12.5, ", "12,5;", "12.5 % ", "12.5%\t"})
  void hoursAreReadAsPeopleListThem(String hour) {
    double[] shares = IntStream.range(0, 24).mapToDouble(k -> k < 23 ? 0.125 : 1.1).toArray();
    Hours hours = Hours.of(hour.repeat(23) + "110");
    assertEquals(Profile.of(shares), hours.profile());
    assertEquals(1.1, hours.value());
    assertEquals("12.5 ".repeat(23) + "110", Hours.of(shares).text());
  }
}
