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
import org.headroom.model.validation.Validation;
import org.headroom.model.validation.Validator;
import org.headroom.planning.curves.PooledTests;
import org.headroom.report.TextRenderer;
import picocli.CommandLine.Option;

/** The options that change what is asked of a model, for every command that solves it. */
public final class StudyOptions {
  /** Warnings of one kind beyond these few would bury the results. */
  private static final int WARNINGS_PER_RULE = 3;

  private static final int ERRORS_PER_RULE = 10;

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
    return load(Validator.check(ModelFiles.load(file)), context);
  }

  /** Applies the options to a model and prints its warnings, or throws with its errors. */
  public Study load(Validation validation, Context context) {
    int perRule = validation.study().isPresent() ? WARNINGS_PER_RULE : ERRORS_PER_RULE;
    // A line for each finding, even where it quotes a line break.
    List<String> lines = validation.summary(perRule).stream().map(TextRenderer::printable).toList();
    if (validation.study().isEmpty()) {
      throw new InputException(String.join(System.lineSeparator(), lines));
    }
    lines.forEach(context.err()::println);
    return apply(validation.study().get(), context);
  }

  /** Throws if an option has a bad value. */
  public void check() {
    hour();
    testSpeedText.ifPresent(StudyOptions::testSpeed);
  }

  private Study apply(Study study, Context context) {
    Problem problem = study.problem();
    if (testSpeedText.isPresent()) {
      long own = problem.classes().stream().filter(c -> c.traits().testSpeed().isPresent()).count();
      if (own > 0) {
        String unused = "--test-speed is not used for the %s whose test speed the model states.";
        context.warn(List.of(unused.formatted(Words.groups(own))));
      }
      problem = PooledTests.withTestSpeed(problem, testSpeed(testSpeedText.get()));
    }
    if (hour().isEmpty()) {
      return study.withProblem(problem);
    }
    if (!problem.hasProfiles()) {
      context.warn(
          List.of("--hour changes nothing: the model has no profile, so all hours are alike."));
    }
    String name = (study.name().isBlank() ? "Network" : study.name()) + Words.at(hour());
    problem = problem.atHour(hour().getAsInt());
    return new Study(name, problem, study.topology(), study.offers(), study.currency());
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

  private static TestSpeed testSpeed(String text) {
    String option = "--test-speed";
    if (!text.strip().endsWith("%")) {
      return TestSpeed.ofRate(Arguments.positive(option, Arguments.rate(option, text)));
    }
    double share = Arguments.positive(option, Arguments.percentage(option, text));
    if (share > 1) {
      throw new InputException("error: --test-speed cannot be above 100% of the full speed.");
    }
    return TestSpeed.ofShare(share);
  }
}
