package org.headroom.cli.planning;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.questions.SweepAnswer;
import org.headroom.cli.Context;
import org.headroom.cli.ExitCode;
import org.headroom.cli.Format;
import org.headroom.cli.ModelCommand;
import org.headroom.core.Analysis;
import org.headroom.core.MethodException;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.FileKind;
import org.headroom.core.support.InputException;
import org.headroom.planning.sweep.Parameter;
import org.headroom.planning.sweep.Sweep;
import org.headroom.report.output.SweepOutput;
import org.headroom.report.svg.ChartImage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Analyses a model over a range of one parameter. */
@Command(name = "sweep", description = "Vary one quantity, for a table or a chart.")
public final class SweepCommand extends ModelCommand {
  @Option(
      names = "--vary",
      paramLabel = "WHAT",
      description = {
        "traffic (a factor on all of it; the default), load (of the busiest link), alpha,"
            + " LINK.capacity, GROUP.traffic, GROUP.trafficEach or GROUP.count."
      })
  private String vary = "traffic";

  @Mixin private SweepRange range = new SweepRange();

  @Option(
      names = "--method",
      split = ",",
      paramLabel = "NAME",
      description = "The methods to compare (default: auto).")
  private List<String> methods = new ArrayList<>();

  @Option(
      names = {"--class", "--group"},
      split = ",",
      paramLabel = "ID",
      description = "The groups to show (default: the six worst served; all in JSON and CSV).")
  private List<String> classes = new ArrayList<>();

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description = "What the text and the chart show (default: the speed).")
  private Optional<String> metricName = Optional.empty();

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description = "Draw a chart into a .svg or .png file. May be repeated.")
  private List<Path> charts = new ArrayList<>();

  @Option(names = "--log-y", description = "Give the chart a logarithmic vertical axis.")
  private boolean logY;

  @Override
  protected int run(Context context) throws IOException {
    charts.forEach(this::checkChartFile);
    Optional<Metric> metric = metricName.map(SweepCommand::metric);
    Problem problem = asked.load(model, context).problem();
    Sweep.Curves curves;
    try {
      curves = context.compute("Sweeping", bar -> sweep(problem, context, bar));
    } catch (InputException | MethodException e) {
      String message = e.getMessage();
      throw message.startsWith("error: ")
          ? e
          : new InputException(model + ": error: " + message, e);
    }
    SweepAnswer answer = new SweepAnswer(curves, metric);
    if (metric.isPresent() && !answer.hasValues()) {
      throw new InputException(
          "%s: error: no %s is computed for this model at these values; --format json shows what is."
              .formatted(model, metric.get().key()));
    }
    for (Path file : charts) {
      Chart chart = answer.chart(range.isLogarithmic(), logY);
      byte[] bytes =
          hasExtension(file, ".png")
              ? ChartImage.png(chart)
              : ChartImage.svg(chart).getBytes(StandardCharsets.UTF_8);
      AtomicFiles.write(file, out -> out.write(bytes));
    }
    printer.write(new SweepOutput(curves, metric, range.isLogarithmic(), logY), context);
    return ExitCode.DONE;
  }

  private Sweep.Curves sweep(Problem problem, Context context, Progress progress) {
    Parameter parameter = Parameter.named(problem, vary);
    List<Double> values = range.values(parameter, problem);
    List<String> ids = problem.classes().stream().map(TrafficClass::id).toList();
    for (String id : classes) {
      if (!ids.contains(id)) {
        throw new InputException("There is no group '" + id + "'.");
      }
    }
    boolean forPeople = printer.value() == Format.TEXT || !charts.isEmpty();
    int most = forPeople ? SweepAnswer.USUAL_CURVES : Integer.MAX_VALUE;
    List<Integer> shown =
        classes.isEmpty()
            ? Sweep.notableClasses(problem, context.analysis(), most, progress)
            : classes.stream().map(ids::indexOf).toList();
    List<String> used = methods.isEmpty() ? List.of(Analysis.AUTO) : methods;
    return new Sweep(parameter, values, used, shown).run(problem, context.analysis(), progress);
  }

  private void checkChartFile(Path file) {
    if (!hasExtension(file, ".svg") && !hasExtension(file, ".png")) {
      throw new InputException(file + ": error: the name of a chart must end in .svg or .png.");
    }
    AtomicFiles.requireDistinct(file, List.of(model));
    AtomicFiles.requireReplaceable(file, hasExtension(file, ".png") ? FileKind.PNG : FileKind.SVG);
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private static Metric metric(String name) {
    for (Metric metric : Metric.values()) {
      if (metric.key().equalsIgnoreCase(name)) {
        return metric;
      }
    }
    String known = Stream.of(Metric.values()).map(Metric::key).collect(Collectors.joining(", "));
    throw new InputException(
        "error: there is no metric '%s'. The metrics are: %s.".formatted(name, known));
  }
}
