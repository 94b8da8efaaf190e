package org.headroom.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one kernel with JMH, in a JVM of its own with the product's garbage collector. */
final class Jmh {
  private static final TimeValue ITERATION = TimeValue.milliseconds(500);

  private final ChainedOptionsBuilder options =
      new OptionsBuilder()
          .forks(1)
          .mode(Mode.AverageTime)
          .timeUnit(TimeUnit.SECONDS)
          .warmupTime(ITERATION)
          .measurementTime(ITERATION)
          .jvmArgsPrepend("-XX:+UseParallelGC", "-XX:MaxRAMPercentage=60")
          .shouldFailOnError(true)
          .verbosity(VerboseMode.SILENT);

  private Jmh(String method) {
    options.include("\\." + method + "$");
    iterations(4, 3);
  }

  static Jmh convolving() {
    return new Jmh("convolve");
  }

  static Jmh solving(Path model, String method) {
    Jmh jmh = new Jmh("solve");
    jmh.options.param("model", model.toString()).param("method", method);
    return jmh;
  }

  static Jmh simulating(Path model, long flows) {
    Jmh jmh = new Jmh("simulate");
    jmh.options.param("model", model.toString()).param("flows", Long.toString(flows));
    return jmh;
  }

  /** An iteration lasts half a second, or one call if that is longer. */
  Jmh iterations(int warmUp, int measured) {
    options.warmupIterations(warmUp).measurementIterations(measured);
    return this;
  }

  /** Lets parallel streams and the collector use only this many cores. */
  Jmh cores(int count) {
    options.jvmArgsAppend(
        "-XX:ActiveProcessorCount=" + count,
        "-Djava.util.concurrent.ForkJoinPool.common.parallelism=" + (count - 1));
    return this;
  }

  /** The seconds per call in the fastest iteration. */
  double seconds() {
    try {
      return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics().getMin();
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH failed: " + e.getMessage(), e);
    }
  }
}
