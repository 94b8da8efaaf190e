package org.headroom.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.calibration.history.MeasuredDay;
import org.headroom.calibration.history.Trend;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Published files. The rates of 04:00 and 21:00 were computed by a separate script. */
class PublicCountersTest {
  private static final Path DATA = Path.of("../../../shared/data/counters");
  private static final String MODEL =
      "<link id='wan' capacity='400G'/><flows id='all' route='wan' traffic='1M'/>";
  private static final String CASES =
      """
      grafana-joined.csv     | wan=worker1                           | 1.0632e7 1.0846e7
      grafana-long-title.csv | wan=grafana-long-title                | 2.2132e10 3.8918e10
      grafana-volumes.csv    | wan=big_gan_b00259e3:in               | volumes without an interval
      mrtg-exchange.log      | wan=mrtg-exchange                     | 2.7500e10 9.0521e10
      prtg-hourly.csv        | wan=prtg-hourly:in --timezone +07:00  | 1.0856e5 1.2050e6
      prtg-resaved.csv       | wan=prtg-resaved:in --timezone +07:00 | 9.5678e5 1.3804e6
      rrd-dump-eth0.xml      | wan=rrd-dump-eth0                     | 5.0385e6 1.6255e7
      rrd-dump-v1.xml        | wan=speed                             | does not give its unit
      rrd-fetch.txt          | wan=rrd-fetch                         | 2.6757e10 9.5108e10
      rrd-xport.json         | wan=Outbound                          | does not give its unit
      rrd-xport.json         | wan=Outbound --unit bit/s             | 2.6757e10 9.5108e10
      rrd-xport-no-times.xml | wan=rrd-xport-no-times --unit bit/s   | 2.6757e10 9.5108e10
      transatlantic-5min.csv | wan=transatlantic-5min                | --unit bit/5min
      transatlantic-5min.csv | wan=transatlantic-5min --unit bit/5min | 1.1732e7 1.7438e7
      """;

  @BeforeEach
  void needsTheFiles() {
    assumeTrue(
        Files.isDirectory(DATA), "skipped: the public data files are not beside this checkout");
  }

  static List<String> cases() {
    return CASES.lines().toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isReadRightlyOrRefusedWithItsCause(String line) {
    String[] cells = line.split(" +\\| ");
    String options = "--series " + cells[1];
    if (!Character.isDigit(cells[2].charAt(0))) {
      Fixture.assertRefused(cells[2], () -> Fixture.run(MODEL, options, DATA.resolve(cells[0])));
      return;
    }
    MeasuredDay day = Fixture.run(MODEL, options, DATA.resolve(cells[0])).links().get(0).measured();
    String[] rates = cells[2].split(" ");
    assertEquals(1, day.at(4) / Double.parseDouble(rates[0]), 2e-4);
    assertEquals(1, day.at(21) / Double.parseDouble(rates[1]), 2e-4);
  }

  @Test
  void everyFileHasACase() throws IOException {
    try (Stream<Path> files = Files.list(DATA)) {
      Set<String> names =
          files.map(file -> file.getFileName().toString()).collect(Collectors.toSet());
      assertEquals(
          names, CASES.lines().map(line -> line.split(" ")[0]).collect(Collectors.toSet()));
    }
  }

  /** The figures of the manual. */
  @Test
  void theGrowthOfOneYearForetellsTheNext(@TempDir Path folder) throws IOException {
    TreeMap<Long, Double> rows = new TreeMap<>();
    for (String line : Files.readAllLines(DATA.resolve("mrtg-exchange.log"))) {
      String[] words = line.split(" ");
      rows.put(Long.parseLong(words[0]), Double.parseDouble(words[2]));
    }
    long year = 365 * SeriesTable.DAY;
    long middle = rows.firstKey() + year;
    StringBuilder text = new StringBuilder("end,wan (B/s)\n");
    rows.headMap(middle).forEach((time, rate) -> text.append(time + "," + rate + "\n"));
    // Only daily rows are left of that year, and a calibration needs one day of hours.
    for (long hour = 23; hour >= 0; hour--) {
      text.append(middle - hour * SeriesTable.HOUR + "," + rows.get(middle) + "\n");
    }
    Path file = Files.writeString(folder.resolve("first-year.csv"), text);
    Trend trend = Fixture.run(MODEL, "", file).links().get(0).trend().orElseThrow();
    double actual = volume(rows, middle, middle + year) / volume(rows, middle - year, middle) - 1;
    assertTrue(trend.low() < actual && actual < trend.high());
    assertEquals(0.30, trend.growth(), 0.005);
    assertEquals(0.37, actual, 0.005);
  }

  private static double volume(TreeMap<Long, Double> rows, long from, long to) {
    double bytes = 0;
    for (Map.Entry<Long, Double> row : rows.subMap(from, false, to, true).entrySet()) {
      bytes += row.getValue() * (row.getKey() - rows.lowerKey(row.getKey()));
    }
    return bytes;
  }
}
