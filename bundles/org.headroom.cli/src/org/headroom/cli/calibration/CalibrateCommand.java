package org.headroom.cli.calibration;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.headroom.answers.Answer;
import org.headroom.calibration.Calibration;
import org.headroom.calibration.CalibrationAnswer;
import org.headroom.calibration.Calibrator;
import org.headroom.cli.Context;
import org.headroom.cli.ExitCode;
import org.headroom.cli.FormatOption;
import org.headroom.cli.Subcommand;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.FileKind;
import org.headroom.core.support.InputException;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.report.Csv;
import org.headroom.report.Json;
import org.headroom.report.TextRenderer;
import org.headroom.report.html.HtmlRenderer;
import org.headroom.report.svg.ChartImage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits a model to the files of a monitoring system, and says how well it fits. */
@Command(
    name = "calibrate",
    description = "Fit traffic, hours and growth to the counters of links.",
    customSynopsis = "headroom calibrate MODEL FILE... (--output MODEL | --dry-run) [OPTION...]",
    footer = {
      "",
      "Formats are recognised by content: MRTG logs; rrdtool dump, xport and fetch;",
      "Prometheus JSON; tables of times (CSV, .xlsx) from Cacti, Grafana, PRTG and others."
    })
public final class CalibrateCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "The model to fit.")
  private Path model = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "The measured traffic: files, or folders of them.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "MODEL",
      description = "The model to write; it may be the one that is read.")
  private Path output;

  @Option(names = "--dry-run", description = "Show the fit and write no model.")
  private boolean dryRun;

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description =
          "Draw measured against fitted into a .svg or .png file, or with the tables into a .html page.")
  private List<Path> charts = new ArrayList<>();

  @Mixin private CalibrationChoices choices = new CalibrationChoices();

  @Mixin private FormatOption format = new FormatOption();

  @Override
  protected int run(Context context) throws IOException {
    checkOutputs();
    Network network = ModelFiles.load(model);
    Calibration result =
        context.compute(
            "Calibrating", bar -> Calibrator.run(network, files, choices.options(), bar));
    Answer answer = CalibrationAnswer.of(result);
    if (!dryRun) {
      ModelFiles.save(result.network(), output);
    }
    for (Path file : charts) {
      byte[] bytes = picture(kind(file), answer, ModelFiles.nameOf(network));
      AtomicFiles.write(file, out -> out.write(bytes));
    }
    context.warn(result.warnings());
    switch (format.value()) {
      case TEXT -> {
        new TextRenderer(context.out(), TextRenderer.DEFAULT_ROWS).write("", answer);
        if (!dryRun) {
          context.out().print("\nWrote " + TextRenderer.printable(output.toString()) + ".\n");
        }
      }
      case JSON -> Json.writeIndented(context.out(), new CalibrationData(result)::json);
      case CSV -> Csv.write(context.out(), new CalibrationData(result)::csv);
    }
    return ExitCode.DONE;
  }

  private void checkOutputs() {
    if (output == null && !dryRun) {
      throw new InputException("error: name the model to write with --output, or give --dry-run.");
    }
    List<Path> inputs = new ArrayList<>(Calibrator.files(files));
    if (output != null) {
      AtomicFiles.requireDistinct(output, inputs);
      AtomicFiles.requireReplaceable(output, FileKind.MODEL);
      inputs.add(output);
    }
    for (Path file : charts) {
      AtomicFiles.requireDistinct(file, inputs);
      AtomicFiles.requireReplaceable(file, kind(file));
    }
  }

  private static FileKind kind(Path chart) {
    return switch (chart.toString().toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "")) {
      case "svg" -> FileKind.SVG;
      case "png" -> FileKind.PNG;
      case "html", "htm" -> FileKind.PAGE;
      default ->
          throw new InputException(
              chart + ": error: the name of a chart must end in .svg, .png or .html.");
    };
  }

  private static byte[] picture(FileKind kind, Answer answer, String name) {
    if (kind == FileKind.PNG) {
      return ChartImage.png(answer.charts().get(0));
    }
    String text =
        kind == FileKind.SVG
            ? ChartImage.svg(answer.charts().get(0))
            : new HtmlRenderer("Calibration", name).write(answer, true).finish();
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
