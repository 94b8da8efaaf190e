package org.headroom.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.headroom.benchmarks.Command.Times;
import org.headroom.core.support.Units;

/** What an optional part of the model adds to {@code analyze}. */
final class Features {
  private static final String PROFILES =
      """
      <profile id="homes" hours="45 30 20 15 12 14 20 30 38 42 45 48 52 52 54 58 65 72 80 88 96 100 90 65"/>
      <profile id="offices" hours="8 6 6 6 6 8 15 35 70 92 98 100 85 90 96 92 78 52 28 18 14 12 10 9"/>
      """;
  private static final int CUSTOMERS_A_SECTOR = 30;
  private static final int SECTORS_A_TOWER = 4;
  private static final int TOWERS_A_HUB = 25;

  private Features() {}

  static List<Figure> hours(Bench bench) throws IOException {
    int subscribers = bench.size(100_000);
    StringBuilder elements =
        AccessNetwork.elements(
            subscribers, "plans", k -> k % 5 == 0 ? " profile='offices'" : " profile='homes'");
    Path model = bench.model("hours", elements.insert(0, PROFILES));
    return compare(
        bench,
        model,
        bench.isp(subscribers, "plans"),
        3,
        "two profiles / none, " + Units.count(subscribers));
  }

  static List<Figure> passRates(Bench bench) throws IOException {
    int subscribers = bench.size(100_000);
    Path model =
        bench.model(
            "tests",
            AccessNetwork.elements(subscribers, "plans", k -> "")
                .insert(0, "<defaults testSpeed='80 %'/>\n"));
    return compare(
        bench,
        model,
        bench.isp(subscribers, "plans"),
        1.5,
        "pass rates / none, " + Units.count(subscribers));
  }

  static List<Figure> sectors(Bench bench) throws IOException {
    int sectors = bench.size(2000);
    return compare(
        bench,
        bench.model("sectors", towers(sectors, true)),
        bench.model("wired", towers(sectors, false)),
        3,
        Units.count(sectors) + " sectors / the same wired");
  }

  private static List<Figure> compare(
      Bench bench, Path with, Path without, double limit, String what) throws IOException {
    Times times = Command.race(bench.headroom("analyze", with), bench.headroom("analyze", without));
    return List.of(Figure.atMost(limit, "analyze, " + what, times.ratio(), times.toString()));
  }

  /** Sectors of 200 Mbit/s at about half their airtime, where no two radios have the same rate. */
  private static StringBuilder towers(int sectors, boolean radio) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("<link id='core' capacity='" + 70 * sectors + "M'/>\n");
    for (int s = 0; s < sectors; s++) {
      int tower = s / SECTORS_A_TOWER;
      int hub = tower / TOWERS_A_HUB;
      text.append(
          s % (SECTORS_A_TOWER * TOWERS_A_HUB) == 0
              ? "<link id='h" + hub + "' capacity='10G'/>\n"
              : "");
      text.append(s % SECTORS_A_TOWER == 0 ? "<link id='t" + tower + "' capacity='500M'/>\n" : "");
      text.append(
          "<link id='s" + s + "' capacity='200M'" + (radio ? " sector='true'" : "") + "/>\n");
      for (int c = 0; c < CUSTOMERS_A_SECTOR; c++) {
        String radioRate =
            String.format(Locale.ROOT, " radioRate='%.1fM'", 40 + 160 * random.nextDouble());
        text.append(
            String.format(
                Locale.ROOT,
                "<subscribers id='u%d-%d' route='core h%d t%d s%d' accessRate='%dM' trafficEach='%.3fM'%s/>%n",
                s,
                c,
                hub,
                tower,
                s,
                25 << random.nextInt(3),
                0.5 + 2.5 * random.nextDouble(),
                radio ? radioRate : ""));
      }
    }
    return text;
  }
}
