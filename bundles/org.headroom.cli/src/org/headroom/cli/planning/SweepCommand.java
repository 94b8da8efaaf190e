package org.headroom.cli.planning;

import org.headroom.cli.Context;
import org.headroom.cli.Subcommand;
import org.headroom.core.support.InputException;
import picocli.CommandLine.Command;

/** Reserves the name; the command is not built yet. */
@Command(name = "sweep", hidden = true)
public final class SweepCommand extends Subcommand {
  @Override
  protected int run(Context context) {
    throw new InputException("error: this release has no sweep command.");
  }
}
