package org.headroom.benchmarks;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * A three-level access network in which no two subscribers are alike: 250 to a port at 45 to 80 %
 * load, 5,000 to a metro link at 80 to 90 %, and a core at 97 %.
 */
final class AccessNetwork {
  private static final int[] PLANS = {50, 100, 100, 300, 500, 1000};

  private AccessNetwork() {}

  /**
   * Its elements.
   *
   * @param rates "plans" for five retail plans, "dsl" for any whole rate from 8 to 250 Mbit/s
   * @param attributes further ones for each subscriber
   */
  static StringBuilder elements(int subscribers, String rates, IntFunction<String> attributes) {
    Random random = new Random(1);
    boolean plans = "plans".equals(rates);
    Map<String, Double> loads = new LinkedHashMap<>();
    StringBuilder users = new StringBuilder();
    for (int k = 0; k < subscribers; k++) {
      int rate = plans ? PLANS[random.nextInt(PLANS.length)] : 8 + random.nextInt(243);
      double traffic =
          Math.min(0.3 * rate, 0.2 * Math.sqrt(rate) * Math.exp(2.4 * random.nextDouble() - 1.2));
      String[] route = {"core", "metro-" + k / 5000, "port-" + k / 250};
      for (String link : route) {
        loads.merge(link, traffic, Double::sum);
      }
      users.append(
          String.format(
              Locale.ROOT,
              "  <subscribers id=\"u%d\" route=\"%s\" count=\"1\" accessRate=\"%d Mbit/s\" trafficEach=\"%.4f Mbit/s\"%s/>%n",
              k,
              String.join(" ", route),
              rate,
              traffic,
              attributes.apply(k)));
    }
    StringBuilder text = new StringBuilder();
    loads.forEach(
        (link, traffic) -> {
          double draw = random.nextDouble();
          double load =
              "core".equals(link)
                  ? 0.97
                  : link.startsWith("metro") ? 0.8 + 0.1 * draw : 0.45 + 0.35 * draw;
          long capacity = Math.max(50 * (long) Math.ceil(traffic / load / 50), plans ? 1000 : 250);
          text.append("  <link id=\"" + link + "\" capacity=\"" + capacity + " Mbit/s\"/>\n");
        });
    return text.append(users);
  }
}
