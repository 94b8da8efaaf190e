package org.headroom.cli;

import org.headroom.answers.MethodWords;
import org.headroom.answers.Table;
import org.headroom.report.TextRenderer;
import picocli.CommandLine.Command;

/** Lists the installed solvers, those of third parties too. */
@Command(name = "methods", description = "List the installed methods.")
public final class MethodsCommand extends Subcommand {
  @Override
  protected int run(Context context) {
    Table table =
        Table.of("Methods", MethodWords.installed(context.analysis()))
            .text("Method", "The name for --method", MethodWords::name)
            .text("For", "What it solves", MethodWords::description)
            .build();
    new TextRenderer(context.out(), table.rows()).write(table);
    return ExitCode.DONE;
  }
}
