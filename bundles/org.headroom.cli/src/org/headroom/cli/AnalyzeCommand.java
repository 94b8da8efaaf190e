package org.headroom.cli;

import org.headroom.core.support.InputException;
import picocli.CommandLine.Command;

/** Reserves the name; the command is not built yet. */
@Command(name = "analyze", hidden = true)
public final class AnalyzeCommand extends Subcommand {
  @Override
  protected int run(Context context) {
    throw new InputException("error: this release has no analyze command.");
  }
}
