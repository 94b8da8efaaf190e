package org.headroom.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What every command shares. Bad input is thrown as an exception and {@link Main} reports it. */
@Command(sortOptions = false, usageHelpAutoWidth = false)
public abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Override
  public final Integer call() throws IOException {
    return run(main.context());
  }

  /** Does the work and returns an {@link ExitCode}. */
  protected abstract int run(Context context) throws IOException;
}
