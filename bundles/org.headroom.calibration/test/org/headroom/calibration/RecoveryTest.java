package org.headroom.calibration;

import static org.headroom.calibration.SeriesTable.DAY;
import static org.headroom.calibration.SeriesTable.HOUR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.headroom.calibration.history.Trend;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.model.validation.Validator;

/**
 * Known traffic must come back from two weeks of counters with 10 % noise and 10 % gaps. An hour's
 * mean then has a standard error of 0.8 %, and the tests allow five of them.
 */
class RecoveryTest {
  private static final double ALLOWED = 5 * 0.1 / Math.sqrt(14 * 12 * 0.9);

  /** A group's links, and its true traffic in bit/s. */
  private record Truth(List<Integer> route, double peak, int busyHour) {
    static Truth of(List<Integer> route, Random random) {
      return new Truth(route, 50e6 + 100e6 * random.nextDouble(), random.nextInt(24));
    }

    double at(int hour) {
      return peak * (0.7 + 0.3 * Math.cos((hour - busyHour) * Math.PI / 12));
    }
  }

  /** A group ends behind each link, so the counters determine them all. */
  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void onATree(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Truth> groups = new ArrayList<>();
    for (int link = 0, links = 2 + random.nextInt(7); link < links; link++) {
      List<Integer> route =
          new ArrayList<>(link == 0 ? List.of() : groups.get(random.nextInt(link)).route);
      route.add(link);
      groups.add(Truth.of(route, random));
    }
    Problem fitted = fit(groups, groups.size(), random);
    for (int k = 0; k < groups.size(); k++) {
      for (int hour = 0; hour < 24; hour++) {
        // A difference of links has the errors of both sides.
        double allowed = ALLOWED * Math.sqrt(2) * load(groups, k, hour);
        assertEquals(groups.get(k).at(hour), traffic(fitted, k, hour), allowed);
      }
    }
  }

  /** More groups than links: the counters determine the loads, and those must be met. */
  @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
  void onAMesh(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int links = 4 + random.nextInt(5);
    List<Truth> groups = new ArrayList<>();
    for (int k = 0; k < 2 * links; k++) {
      int first = k;
      int hops = 1 + random.nextInt(3);
      groups.add(
          Truth.of(
              IntStream.range(0, hops).mapToObj(hop -> (first + hop) % links).toList(), random));
    }
    Problem fitted = fit(groups, links, random);
    for (int link = 0; link < links; link++) {
      for (int hour = 0; hour < 24; hour++) {
        double sum = 0;
        for (int k = 0; k < groups.size(); k++) {
          sum += groups.get(k).route.contains(link) ? traffic(fitted, k, hour) : 0;
        }
        assertEquals(1, sum / load(groups, link, hour), ALLOWED);
      }
    }
  }

  /** Each group crosses two of an odd number of links, which determines them all. */
  @Property(tries = 6, seed = "3", shrinking = ShrinkingMode.OFF)
  void onARing(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int links = 3 + 2 * random.nextInt(2);
    List<Truth> groups =
        IntStream.range(0, links)
            .mapToObj(k -> Truth.of(List.of(k, (k + 1) % links), random))
            .toList();
    Problem fitted = fit(groups, links, random);
    for (int hour = 0; hour < 24; hour++) {
      // A group is half the alternating sum of the links.
      double squares = 0;
      for (int link = 0; link < links; link++) {
        squares += Math.pow(load(groups, link, hour), 2);
      }
      for (int k = 0; k < links; k++) {
        assertEquals(
            groups.get(k).at(hour), traffic(fitted, k, hour), ALLOWED * Math.sqrt(squares) / 2);
      }
    }
  }

  @Example
  void theIntervalOfGrowthHoldsForTrafficThatWanders() throws IOException {
    int links = 200;
    Random random = new Random(4);
    double[] wander = new double[links];
    SeriesTable table = new SeriesTable(titles(links));
    for (long step : new long[] {DAY, HOUR}) {
      table.rows(
          step == DAY ? 364 * DAY : DAY,
          step,
          time ->
              IntStream.range(0, links)
                  .mapToObj(
                      k -> {
                        wander[k] += 0.1 * Math.sqrt(step / (365.0 * DAY)) * random.nextGaussian();
                        return ""
                            + 1e8
                                * Math.pow(1.3, time / (365.25 * DAY))
                                * Math.exp(wander[k] + 0.03 * random.nextGaussian());
                      })
                  .collect(Collectors.joining(",")));
    }
    List<Truth> groups =
        IntStream.range(0, links).mapToObj(k -> Truth.of(List.of(k), random)).toList();
    List<Trend> trends =
        run(groups, links, table, random).links().stream()
            .map(fit -> fit.trend().orElseThrow())
            .toList();
    long held = trends.stream().filter(trend -> trend.low() <= 0.3 && 0.3 <= trend.high()).count();
    assertTrue(held >= 0.9 * links && held < links, held + " of " + links);
    assertEquals(0.3, trends.stream().mapToDouble(Trend::growth).average().orElseThrow(), 0.03);
  }

  private static Problem fit(List<Truth> groups, int links, Random random) throws IOException {
    SeriesTable table = new SeriesTable(titles(links));
    table.rows(
        14 * DAY,
        300,
        time ->
            random.nextDouble() < 0.05
                ? null
                : IntStream.range(0, links)
                    .mapToDouble(link -> load(groups, link, (int) (time / HOUR % 24)))
                    .mapToObj(
                        rate ->
                            random.nextDouble() < 0.05
                                ? ""
                                : "" + Math.round(rate * (1 + 0.1 * random.nextGaussian())))
                    .collect(Collectors.joining(",")));
    return Validator.check(run(groups, links, table, random).network()).requireStudy().problem();
  }

  /** The model starts with traffic that has nothing to do with the truth. */
  private static Calibration run(List<Truth> groups, int links, SeriesTable table, Random random)
      throws IOException {
    StringBuilder model = new StringBuilder();
    IntStream.range(0, links)
        .forEach(link -> model.append("<link id='l" + link + "' capacity='10G'/>"));
    for (int k = 0; k < groups.size(); k++) {
      String route =
          groups.get(k).route.stream().map(link -> "l" + link).collect(Collectors.joining(" "));
      model.append(
          "<flows id='g%d' route='%s' traffic='%dM'/>"
              .formatted(k, route, 1 + random.nextInt(500)));
    }
    Path file = table.write(Path.of(System.getProperty("java.io.tmpdir")));
    try {
      return Fixture.run(model.toString(), "--unit bit/s", file);
    } finally {
      Files.delete(file);
    }
  }

  private static String titles(int links) {
    return IntStream.range(0, links).mapToObj(link -> "l" + link).collect(Collectors.joining(","));
  }

  private static double load(List<Truth> groups, int link, int hour) {
    return groups.stream()
        .filter(group -> group.route.contains(link))
        .mapToDouble(group -> group.at(hour))
        .sum();
  }

  private static double traffic(Problem fitted, int position, int hour) {
    TrafficClass group = fitted.classes().get(position);
    return group.source().offeredTraffic() * group.traits().profile().at(hour);
  }
}
