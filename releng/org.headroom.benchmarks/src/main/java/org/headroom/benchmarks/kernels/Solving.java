package org.headroom.benchmarks.kernels;

import java.nio.file.Path;
import org.headroom.core.Analysis;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Simulator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Solves or simulates a model that is already loaded. */
@State(Scope.Benchmark)
public class Solving {
  @Param("")
  String model;

  @Param(Analysis.AUTO)
  String method;

  @Param("1000000")
  long flows;

  private Analysis analysis;
  private Problem problem;

  /** Loads the model, untimed. */
  @Setup
  public void load() {
    analysis = Analysis.fromClassPath();
    problem = Models.load(Path.of(model));
  }

  /** One whole solve by the method. */
  @Benchmark
  public Result solve() {
    return analysis.solve(problem, method, Progress.NONE);
  }

  /** One whole simulation, with its warm-up and statistics. */
  @Benchmark
  public Result simulate() {
    return Models.simulate(Simulator.in(analysis), problem, flows);
  }
}
