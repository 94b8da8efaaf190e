package org.headroom.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Sharing;
import org.headroom.core.SimulationOptions;
import org.headroom.core.topology.Study;
import org.headroom.model.quantity.Decimal;
import org.headroom.model.quantity.Share;
import org.headroom.planning.Assessment;
import org.headroom.report.output.AnalysisOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The same metrics as {@code analyze}, by simulation. */
@Command(
    name = "simulate",
    description = "Simulate the transfers under the model's sharing policy.",
    footer = {"", "Ctrl-C ends the run and prints the results so far."})
public final class SimulateCommand extends ModelCommand {
  private static final String POLICIES = "balanced, maxMin, userMaxMin or alphaFair";

  @Spec private CommandSpec spec;

  @Option(
      names = "--precision",
      paramLabel = "PERCENT",
      description = "Run until every speed and pass rate is known this well (default: 1%%).")
  private String precision;

  @Option(names = "--flows", paramLabel = "N", description = "Run for N transfers instead.")
  private String flows;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Give up on the precision after N transfers (default: about a minute's work).")
  private String limit;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "Share by " + POLICIES + ", not as the model says.")
  private String policy;

  @Option(names = "--alpha", paramLabel = "A", description = "The exponent of alphaFair.")
  private String alpha;

  @Option(
      names = "--test",
      paramLabel = "TIME",
      description = "Also run timed speed tests of this length, such as 10s.")
  private String test;

  @Option(
      names = "--connections",
      paramLabel = "N",
      description = "The parallel connections of a timed test (default: 1).")
  private Integer connections;

  @Option(names = "--seed", paramLabel = "S", description = "The random seed (default: 1).")
  private long seed = SimulationOptions.DEFAULT.seed();

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "The most threads (default: every core). Results do not depend on it.")
  private int threads = SimulationOptions.DEFAULT.threads();

  @Override
  protected int run(Context context) throws IOException {
    SimulationOptions options = options();
    Optional<Sharing> sharing = sharing();
    Study study = asked.load(model, context);
    Problem problem = sharing.map(study.problem()::withSharing).orElse(study.problem());
    try (Interruption interruption = new Interruption()) {
      Function<Progress, Result> run =
          bar -> context.analysis().simulate(problem, options, interruption.cancelling(bar));
      Result result = context.compute("Simulating", model, run);
      printer.write(new AnalysisOutput(study, Assessment.of(problem, result)), context);
      context.out().flush();
    }
    return ExitCode.DONE;
  }

  private SimulationOptions options() {
    if (flows != null && (precision != null || limit != null)) {
      throw misuse("--flows fixes the length of the run, so leave out --precision and --limit.");
    }
    if (threads < 1) {
      throw misuse("--threads must be at least 1, but is " + threads + ".");
    }
    SimulationOptions options = SimulationOptions.DEFAULT.withSeed(seed).withThreads(threads);
    if (precision != null) {
      double fraction = Share.of(precision).value();
      if (!(fraction > 0 && fraction < 1)) {
        String rule = "--precision must be a percentage between 0 and 100, such as 1%";
        throw misuse(rule + ", but is '" + precision + "'.");
      }
      options = options.withPrecision(fraction);
    }
    if (test != null || connections != null) {
      options = withTest(options);
    }
    if (limit != null) {
      options = options.withLimit(Arguments.flows("--limit", limit));
    }
    return flows == null ? options : options.withFlows(Arguments.flows("--flows", flows));
  }

  private SimulationOptions withTest(SimulationOptions options) {
    if (test == null) {
      throw misuse("--connections goes only with --test.");
    }
    int count = connections == null ? 1 : connections;
    int most = SimulationOptions.TimedTest.MOST_CONNECTIONS;
    if (count < 1 || count > most) {
      throw misuse("--connections must be from 1 to %s, but is %s.".formatted(most, count));
    }
    return options.withTest(Arguments.testSeconds(test), count);
  }

  private Optional<Sharing> sharing() {
    if (policy == null && alpha == null) {
      return Optional.empty();
    }
    String name = policy == null ? "alphafair" : policy.toLowerCase(Locale.ROOT);
    if (alpha != null && !"alphafair".equals(name)) {
      throw misuse("--alpha goes only with --policy alphaFair.");
    }
    return Optional.of(
        switch (name) {
          case "balanced" -> Sharing.BALANCED;
          case "maxmin" -> Sharing.MAX_MIN;
          case "usermaxmin" -> Sharing.USER_MAX_MIN;
          case "alphafair" -> Sharing.alphaFair(exponent());
          default -> throw misuse("--policy must be " + POLICIES + ", but is '" + policy + "'.");
        });
  }

  private double exponent() {
    double value = alpha == null ? Double.NaN : Decimal.of(alpha).value();
    if (!(value > 0)) {
      throw misuse("alphaFair needs --alpha with a number above 0, such as 2.");
    }
    return value;
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
