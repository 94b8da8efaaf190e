package org.headroom.cli;

import org.headroom.core.Analysis;
import org.headroom.planning.Assessor;
import picocli.CommandLine.Option;

/** The option {@code --method}, for commands that use one method throughout. */
public final class MethodOption {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "The method (default: auto). 'headroom methods' lists them.")
  private String method = Analysis.AUTO;

  /** An assessor that uses it. */
  public Assessor assessor(Context context) {
    return new Assessor(context.analysis(), method);
  }
}
