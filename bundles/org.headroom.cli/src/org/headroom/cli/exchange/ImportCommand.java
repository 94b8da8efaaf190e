package org.headroom.cli.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.headroom.cli.Context;
import org.headroom.cli.ExitCode;
import org.headroom.cli.FormatOption;
import org.headroom.cli.Subcommand;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.FileKind;
import org.headroom.core.support.InputException;
import org.headroom.exchange.Importer;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.model.io.ModelFiles;
import org.headroom.report.Csv;
import org.headroom.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a model from other formats, or updates one, and says what it read, assumed and skipped. */
@Command(
    name = "import",
    description = "Make or update a model from spreadsheets and other formats.",
    customSynopsis = "headroom import FILE... (--output MODEL | --into MODEL) [OPTION...]",
    footer = {
      "",
      "Formats are recognised by content: tables of sites, links, subscribers, plans,",
      "radio stations and flows, and traffic matrices (CSV, .xlsx); LibreQoS, GraphML,",
      "GML, node-link JSON, SNDlib, REPETITA and Net2Plan."
    })
public final class ImportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The files, in any order, or a folder of tables.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "MODEL",
      description = "The model to write.")
  private Path output;

  @Option(
      names = "--into",
      paramLabel = "MODEL",
      description = "The model to update by id; in place, unless --output is given.")
  private Path into;

  @Option(names = "--dry-run", description = "Show the summary and write nothing.")
  private boolean dryRun;

  @Mixin private ImportChoices choices = new ImportChoices();

  @Mixin private FormatOption format = new FormatOption();

  @Override
  protected int run(Context context) throws IOException {
    Path target = output == null ? into : output;
    if (target == null && !dryRun) {
      throw new InputException(
          "error: name the model to write with --output, or the one to update with --into.");
    }
    List<Path> inputs = new ArrayList<>(Importer.files(files));
    if (target != null) {
      AtomicFiles.requireDistinct(target, inputs);
    }
    boolean replaces = into == null && output != null && Files.isRegularFile(output);
    if (output != null) {
      // As after "--output *.csv", which would cost the first table.
      AtomicFiles.requireReplaceable(output, FileKind.MODEL);
    }
    if (into != null) {
      Importer.requireModel(into);
      inputs.add(0, into);
    }
    ImportOptions options = choices.options();
    Importer.Imported imported =
        context.compute("Importing", progress -> Importer.read(inputs, options, progress));
    if (!dryRun) {
      ModelFiles.save(imported.network(), target);
    }
    String done = dryRun ? "Would write " : (replaces ? "Replaced " : "Wrote ") + target + ": ";
    switch (format.value()) {
      case TEXT ->
          context.out().print(imported.summary().text() + done + imported.contents() + ".\n");
      case JSON -> Json.writeIndented(context.out(), json -> json(imported, json));
      case CSV -> Csv.write(context.out(), csv -> csv(imported.summary(), csv));
    }
    context.out().flush();
    context.warn(imported.summary().lines(ImportSummary.Section.WARNINGS));
    if (!imported.valid()) {
      context.warn(List.of("the model cannot be analysed yet. The summary says what is missing."));
    }
    return ExitCode.DONE;
  }

  private static void json(Importer.Imported imported, Json json) throws IOException {
    json.put("valid", imported.valid());
    json.put("nodes", imported.network().getNodes().size());
    json.put("links", imported.network().getLinks().size());
    json.put("classes", imported.network().getClasses().size());
    for (ImportSummary.Section section : ImportSummary.Section.values()) {
      json.strings(section.name().toLowerCase(Locale.ROOT), imported.summary().lines(section));
    }
  }

  private static void csv(ImportSummary summary, Csv csv) throws IOException {
    csv.columns("section", "text");
    for (ImportSummary.Section section : ImportSummary.Section.values()) {
      for (String line : summary.lines(section)) {
        csv.row().put("section", section).put("text", line);
      }
    }
  }
}
