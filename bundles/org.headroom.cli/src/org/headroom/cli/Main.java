package org.headroom.cli;

import java.io.PrintWriter;
import java.util.List;
import org.headroom.cli.calibration.CalibrateCommand;
import org.headroom.cli.exchange.ExportCommand;
import org.headroom.cli.exchange.ImportCommand;
import org.headroom.cli.planning.CheckCommand;
import org.headroom.cli.planning.CompareCommand;
import org.headroom.cli.planning.DimensionCommand;
import org.headroom.cli.planning.FailuresCommand;
import org.headroom.cli.planning.ReportCommand;
import org.headroom.cli.planning.SweepCommand;
import org.headroom.core.Analysis;
import org.headroom.core.MethodException;
import org.headroom.core.support.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command {@code headroom}: picks the subcommand, and turns failures into exit codes. */
@Command(
    name = "headroom",
    mixinStandardHelpOptions = true,
    version = "Headroom " + Main.VERSION,
    synopsisSubcommandLabel = "COMMAND",
    description = "Flow-level capacity planning of data networks.",
    footer = {
      "",
      "'headroom workbench [MODEL]' opens the graphical workbench.",
      "'headroom COMMAND --help' lists a command's options.",
      "Exit codes: 0 done, 1 a check or target failed, 2 bad input, 3 our fault."
    })
public final class Main {
  static final String VERSION = "0.1.0";

  private static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          ValidateCommand.class,
          AnalyzeCommand.class,
          SimulateCommand.class,
          DimensionCommand.class,
          SweepCommand.class,
          FailuresCommand.class,
          CompareCommand.class,
          ReportCommand.class,
          CheckCommand.class,
          ImportCommand.class,
          CalibrateCommand.class,
          ExportCommand.class,
          MethodsCommand.class,
          CompletionCommand.class);

  private final Context context;

  private Main(Context context) {
    this.context = context;
  }

  /** Runs on a plain class path, without OSGi. */
  public static void main(String[] args) {
    System.exit(run(Context.system(Analysis::fromClassPath), args));
  }

  /** Runs one command and returns its exit code. */
  public static int run(Context context, String... args) {
    int exitCode;
    try {
      exitCode = commandLine(context, args).execute(args);
    } catch (OutOfMemoryError e) {
      context.err().println("error: out of memory. Allow more with HEADROOM_OPTS=-Xmx8g.");
      exitCode = ExitCode.FAULT;
    } catch (StackOverflowError | LinkageError | StrictOutput.Failure e) {
      exitCode = report(e, context);
    }
    if (!flushed(context.out()) && exitCode == ExitCode.DONE) {
      exitCode = unwritten(context);
    }
    context.err().flush();
    return exitCode;
  }

  Context context() {
    return context;
  }

  private static CommandLine commandLine(Context context, String[] args) {
    CommandLine line = new CommandLine(new Main(context));
    // Reading every command's options would slow each start.
    List<Class<? extends Subcommand>> named =
        COMMANDS.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    (named.isEmpty() || named.contains(CompletionCommand.class) ? COMMANDS : named)
        .forEach(line::addSubcommand);
    return line.setOut(context.out())
        .setErr(context.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((problem, ignored) -> misuse(problem, context))
        .setExecutionExceptionHandler((problem, command, parsed) -> report(problem, context));
  }

  private static boolean flushed(PrintWriter out) {
    try {
      return !out.checkError();
    } catch (StrictOutput.Failure e) {
      return false;
    }
  }

  private static int unwritten(Context context) {
    context.error("error: the output could not be written in full.");
    return ExitCode.BAD_INPUT;
  }

  private static int misuse(ParameterException problem, Context context) {
    context.error("error: " + problem.getMessage());
    UnmatchedArgumentException.printSuggestions(problem, context.err());
    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
    context.err().println("See '" + command + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  private static int report(Throwable problem, Context context) {
    if (problem instanceof StrictOutput.Failure) {
      return unwritten(context);
    }
    if (problem instanceof InputException || problem instanceof MethodException) {
      context.error(problem.getMessage());
      return ExitCode.BAD_INPUT;
    }
    context.error("error: a fault in Headroom, not in your input: " + problem);
    if (System.getenv("HEADROOM_DEBUG") == null) {
      context.err().println("Run again with HEADROOM_DEBUG=1 for details to report.");
    } else {
      problem.printStackTrace(context.err());
    }
    return ExitCode.FAULT;
  }
}
