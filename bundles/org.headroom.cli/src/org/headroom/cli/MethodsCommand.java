package org.headroom.cli;

import java.util.Comparator;
import org.headroom.core.Analysis;
import org.headroom.core.Solver;
import org.headroom.report.TextTable;
import picocli.CommandLine.Command;

/** Lists the installed solvers, those of third parties too. */
@Command(name = "methods", description = "List the installed methods.")
public final class MethodsCommand extends Subcommand {
  @Override
  protected int run(Context context) {
    TextTable table = new TextTable().left("Method").left("For");
    table.row(Analysis.AUTO, "The most accurate affordable method for each independent part.");
    context.analysis().solvers().stream()
        .sorted(Comparator.comparing(Solver::name))
        .forEach(solver -> table.row(solver.name(), solver.description()));
    table.writeTo(context.out());
    return ExitCode.DONE;
  }
}
