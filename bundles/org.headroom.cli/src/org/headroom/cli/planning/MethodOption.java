package org.headroom.cli.planning;

import org.headroom.cli.Context;
import org.headroom.core.Analysis;
import org.headroom.planning.Assessor;
import picocli.CommandLine.Option;

/** The option {@code --method}, for commands that use one method throughout. */
final class MethodOption {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "The method of analysis (default: auto).")
  private String method = Analysis.AUTO;

  Assessor assessor(Context context) {
    return new Assessor(context.analysis(), method);
  }
}
