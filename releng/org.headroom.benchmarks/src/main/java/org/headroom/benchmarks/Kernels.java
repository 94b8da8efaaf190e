package org.headroom.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.headroom.benchmarks.kernels.Convolving;
import org.headroom.benchmarks.kernels.Models;
import org.headroom.core.Analysis;
import org.headroom.core.Metric;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.support.Units;

/** The analytic methods, timed by JMH, against their peers. */
final class Kernels {
  private static final double EQUAL = 1e-9;
  private static final int BRANCHES = 4;
  private static final int ROUNDS = 3;
  private static final String ERLANG_C =
      "pkg load queueing; best = Inf;"
          + " for k = 1:5; tic; c = erlangc(99000, 100000); best = min(best, toc); end;"
          + " printf('waits=%.17g seconds=%.9g\\n', c, best)";

  private Kernels() {}

  static List<Figure> subsets(Bench bench) throws IOException {
    int classes = bench.small() ? 8 : 20;
    Path model = bench.model("twenty", treeElements(classes));
    Result byTree = solve(model, "tree");
    Result bySubsets = solve(model, "subsets");
    for (int c = 0; c < classes; c++) {
      double expected = bySubsets.classes().get(c).metrics().get(Metric.THROUGHPUT);
      double actual = byTree.classes().get(c).metrics().get(Metric.THROUGHPUT);
      Bench.requireAgreement("a throughput", actual, expected, EQUAL * expected);
    }
    double slow = Jmh.solving(model, "subsets").iterations(1, 2).seconds();
    // So short a call is recompiled for many seconds, and is slow meanwhile.
    double fast = Jmh.solving(model, "tree").iterations(10, 20).seconds();
    String what = "subsets / tree, " + classes + " classes, equal results";
    return List.of(Figure.atLeast(1000, what, slow / fast, Figure.against(slow, fast)));
  }

  static List<Figure> erlang(Bench bench) throws IOException {
    Command octave =
        bench
            .command("octave-cli", "--norc", "--quiet", "--eval", ERLANG_C)
            .runOrAskFor("octave", "octave-queueing");
    Path model =
        bench.model(
            "erlang",
            "<link id='link' capacity='100 Gbit/s'/>\n"
                + "<flows id='calls' route='link' traffic='99 Gbit/s' peakRate='1 Mbit/s'/>\n");
    double waits =
        solve(model, "multirate").classes().get(0).metrics().get(Metric.ARRIVAL_CONGESTION);
    Bench.requireAgreement("Erlang C", waits, octave.printed("waits"), EQUAL * waits);
    double slow = octave.printed("seconds");
    double fast = Jmh.solving(model, "multirate").seconds();
    String what = "Octave's erlangc(99000, 100000) / multirate";
    return List.of(Figure.atLeast(50, what, slow / fast, Figure.against(slow, fast)));
  }

  static List<Figure> cores(Bench bench) {
    if (Runtime.getRuntime().availableProcessors() < 2) {
      throw new Unavailable("it needs two cores", null);
    }
    int subscribers = bench.size(100_000);
    Path model = bench.isp(subscribers, "dsl");
    double one = Double.MAX_VALUE;
    double two = Double.MAX_VALUE;
    // In turns, as a shared machine's speed drifts from one minute to the next.
    for (int round = 0; round < ROUNDS; round++) {
      one = Math.min(one, Jmh.solving(model, Analysis.AUTO).cores(1).iterations(4, 4).seconds());
      two = Math.min(two, Jmh.solving(model, Analysis.AUTO).cores(2).iterations(4, 4).seconds());
    }
    String what = "one core / two, solving " + Units.count(subscribers) + " dsl";
    return List.of(Figure.atLeast(1.6, what, one / two, Figure.against(one, two)));
  }

  static List<Figure> convolution(Bench bench) throws IOException {
    Command loop =
        bench.command(bench.compile("peak", List.of("-march=native", "-ffp-contract=fast"), "g++"));
    loop.run();
    double peak = loop.printed("multiply_adds_per_s");
    double rate = Convolving.TAPS * Convolving.POINTS / Jmh.convolving().seconds();
    String what =
        "convolution of %d by %d points / one core's peak"
            .formatted(Convolving.TAPS, Convolving.POINTS);
    String basis =
        Units.number(rate / 1e9)
            + " against "
            + Units.number(peak / 1e9)
            + " billion multiply-adds a second";
    return List.of(Figure.stated(what, rate / peak, basis));
  }

  private static Result solve(Path model, String method) {
    return Analysis.fromClassPath().solve(Models.load(model), method, Progress.NONE);
  }

  /** A trunk, four branches, and a leaf for each class. */
  private static StringBuilder treeElements(int classes) {
    StringBuilder text = new StringBuilder("<link id='trunk' capacity='10 Gbit/s'/>\n");
    for (int branch = 0; branch < BRANCHES; branch++) {
      text.append("<link id='b" + branch + "' capacity='" + (3 + branch % 2) + " Gbit/s'/>\n");
    }
    for (int c = 0; c < classes; c++) {
      text.append("<link id='l" + c + "' capacity='" + (1000 + 500 * (c % 3)) + " Mbit/s'/>\n")
          .append("<flows id='c" + c + "' route='trunk b" + c % BRANCHES + " l" + c + "'")
          .append(" traffic='" + (300 + 10 * c) + " Mbit/s'/>\n");
    }
    return text;
  }
}
