package org.headroom.cli;

import java.nio.file.Path;
import java.util.List;
import org.headroom.core.support.InputException;
import org.headroom.core.topology.Study;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Validation;
import org.headroom.model.validation.Validator;
import org.headroom.report.TextRenderer;

/** A model file that a command works on: the network as written, and compiled. */
public record ModelInput(Network network, Study study) {
  /** Warnings of one kind beyond these few would bury the results. */
  private static final int WARNINGS_PER_RULE = 3;

  private static final int ERRORS_PER_RULE = 10;

  /**
   * Loads, validates and compiles a file, and prints its warnings to standard error.
   *
   * @throws InputException with the findings, if any is an error
   */
  public static ModelInput load(Path file, Context context) {
    return of(ModelFiles.load(file), context);
  }

  static ModelInput of(Network network, Context context) {
    Validation validation = Validator.check(network);
    Study study =
        validation
            .study()
            .orElseThrow(
                () ->
                    new InputException(
                        String.join(System.lineSeparator(), lines(validation, ERRORS_PER_RULE))));
    lines(validation, WARNINGS_PER_RULE).forEach(context.err()::println);
    return new ModelInput(network, study);
  }

  /** A line for each finding, even where it quotes a line break. */
  static List<String> lines(Validation validation, int perRule) {
    return validation.summary(perRule).stream().map(TextRenderer::printable).toList();
  }
}
