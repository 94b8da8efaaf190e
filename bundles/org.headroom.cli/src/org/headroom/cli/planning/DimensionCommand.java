package org.headroom.cli.planning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.cli.Arguments;
import org.headroom.cli.ConfirmOption;
import org.headroom.cli.Context;
import org.headroom.cli.ExitCode;
import org.headroom.cli.MethodOption;
import org.headroom.cli.ModelCommand;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.FileKind;
import org.headroom.core.support.InputException;
import org.headroom.core.topology.Study;
import org.headroom.model.change.AttributeChange;
import org.headroom.model.change.CapacityChanges;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Validator;
import org.headroom.planning.Assessor;
import org.headroom.planning.dimension.DimensionOptions;
import org.headroom.planning.dimension.Dimensioner;
import org.headroom.planning.dimension.Plan;
import org.headroom.report.output.PlanOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the cheapest capacities that meet the targets. */
@Command(
    name = "dimension",
    description = "Find the cheapest upgrade that meets the targets.",
    footer = {"", "Exits with 1, and writes no model, if no design meets every target."})
public final class DimensionCommand extends ModelCommand {
  @Option(names = "--greenfield", description = "Buy every link afresh, but for fixed ones.")
  private boolean greenfield;

  @Option(
      names = "--survive",
      description = "Also meet the targets in every single failure that leaves a path.")
  private boolean survive;

  @Option(
      names = "--step",
      paramLabel = "RATE",
      description = "Without modules: round new capacities up to multiples of this.")
  private Optional<String> step = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "MODEL",
      description = "Write the model with its new capacities to this file.")
  private Optional<Path> output = Optional.empty();

  @Mixin private MethodOption method = new MethodOption();

  @Mixin private ConfirmOption confirm = new ConfirmOption();

  @Override
  protected int run(Context context) throws IOException {
    OptionalDouble rounding =
        step.stream()
            .mapToDouble(text -> Arguments.positive("--step", Arguments.rate("--step", text)))
            .findAny();
    output.ifPresent(file -> AtomicFiles.requireDistinct(file, List.of(model)));
    output.ifPresent(file -> AtomicFiles.requireReplaceable(file, FileKind.MODEL));
    Assessor assessor = confirm.apply(method.assessor(context));
    Optional<Network> network = output.map(file -> ModelFiles.load(model));
    Study study =
        asked.load(Validator.check(network.orElseGet(() -> ModelFiles.load(model))), context);
    if (rounding.isPresent() && !study.offers().isEmpty()) {
      throw new InputException(
          model + ": error: --step is for a model without modules, and this one has some.");
    }
    DimensionOptions options = new DimensionOptions(greenfield, survive, rounding);
    Plan plan =
        context.compute(
            "Dimensioning", model, bar -> Dimensioner.plan(study, options, assessor, bar));

    if (plan.meetsTargets()) {
      output.ifPresent(file -> save(plan, network.orElseThrow(), file));
    } else {
      output.ifPresent(file -> context.warn(List.of(file + " was not written.")));
    }

    printer.write(new PlanOutput(plan), context);
    return plan.meetsTargets() ? ExitCode.DONE : ExitCode.FAILED;
  }

  private static void save(Plan plan, Network network, Path file) {
    Map<Link, Double> capacities = new HashMap<>();
    plan.changes().forEach(buy -> capacities.put(network.getLinks().get(buy.link()), buy.after()));
    CapacityChanges.of(network, capacities).forEach(AttributeChange::apply);
    ModelFiles.save(network, file);
  }
}
