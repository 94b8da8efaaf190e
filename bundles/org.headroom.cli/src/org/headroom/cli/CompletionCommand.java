package org.headroom.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.headroom.answers.MethodWords;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Spec;

/** {@code headroom completion}: a script made from the commands' own declarations. */
@Command(
    name = "completion",
    description = "Print a script that completes commands in bash and zsh.",
    footer = "Add this to ~/.bashrc or ~/.zshrc: source <(headroom completion)")
public final class CompletionCommand extends Subcommand {
  @Spec private CommandSpec spec;

  @Override
  protected int run(Context context) {
    CommandLine root = spec.parent().commandLine();
    // The start script, not this application, handles it.
    root.addSubcommand(
        "workbench",
        CommandSpec.create()
            .addPositional(PositionalParamSpec.builder().index("0").type(Path.class).build()));
    List<String> methods =
        MethodWords.installed(context.analysis()).stream().map(MethodWords::name).toList();
    root.getSubcommands().values().forEach(line -> offerValues(line.getCommandSpec(), methods));
    context.out().print(AutoComplete.bash("headroom", root));
    return ExitCode.DONE;
  }

  /** Left alone, picocli would offer JSON for json, and no method at all. */
  private static void offerValues(CommandSpec command, List<String> methods) {
    for (OptionSpec option : List.copyOf(command.options())) {
      List<String> values =
          "--method".equals(option.longestName()) ? methods : words(option.type());
      if (!values.isEmpty() && option.group() == null) {
        command.remove(option);
        command.addOption(option.toBuilder().completionCandidates(values).build());
      }
    }
  }

  private static List<String> words(Class<?> type) {
    return Stream.ofNullable(type.getEnumConstants())
        .flatMap(Arrays::stream)
        .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
        .toList();
  }
}
