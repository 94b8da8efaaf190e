package org.headroom.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.core.topology.Study;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.validation.Severity;
import org.headroom.model.validation.Validation;
import org.headroom.model.validation.Validator;
import org.headroom.report.TextRenderer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code headroom validate}: the findings of model files. Any error makes the exit code 2. */
@Command(name = "validate", description = "Check models for errors and doubtful values.")
public final class ValidateCommand extends Subcommand {
  private static final int LINES_PER_RULE = 10;

  @Parameters(arity = "1..*", paramLabel = "MODEL", description = "The .headroom files.")
  private List<Path> models = new ArrayList<>();

  @Option(names = "--all", description = "List every finding as text, not ten of each kind.")
  private boolean all;

  @Mixin private FormatOption format = new FormatOption();

  @Override
  protected int run(Context context) throws IOException {
    List<FindingRow> rows = new ArrayList<>();
    boolean valid = true;
    for (Path model : models) {
      try {
        Validation validation = Validator.check(ModelFiles.load(model));
        valid &= validation.study().isPresent();
        if (format.value() == Format.TEXT) {
          ModelInput.lines(validation, all ? Integer.MAX_VALUE : LINES_PER_RULE)
              .forEach(context.out()::println);
          context.out().println(TextRenderer.printable(model + ": " + verdict(validation)));
        } else {
          validation.findings().forEach(finding -> rows.add(FindingRow.of(finding)));
        }
      } catch (InputException e) {
        valid = false;
        context.out().flush();
        context.error(e.getMessage());
        rows.add(FindingRow.unreadable(model, e));
      }
    }
    if (format.value() == Format.JSON) {
      FindingRow.writeJson(rows, valid, context.out());
    } else if (format.value() == Format.CSV) {
      FindingRow.writeCsv(rows, context.out());
    }
    return valid ? ExitCode.DONE : ExitCode.BAD_INPUT;
  }

  private static String verdict(Validation validation) {
    long warnings = validation.count(Severity.WARNING);
    String also = warnings == 0 ? "" : ", " + Units.count(warnings, "warning", "warnings");
    return validation
            .study()
            .map(Study::problem)
            .map(
                problem ->
                    "valid, with "
                        + Units.count(problem.links().size(), "link", "links")
                        + " and "
                        + Units.count(problem.classes().size(), "group", "groups"))
            .orElseGet(() -> Units.count(validation.count(Severity.ERROR), "error", "errors"))
        + also
        + ".";
  }
}
