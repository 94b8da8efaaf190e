package org.headroom.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.headroom.answers.Words;
import org.headroom.core.Problem;
import org.headroom.core.TestSpeed;
import org.headroom.core.support.InputException;
import org.headroom.core.topology.Study;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.planning.curves.PooledTests;
import picocli.CommandLine.Option;

/** The options that change what is asked of a model, for every command that solves it. */
public final class StudyOptions {
  @Option(
      names = "--hour",
      paramLabel = "H",
      description = "Answer for the hour from H:00, 0 to 23 (default: every hour).")
  private Optional<String> hourText = Optional.empty();

  @Option(
      names = "--test-speed",
      paramLabel = "SPEED",
      description =
          "The speed that tests must reach, for groups that state none: a rate, or a share of the full speed such as 80%%.")
  private Optional<String> testSpeedText = Optional.empty();

  /** Loads a model and applies the options. Its EMF objects, most of the memory, are not kept. */
  public Study load(Path file, Context context) {
    check();
    return load(ModelFiles.load(file), context);
  }

  /** Compiles a model and applies the options. */
  public Study load(Network network, Context context) {
    return apply(ModelInput.of(network, context).study(), context);
  }

  /** Throws if an option has a bad value. */
  public void check() {
    hour();
    testSpeed();
  }

  private Study apply(Study study, Context context) {
    Problem problem = study.problem();
    if (testSpeed().isPresent()) {
      long own = problem.classes().stream().filter(c -> c.traits().testSpeed().isPresent()).count();
      if (own > 0) {
        context.warn(
            List.of(
                "--test-speed is not used for the "
                    + Words.groups(own)
                    + " whose test speed the model states."));
      }
      problem = PooledTests.withTestSpeed(problem, testSpeed().get());
    }
    if (hour().isEmpty()) {
      return study.withProblem(problem);
    }
    if (!problem.hasProfiles()) {
      context.warn(
          List.of("--hour changes nothing: the model has no profile, so all hours are alike."));
    }
    String name =
        (study.name().isBlank() ? "Network" : study.name())
            + " at "
            + Words.hour(hour().getAsInt());
    return new Study(
        name,
        problem.atHour(hour().getAsInt()),
        study.topology(),
        study.offers(),
        study.currency());
  }

  /** The chosen hour. */
  public OptionalInt hour() {
    return hourText.stream().mapToInt(StudyOptions::hour).findAny();
  }

  private static int hour(String text) {
    if (!text.matches("([01]?\\d|2[0-3])(:00)?")) {
      throw new InputException(
          "error: --hour must be a whole hour from 0 to 23, but is '" + text + "'.");
    }
    return Integer.parseInt(text.replace(":00", ""));
  }

  private Optional<TestSpeed> testSpeed() {
    String option = "--test-speed";
    return testSpeedText.map(
        text -> {
          if (!text.strip().endsWith("%")) {
            return TestSpeed.ofRate(Arguments.positive(option, Arguments.rate(option, text)));
          }
          double share = Arguments.positive(option, Arguments.percentage(option, text));
          if (share > 1) {
            throw new InputException("error: --test-speed cannot be above 100% of the full speed.");
          }
          return TestSpeed.ofShare(share);
        });
  }
}
