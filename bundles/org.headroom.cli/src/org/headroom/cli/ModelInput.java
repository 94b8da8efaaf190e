package org.headroom.cli;

import org.headroom.report.TextRenderer;
import java.nio.file.Path;
import org.headroom.core.topology.Study;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Validation;
import org.headroom.model.validation.Validator;

/** A model file that a command works on: the network as written, and compiled. */
public record ModelInput(Network network, Study study) {
  /** Warnings of one kind beyond these few would bury the results. */
  private static final int WARNINGS_PER_RULE = 3;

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
    Study study = validation.requireStudy();
    validation.summary(WARNINGS_PER_RULE).stream().map(TextRenderer::printable).forEach(context.err()::println);
    return new ModelInput(network, study);
  }
}
