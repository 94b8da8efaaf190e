package org.headroom.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.headroom.benchmarks.kernels.Models;
import org.headroom.core.Analysis;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Simulator;
import org.headroom.core.support.Units;

/** The simulator on one thread. Neither side's time includes starting or reading the network. */
final class Simulations {
  private static final int FLOWS = 3_000_000;

  /** A longer run may also warm up for longer than the run of one flow that it is set against. */
  private static final int SCALING_FLOWS = 2_000_000;

  private static final int PEER_FLOWS = 300_000;
  private static final int PEER_RUNS = 3;

  private Simulations() {}

  static List<Figure> simGrid(Bench bench) throws IOException {
    Path driver =
        bench.compile(
            "simgrid_driver", List.of("-lsimgrid"), "g++", "libsimgrid-dev", "libboost-dev");
    Simulator simulator = Simulator.in(Analysis.fromClassPath());
    int flows = bench.size(FLOWS);
    List<Figure> figures = new ArrayList<>();
    for (String workload : List.of("single", "tree")) {
      Command peer =
          bench.command(driver, workload, bench.size(PEER_FLOWS), 1, "--cfg=network/optim:Full");
      double theirs = 0;
      for (int run = 0; run < PEER_RUNS; run++) {
        peer.run();
        theirs = Math.max(theirs, peer.printed("flows_per_s"));
      }
      Path model = bench.unpack(workload + ".headroom");
      Result result = Models.simulate(simulator, Models.load(model), FLOWS / 3);
      Bench.requireAgreement(
          "the mean duration",
          result.classes().get(0).metrics().get(Metric.MEAN_DURATION),
          peer.printed("mean_duration_s"),
          3 * peer.printed("ci95"));
      double ours = flows / Jmh.simulating(model, flows).iterations(2, PEER_RUNS).seconds();
      String basis = Units.number(ours) + " against " + Units.number(theirs);
      figures.add(
          Figure.atLeast(25, "flows per second / SimGrid's, " + workload, ours / theirs, basis));
    }
    return figures;
  }

  static List<Figure> scaling(Bench bench) throws IOException {
    int many = bench.size(100_000);
    String what = "time per flow, " + Units.count(many) + " / 200 equal subscribers";
    return List.of(perFlow(bench, what, onOneLink(bench, many), onOneLink(bench, 200)));
  }

  static List<Figure> scalingInTree(Bench bench) {
    int many = bench.size(100_000);
    String what = "time per flow, " + Units.count(many) + " / 200 different subscribers";
    return List.of(perFlow(bench, what, bench.isp(many, "plans"), bench.isp(200, "plans")));
  }

  private static Figure perFlow(Bench bench, String what, Path large, Path small) {
    double fast = secondsPerFlow(Models.load(small), bench.size(SCALING_FLOWS));
    double slow = secondsPerFlow(Models.load(large), bench.size(SCALING_FLOWS));
    return Figure.atMost(4, what, slow / fast, Figure.against(slow, fast));
  }

  /** What a flow adds to a run of one flow, which has the same set-up and warm-up. */
  private static double secondsPerFlow(Problem problem, int flows) {
    // The first run is for the compiler.
    seconds(problem, flows / 3);
    return (seconds(problem, flows) - seconds(problem, 1)) / flows;
  }

  private static double seconds(Problem problem, int flows) {
    Simulator simulator = Simulator.in(Analysis.fromClassPath());
    long start = System.nanoTime();
    Models.simulate(simulator, problem, flows);
    return (System.nanoTime() - start) / 1e9;
  }

  /** The second SimGrid workload, with a link that grows to stay at a load of 0.9. */
  private static Path onOneLink(Bench bench, int count) throws IOException {
    return bench.model(
        "equal-" + count,
        ("<link id='link' capacity='" + 5L * count + " Mbit/s'/>\n")
            + ("<subscribers id='homes' route='link' count='" + count + "' accessRate='100 Mbit/s'")
            + " trafficEach='4.5 Mbit/s' meanSize='10 MB'/>\n");
  }
}
