package org.headroom.benchmarks;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Valid models of shapes that defeat naive searches: the slowest command on each, in 2 GB. */
final class AwkwardShapes {
  private static final List<String> COMMANDS =
      List.of("analyze", "analyze --headroom", "dimension", "failures", "sweep", "report");

  private record Shape(String name, CharSequence elements) {}

  private AwkwardShapes() {}

  static List<Figure> measure(Bench bench) throws IOException {
    Command small = bench.headroom("analyze", bench.unpack("tree.headroom"));
    double unit = Math.min(small.run(), small.run());
    List<Figure> figures = new ArrayList<>();
    for (Shape shape : shapes(bench)) {
      Path model =
          bench.model(
              shape.name,
              "<module capacity='10G' cost='4'/><module capacity='100G' cost='20'/><node id='n0'/>\n"
                  + shape.elements);
      String slowest = "";
      double most = 0;
      for (String command : COMMANDS) {
        double seconds = bench.headroom(command, model).withHeap("2g").run();
        slowest = seconds > most ? command : slowest;
        most = Math.max(most, seconds);
      }
      figures.add(
          Figure.atMost(
              30,
              slowest + " of " + shape.name + " / analyze of a small model",
              most / unit,
              Figure.against(most, unit)));
    }
    return figures;
  }

  private static List<Shape> shapes(Bench bench) {
    int depth = bench.size(5000);
    return List.of(
        new Shape("chain", chain(depth, 1)),
        new Shape("short-chain", chain(depth, depth / 5)),
        new Shape("star", star(bench.size(50_000))),
        new Shape("primes", primes(bench.size(3000))),
        new Shape(
            "billion",
            link("n0", "n1", "1000 Tbit/s") + users("n1", 1_000_000_000, "100M", "0.9M")));
  }

  private static StringBuilder chain(int links, int usersEvery) {
    StringBuilder text = new StringBuilder();
    for (int k = 1; k <= links; k++) {
      text.append(link("n" + (k - 1), "n" + k, "1G"));
      text.append(k % usersEvery == 0 ? users("n" + k, usersEvery, "100M", "0.15M") : "");
    }
    return text;
  }

  private static StringBuilder star(int leaves) {
    StringBuilder text = new StringBuilder(link("n0", "hub", "100G"));
    for (int k = 1; k <= leaves; k++) {
      text.append(link("hub", "n" + k, "1G")).append(users("n" + k, 2, "500M", "0.9M"));
    }
    return text;
  }

  /** Access rates with no common divisor. */
  private static StringBuilder primes(int subscribers) {
    StringBuilder text = new StringBuilder(link("n0", "n1", "3.3G"));
    BigInteger rate = BigInteger.valueOf(10_000);
    for (int k = 0; k < subscribers; k++) {
      rate = rate.nextProbablePrime();
      text.append(users("n1", 1, rate + "k", "1M"));
    }
    return text;
  }

  private static String link(String from, String to, String capacity) {
    return "<node id='%s'/><link id='to-%s' from='%s' to='%s' capacity='%s'/>%n"
        .formatted(to, to, from, to, capacity);
  }

  private static String users(String site, int count, String rate, String traffic) {
    return "<subscribers id='%s-%s' from='n0' to='%s' count='%d' accessRate='%s' trafficEach='%s' minThroughput='80 %%'/>%n"
        .formatted(site, rate, site, count, rate, traffic);
  }
}
