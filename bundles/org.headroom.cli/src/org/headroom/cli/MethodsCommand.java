package org.headroom.cli;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.answers.Table;
import org.headroom.core.Analysis;
import org.headroom.core.Solver;
import org.headroom.report.TextRenderer;
import picocli.CommandLine.Command;

/** Lists the installed solvers, those of third parties too. */
@Command(name = "methods", description = "List the installed methods.")
public final class MethodsCommand extends Subcommand {
  @Override
  protected int run(Context context) {
    Map<String, String> methods = new LinkedHashMap<>();
    methods.put(Analysis.AUTO, "The most accurate affordable method for each independent part.");
    context.analysis().solvers().stream()
        .sorted(Comparator.comparing(Solver::name))
        .forEach(solver -> methods.put(solver.name(), solver.description()));
    new TextRenderer(context.out(), methods.size())
        .write(
            Table.of("Methods", List.copyOf(methods.keySet()))
                .text("Method", "The name for --method", name -> name)
                .text("For", "What it solves", methods::get)
                .build());
    return ExitCode.DONE;
  }
}
