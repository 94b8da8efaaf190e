package org.headroom.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.headroom.benchmarks.Command.Times;
import org.headroom.core.support.Units;

/** Commands of the installed product against each other, from start to exit. */
final class WholeCommands {
  private static final int MESH_NODES = 300;
  private static final int[] MODULE_GBITS = {1, 2, 3, 5, 10, 15, 20, 25, 40, 50, 100, 400};

  private WholeCommands() {}

  static List<Figure> analyze(Bench bench) throws IOException {
    int subscribers = bench.size(100_000);
    return List.of(
        againstBareRead(bench, subscribers, "plans", 6),
        againstBareRead(bench, subscribers, "dsl", 6));
  }

  static List<Figure> million(Bench bench) throws IOException {
    return List.of(againstBareRead(bench, bench.size(1_000_000), "plans", 4));
  }

  static List<Figure> mesh(Bench bench) throws IOException {
    int demands = bench.size(100_000);
    Path model = bench.model("mesh", meshElements(demands));
    Times times = Command.race(bench.headroom("analyze", model), bench.headroom("validate", model));
    String what =
        "analyze / validate, %d nodes, %s demands".formatted(MESH_NODES, Units.count(demands));
    return List.of(Figure.atMost(4, what, times.ratio(), times.toString()));
  }

  static List<Figure> searches(Bench bench) throws IOException {
    int subscribers = bench.size(100_000);
    StringBuilder elements =
        AccessNetwork.elements(subscribers, "plans", k -> " minThroughput='80 %'");
    for (int gbits : MODULE_GBITS) {
      long cost = Math.round(10 * Math.pow(gbits, 0.7));
      elements.append("<module capacity='" + gbits + " Gbit/s' cost='" + cost + "'/>\n");
    }
    Path model = bench.model("targets", elements);
    List<Figure> figures = new ArrayList<>();
    for (String search : List.of("analyze --headroom", "report", "failures", "dimension")) {
      Times times =
          Command.race(
              bench.headroom(search, model).withHeap("1g"),
              bench.headroom("analyze", model).withHeap("1g"));
      String what =
          "%s / analyze, %s with targets, in 1 GB".formatted(search, Units.count(subscribers));
      figures.add(Figure.atMost(3, what, times.ratio(), times.toString()));
    }
    return figures;
  }

  private static Figure againstBareRead(Bench bench, int subscribers, String rates, double limit)
      throws IOException {
    Path model = bench.isp(subscribers, rates);
    Command analyze = bench.headroom("analyze", model).withHeap("1g");
    Times times = Command.race(analyze, BareRead.of(bench, model));
    try (Stream<String> rows = Files.lines(analyze.output())) {
      long exact = rows.filter(row -> row.contains("\"exact\"")).count();
      Bench.requireAgreement("the number of exact classes", exact, subscribers, 0);
    }
    String what = "analyze / bare read, %s %s, in 1 GB".formatted(Units.count(subscribers), rates);
    return Figure.atMost(limit, what, times.ratio(), times.toString());
  }

  /** A ring with two random chords from each node. Equal metrics give many equal-cost paths. */
  private static StringBuilder meshElements(int demands) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < MESH_NODES; node++) {
      text.append("<node id='n" + node + "'/>\n");
    }
    for (int cable = 0; cable < 3 * MESH_NODES; cable++) {
      int from = cable % MESH_NODES;
      int to = cable < MESH_NODES ? (from + 1) % MESH_NODES : otherNode(from, random);
      text.append("<link id='a" + cable + "'" + ends(from, to) + " capacity='1 Gbit/s'/>\n");
      text.append("<link id='b" + cable + "'" + ends(to, from) + " capacity='1 Gbit/s'/>\n");
    }
    for (int demand = 0; demand < demands; demand++) {
      int from = random.nextInt(MESH_NODES);
      text.append("<flows id='d" + demand + "'" + ends(from, otherNode(from, random)))
          .append(" traffic='" + (200 + random.nextInt(3600)) + " kbit/s'")
          .append(" peakRate='" + (50 << random.nextInt(4)) + " Mbit/s'/>\n");
    }
    return text;
  }

  private static int otherNode(int node, Random random) {
    return (node + 1 + random.nextInt(MESH_NODES - 1)) % MESH_NODES;
  }

  private static String ends(int from, int to) {
    return " from='n" + from + "' to='n" + to + "'";
  }
}
