package org.headroom.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.answers.Words;
import org.headroom.core.Problem;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.model.io.ModelFileException;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.validation.Finding;
import org.headroom.model.validation.Severity;
import org.headroom.model.validation.Validation;
import org.headroom.model.validation.Validator;
import org.headroom.report.Csv;
import org.headroom.report.DataWriter;
import org.headroom.report.Json;
import org.headroom.report.TextRenderer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code headroom validate}: the findings of model files. Any error makes the exit code 2. */
@Command(name = "validate", description = "Check models for errors and doubtful values.")
public final class ValidateCommand extends Subcommand {
  private static final int LINES_PER_RULE = 10;

  /** A finding in JSON and CSV. A line of 0 and empty texts mean that there is none. */
  private record Row(
      String file,
      int line,
      Severity severity,
      String rule,
      String id,
      String attribute,
      String message) {
    void write(DataWriter out) throws IOException {
      out.put("file", file);
      if (line > 0) {
        out.put("line", line);
      }
      out.put("severity", severity.key()).put("rule", rule);
      out.putIfAny("id", id).putIfAny("attribute", attribute).put("message", message);
    }
  }

  @Parameters(arity = "1..*", paramLabel = "MODEL", description = "The .headroom files.")
  private List<Path> models = new ArrayList<>();

  @Option(names = "--all", description = "List every finding as text, not ten of each kind.")
  private boolean all;

  @Mixin private FormatOption format = new FormatOption();

  @Override
  protected int run(Context context) throws IOException {
    List<Row> rows = new ArrayList<>();
    boolean valid = true;
    for (Path model : models) {
      try {
        Validation validation = Validator.check(ModelFiles.load(model));
        valid &= validation.study().isPresent();
        if (format.value() == Format.TEXT) {
          List<String> lines =
              new ArrayList<>(validation.summary(all ? Integer.MAX_VALUE : LINES_PER_RULE));
          lines.add(model + ": " + verdict(validation));
          lines.forEach(line -> context.out().println(TextRenderer.printable(line)));
        } else {
          validation.findings().forEach(finding -> rows.add(row(finding)));
        }
      } catch (InputException e) {
        valid = false;
        context.out().flush();
        context.error(e.getMessage());
        rows.add(row(model, e));
      }
    }
    if (format.value() == Format.JSON) {
      boolean allValid = valid;
      Json.write(
          context.out(),
          json -> json.put("valid", allValid).objects("findings", rows, row -> row.write(json)));
    } else if (format.value() == Format.CSV) {
      Csv.write(
          context.out(),
          csv -> {
            csv.columns("file", "line", "severity", "rule", "id", "attribute", "message");
            for (Row row : rows) {
              row.write(csv.row());
            }
          });
    }
    return valid ? ExitCode.DONE : ExitCode.BAD_INPUT;
  }

  private static Row row(Finding one) {
    String id = one.id().orElse("");
    String attribute = one.feature().map(EStructuralFeature::getName).orElse("");
    return new Row(
        one.file(), one.line(), one.severity(), one.rule(), id, attribute, one.message());
  }

  private static Row row(Path file, InputException fault) {
    int line = fault instanceof ModelFileException placed ? placed.getLine() : 0;
    String prefix = file + (line > 0 ? ":" + line : "") + ": error: ";
    String message = fault.getMessage().replace(prefix, "");
    return new Row(file.toString(), line, Severity.ERROR, "unreadable", "", "", message);
  }

  private static String verdict(Validation validation) {
    long warnings = validation.count(Severity.WARNING);
    String end = warnings == 0 ? "." : ", " + Units.count(warnings, "warning.", "warnings.");
    if (validation.study().isEmpty()) {
      return Units.count(validation.count(Severity.ERROR), "error", "errors") + end;
    }
    Problem problem = validation.study().get().problem();
    String links = Words.links(problem.links().size());
    return "valid, with " + links + " and " + Words.groups(problem.classes().size()) + end;
  }
}
