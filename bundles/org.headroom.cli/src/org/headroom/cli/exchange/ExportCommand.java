package org.headroom.cli.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.headroom.cli.Context;
import org.headroom.cli.ExitCode;
import org.headroom.cli.Subcommand;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.InputException;
import org.headroom.exchange.Exporter;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a model as tables. It need not be valid: a spreadsheet is a good place to complete it. */
@Command(name = "export", description = "Write a model as tables that import reads back.")
public final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "The model to export.")
  private Path model;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "An .xlsx workbook, a folder for CSV files, or with --table a .csv file.")
  private Path output;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description =
          "Only this table: network, profiles, modules, sites, links, subscribers, flows or populations. Without --output it goes to standard output.")
  private String table;

  @Override
  protected int run(Context context) throws IOException {
    if (output == null && table == null) {
      throw new InputException(
          "error: name an .xlsx file or a folder with --output, or a table to print with --table.");
    }
    Network network = ModelFiles.load(model);
    Exporter.caveat(network).ifPresent(caveat -> context.warn(List.of(model + ": " + caveat)));
    if (output == null) {
      Exporter.write(network, table, context.out());
    } else {
      AtomicFiles.requireDistinct(model, Exporter.replaced(output));
      Exporter.write(network, output, table)
          .forEach(line -> context.out().print("Wrote " + line + ".\n"));
    }
    context.out().flush();
    return ExitCode.DONE;
  }
}
