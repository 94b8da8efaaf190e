package org.headroom.benchmarks.kernels;

import java.nio.file.Path;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Sharing;
import org.headroom.core.SimulationOptions;
import org.headroom.core.Simulator;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.validation.Validator;

/** Loads and simulates model files in this process. */
public final class Models {
  private Models() {}

  /** The problem in a file. */
  public static Problem load(Path file) {
    return Validator.check(ModelFiles.load(file)).requireStudy().problem();
  }

  /** Simulates under max-min fairness, on one thread. */
  public static Result simulate(Simulator simulator, Problem problem, long flows) {
    SimulationOptions options = SimulationOptions.DEFAULT.withFlows(flows).withThreads(1);
    return simulator.simulate(problem.withSharing(Sharing.MAX_MIN), options, Progress.NONE);
  }
}
